package org.netrel.kernel.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Digits;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

/** Elements and results in words. */
public final class Words {
    private static final int EXACT_DIGITS = 10;
    /** The digits that lead in text; JSON and files keep them all. */
    private static final int LEADING_DIGITS = 5;

    private static final int MOST_DIGITS = 16;
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    /** A probability that fails less often than this is shown by its failure, not as a long row of nines. */
    private static final double TOO_MANY_NINES = 1e-11;

    private static final double ROUNDING = 1e-14;

    private Words() {}

    public static String name(Node node) {
        return node.label().orElse(node.id());
    }

    /** The two ends of a link, by label. */
    public static String ends(Network network, Link link) {
        return name(network.node(network.indexOf(link.from()).orElseThrow())) + " - "
                + name(network.node(network.indexOf(link.to()).orElseThrow()));
    }

    /** A node's label, or a link's ends. */
    public static String name(Network network, int element) {
        return network.element(element) instanceof Link link ? ends(network, link) : name(network.node(element));
    }

    /** The same for one of a problem's elements, which may be a hazard or a unit. */
    public static String name(Problem problem, int element) {
        return problem.element(element) instanceof Node node ? name(node) : name(problem.network(), element);
    }

    /** Such as "link" or "hazard". */
    public static String kind(Problem problem, int element) {
        return problem.kind(element).name().toLowerCase(Locale.ROOT);
    }

    public static Cell cell(Problem problem, int element) {
        return Cell.element(kind(problem, element), problem.element(element).id(), name(problem, element));
    }

    public static String kind(Element element) {
        return element instanceof Link ? "link" : "node";
    }

    /** What the network's nodes are called, such as "junction" or "bus". */
    public static String nodeNoun(Network network) {
        return network.attributes().getOrDefault(Network.NODE_NOUN, "node");
    }

    /** A total to five digits or to the unit, with its thousands grouped. */
    public static String grouped(double x) {
        return Math.abs(x) < 1000 || Math.abs(x) >= 1e15
                ? Digits.rounded(x, LEADING_DIGITS)
                : new DecimalFormat(
                                Math.abs(x) < 10_000 ? "#,##0.#" : "#,##0",
                                DecimalFormatSymbols.getInstance(Locale.ROOT))
                        .format(x);
    }

    /** A share in per cent, with enough digits to show how far it is from all. Of an interval it gives the worse end. */
    public static Figure share(String label, Interval lost, double whole) {
        double missing = lost.upper() / whole;
        int digits =
                missing == 0 ? 1 : (int) Math.min(MOST_DIGITS - 2, Math.max(LEADING_DIGITS, 3 - Math.log10(missing)));
        // Subtracting from 1 leaves only rounding of a share that is this small.
        double percent = missing > 1 - ROUNDING ? 0 : 100 * (1 - missing);
        boolean rough = lost.width() > 0 || (missing > 0 && missing < TOO_MANY_NINES);
        String text = rounded(
                missing > 0 ? Math.min(percent, Math.nextDown(100.0)) : percent,
                digits,
                rough ? RoundingMode.FLOOR : RoundingMode.HALF_EVEN);
        return Figure.of(label, Cell.of(percent).shownAs((rough ? "at least " : "") + text + "%"));
    }

    /** An interval as a JSON object. */
    public static Map<String, Object> fields(Interval interval) {
        return Report.object("value", interval.value(), "lower", interval.lower(), "upper", interval.upper());
    }

    /** A reference to an element, for a table. */
    public static Cell cell(Network network, int index) {
        return Cell.element(kind(network.element(index)), network.element(index).id(), name(network, index));
    }

    public static String brief(double x) {
        return Digits.brief(x);
    }

    public static String brief(Interval x) {
        return Digits.brief(x);
    }

    public static String rounded(double x, int digits, RoundingMode mode) {
        return Digits.rounded(x, digits, mode);
    }

