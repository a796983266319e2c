package org.netrel.testkit;

import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;

/** Checks of an estimate against the truth. Value and shortfall are each held to their own relative precision. */
public final class Agreement {
    private static final double TOLERANCE = 1e-10;

    private Agreement() {}

    /** Fails unless the estimate claims to be exact and is. */
    public static void assertExact(Estimate estimate, Estimate truth) {
        if (estimate.guarantee() != Guarantee.EXACT) {
            throw new AssertionError("Not exact: " + estimate);
        }
        assertHolds(estimate, truth);
    }

    /** Fails unless the estimate's intervals, and those of its parts, hold the truth. */
    public static void assertHolds(Estimate estimate, Estimate truth) {
        // A shortfall from an area or a mean is a difference of doubles in every state, so it has an absolute error.
        double noise = truth.scale().isProbability() ? 0 : 1e-13 * truth.scale().greatest();
        if (!holds(estimate.value(), truth.value().value(), noise)
                || !holds(estimate.shortfall(), truth.shortfall().value(), noise)) {
            throw new AssertionError(estimate + " does not hold " + truth);
        }
        for (int i = 0; i < estimate.parts().size(); i++) {
            assertHolds(estimate.parts().get(i), truth.parts().get(i));
        }
    }

    private static boolean holds(Interval interval, double truth, double noise) {
        double slack = TOLERANCE * Math.abs(truth) + noise;
        return interval.lower() - slack <= truth && truth <= interval.upper() + slack;
    }
}
