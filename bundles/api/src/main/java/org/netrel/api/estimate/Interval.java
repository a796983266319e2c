package org.netrel.api.estimate;

/** A best single value, and the range around it. */
public record Interval(double value, double lower, double upper) {
    public Interval {
        if (!(lower <= value && value <= upper)) {
            throw new IllegalArgumentException(value + " is not between " + lower + " and " + upper);
        }
    }

    public static Interval point(double value) {
        return new Interval(value, value, value);
    }

    /** A range with its midpoint as the value. Ends that crossed through rounding are put in order. */
    public static Interval between(double lower, double upper) {
        return new Interval((lower + upper) / 2, Math.min(lower, upper), Math.max(lower, upper));
    }

    public double width() {
        return upper - lower;
    }

    /** The interval of {@code total} less this quantity. */
    public Interval subtractedFrom(double total) {
        return new Interval(total - value, total - upper, total - lower);
    }

    Interval clampedTo(double least, double greatest) {
        return new Interval(
                clamp(value, least, greatest), clamp(lower, least, greatest), clamp(upper, least, greatest));
    }

    private static double clamp(double x, double least, double greatest) {
        return Math.max(least, Math.min(greatest, x));
    }
}
