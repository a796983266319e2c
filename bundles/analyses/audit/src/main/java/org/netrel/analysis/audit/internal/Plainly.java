package org.netrel.analysis.audit.internal;

import java.math.RoundingMode;
import java.util.Locale;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Digits;
import org.netrel.api.analysis.Figure;
import org.netrel.api.estimate.Interval;
import org.netrel.kernel.report.Words;

/** Numbers for readers who do not read 6.4e-5. */
final class Plainly {
    private static final double LEAST_IN_PER_CENT = 0.01;

    private Plainly() {}

    /** Such as "20%" or "1 in 15,700"; NaN is unknown. */
    static Cell chance(double chance) {
        if (Double.isNaN(chance)) {
            return Cell.of(chance).shownAs("unknown");
        }
        return Cell.of(chance)
                .shownAs(
                        chance >= LEAST_IN_PER_CENT || Double.isInfinite(1 / chance)
                                ? Digits.rounded(100 * chance, 3) + "%"
                                : "1 in " + Words.grouped(Double.parseDouble(Digits.rounded(1 / chance, 3))));
    }

    /** The share of a whole that is surely kept. A small one comes from the value, since the loss has lost its digits. */
    static String kept(double leastValue, Interval lost, double whole) {
        return leastValue > whole / 2 || leastValue < 0
                ? Words.share("", lost, whole).text()
                : (lost.width() > 0 ? "at least " : "")
                        + Digits.rounded(
                                100 * leastValue / whole,
                                3,
                                lost.width() > 0 ? RoundingMode.FLOOR : RoundingMode.HALF_EVEN)
                        + "%";
    }

    /** Such as "at most 3.8 hours a year". */
    static String timeAYear(Interval failure) {
        Figure time = Words.downtime(failure);
        return time.unit().isEmpty() ? time.text() : time.text().replaceFirst(" s$", " seconds") + " a year";
    }

    /** A share in a JSON object, in per cent. */
    static Cell share(Fields fields, String name) {
        Cell cell = fields.ranged(name, 100);
        return fields.has("intervals") ? cell : cell.shownAs(Digits.rounded(cell.number(0), 3));
    }

    static String percent(Cell share) {
        String rounded = Digits.rounded(share.number(0), 2);
        boolean nearly = rounded.equals("100") && share.number(0) < 100 - 1e-9;
        return (share.number(1) != share.number(2) ? "about " : nearly ? "nearly " : "") + rounded + "%";
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A sentence as the end of another. */
    static String continuing(String sentence) {
        return sentence.isEmpty()
                ? sentence
                : sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
    }
}
