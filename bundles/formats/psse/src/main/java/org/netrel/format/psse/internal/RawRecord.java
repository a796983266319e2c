package org.netrel.format.psse.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.kernel.text.Syntax;

/**
 * One line of a RAW file. Commas or blanks separate its fields; one that is empty or missing has its default.
 *
 * @param comment what follows a slash, in capitals
 */
record RawRecord(List<String> fields, boolean startsWithName, String comment, int line) {
    /** No field beyond these is used. */
    private static final int MOST_FIELDS = 40;

    private static final Pattern BUS = Pattern.compile("[+-]?\\d{1,9}");

    static RawRecord of(String text, int line) {
        List<String> fields = new ArrayList<>();
        boolean awaitsField = true;
        int at = 0;
        while (at < text.length() && text.charAt(at) != '/' && fields.size() < MOST_FIELDS) {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == ',') {
                if (awaitsField) {
                    fields.add("");
                }
                awaitsField = true;
            } else if (isQuote(c)) {
                end = closingQuote(text, at, line) + 1;
                fields.add(text.substring(at + 1, end - 1)
                        .replace("" + c + c, "" + c)
                        .strip());
                awaitsField = false;
            } else if (!Syntax.isSpace(c)) {
                while (end < text.length() && !endsField(text.charAt(end))) {
                    end++;
                }
                fields.add(text.substring(at, end));
                awaitsField = false;
            }
            at = end;
        }
        boolean named = !text.isBlank() && isQuote(text.stripLeading().charAt(0));
        return new RawRecord(fields, named, text.substring(at).toUpperCase(Locale.ROOT), line);
    }

    private static boolean isQuote(char c) {
        return c == '\'' || c == '"';
    }

    private static boolean endsField(char c) {
        return c == ',' || c == '/' || Syntax.isSpace(c);
    }

    /** Some programs double the quote in O'HARE and others do not, so one closes only where a field can end. */
    private static int closingQuote(String text, int open, int line) {
        int close = text.indexOf(text.charAt(open), open + 1);
        while (close >= 0 && close + 1 < text.length() && !endsField(text.charAt(close + 1))) {
            close = text.indexOf(text.charAt(open), close + (text.charAt(close + 1) == text.charAt(open) ? 2 : 1));
        }
        if (close < 0) {
            throw Syntax.error(line, "a name's quote is never closed", "Close it on the same line.");
        }
        return close;
    }

    /** Whether it ends a section, or with Q the file. */
    boolean isMark(String mark) {
        return !startsWithName
                && text(0).equalsIgnoreCase(mark)
                && fields.stream().skip(1).allMatch(String::isEmpty);
    }

    String text(int field) {
        return field < fields.size() ? fields.get(field) : "";
    }

    double number(int field, double byDefault) {
        String text = text(field);
        try {
            double value = text.isEmpty()
                    ? byDefault
                    : new BigDecimal(text.replace('D', 'E').replace('d', 'e')).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // It is refused below, like a number that is too large.
        }
        throw error("field " + (field + 1) + ", " + Names.quote(text) + ", is not a number");
    }

    /** A bus's number. A minus sign only marks the end of a branch that is metered. */
    String bus(int field) {
        if (!BUS.matcher(text(field)).matches()) {
            throw Syntax.error(
                    line,
                    "field " + (field + 1) + ", " + Names.quote(text(field)) + ", is not a bus number",
                    "Save the case with buses given by number, and check the version on its first line.");
        }
        return Integer.toString(Math.abs(Integer.parseInt(text(field))));
    }

    NetrelException error(String fault) {
        return Syntax.error(line, fault, "Check the line, and the version on the file's first line.");
    }
}