    /** What a report calls a scale's value. */
    public static String value(Scale scale) {
        return scale.isProbability() ? "Reliability" : "Expected value";
    }

    /** What a report calls a scale's shortfall. */
    public static String shortfall(Scale scale) {
        return scale.isProbability() ? "Failure probability" : "Shortfall";
    }

    /** A number to ten digits. */
    public static String number(double x) {
        return Digits.rounded(x, EXACT_DIGITS);
    }

    /** An estimate's value, with enough digits to show how far it is from 1. Its note gives any interval. */
    public static Figure figure(Estimate estimate) {
        String label = value(estimate.scale());
        Interval shortfall = estimate.shortfall();
        if (!estimate.scale().isProbability() || shortfall.upper() == 0 || shortfall.upper() > 0.1) {
            return figure(label, estimate.value());
        }
        if (shortfall.upper() < TOO_MANY_NINES) {
            Figure failure = figure(label, shortfall);
            String text = failure.note().isEmpty() ? failure.text() : "(" + failure.text() + ")";
            return Figure.of(label, Cell.of(estimate.value()).shownAs("1 - " + text));
        }
        int nines = (int) -Math.log10(shortfall.upper());
        return figure(label, estimate.value(), Math.min(MOST_DIGITS - 1, Math.max(LEADING_DIGITS, nines + 3)));
    }

    /** A value with the digits that its interval warrants. Its note gives the interval, unless that is a point. */
    public static Figure figure(String label, Interval interval) {
        return figure(label, interval, LEADING_DIGITS);
    }

    private static Figure figure(String label, Interval interval, int exactDigits) {
        double size = Math.max(Math.abs(interval.lower()), Math.abs(interval.upper()));
        int digits = interval.width() == 0
                ? exactDigits
                : (int) Math.min(MOST_DIGITS, 3 + Math.max(0, Math.log10(size / interval.width())));
        Figure figure = Figure.of(label, Cell.of(interval).shownAs(Digits.rounded(interval.value(), digits)));
        return interval.width() == 0
                ? figure
                : figure.noting(", between " + rounded(interval.lower(), digits, RoundingMode.FLOOR) + " and "
                        + rounded(interval.upper(), digits, RoundingMode.CEILING));
    }

    /** The nines that the worse end of the interval allows. */
    public static Figure nines(Interval failure) {
        double nines = -Math.log10(failure.upper());
        String text = failure.upper() == 0
                ? "no limit"
                : (failure.width() == 0 ? "" : "at least ")
                        + BigDecimal.valueOf(nines + 1e-9)
                                .setScale(2, RoundingMode.FLOOR)
                                .toPlainString();
        return Figure.of("Nines", Cell.of(nines).shownAs(text));
    }

    /** The downtime that the worse end of the interval allows. */
    public static Figure downtime(Interval failure) {
        double seconds = failure.upper() * SECONDS_PER_YEAR;
        boolean exact = failure.width() == 0;
        Figure time = time("Downtime per year", seconds, exact ? RoundingMode.HALF_EVEN : RoundingMode.CEILING);
        if (exact) {
            return time;
        }
        return seconds > 365 * 86_400
                ? Figure.of(time.label(), Cell.of("at most the whole year"))
                : Figure.of(
                                time.label(),
                                time.value().shownAs("at most " + time.value().text()))
                        .in(time.unit());
    }

    /** A length of time, in a unit that suits it. */
    public static Figure time(String label, double seconds, RoundingMode mode) {
        int unit = seconds >= 2 * 86_400 ? 86_400 : seconds >= 2 * 3600 ? 3600 : seconds >= 120 ? 60 : 1;
        return Figure.of(label, Cell.of(seconds / unit).shownAs(rounded(seconds / unit, 3, mode)))
                .in(unit == 86_400 ? "days" : unit == 3600 ? "hours" : unit == 60 ? "minutes" : "s");
    }
}
