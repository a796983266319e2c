package org.netrel.format.tables.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.netrel.api.Names;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;
import org.netrel.kernel.text.Wording;

/** Streams the entries of a Matrix Market file that are not 0. */
final class MatrixMarketEntries {
    static final String BANNER = "matrixmarket";

    private final TextCursor text;
    private final boolean dense;
    /** How many numbers make an entry's value: none in a pattern, and two if it is complex. */
    private final int parts;

    private final String symmetry;
    private final int size;
    private final long count;
    private long read;
    private long row;
    private long column = 1;
    private String value = "";

    MatrixMarketEntries(TextCursor text) throws IOException {
        this.text = text;
        text.skipSpace();
        List<String> banner =
                Syntax.words(Objects.requireNonNullElse(text.nextLine(), "").toLowerCase(Locale.ROOT));
        if (!String.join(" ", banner)
                .matches(
                        "%+" + BANNER
                                + " matrix (coordinate (pattern|real|double|integer|complex)|array (real|double|integer|complex)) (general|symmetric|skew-symmetric|hermitian)")) {
            throw text.error(
                    "the first line does not describe a matrix",
                    "Write it like '%%MatrixMarket matrix coordinate real symmetric'.");
        }
        dense = banner.get(2).equals("array");
        parts = banner.get(3).equals("pattern") ? 0 : banner.get(3).equals("complex") ? 2 : 1;
        symmetry = banner.get(4);
        List<String> sizes = nextWords();
        if (sizes.size() != (dense ? 2 : 3) || !sizes.stream().allMatch(word -> word.matches("\\d{1,18}"))) {
            throw text.error(
                    Names.quote(String.join(" ", sizes)) + " is not the matrix's size",
                    "Give its rows, its columns and, if it is sparse, its entries, as in '4 4 5'.");
        }
        long rows = Long.parseLong(sizes.get(0));
        if (rows != Long.parseLong(sizes.get(1))) {
            throw text.error(
                    "the matrix has " + rows + " rows and " + sizes.get(1) + " columns",
                    "Give a square matrix, with a row and a column for each node.");
        }
        Syntax.checkCount(rows, "nodes", text.line());
        size = (int) rows;
        if (dense) {
            row = firstRow() - 1;
            count = isGeneral() ? rows * rows : (rows - row) * (rows - row + 1) / 2;
        } else {
            count = Long.parseLong(sizes.get(2));
            Syntax.checkCount(count, "entries", text.line());
        }
    }

    /** A dense matrix is listed column by column; of a symmetric one, only the lower triangle. */
    private long firstRow() {
        return isGeneral() ? 1 : symmetry.equals("skew-symmetric") ? column + 1 : column;
    }

    private List<String> nextWords() throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            List<String> words = Syntax.words(Syntax.before('%', line));
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    /** Moves to the next entry, if there is one. */
    boolean next() throws IOException {
        for (List<String> words = nextWords(); !words.isEmpty(); words = nextWords()) {
            int first = dense ? 0 : 2;
            if (++read > count) {
                throw text.error(
                        "there are more entries than the " + count + " that the size gives",
                        "Correct the line of sizes.");
            }
            if (words.size() != first + parts) {
                throw text.error(
                        Names.quote(String.join(" ", words)) + " is not an entry of "
                                + Wording.count(first + parts, "number"),
                        "Correct it, or the kind of matrix on the first line.");
            }
            if (!dense) {
                row = index(words.get(0));
                column = index(words.get(1));
            } else if (++row > size) {
                column++;
                row = firstRow();
            }
            value = parts == 0 ? "1" : words.get(first).replace('D', 'E').replace('d', 'e');
            if (parts == 0 || !isZero(value) || (parts == 2 && !isZero(words.get(first + 1)))) {
                return true;
            }
        }
        if (read < count) {
            throw text.error(
                    "the file has " + read + " of its " + count + " entries",
                    "Check that it was saved or copied in full.");
        }
        return false;
    }

    private int index(String word) {
        try {
            int index = Integer.parseInt(word);
            if (index >= 1 && index <= size) {
                return index;
            }
        } catch (NumberFormatException e) {
            // It is refused below, like one that is out of range.
        }
        throw text.error(
                Names.quote(word) + " is no row or column of the matrix", "Number them from 1 to " + size + ".");
    }

    private boolean isZero(String word) {
        try {
            return new BigDecimal(word).signum() == 0;
        } catch (NumberFormatException e) {
            throw text.error("the entry " + Names.quote(word) + " is not a number", "Write it like 12, 0.5 or 1e-6.");
        }
    }

    int size() {
        return size;
    }

    boolean isGeneral() {
        return symmetry.equals("general");
    }

    /** Whether entries have a real value. */
    boolean hasValues() {
        return parts == 1;
    }

    String row() {
        return Long.toString(row);
    }

    String column() {
        return Long.toString(column);
    }

    String value() {
        return value;
    }
}
