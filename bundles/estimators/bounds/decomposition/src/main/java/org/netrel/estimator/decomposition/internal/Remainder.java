package org.netrel.estimator.decomposition.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.sampling.IndependentDraw;
import org.netrel.kernel.statistics.Intervals;
import org.netrel.kernel.statistics.MeanBounds;

/**
 * What a tree proves, and a sampler of what it leaves undecided. The tree must not grow while this is sampled.
 *
 * <p>A sample is Karp and Luby's (1983): it picks a box and a variable by their risk, fails that variable, draws the others,
 * and divides the further loss by the stakes that failed. So it lies from 0 to 1, and its mean times the whole {@link #risk} is
 * the loss that the bounds leave open. Channel 0 is that of the outputs' sum, and each named output has a further one.
 */
final class Remainder {
    /** Covers the rounding of the masses. */
    private static final double ROUNDING = 1e-11;

    final Space space;
    final long boxCount;

    /** The expected sum of the stakes that fail, over all open boxes. */
    final double risk;

    private final StateFunction function;
    private final Box[] boxes;
    private final double[] ownRisks;
    private final double[] risksSoFar;

    /** By channel: what is surely lost, what is surely kept above the least value, and the rest. */
    private final double[] lost;

    private final double[] kept;
    private final double[] gap;

    /** The most that a single output's sample can be. */
    private double outputBound;

    Remainder(BoxTree tree) {
        space = tree.space;
        function = space.function;
        boxCount = tree.size();
        boxes = tree.open().toArray(Box[]::new);
        ownRisks = new double[boxes.length];
        risksSoFar = new double[boxes.length];
        lost = withSum(tree.settledLoss);
        kept = withSum(tree.settledValue);
        gap = new double[lost.length];
        double sum = 0;
        for (int i = 0; i < boxes.length; i++) {
            ownRisks[i] = boxes[i].risk(space);
            sum += addUndecided(boxes[i], ownRisks[i]);
            risksSoFar[i] = sum;
        }
        risk = sum;
    }

    private double[] withSum(double[] outputs) {
        double[] channels = new double[1 + function.outputNames().size()];
        System.arraycopy(outputs, 0, channels, channels.length - outputs.length, outputs.length);
        channels[0] = Arrays.stream(outputs).sum();
        return channels;
    }

    private double addUndecided(Box box, double ownRisk) {
        Scale scale = function.outputScale();
        double undecided = box.mass * box.chanceOfAny(space);
        double weight = box.mass * ownRisk * box.room;
        add(0, undecided * (function.isMonotone() ? Math.max(0, box.loss) : 0), undecided * box.room, weight);
        for (int channel = 1; channel < lost.length; channel++) {
            double ceiling = box.ceiling[channel - 1];
            add(channel, undecided * (scale.greatest() - ceiling), undecided * (ceiling - scale.least()), weight);
        }
        for (int i = box.next; lost.length > 1 && outputBound < 1 && i < box.stakes.length; i++) {
            outputBound = Math.min(1, Math.max(outputBound, scale.span() / (box.stakes[i] * box.room)));
        }
        return weight;
    }

    private void add(int channel, double loss, double room, double atStake) {
        double open = Math.min(room, atStake);
        lost[channel] += loss;
        gap[channel] += open;
        kept[channel] += room - open;
    }

    /** The length of the sums of a batch. */
    int sumCount() {
        return 2 * lost.length;
    }

    /** The width of the bounds on the sum. */
    double gap() {
        return gap[0];
    }

    Estimate certain() {
        return estimate(channel -> {
                    Scale scale = scale(channel);
                    return boxes.length == 0
                            ? Estimate.exact(scale, scale.least() + kept[channel], lost[channel])
                            : Estimate.bounds(scale, scale.least() + kept[channel], lost[channel], gap[channel]);
                })
                .withExplanation(boxCount + (boxCount == 1 ? " box" : " boxes") + " of states");
    }

