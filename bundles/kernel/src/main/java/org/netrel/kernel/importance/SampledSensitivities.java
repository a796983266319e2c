package org.netrel.kernel.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.statistics.Intervals;

/**
 * Sensitivities from one set of weighted samples. In each state that has a loss, every failed element is repaired in
 * turn to see what it alone causes, so a derivative is a mean of its own and not a difference of two noisy ones.
 */
public final class SampledSensitivities {
    private static final int BATCHES_PER_ROUND = 8;
    private static final double ELEMENTS_PER_BATCH = 200_000;
    private static final double DEFAULT_ERROR = 0.01;

    /** A factor such as criticality rests on this many intervals at once. */
    private static final int INTERVALS_PER_FACTOR = 3;

    private static final Interval ANY = new Interval(0, -Double.MAX_VALUE, Double.MAX_VALUE);

    private final Problem problem;
    private final Run run;
    private final List<Strata.Stratum> strata;
    private final GroupSums groups;
    private final List<Tally> totals;
    private final double risk;
    private final double floor;
    private long samples;

    private SampledSensitivities(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        strata = Strata.of(problem, run);
        groups = new GroupSums(problem);
        totals = strata.stream().map(stratum -> new Tally(problem, groups)).toList();
        risk = (1 - run.arguments().get(Run.CONFIDENCE)) / INTERVALS_PER_FACTOR / strata.size();
        floor = totals.get(0).floor(problem.function());
    }

    /** Samples until the run's goal or limit. A certain answer that is known already is used to narrow the sampled one. */
    public static Findings of(Problem problem, Estimate known, Run run) {
        if (problem.function().combination() == StateFunction.Combination.SUM) {
            return new SampledSensitivities(problem, run).sample(known);
        }
        WeakestOutput weakest = new WeakestOutput(problem, known);
        return weakest.widen(of(weakest.problem(), weakest.estimate(), run));
    }

    private Findings sample(Estimate known) {
        long seed = run.arguments().get(Run.SEED);
        long most = run.arguments().find(Run.SAMPLES).orElse(Long.MAX_VALUE);
        double wanted = run.arguments().find(Run.REL_ERROR).orElse(most == Long.MAX_VALUE ? DEFAULT_ERROR : 0);
        int largest = (int) Math.max(1, ELEMENTS_PER_BATCH / problem.network().elementCount());
        List<Tally> tallies = Stream.generate(() -> new Tally(problem, groups))
                .limit((long) BATCHES_PER_ROUND * strata.size())
                .toList();
        for (long round = 0; samples < most; round++) {
            // Rounds start small, since the one that the clock cuts short is thrown away.
            int size = (int) Math.min(largest, 1 + samples / BATCHES_PER_ROUND / 2);
            long first = round * BATCHES_PER_ROUND;
            long count = Math.min(most - samples, (long) size * BATCHES_PER_ROUND);
            Parallel.forEach(run.threads(), tallies.size(), (worker, task) -> {
                Strata.Stratum stratum = strata.get(task / BATCHES_PER_ROUND);
                int batch = task % BATCHES_PER_ROUND;
                int share = (int) Math.max(0, Math.min(size, count - (long) batch * size));
                stratum.draw()
                        .batch(
                                seed,
                                first + batch,
                                share,
                                (state, weight) -> tallies.get(task).add(state, weight / stratum.bound(), run));
            });
            if (run.isStopped()) {
                break;
            }
            for (int task = 0; task < tallies.size(); task++) {
                tallies.get(task).drainInto(totals.get(task / BATCHES_PER_ROUND));
            }
            samples += count;
            Interval loss = combined(tally -> tally.meanLoss(samples, risk));
            double reached = loss.width() == 0 ? 0 : loss.width() / 2 / (floor + loss.value());
            run.progress(
                    "sampling importance",
                    Math.max(
                            Math.pow(wanted / reached, 2),
                            run.secondsElapsed() / (run.secondsElapsed() + run.secondsLeft())));
            if (reached <= wanted) {
                break;
            }
        }
        return result(known, new Sampling(run.arguments().get(Run.CONFIDENCE), samples, seed));
    }

    /** A mean over all states, in the measure's units, from that within each stratum. */
    private Interval combined(Function<Tally, Interval> mean) {
        double span = problem.scale().span();
        double[] sum = new double[3];
        for (int s = 0; s < strata.size(); s++) {
            Interval share = mean.apply(totals.get(s));
            double bound = strata.get(s).bound();
            sum[0] += span * bound * share.value();
            sum[1] += span * bound * share.lower();
            sum[2] += span * (bound * share.upper() + strata.get(s).omitted());
        }
        return new Interval(sum[0], sum[1], sum[2]);
    }

