package org.netrel.kernel.sampling;

import java.util.SplittableRandom;

/**
 * A share of the sampling, as pure data: the same batch gives the same sums, bit for bit, on any thread or machine.
 *
 * @param size the number of samples
 */
public record Batch(long seed, long number, int size) {
    /** Draws the batch with one of an experiment's samplers. */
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
