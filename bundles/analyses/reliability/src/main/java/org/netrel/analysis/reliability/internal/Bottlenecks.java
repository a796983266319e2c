package org.netrel.analysis.reliability.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Link;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.LikeliestStates;

/**
 * The links whose capacity holds the value down. It looks at the likeliest states, so each link's chance is certainly
 * between that of the states in which it was seen and that plus all the others.
 */
final class Bottlenecks {
    /** The work to spend, by the function's own claim, so that the list is the same on every machine. */
    private static final double SECONDS = 0.15;

    /** The same, where it takes more to see every single failure. */
    private static final double SECONDS_FOR_SINGLES = 2;

    private static final double LEAST_SECONDS_PER_STATE = 1e-5;
    private static final double SECONDS_PER_LINK = 2e-8;
    private static final int NAMED_FAILURES = 4;

    /** A link, the probability of the states in which it was seen to limit, and the failures in the likeliest. */
    private static final class Sighting {
        final int link;
        final int[] failed;
        double mass;

        Sighting(int link, int[] failed) {
            this.link = link;
            this.failed = failed;
        }
    }

    private final Problem problem;
    private final Map<Integer, Sighting> sightings = new LinkedHashMap<>();
    private double unseen = 1;
    private int states;

    Bottlenecks(Problem problem, StateFunction limiting, Run run) {
        this.problem = problem;
        Evaluator evaluator = limiting.newEvaluator();
        double[] outputs = new double[limiting.outputCount()];
        double each = Math.max(
                LEAST_SECONDS_PER_STATE,
                Math.max(problem.function().secondsPerState(), SECONDS_PER_LINK * outputs.length));
        double most = Math.max(
                SECONDS / each, Math.min(1.0 + problem.uncertainElements().length, SECONDS_FOR_SINGLES / each));
        LikeliestStates walk = new LikeliestStates(problem);
        for (; walk.hasNext() && states < most && !run.isStopped(); states++) {
            double mass = walk.next();
            evaluator.evaluate(walk.state(), outputs);
            unseen -= mass;
            for (int link = 0; link < outputs.length; link++) {
                if (outputs[link] > 0) {
                    sightings.computeIfAbsent(link, key -> new Sighting(key, failures(walk.state()))).mass += mass;
                }
            }
        }
        unseen = walk.hasNext() ? Math.max(0, unseen) : 0;
    }

    private int[] failures(State state) {
        return IntStream.range(0, state.failedCount())
                .map(state::failed)
                .filter(element -> problem.probability(element).isUncertain())
                .sorted()
                .toArray();
    }

    void addTo(Report.Builder report, long shown) {
        if (states == 0) {
            return;
        }
        List<Sighting> worstFirst = sightings.values().stream()
                .sorted(Comparator.comparingDouble(sighting -> -sighting.mass))
                .toList();
        report.field("bottlenecks", worstFirst.stream().map(this::fields).toList());
        if (worstFirst.isEmpty()) {
            report.row("Bottlenecks", unseen == 0 ? "none" : "none in the " + states + " likeliest states");
        } else if (shown > 0) {
            report.line("")
                    .add(DataTable.of("The links whose capacity limits most often", worstFirst)
                            .column(
                                    Cell.Type.ELEMENT,
                                    "id",
                                    "Bottleneck",
                                    sighting -> Words.cell(
                                            problem, problem.network().linkElement(sighting.link)))
                            .interval("chance", "Chance that it limits", this::chance)
                            .ranking()
                            .text("when", "Likeliest with these down", this::when)
                            .shown(shown, "see --top")
                            .build())
                    .line("");
        }
    }

    private Interval chance(Sighting sighting) {
        double seen = Math.min(1, sighting.mass);
        return new Interval(seen, seen, Math.min(1, seen + unseen));
    }

    private String when(Sighting sighting) {
        int others = sighting.failed.length - NAMED_FAILURES;
        String names = Arrays.stream(sighting.failed)
                .limit(NAMED_FAILURES)
                .mapToObj(element -> Words.kind(problem, element) + " " + Words.name(problem, element))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "nothing" : names + (others > 0 ? " and " + others + " more" : "");
    }

    private Map<String, Object> fields(Sighting sighting) {
        Link link = problem.network().link(sighting.link);
        List<Map<String, Object>> failed = Arrays.stream(sighting.failed)
                .mapToObj(element -> Report.object(
                        "kind",
                        Words.kind(problem, element),
                        "id",
                        problem.element(element).id()))
                .toList();
        return Report.object(
                "id",
                link.id(),
                "from",
                link.from(),
                "to",
                link.to(),
                "chance",
                Words.fields(chance(sighting)),
                "when",
                failed);
    }
}
