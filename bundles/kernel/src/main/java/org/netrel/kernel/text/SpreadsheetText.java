package org.netrel.kernel.text;

import java.util.regex.Pattern;

/** Keeps text from being taken for a formula or a comment, by a leading apostrophe that reading removes. */
public final class SpreadsheetText {
    private static final String RISKY = "=+-@\t\r'#%/";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(E-?\\d+)?");

    private SpreadsheetText() {}

    public static String guard(String text) {
        return isRisky(text, 0) && !NEGATIVE_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    public static String unguard(String cell) {
        if (cell.startsWith("=\"") && cell.endsWith("\"") && cell.length() > 2) {
            // Exports write ="01" to keep a leading zero.
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && isRisky(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean isRisky(String text, int at) {
        return at < text.length() && RISKY.indexOf(text.charAt(at)) >= 0;
    }
}
