package org.netrel.kernel.sampling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.parallel.Parallel;
import org.netrel.kernel.statistics.Precision;

/**
 * The one way that samples are drawn for an answer. Batches are numbered and of a fixed size, their sums are added in
 * order, and the interval is looked at after fixed numbers of them. So a seed gives the same answer on any number of
 * threads, unless the clock or the user stops it.
 */
final class Batches {
    private static final double BATCH_SECONDS = 5e-4;
    private static final int LARGEST_BATCH = 1 << 16;

    /** Bit-parallel samplers draw this many at once. */
    private static final int WORD = 64;

    /** Each round adds this share of the batches so far. */
    private static final int GROWTH_DIVISOR = 10;

    private static final int LARGEST_ROUND = 2048;
    private static final int MOST_SUMS_HELD = 1 << 22;

    /** With no stopping option, the claimed time of the samples after which it gives up. */
    private static final double PATIENCE_SECONDS = 30;

    /** Fewer effective hits than this are worth a warning. */
    private static final double FEW_HITS = 20;

    private final Batch template;
    private final Experiment experiment;
    private final Run run;
    private final Experiment.@Nullable Sampler[] samplers;
    private final double[] sums;
    private final boolean stopsItself;
    private final long mostSamples;
    private long batches;
    private long samples;

    Batches(SamplingEstimator estimator, Problem problem, double[] settings, Experiment experiment, Run run) {
        this.experiment = experiment;
        this.run = run;
        Arguments arguments = run.arguments();
        double cost = estimator.secondsPerSample(problem);
        int size = (int) Math.max(1, Math.min(LARGEST_BATCH, BATCH_SECONDS / cost));
        size = estimator.drawsWords(problem) ? (size + WORD - 1) / WORD * WORD : size;
        template = new Batch(estimator.id(), problem, settings, arguments.get(Run.SEED), 0, size);
        samplers = new Experiment.Sampler[run.threads()];
        sums = new double[2 * experiment.known().length];
        stopsItself = !run.hasGoal() && !arguments.has(Run.SAMPLES) && !arguments.has(Run.TIME_LIMIT);
        mostSamples = arguments
                .find(Run.SAMPLES)
                .orElse(stopsItself ? (long) Math.ceil(PATIENCE_SECONDS / cost) : Long.MAX_VALUE);
    }

    Estimate solve() {
        Estimate estimate = experiment.certain();
        run.publish(estimate);
        if (experiment.bound() == 0) {
            return (estimate.guarantee() != Guarantee.EXACT && Precision.hasUnderflowed(estimate))
                    ? explained(estimate)
                    : estimate;
        }
        while (!run.isStopped() && samples < mostSamples && !isFinished(estimate)) {
            drawRound();
            if (samples > 0) {
                Sampling sampling = new Sampling(run.arguments().get(Run.CONFIDENCE), samples, template.seed());
                estimate =
                        experiment.estimate(sums, sampling, samples == mostSamples && !run.hasGoal() && !stopsItself);
                run.publish(estimate);
                run.progress("sampling", fractionDone(estimate));
            }
        }
        return explained(estimate);
    }

    private boolean isFinished(Estimate estimate) {
        if (run.arguments().has(Run.SAMPLES)) {
            return false;
        }
        return stopsItself ? Precision.isSensible(estimate) : Precision.hasUnderflowed(estimate);
    }

    private void drawRound() {
        long size = template.size();
        long largest = Math.max(2, Math.min(LARGEST_ROUND, MOST_SUMS_HELD / sums.length));
        long wanted = Math.max(2, Math.min(largest, batches / GROWTH_DIVISOR));
        List<Batch> round = new ArrayList<>();
        for (long planned = samples; round.size() < wanted && planned < mostSamples; planned += size) {
            round.add(new Batch(
                    template.estimator(),
                    template.problem(),
                    template.settings(),
                    template.seed(),
                    batches + round.size(),
                    (int) Math.min(size, mostSamples - planned)));
        }
        double[] @Nullable [] results = draw(round);
        for (int i = 0; i < results.length; i++) {
            double[] result = results[i];
            if (result == null) {
                return;
            }
            for (int k = 0; k < sums.length; k++) {
                sums[k] += result[k];
            }
            batches++;
            samples += round.get(i).size();
        }
    }

    /** Each batch's sums, or null for those that the run was stopped before. This is the step that can be spread out. */
    private double[][] draw(List<Batch> round) {
        double[][] results = new double[round.size()][];
        Parallel.forEach(samplers.length, round.size(), (worker, task) -> {
            if (!run.isStopped()) {
                Experiment.Sampler sampler = samplers[worker];
                if (sampler == null) {
                    sampler = experiment.samplers().get();
                    samplers[worker] = sampler;
                }
                results[task] = round.get(task).draw(experiment, sampler);
            }
        });
        return results;
    }

    private double fractionDone(Estimate estimate) {
        double wanted = run.arguments().find(Run.REL_ERROR).orElse(stopsItself ? Precision.SENSIBLE : 0);
        double precision = wanted / Math.max(Double.MIN_NORMAL, estimate.relativeError());
        double time = run.secondsElapsed() / (run.secondsElapsed() + run.secondsLeft());
        return Math.min(1, Math.max(Math.max(time, precision * precision), (double) samples / mostSamples));
    }

    private Estimate explained(Estimate estimate) {
        if (Precision.hasUnderflowed(estimate)) {
            return estimate.withWarning(Precision.UNDERFLOWED);
        }
        if (stopsItself && Precision.isSensible(estimate)) {
            return estimate.withExplanation(experiment.how() + "; " + Precision.STOPPED);
        }
        if (run.isSatisfiedBy(estimate) || run.isCancelled() || Precision.isSensible(estimate)) {
            return estimate;
        }
        double hits = sums[1] == 0 ? 0 : sums[0] * sums[0] / sums[1];
        if (hits < FEW_HITS) {
            return estimate.withWarning(
                    "The samples hold too few effective hits (" + Math.round(hits) + " in " + samples
                            + "), so trust the interval and not the single value. Allow more, or try another --estimator.");
        }
        boolean fellShort = stopsItself || run.arguments().has(Run.REL_ERROR);
        return fellShort
                ? estimate.withWarning("Sampling stopped before the interval was as narrow as wanted."
                        + " Allow more with --time-limit or --samples, or try another --estimator.")
                : estimate;
    }
}
