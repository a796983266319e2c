package org.netrel.kernel.bounds;

import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Scale;

/** Certain bounds on the probability of an event, each end with its complement so that small ones keep their digits. */
public record Bracket(Probability lower, Probability upper) {
    public static Bracket exactly(Probability probability) {
        return new Bracket(probability, probability);
    }

    /** From a certain estimate of a probability. */
    public static Bracket of(Estimate estimate) {
        return new Bracket(
                Probability.of(estimate.value().lower(), estimate.shortfall().upper()),
                Probability.of(estimate.value().upper(), estimate.shortfall().lower()));
    }

    /** The bounds on this event and an independent other both happening. */
    public Bracket andIndependent(Bracket other) {
        return new Bracket(lower.and(other.lower), upper.and(other.upper));
    }

    public Estimate toEstimate() {
        return Estimate.bounds(
                Scale.PROBABILITY, Interval.between(lower.p(), upper.p()), Interval.between(upper.q(), lower.q()));
    }
}
