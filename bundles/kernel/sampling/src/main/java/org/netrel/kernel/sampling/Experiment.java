package org.netrel.kernel.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sampling;
import org.netrel.kernel.statistics.Binomial;
import org.netrel.kernel.statistics.MeanBounds;
import org.netrel.kernel.statistics.Precision;

/**
 * A way to sample one problem, with what is certain about it. Samples are independent and lie from 0 to 1, and each
 * channel's expected loss is {@code known + bound * mean}, plus at most {@code omitted}. That alone makes the intervals
 * true, however badly the sampling was tuned.
 *
 * @param known the part of each channel's loss that is not sampled
 * @param bound the loss that a sample of 1 stands for; 0 if there is nothing to sample
 * @param omitted a bound on the loss in states that are never drawn
 * @param binary whether every sample is 0 or 1
 * @param samplers gives a new sampler for each thread
 * @param how a few words for the user
 */
public record Experiment(
        LossEstimates readout,
        double[] known,
        double bound,
        double omitted,
        boolean binary,
        Supplier<Sampler> samplers,
        String how) {

    private static final double ROUNDING = 1e-11;

    /** Draws for one thread. What it gives must depend on the random numbers alone, and not on earlier calls. */
    @FunctionalInterface
    public interface Sampler {
        /** Adds channel c's samples to {@code sums[2 * c]} and their squares to {@code sums[2 * c + 1]}. */
        void draw(SplittableRandom random, int size, double[] sums);

        /** How many samples it draws side by side. */
        default int atOnce() {
            return 1;
        }
    }

    /** An experiment of one channel that omits nothing but what underflows. */
    public static Experiment of(
            LossEstimates readout, double bound, boolean binary, Supplier<Sampler> samplers, String how) {
        return new Experiment(
                readout, new double[1], bound, bound > 0 ? Precision.UNDERFLOW : 0, binary, samplers, how);
    }

    /** What is certain before any sample. */
    Estimate certain() {
        Interval[] losses = new Interval[known.length];
        Arrays.setAll(losses, channel -> loss(channel, Interval.between(0, 1)));
        return readout.certain(losses).withExplanation(how);
    }

    /**
     * The estimate from some sums.
     *
     * @param fixedCount whether nothing but their number could have ended the samples
     */
    Estimate estimate(double[] sums, Sampling sampling, boolean fixedCount) {
        Interval[] losses = new Interval[known.length];
        // The named outputs' intervals hold all at once, so their least is covered too.
        double whole = 1 - sampling.confidence();
        double each = whole / Math.max(1, losses.length - 1);
        MeanBounds ofOutputs = new MeanBounds(sampling.samples(), each);
        for (int channel = 0; channel < losses.length; channel++) {
            MeanBounds bounds = channel == 0 ? new MeanBounds(sampling.samples(), whole) : ofOutputs;
            double sum = sums[2 * channel];
            Interval mean = binary && fixedCount
                    ? Binomial.of(sampling.samples(), Math.round(sum), channel == 0 ? whole : each)
                    : bounds.of(sum, sums[2 * channel + 1]);
            // Having seen no loss is no reason to report none.
            boolean allAlike = sum == 0 || (mean.value() == 1 && known[channel] + bound >= 1);
            losses[channel] = loss(channel, allAlike ? Interval.between(mean.lower(), mean.upper()) : mean);
        }
        return readout.estimate(losses, sampling).withExplanation(how);
    }

    private Interval loss(int channel, Interval mean) {
        Interval loss = LossEstimates.stretch(mean, known[channel], bound);
        // Near 1, rounding in the bound or in what is known could otherwise claim digits of a tiny value.
        double blur = known[channel] > 0.5 && bound + omitted > 0 ? ROUNDING : 0;
        double upper = loss.upper() + ROUNDING * bound * mean.upper() + omitted + blur;
        return new Interval(Math.min(1, loss.value()), Math.min(1, loss.lower()) - blur, Math.min(1, upper));
    }
}
