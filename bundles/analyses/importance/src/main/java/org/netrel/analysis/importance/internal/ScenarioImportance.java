package org.netrel.analysis.importance.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.run.Variants;
import org.netrel.kernel.statistics.Intervals;

/**
 * How the answer depends on each exclusive hazard, from solving the problem with each struck and with none. Birnbaum is the
 * difference of the two, and without a scenario its probability goes to the case that none of its set strikes.
 */
final class ScenarioImportance {
    /** A factor rests on the intervals of a scenario, of its absence and of the answer. */
    private static final int INTERVALS_PER_FACTOR = 3;

    private final Scenarios scenarios;
    private final Map<Integer, Sensitivity> byElement = new LinkedHashMap<>();
    private final Map<String, Findings.Group> groups = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private boolean exact = true;

    /** Works within the run's time limit, which must be finite. */
    ScenarioImportance(Task task, Problem problem, Estimate answer, Run given) {
        scenarios = new Scenarios(problem);
        double risk = (1 - given.arguments().get(Run.CONFIDENCE)) / INTERVALS_PER_FACTOR;
        Run run = Runs.part(
                given, given.arguments().with(Run.CONFIDENCE.name(), Double.toString(1 - risk)), given.secondsLeft());
        int left = scenarios.sets().stream().mapToInt(set -> set.length + 2).sum();
        for (int[] set : scenarios.sets()) {
            Estimate calm = task.estimate(
                    scenarios.given(set, element -> 0),
                    Runs.part(
                            run,
                            run.arguments().without(Run.THRESHOLD),
                            run.secondsLeft() * Math.max(0.1, 2.0 / left)));
            Variants variants = new Variants(task, calm);
            left -= 2;
            boolean certain = calm.guarantee().isCertain();
            exact &= calm.guarantee() == Guarantee.EXACT;
            for (int scenario : set) {
                if (scenarios.chance(scenario).q() > 0) {
                    run.progress("solving each scenario", 0);
                    Estimate struck = run.isStopped()
                            ? Estimate.unknown(problem.scale())
                            : variants.estimate(
                                    scenarios.given(set, element -> element == scenario ? 1 : 0),
                                    run,
                                    Math.min(
                                            run.secondsLeft(),
                                            Math.max(
                                                    calm.guarantee() == Guarantee.EXACT ? 1 : 0,
                                                    run.secondsLeft() / left)));
                    certain &= struck.guarantee().isCertain();
                    exact &= struck.guarantee() == Guarantee.EXACT;
                    byElement.put(
                            scenario,
                            sensitivity(
                                    answer,
                                    calm,
                                    struck,
                                    scenarios.chance(scenario).q()));
                }
                left--;
            }
            names.add(scenarios.groupOf(set[0]));
            // Sampled intervals do not hold all at once, so their sum would claim too much.
            if (certain) {
                groups.put(scenarios.groupOf(set[0]), group(set));
            }
        }
    }

    private static Sensitivity sensitivity(Estimate answer, Estimate calm, Estimate struck, double q) {
        Interval birnbaum = Conditioning.difference(calm, struck);
        Interval without = Intervals.join(
                answer.shortfall(), birnbaum.subtractedFrom(0), (whole, less) -> Math.max(0, whole + q * less));
        return new Sensitivity(without, struck.shortfall(), birnbaum);
    }

    private Findings.Group group(int[] set) {
        Interval byShift = Interval.point(0);
        Interval byScale = byShift;
        int size = 0;
        for (int scenario : set) {
            Sensitivity own = byElement.get(scenario);
            if (own != null) {
                size++;
                byShift = Intervals.join(byShift, own.birnbaum(), Double::sum);
                byScale = Intervals.join(
                        byScale,
                        own.birnbaum(),
                        (sum, more) -> sum + scenarios.chance(scenario).q() * more);
            }
        }
        return new Findings.Group(scenarios.groupOf(set[0]), size, byShift, byScale);
    }

    /** The sensitivity of each element that is to be ranked, with these in place of what was found for the scenarios' chains. */
    Map<Integer, Sensitivity> byElement(Problem problem, Findings found) {
        Map<Integer, Sensitivity> all = new LinkedHashMap<>(byElement);
        int[] elements = problem.uncertainElements();
        for (int i = 0; i < elements.length; i++) {
            if (!scenarios.has(elements[i])) {
                all.put(elements[i], found.elements().get(i));
            }
        }
        return all;
    }

    /** The same for the groups. */
    List<Findings.Group> groups(Findings found) {
        return Stream.concat(
                        found.groups().stream().filter(group -> !names.contains(group.id())), groups.values().stream())
                .toList();
    }

    boolean isExact() {
        return exact;
    }
}
