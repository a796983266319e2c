package org.netrel.kernel.design;

import org.netrel.api.estimate.Estimate;

/** Compares estimates by whichever of value and shortfall has the more digits. */
public final class Merit {
    /** Differences below this share are rounding, and must not decide between designs. */
    private static final double ROUNDING = 1e-12;

    private Merit() {}

    /** How much better one estimate's value is than another's; 0 if they differ only by rounding. */
    public static double gain(Estimate before, Estimate after) {
        double shortfall =
                Math.max(before.shortfall().value(), after.shortfall().value());
        double value = Math.max(
                Math.abs(before.value().value()), Math.abs(after.value().value()));
        double gain = shortfall < value
                ? before.shortfall().value() - after.shortfall().value()
                : after.value().value() - before.value().value();
        return Math.abs(gain) <= ROUNDING * Math.min(shortfall, value) ? 0 : gain;
    }
}
