package org.netrel.reader.internal;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/** Reads numbers as people write them: with either decimal mark, grouped thousands or a currency sign. */
final class Numbers {
    private static final int LONGEST = 400;
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern PADDING = Pattern.compile("^[\\p{Sc} ]+|[\\p{Sc} ]+$");

    private final boolean chosen;
    private final Consumer<String> warnings;
    private boolean seenPoint;
    private boolean seenComma;

    Numbers(Arguments arguments, Consumer<String> warnings) {
        this.warnings = warnings;
        String mark = arguments.find(Options.DECIMAL).orElse("");
        chosen = !mark.isEmpty();
        seenPoint = mark.equals("point");
        seenComma = mark.equals("comma");
    }

    /** Learns the file's decimal mark from a number that leaves no doubt. */
    void observe(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (!chosen
                && mark >= 0
                && text.indexOf(text.charAt(mark)) == mark
                && looksNumeric(text)
                && !DOUBTFUL.matcher(tidy(text)).matches()) {
            seenPoint |= text.charAt(mark) == '.';
            seenComma |= text.charAt(mark) == ',';
        }
    }

    void pointIsDecimal() {
        seenPoint |= !chosen;
    }

    /** Whether the text could be a number or a percentage, whichever the decimal mark. */
    static boolean looksNumeric(String text) {
        return !Double.isNaN(value(text));
    }

    /** The number or percentage, taking a lone mark as decimal; NaN if it is none. */
    static double value(String text) {
        String plain = fraction(text);
        return plain.endsWith("%")
                ? parsePlain(plain.substring(0, plain.length() - 1).strip()) / 100
                : parsePlain(plain);
    }

    /** The text with a decimal point, where a lone mark cannot be separating thousands. */
    static String fraction(String text) {
        if (isPlain(text) || text.length() > LONGEST) {
            return text;
        }
        String tidy = tidy(text);
        Matcher grouped = GROUPED.matcher(tidy);
        if (grouped.matches() && !DOUBTFUL.matcher(tidy).matches()) {
            tidy = tidy.replace(grouped.group(1), "");
        }
        return tidy.replace(',', '.');
    }

    /**
     * The number, or NaN if it is none.
     *
     * @throws InputException if it could be read in two ways
     */
    double parse(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(text) && !seenComma) {
            return parsePlain(text);
        }
        String tidy = tidy(text);
        if (!DOUBTFUL.matcher(tidy).matches()) {
            return parsePlain(fraction(text));
        }
        boolean comma = tidy.contains(",");
        if (comma && seenPoint == seenComma) {
            throw new InputException(
                    "the comma in " + Names.quote(text) + " could mark decimals or thousands",
                    "Give " + Options.DECIMAL + " comma or " + Options.DECIMAL + " point.");
        }
        if (comma ? seenComma : (seenPoint || !seenComma)) {
            if (seenPoint && seenComma) {
                warnings.accept(
                        "The file uses both decimal marks, and every point was read as one. If some separate thousands, give "
                                + Options.DECIMAL + " comma.");
            }
            return parsePlain(tidy.replace(',', '.'));
        }
        if (!chosen) {
            warnings.accept("The file's decimal mark is a " + (comma ? "point, so commas" : "comma, so points")
                    + " were read as separating thousands. If they do not, give " + Options.DECIMAL + ".");
        }
        return parsePlain(tidy.replace(comma ? "," : ".", ""));
    }

    /** The number, or NaN if it is none or could be read in two ways. */
    double parseIfClear(String text) {
        return seenPoint == seenComma
                        && text.indexOf(',') >= 0
                        && DOUBTFUL.matcher(tidy(text)).matches()
                ? Double.NaN
                : parse(text);
    }

    /** The hours in a time such as 8:00 or 36:30:15; NaN if it is none. */
    static double clockHours(String text) {
        if (!text.matches("\\d{1,12}:[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?")) {
            return Double.NaN;
        }
        String[] parts = text.split(":");
        return Long.parseLong(parts[0])
                + Integer.parseInt(parts[1]) / 60.0
                + (parts.length > 2 ? Double.parseDouble(parts[2]) / 3600 : 0);
    }

    private static String tidy(String text) {
        String spaced = text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2212', '-');
        return PADDING.matcher(spaced).replaceAll("");
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return false;
            }
        }
        return text.indexOf('.') == text.lastIndexOf('.');
    }

    private static double parsePlain(String text) {
        try {
            double value = isPlain(text) && !text.isEmpty() ? Double.parseDouble(text) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
