package org.netrel.estimator.frontier.internal.sweep;

import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Scale;

/**
 * How probability divides into sure success, sure failure and an undecided gap. The three are summed apart, so that each
 * keeps its digits however small it is.
 *
 * @param exact whether every state was followed to its end
 */
public record Mass(double success, double failure, double gap, boolean exact) {
    public static final Mass UNKNOWN = new Mass(0, 0, 1, false);

    private static final double ROUNDING = 1e-12;

    public static Mass of(Probability probability) {
        return new Mass(probability.p(), probability.q(), 0, true);
    }

    /** That this and an independent other both succeed. */
    public Mass and(Mass other) {
        return new Mass(
                success * other.success,
                failure + (success + gap) * other.failure,
                success * other.gap + gap * (other.success + other.gap),
                exact && other.exact);
    }

    /** Certain success and failure, with a gap that is at most this and at most what they leave. */
    public static Mass partial(double success, double failure, double mostGap) {
        return new Mass(success, failure, Math.min(mostGap, Math.max(0, 1 - success - failure) + ROUNDING), false);
    }

    /** The better of two accounts of the same event. */
    public Mass better(Mass other) {
        return exact || (!other.exact && gap <= other.gap) ? this : other;
    }

    public Estimate toEstimate() {
        return exact
                ? Estimate.exact(Scale.PROBABILITY, success, failure)
                : Estimate.bounds(Scale.PROBABILITY, success, failure, gap);
    }
}
