package org.netrel.engine.internal;

import static org.netrel.kernel.report.Words.rounded;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;

/** Numbers for people. The ends of an interval are rounded outward, so the text never claims more than is known. */
final class Digits {
    private static final int EXACT_DIGITS = 10;
    private static final int MOST_DIGITS = 16;
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    /** A probability that fails less often than this is shown by its failure, not as a long row of nines. */
    private static final double TOO_MANY_NINES = 1e-11;

    private Digits() {}

    static String number(double x) {
        return rounded(x, EXACT_DIGITS, RoundingMode.HALF_EVEN);
    }

    static String value(Estimate estimate) {
        Interval shortfall = estimate.shortfall();
        if (!estimate.scale().isProbability() || shortfall.upper() == 0 || shortfall.upper() > 0.1) {
            return interval(estimate.value());
        }
        if (shortfall.upper() < TOO_MANY_NINES) {
            return "1 - " + (shortfall.width() == 0 ? number(shortfall.value()) : "(" + interval(shortfall) + ")");
        }
        int nines = (int) -Math.log10(shortfall.upper());
        return interval(estimate.value(), Math.min(MOST_DIGITS - 1, Math.max(EXACT_DIGITS, nines + 4)));
    }

    static String interval(Interval interval) {
        return interval(interval, EXACT_DIGITS);
    }

    private static String interval(Interval interval, int exactDigits) {
        if (interval.width() == 0) {
            return rounded(interval.value(), exactDigits, RoundingMode.HALF_EVEN);
        }
        double size = Math.max(Math.abs(interval.lower()), Math.abs(interval.upper()));
        int digits = (int) Math.min(MOST_DIGITS, 3 + Math.max(0, Math.log10(size / interval.width())));
        return rounded(interval.value(), digits, RoundingMode.HALF_EVEN) + ", between "
                + rounded(interval.lower(), digits, RoundingMode.FLOOR) + " and "
                + rounded(interval.upper(), digits, RoundingMode.CEILING);
    }

    /** The nines that the worse end of the interval allows. */
    static String nines(Interval failure) {
        if (failure.upper() == 0) {
            return "no limit";
        }
        BigDecimal nines =
                BigDecimal.valueOf(-Math.log10(failure.upper()) + 1e-9).setScale(2, RoundingMode.FLOOR);
        return (failure.width() == 0 ? "" : "at least ") + nines.toPlainString();
    }

    static String downtime(Interval failure) {
        double seconds = failure.upper() * SECONDS_PER_YEAR;
        if (failure.width() > 0 && seconds > 365 * 86_400) {
            return "at most the whole year";
        }
        return failure.width() == 0
                ? time(seconds, RoundingMode.HALF_EVEN)
                : "at most " + time(seconds, RoundingMode.CEILING);
    }

    static String seconds(double seconds) {
        return time(seconds, RoundingMode.HALF_EVEN);
    }

    private static String time(double seconds, RoundingMode mode) {
        if (seconds >= 2 * 86_400) {
            return rounded(seconds / 86_400, 3, mode) + " days";
        }
        if (seconds >= 2 * 3600) {
            return rounded(seconds / 3600, 3, mode) + " hours";
        }
        return seconds >= 120 ? rounded(seconds / 60, 3, mode) + " minutes" : rounded(seconds, 3, mode) + " s";
    }
}
