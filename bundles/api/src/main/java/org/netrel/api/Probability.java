package org.netrel.api;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The chance that an element works, p, and that it fails, q. Both are kept, because the smaller one loses its digits
 * when it is found by subtracting from 1.
 */
public final class Probability {
    public static final Probability ALWAYS_WORKS = new Probability(1, 0);
    public static final Probability ALWAYS_FAILS = new Probability(0, 1);

    private static final double ROUNDING = 1e-9;
    private static final int LONGEST_TEXT = 400;

    private final double p;
    private final double q;

    private Probability(double p, double q) {
        this.p = p;
        this.q = q;
    }

    /** From both parts, each computed to full precision; they must sum to 1 up to rounding. */
    public static Probability of(double p, double q) {
        if (!(p >= 0 && q >= 0 && Math.abs(p + q - 1) <= ROUNDING)) {
            throw new IllegalArgumentException("p = " + p + " and q = " + q + " do not sum to 1");
        }
        return new Probability(Math.min(p, 1) + 0.0, Math.min(q, 1) + 0.0);
    }

    /** From p, taken as the decimal it prints as, so 0.999999999 gives a q of 1e-9. */
    public static Probability working(double p) {
        return parseWorking(Double.toString(p));
    }

    /** From q, taken as the decimal it prints as. */
    public static Probability failing(double q) {
        return parseFailing(Double.toString(q));
    }

    /**
     * Reads p from a decimal such as {@code 0.999}, {@code 1e-3} or {@code 99.9%}.
     *
     * @throws InputException if it is no number from 0 to 1
     */
    public static Probability parseWorking(String text) {
        BigDecimal p = decimal(text);
        double rounded = p.doubleValue();
        if (rounded == 0 && p.signum() != 0) {
            throw new InputException(
                    Names.quote(text) + " is too small to compute with", "Give 0, or at least 1e-300.");
        }
        return new Probability(
                rounded, BigDecimal.ONE.subtract(p, MathContext.DECIMAL128).doubleValue());
    }

    /** Reads q, as {@link #parseWorking} reads p. */
    public static Probability parseFailing(String text) {
        Probability mirrored = parseWorking(text);
        return new Probability(mirrored.q, mirrored.p);
    }

    private static BigDecimal decimal(String text) {
        String digits = text.strip();
        boolean percent = digits.endsWith("%");
        if (digits.length() > LONGEST_TEXT) {
            throw notAProbability(text);
        }
        try {
            BigDecimal value = percent
                    ? new BigDecimal(digits.substring(0, digits.length() - 1).strip()).scaleByPowerOfTen(-2)
                    : new BigDecimal(digits);
            if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
                throw notAProbability(text);
            }
            return value.signum() == 0 ? BigDecimal.ZERO : value;
        } catch (NumberFormatException | ArithmeticException e) {
            throw notAProbability(text);
        }
    }

    private static InputException notAProbability(String text) {
        return new InputException(
                Names.quote(text) + " is not a probability",
                "Give a number from 0 to 1, or a percentage such as 99.9%.");
    }

    /** The probability of working. */
    public double p() {
        return p;
    }

    /** The probability of failing. */
    public double q() {
        return q;
    }

    /** Whether the element can both work and fail. */
    public boolean isUncertain() {
        return p > 0 && q > 0;
    }

    /** The chance that this and an independent other both work. */
    public Probability and(Probability other) {
        return new Probability(p * other.p, Math.min(1, q + p * other.q));
    }

    /** The chance that at least one of this and an independent other works. */
    public Probability or(Probability other) {
        return new Probability(Math.min(1, p + q * other.p), q * other.q);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Probability that && p == that.p && q == that.q;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(p) + Double.hashCode(q);
    }

    @Override
    public String toString() {
        return p < q ? "p=" + p : "q=" + q;
    }
}