    Estimate sampled(double[] sums, Sampling sampling) {
        double missed = 1 - sampling.confidence();
        // The named outputs' intervals hold all at once, so their least is covered too.
        MeanBounds ofOutputs = new MeanBounds(sampling.samples(), missed / Math.max(1, lost.length - 1));
        return estimate(channel -> {
                    Interval mean = channel == 0
                            ? MeanBounds.of(sampling.samples(), sums[0], sums[1], missed)
                            : ofOutputs.of(sums[2 * channel], sums[2 * channel + 1]);
                    Interval further = further(channel, mean);
                    double best = scale(channel).least() + kept[channel] + gap[channel];
                    return Estimate.sampled(
                            scale(channel),
                            further.subtractedFrom(best),
                            Intervals.join(further, Interval.point(lost[channel]), Double::sum),
                            sampling);
                })
                .withExplanation(
                        boxCount + (boxCount == 1 ? " box" : " boxes") + " of states, and samples of the rest");
    }

    /** The loss beyond the certain one. */
    private Interval further(int channel, Interval mean) {
        double bound = channel == 0 ? risk : risk * outputBound;
        double lower = bound * mean.lower();
        double upper = Math.min(gap[channel], bound * mean.upper() * (1 + ROUNDING));
        if (lower >= upper) {
            // Samples that contradict what is proved were unlucky.
            return Interval.between(0, gap[channel]);
        }
        // Having seen no loss is no reason to report none.
        return mean.value() == 0 && lost[channel] == 0
                ? Interval.between(lower, upper)
                : new Interval(Math.min(upper, bound * mean.value()), lower, upper);
    }

    private Scale scale(int channel) {
        return channel == 0 ? function.scale() : function.outputScale();
    }

    private Estimate estimate(IntFunction<Estimate> ofChannel) {
        List<Estimate> parts =
                IntStream.range(1, lost.length).mapToObj(ofChannel).toList();
        return (function.combination() == StateFunction.Combination.SUM
                        ? ofChannel.apply(0)
                        : parts.stream().reduce(Remainder::weaker).orElseThrow())
                .withParts(parts);
    }

    private static Estimate weaker(Estimate a, Estimate b) {
        Interval value = Intervals.join(a.value(), b.value(), Math::min);
        Interval shortfall = Intervals.join(a.shortfall(), b.shortfall(), Math::max);
        if (a.guarantee() == Guarantee.EXACT) {
            return Estimate.exact(a.scale(), value.value(), shortfall.value());
        }
        return a.sampling()
                .map(sampling -> Estimate.sampled(a.scale(), value, shortfall, sampling))
                .orElseGet(() -> Estimate.bounds(a.scale(), value, shortfall));
    }

    /** Draws one sample, and adds each channel's value and its square to the sums. */
    void sample(Prober prober, IndependentDraw draw, SplittableRandom random, double[] sums) {
        int found = Arrays.binarySearch(risksSoFar, random.nextDouble() * risk);
        int chosen = Math.min(boxes.length - 1, found < 0 ? ~found : found);
        Box box = boxes[chosen];
        int forced = box.next;
        for (double left = random.nextDouble() * ownRisks[chosen]; forced < box.variables.length - 1; forced++) {
            left -= space.q[box.variables[forced]] * box.stakes[forced];
            if (left < 0) {
                break;
            }
        }
        double stake = prober.sample(box, forced, draw, random);
        double[] outputs = prober.outputs();
        double fall = 0;
        for (int output = 0; output < outputs.length; output++) {
            if (outputs[output] != box.ceiling[output]) {
                double own = box.ceiling[output] - outputs[output];
                fall += own;
                if (lost.length > 1) {
                    tally(own / (stake * outputBound), 1 + output, sums);
                }
            }
        }
        prober.requireWithin(stake, fall);
        tally(fall / stake, 0, sums);
    }

    private static void tally(double rounded, int channel, double[] sums) {
        double sample = rounded > 0 ? Math.min(1, rounded) : 0;
        sums[2 * channel] += sample;
        sums[2 * channel + 1] += sample * sample;
    }
}
