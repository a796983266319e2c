package org.netrel.kernel.sampling;

import java.util.SplittableRandom;
import org.netrel.api.Plugins;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.measure.Problem;

/**
 * A share of the sampling, as pure data: the same batch gives the same sums, bit for bit, on any thread or machine.
 *
 * @param estimator the id of a {@link SamplingEstimator}
 * @param settings what its scheme tuned
 * @param size the number of samples
 */
public record Batch(String estimator, Problem problem, double[] settings, long seed, long number, int size) {
    /** Draws the batch with nothing prepared, as another process would the first time. */
    public double[] draw(Plugins plugins) {
        if (!(plugins.require(Estimator.class, estimator) instanceof SamplingEstimator sampling)) {
            throw new IllegalArgumentException(estimator + " draws no batches");
        }
        Experiment experiment = sampling.prepare(problem).experiment(settings);
        return draw(experiment, experiment.samplers().get());
    }

    /** Draws the batch with a sampler of the experiment that its estimator, problem and settings give. */
    public double[] draw(Experiment experiment, Experiment.Sampler sampler) {
        double[] sums = new double[2 * experiment.known().length];
        sampler.draw(random(seed, number), size, sums);
        return sums;
    }

    /** The random numbers of a batch. Pilots take negative numbers, so that they share none with an answer. */
    static SplittableRandom random(long seed, long number) {
        // Seeds that differ little would otherwise give overlapping streams.
        return new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong());
    }
}