    private Findings result(Estimate known, Sampling sampling) {
        Scale scale = problem.scale();
        Interval all = new Interval(0, 0, scale.span());
        Interval shortfall = linear(
                Interval.point(floor),
                1,
                combined(tally -> tally.meanLoss(samples, risk)),
                known.guarantee().isCertain() ? known.shortfall() : all);
        int[] elements = problem.uncertainElements();
        List<Sensitivity> found = IntStream.range(0, elements.length)
                .mapToObj(i -> sensitivity(i, problem.probability(elements[i]), shortfall, all))
                .toList();
        Estimate estimate = Estimate.sampled(scale, valueFor(shortfall, known), shortfall, sampling)
                .withEstimator(known.estimator().orElse("sampling"))
                .withExplanation("importance from weighted samples"
                        + (strata.size() > 1 ? " led by the most probable cuts" : ""));
        List<Findings.Group> sums = new ArrayList<>();
        groups.groups().forEach((id, members) -> {
            int first = GroupSums.PER_GROUP * sums.size();
            sums.add(new Findings.Group(
                    id, members.size(), groupSum(first, members.size()), groupSum(first + 1, members.size())));
        });
        return new Findings(estimate, found, sums);
    }

    /** The value that goes with a shortfall. Ends that are those of a certain answer keep its digits, however tiny it is. */
    private static Interval valueFor(Interval shortfall, Estimate known) {
        Interval value = shortfall.subtractedFrom(known.scale().greatest());
        if (!known.guarantee().isCertain()) {
            return value;
        }
        double lower =
                shortfall.upper() >= known.shortfall().upper() ? known.value().lower() : value.lower();
        double upper =
                shortfall.lower() <= known.shortfall().lower() ? known.value().upper() : value.upper();
        Interval ends = Interval.between(lower, upper);
        return new Interval(Intervals.clip(value.value(), ends), ends.lower(), ends.upper());
    }

    private Interval groupSum(int sum, int members) {
        double most = members * problem.scale().span();
        Interval limits = new Interval(0, problem.function().isMonotone() ? 0 : -most, most);
        Interval offset =
                linear(Interval.point(0), -groups.offset(sum), combined(tally -> tally.meanLoss(samples, risk)), ANY);
        return linear(offset, groups.range(sum), combined(tally -> tally.meanOfGroup(sum, samples, risk)), limits);
    }

    private Sensitivity sensitivity(int index, Probability probability, Interval shortfall, Interval all) {
        Interval base = Interval.point(floor);
        Interval ifWorking =
                linear(base, 1 / probability.p(), combined(tally -> tally.meanWhereWorking(index, samples, risk)), all);
        if (!problem.function().isMonotone()) {
            Interval ifFailed = linear(
                    base, 1 / probability.q(), combined(tally -> tally.meanWhereFailed(index, samples, risk)), all);
            return new Sensitivity(
                    ifWorking, ifFailed, linear(ifFailed, -1, ifWorking, new Interval(0, -all.upper(), all.upper())));
        }
        Interval birnbaum = linear(
                Interval.point(0),
                1 / probability.q(),
                combined(tally -> tally.meanCaused(index, samples, risk)),
                new Interval(
                        0,
                        0,
                        Math.min(
                                all.upper(),
                                (all.upper() - shortfall.lower()) / probability.p() + 1e-15 * all.upper())));
        return new Sensitivity(
                linear(ifWorking, 0, all, new Interval(0, 0, shortfall.upper())),
                linear(shortfall, probability.p(), birnbaum, all),
                birnbaum);
    }

    /** The interval of {@code a + factor * b}, within some limits. */
    private static Interval linear(Interval a, double factor, Interval b, Interval limits) {
        return new Interval(
                Intervals.clip(a.value() + times(factor, b.value()), limits),
                Intervals.clip(a.lower() + times(factor, factor < 0 ? b.upper() : b.lower()), limits),
                Intervals.clip(a.upper() + times(factor, factor < 0 ? b.lower() : b.upper()), limits));
    }

    /** The inverse of a tiny probability may be infinite. */
    private static double times(double factor, double x) {
        return x == 0 ? 0 : factor * x;
    }
}
