package org.netrel.estimator.mergeprocess.internal;

/** The tail of a sum of independent exponential times. */
final class WaitingTime {
    /** The closed form is trusted while its terms are at most this much larger than their sum. */
    private static final double MOST_CANCELLATION = 1e5;

    private static final double NEGLIGIBLE = 1e-13;
    private static final double LARGE = 1e150;
    private static final double LOG_LARGE = StrictMath.log(LARGE);

    private WaitingTime() {}

    /** The probability that the sum exceeds 1, for the first {@code count} of some rates that do not rise. */
    static double exceedsOne(double[] rates, int count) {
        double sum = 0;
        double size = 0;
        for (int j = count - 1; j >= 0; j--) {
            double term = term(rates, count, j);
            sum += term;
            size += Math.abs(term);
        }
        // Equal rates make it NaN or infinite, which fails the test too.
        return Double.isFinite(size) && size <= MOST_CANCELLATION * sum ? Math.min(1, sum) : uniformised(rates, count);
    }

    /** One term of the closed form, whose signs alternate. */
    private static double term(double[] rates, int count, int j) {
        double own = rates[j];
        double product = 1;
        double exponent = -own;
        for (int i = 0; i < count; i++) {
            if (i != j) {
                product *= rates[i] / (rates[i] - own);
                if (Math.abs(product) > LARGE) {
                    product /= LARGE;
                    exponent += LOG_LARGE;
                }
            }
        }
        if (exponent > -700) {
            return product * StrictMath.exp(exponent);
        }
        return exponent < -1100 && Double.isFinite(product)
                ? 0
                : Math.copySign(StrictMath.exp(exponent + StrictMath.log(Math.abs(product))), product);
    }

    /**
     * The same by Jensen's method, which adds positive terms only: a clock ticks at the greatest rate, and each tick ends
     * the present stage with some probability. The cost is the stages times that rate.
     */
    static double uniformised(double[] rates, int count) {
        double clock = rates[0];
        double[] inStage = new double[count];
        inStage[0] = 1;
        double logClock = StrictMath.log(clock);
        double logTicks = -clock;
        double unfinished = 1;
        double sum = 0;
        for (int tick = 1; unfinished > 0; tick++) {
            double term = unfinished * StrictMath.exp(logTicks);
            sum += term;
            // From here on the terms fall at least as fast as clock / tick.
            if (tick > clock && term * clock / (tick - clock) <= NEGLIGIBLE * sum) {
                break;
            }
            logTicks += logClock - StrictMath.log(tick);
            unfinished = 0;
            for (int stage = Math.min(tick, count - 1); stage >= 0; stage--) {
                double arriving = stage == 0 ? 0 : inStage[stage - 1] * rates[stage - 1];
                double mass = (inStage[stage] * (clock - rates[stage]) + arriving) / clock;
                inStage[stage] = mass < Double.MIN_NORMAL ? 0 : mass;
                unfinished += inStage[stage];
            }
        }
        return Math.min(1, sum);
    }
}
