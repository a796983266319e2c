package org.netrel.estimator.decomposition.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.work.Distributor;
import org.netrel.kernel.sampling.Batch;
import org.netrel.kernel.statistics.MeanBounds;
import org.netrel.kernel.statistics.Precision;

/**
 * Splits for as long as that is the quicker way to the goal, and then samples. It goes by the work that is claimed and not by
 * the clock, so only a time limit makes its answer depend on the machine. The tree is kept from one call to the next.
 */
final class Solver {
    /** For a given number of samples, the work of splitting beside theirs. */
    static final double SPLITTING_SHARE = 0.3;

    /** Certain bounds are preferred if they seem to be this near. */
    private static final double CERTAINTY_SECONDS = 1.5;

    private static final double LEAST_SPLITTING_SECONDS = 0.1;

    /** With no stopping option, the claimed time of the samples after which it gives up. */
    private static final double PATIENCE_SECONDS = 60;

    private static final double BATCH_SECONDS = 1e-3;
    private static final int PILOT_DIVISOR = 4;
    private static final int LEAST_PILOT = 32;

    /** Each round between two looks adds this share of the batches so far. */
    private static final int GROWTH_DIVISOR = 20;

    private static final int LARGEST_ROUND = 1024;

    private final Estimator estimator;
    private final Space space;
    private final boolean toTheEnd;
    private final int batchSize;
    private @Nullable BoxTree kept;

    /** Takes whether to split to the end, as far as the memory allows. */
    Solver(Estimator estimator, Space space, boolean toTheEnd) {
        this.estimator = estimator;
        this.space = space;
        this.toTheEnd = toTheEnd;
        batchSize = (int) Math.max(1, BATCH_SECONDS / space.secondsPerSample());
    }

    synchronized Estimate solve(Run run) {
        run.progress("splitting the states", 0);
        BoxTree tree = kept == null ? new BoxTree(space, (box, mass) -> {}) : kept;
        // A measure that throws leaves a round half done.
        kept = null;
        Estimate estimate = new Attempt(tree, run).solve();
        kept = tree;
        return estimate;
    }

    /** One call. */
    private final class Attempt {
        private final BoxTree tree;
        private final Run run;
        private final boolean counted;
        private final boolean stopsItself;
        private final long mostSamples;
        private Remainder remainder;
        private Estimate latest;

        Attempt(BoxTree tree, Run run) {
            this.tree = tree;
            this.run = run;
            counted = run.arguments().has(Run.SAMPLES);
            stopsItself = !run.hasGoal() && !counted && !run.arguments().has(Run.TIME_LIMIT);
            mostSamples = run.arguments()
                    .find(Run.SAMPLES)
                    .orElse(
                            stopsItself
                                    ? (long) Math.ceil(PATIENCE_SECONDS / space.secondsPerSample())
                                    : Long.MAX_VALUE);
            remainder = new Remainder(tree);
            latest = remainder.certain();
        }

        Estimate solve() {
            split();
            if (!isOver() && remainder.risk > 0) {
                new Draws().drawAll();
            }
            if (latest.guarantee() != Guarantee.EXACT && Precision.hasUnderflowed(latest)) {
                return latest.withWarning(Precision.UNDERFLOWED);
            }
            if (run.isSatisfiedBy(latest)
                    || run.isCancelled()
                    || counted
                    || run.arguments().has(Run.THRESHOLD)) {
                return latest;
            }
            if (run.hasGoal() || !Precision.isSensible(latest)) {
                return latest.withWarning(
                        "It stopped before the interval was as narrow as wanted. Allow more with --time-limit.");
            }
            return stopsItself
                    ? latest.withExplanation(latest.explanation().orElseThrow() + "; " + Precision.STOPPED)
                    : latest;
        }

        private boolean isOver() {
            return run.isStopped()
                    || latest.guarantee() == Guarantee.EXACT
                    || (!toTheEnd && (stopsItself ? Precision.isSensible(latest) : Precision.hasUnderflowed(latest)));
        }

        private void split() {
            long most = counted && !toTheEnd
                    ? (long) (SPLITTING_SHARE * mostSamples * space.secondsPerSample() / space.secondsPerBox())
                    : Long.MAX_VALUE;
            double timeForSamples = toTheEnd || Double.isInfinite(run.secondsLeft()) ? 0 : run.secondsLeft() / 2;
            BooleanSupplier stop = () -> run.isStopped() || run.secondsLeft() < timeForSamples;
            boolean pays = true;
            run.publish(latest);
            while (pays && tree.size() < most && tree.canGrow(run) && !stop.getAsBoolean() && !isOver()) {
                Remainder before = remainder;
                tree.grow(Math.min(most, 2 * tree.size()), run, stop);
                remainder = new Remainder(tree);
                latest = remainder.certain();
                run.publish(latest);
                run.progress("splitting the states", toTheEnd ? Math.min(1, work() / space.secondsToFinish()) : 0);
                pays = toTheEnd || counted || isOver() || stop.getAsBoolean() || doublingPays(before);
            }
        }

