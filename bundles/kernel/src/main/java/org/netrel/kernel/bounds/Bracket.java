package org.netrel.kernel.bounds;

import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Scale;

/** Certain bounds on the probability of an event, each end with its complement so that small ones keep their digits. */
public record Bracket(Probability lower, Probability upper) {
    public static final Bracket UNKNOWN = new Bracket(Probability.ALWAYS_FAILS, Probability.ALWAYS_WORKS);

    public static Bracket exactly(Probability probability) {
        return new Bracket(probability, probability);
    }

    /** From a certain estimate of a probability. */
    public static Bracket of(Estimate estimate) {
        return new Bracket(
                Probability.of(estimate.value().lower(), estimate.shortfall().upper()),
                Probability.of(estimate.value().upper(), estimate.shortfall().lower()));
    }

    /** Whether one probability is below another, judged by whichever side has the digits. */
    public static boolean isBelow(Probability a, Probability b) {
        return Math.min(a.p(), b.p()) < 0.5 ? a.p() < b.p() : a.q() > b.q();
    }

    public Bracket atLeast(Probability bound) {
        return isBelow(lower, bound) ? new Bracket(bound, upper) : this;
    }

    public Bracket atMost(Probability bound) {
        return isBelow(bound, upper) ? new Bracket(lower, bound) : this;
    }

    /** The bounds on this event and an independent other both happening. */
    public Bracket andIndependent(Bracket other) {
        return new Bracket(lower.and(other.lower), upper.and(other.upper));
    }

    /** The same for events that repairs only help, which can only make each other likelier (Harris, 1960). */
    public Bracket andMonotone(Bracket other) {
        return new Bracket(lower.and(other.lower), upper).atMost(other.upper);
    }

    public Estimate toEstimate() {
        return Estimate.bounds(
                Scale.PROBABILITY, Interval.between(lower.p(), upper.p()), Interval.between(upper.q(), lower.q()));
    }
}
