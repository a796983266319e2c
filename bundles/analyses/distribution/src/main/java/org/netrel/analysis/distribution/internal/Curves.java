package org.netrel.analysis.distribution.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.statistics.Precision;

/**
 * Chooses the levels of a problem and solves for them. Where an exact answer is in reach they are one problem. Otherwise each
 * band of rarity is its own, since an estimator would stop as soon as the commonest levels were known.
 */
final class Curves {
    /** How often the assured values may be missed. */
    static final List<Double> MISSED = List.of(1e-2, 1e-3, 1e-4);

    /** With more values than this, some are chosen. */
    private static final int USUAL_LEVELS = 30;

    private static final int LIKELIEST_LEVELS = 10;
    private static final int MOST_REFINEMENTS = 3;
    private static final double EXACT_SECONDS = 20;
    private static final double USUAL_SECONDS = 60;

    /** Where the bands meet, as the chance of less than a level. */
    private static final double[] BAND_EDGES = {3e-2, 3e-3, 3e-4};

    /** The relative error of all bands but the first, unless the user names one. It is taken of no chance below the least. */
    private static final double TAIL_ERROR = 0.1;

    private static final double LEAST_CHANCE = 1e-4;

    private final Task task;
    private final Problem problem;
    private final Run run;
    private final Survey survey;

    private Curves(Task task, Problem problem) {
        this.task = task;
        this.problem = problem;
        run = Runs.limited(task.run(), USUAL_SECONDS);
        run.progress("choosing the levels", 0);
        survey = new Survey(problem, Runs.part(run, Arguments.NONE, run.secondsLeft() / 4));
    }

    /** A curve that has the levels asked for among others. */
    static Curve of(Task task, Problem problem, Set<Double> asked) {
        return problem.function().isYesOrNo() ? yesOrNo(task, problem, asked) : new Curves(task, problem).solve(asked);
    }

    /** The measure's own problem, for which there may be far quicker methods. */
    private static Curve yesOrNo(Task task, Problem problem, Set<Double> asked) {
        Estimate answer = task.estimate(problem, task.run());
        List<Double> levels = Stream.concat(asked.stream(), Stream.of(0.0, 1.0))
                .distinct()
                .sorted()
                .toList();
        List<Estimate> outputs = Arrays.stream(Levels.marks(problem.scale(), levels))
                .mapToObj(mark -> mark > 0 && mark <= 1
                        ? answer
                        : Estimate.exact(Scale.PROBABILITY, mark > 1 ? 0 : 1, mark > 1 ? 1 : 0))
                .toList();
        return new Curve(problem.scale(), levels, answer, outputs);
    }

    private Curve solve(Set<Double> asked) {
        NavigableSet<Double> levels = new TreeSet<>(asked);
        levels.addAll(survey.values().size() <= USUAL_LEVELS ? survey.values() : spread());
        Plan plan = task.estimator().plan(Levels.of(problem, List.copyOf(levels)), run);
        if (plan.guarantee() != Guarantee.EXACT || plan.seconds() > Math.min(EXACT_SECONDS, run.secondsLeft() / 2)) {
            return inBands(List.copyOf(levels));
        }
        Curve curve = band(List.copyOf(levels), run.arguments(), true, 1);
        for (int pass = 0; pass < MOST_REFINEMENTS && curve.whole().guarantee() == Guarantee.EXACT; pass++) {
            Curve finer = addAroundAssured(curve, levels) && !run.isStopped()
                    ? band(List.copyOf(levels), run.arguments(), true, 1)
                    : null;
            if (finer == null || finer.whole().guarantee() != Guarantee.EXACT) {
                break;
            }
            curve = finer;
        }
        return curve;
    }

    /** The likeliest values, then levels at tenths of the probability, at steps down its tail, and around the assured values. */
    private List<Double> spread() {
        Stream<Double> tenths = IntStream.rangeClosed(1, 10).mapToObj(tenth -> tenth / 10.0);
        Stream<Double> tail = IntStream.rangeClosed(3, 12).mapToObj(step -> Math.pow(10, -step / 2.0));
        Stream<Double> near = MISSED.stream().flatMap(missed -> Stream.of(0.6 * missed, 1.6 * missed));
        return Stream.of(
                        Stream.of(survey.values().last()),
                        survey.likeliest().limit(LIKELIEST_LEVELS),
                        Stream.of(tenths, tail, near).flatMap(each -> each).map(survey::quantile))
                .flatMap(each -> each)
                .toList();
    }

    /** Adds values that were seen within the assured values' intervals, and says whether any was new. */
    private boolean addAroundAssured(Curve curve, Set<Double> levels) {
        boolean added = false;
        for (double missed : MISSED) {
            Interval assured = curve.assured(missed);
            List<Double> between = List.copyOf(survey.values().subSet(assured.lower(), true, assured.upper(), true));
            for (int i = 0; i < between.size(); i += 1 + between.size() / USUAL_LEVELS) {
                added |= levels.add(between.get(i));
            }
        }
        return added;
    }

    private Curve inBands(List<Double> levels) {
        List<List<Double>> bands = List.copyOf(levels.stream()
                .collect(Collectors.groupingBy(
                        level -> Arrays.stream(BAND_EDGES)
                                .filter(edge -> survey.below(level) < edge)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
        // The assured values rest on all bands at once.
        double confidence = 1 - (1 - run.arguments().get(Run.CONFIDENCE)) / bands.size();
        Arguments surer =
                run.arguments().with(Run.CONFIDENCE.name(), Double.toString(Math.min(Math.nextDown(1.0), confidence)));
        Curve curve = band(bands.get(0), surer, true, bands.size());
        for (int i = 1; i < bands.size(); i++) {
            curve = curve.above(band(bands.get(i), surer, false, bands.size() - i));
        }
        return curve.tightened();
    }

    private Curve band(List<Double> levels, Arguments arguments, boolean first, int bandsLeft) {
        double missing = levels.stream().mapToDouble(survey::below).average().orElseThrow();
        Optional<Double> margin = arguments.find(Run.REL_ERROR).map(error -> error * missing);
        if (margin.isEmpty() && !first && !arguments.has(Run.SAMPLES)) {
            margin = Optional.of(TAIL_ERROR * Math.max(LEAST_CHANCE, missing));
        }
        // An estimator takes the error as a share of the chances of reaching the levels, not of missing them.
        Arguments own = margin.map(each ->
                        Math.min(1, Math.max(Precision.UNDERFLOW, each / Math.max(Precision.UNDERFLOW, 1 - missing))))
                .map(error -> arguments.with(Run.REL_ERROR.name(), Double.toString(error)))
                .orElse(arguments);
        Estimate whole = task.estimate(Levels.of(problem, levels), Runs.part(run, own, run.secondsLeft() / bandsLeft));
        return new Curve(
                problem.scale(),
                levels,
                whole,
                whole.parts().isEmpty()
                        ? Collections.nCopies(2 * levels.size(), Estimate.unknown(Scale.PROBABILITY))
                        : whole.parts());
    }
}
