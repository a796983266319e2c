package org.netrel.estimator.factoring.internal;

import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Scale;

/** For each output, the expectation surely gained above its least value and surely lost below its greatest. */
final class Totals {
    /** What is left by subtraction is only known to about this share of the span. */
    private static final double ROUNDING = 1e-13;

    private final Scale scale;

    /** Four to an output: the gain, the loss, and what rounding dropped from each, as billions of tiny terms arrive. */
    private final double[] sums;

    Totals(Scale scale, int outputs) {
        this.scale = scale;
        sums = new double[4 * outputs];
    }

    void gain(int output, double amount) {
        add(4 * output, amount);
    }

    void lose(int output, double amount) {
        add(4 * output + 2, amount);
    }

    private void add(int at, double amount) {
        double term = amount + sums[at + 1];
        double sum = sums[at] + term;
        sums[at + 1] = term - (sum - sums[at]);
        sums[at] = sum;
    }

    /** An output's bounds while states of this probability are still open; exact if there are none. */
    Estimate estimate(int output, double openMass) {
        double gained = sums[4 * output];
        double lost = sums[4 * output + 2];
        if (openMass == 0) {
            return Estimate.exact(scale, scale.least() + gained, lost);
        }
        double rest = Math.max(0, scale.span() - gained - lost) + ROUNDING * scale.span();
        return Estimate.bounds(scale, scale.least() + gained, lost, Math.min(rest, openMass * scale.span()));
    }

    /** An output's value if what is open divides as what is settled did; NaN while nothing is settled. */
    double trend(int output) {
        return scale.least() + scale.span() * sums[4 * output] / (sums[4 * output] + sums[4 * output + 2]);
    }
}