        private double work() {
            return tree.size() * space.secondsPerBox();
        }

        /** It supposes that another doubling would narrow the bounds as the last did. */
        private boolean doublingPays(Remainder before) {
            double narrowing = before.gap() / remainder.gap();
            double doublings = StrictMath.log(remainder.gap() / (2 * wantedMargin(latest))) / StrictMath.log(narrowing);
            if (work() < LEAST_SPLITTING_SECONDS
                    || (narrowing > 1 && work() * StrictMath.pow(2, Math.max(1, doublings)) <= CERTAINTY_SECONDS)) {
                return true;
            }
            int size = (int) Math.max(LEAST_PILOT, Math.min(Integer.MAX_VALUE, tree.size() / PILOT_DIVISOR));
            double[] sums = new double[remainder.sumCount()];
            long[] drawn = {0};
            Distributor.local()
                    .perform(
                            new RemainderWork(estimator, remainder),
                            1 + (size - 1) / batchSize,
                            number -> new Batch(0, ~number, Math.min(size, batchSize)),
                            run,
                            batch -> {
                                Arrays.setAll(sums, i -> sums[i] + batch[i]);
                                drawn[0] += Math.min(size, batchSize);
                                return true;
                            });
            if (drawn[0] == 0) {
                return false;
            }
            double margin = wantedMargin(remainder.sampled(sums, new Sampling(0.5, drawn[0], 0))) / remainder.risk;
            double variance = Math.max(0, sums[1] - sums[0] * sums[0] / drawn[0]) / drawn[0];
            double samples = Math.min(MeanBounds.samplesFor(margin, variance, 1), (double) mostSamples);
            return samples * space.secondsPerSample() * (1 - remainder.risk / before.risk) > work();
        }

        /** The half-width at which an estimate about the same value would meet the goal. */
        private double wantedMargin(Estimate estimate) {
            Interval smaller = Precision.smallerSide(estimate);
            double margin = run.hasGoal() ? 0 : Precision.SENSIBLE * smaller.value();
            if (run.arguments().has(Run.REL_ERROR)) {
                margin = smaller.width() / 2 * run.arguments().get(Run.REL_ERROR) / estimate.relativeError();
            }
            return Math.max(
                    margin,
                    run.arguments()
                            .find(Run.THRESHOLD)
                            .map(threshold -> Math.abs(
                                    threshold.doubleValue() - estimate.value().value()))
                            .orElse(0.0));
        }

        /** The samples of an answer. Their sums are added in order, and looked at after fixed numbers of batches. */
        private final class Draws {
            private final long seed = run.arguments().get(Run.SEED);
            private final double[] sums = new double[remainder.sumCount()];
            private long batches;
            private long batchesSeen;

            void drawAll() {
                Distributor.of(run)
                        .perform(
                                new RemainderWork(estimator, remainder),
                                (mostSamples - 1) / batchSize + 1,
                                number -> new Batch(
                                        seed, number, (int) Math.min(batchSize, mostSamples - number * batchSize)),
                                run,
                                this::take);
                if (batches > batchesSeen) {
                    look();
                }
            }

            private boolean take(double[] batch) {
                Arrays.setAll(sums, i -> sums[i] + batch[i]);
                batches++;
                if (batches - batchesSeen >= Math.max(4, Math.min(LARGEST_ROUND, batchesSeen / GROWTH_DIVISOR))) {
                    look();
                    return !isOver() && !(stopsItself && Precision.isSensible(latest));
                }
                return true;
            }

            private void look() {
                batchesSeen = batches;
                long samples = Math.min(mostSamples, batches * batchSize);
                latest = remainder.sampled(sums, new Sampling(run.arguments().get(Run.CONFIDENCE), samples, seed));
                run.publish(latest);
                double precision =
                        2 * wantedMargin(latest) / Precision.smallerSide(latest).width();
                run.progress(
                        "sampling the undecided states",
                        precision < 1 ? Math.max(precision * precision, (double) samples / mostSamples) : 1);
            }
        }
    }
}
