package org.netrel.format.tables.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.kernel.text.Syntax;

/** Finds what separates the cells of a table from its first lines. */
final class Separator {
    /** Any run of spaces and tabs. */
    static final char BLANKS = ' ';

    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');
    private static final int SAMPLE_LINES = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|\\{[^{}\\n]*}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*");

    private Separator() {}

    /** Whether the line is Excel's note of the separator. */
    static boolean isDeclaration(String line) {
        return DECLARATION.matcher(line).matches();
    }

    static char of(String head) {
        Matcher declaration = DECLARATION.matcher(head.lines().findFirst().orElse(""));
        if (declaration.matches()) {
            return declaration.group(1).charAt(0);
        }
        List<String> lines = QUOTED.matcher(head)
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank() && !TextTable.isComment(line))
                .limit(SAMPLE_LINES)
                .map(line -> QUOTED.matcher(TextTable.joinTuples(line)).replaceAll("q"))
                .toList();
        char best = BLANKS;
        long most = 0;
        for (char candidate : CANDIDATES) {
            if (lines.stream().anyMatch(line -> isHeader(line, candidate)) && candidate != '\t') {
                return candidate;
            }
            long count = lines.stream()
                    .filter(line -> separates(candidate, line.strip()))
                    .count();
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        if (best == '\t' && isAligned(lines)) {
            return BLANKS;
        }
        return 2 * most >= lines.size() || (best == '\t' && lines.stream().anyMatch(line -> isHeader(line, '\t')))
                ? best
                : BLANKS;
    }

    private static boolean isHeader(String line, char separator) {
        String text = line.toLowerCase(Locale.ROOT);
        if (!text.contains("from") && !text.contains("source")) {
            return false;
        }
        List<String> cells = Arrays.stream(text.split(Pattern.quote(String.valueOf(separator))))
                .map(String::strip)
                .toList();
        return cells.containsAll(List.of("from", "to")) || cells.containsAll(List.of("source", "target"));
    }

    private static boolean separates(char candidate, String line) {
        if (candidate != ',' || line.indexOf(',') < 0) {
            return line.indexOf(candidate) >= 0;
        }
        // In "a;b;0,9" and "a b 0,9" the comma marks decimals; in "Site 1,2" it does not.
        boolean onlyDecimal = DECIMAL_COMMA.matcher(line).replaceAll("").indexOf(',') < 0;
        return !onlyDecimal
                || (line.indexOf(';') < 0
                        && line.indexOf('\t') < 0
                        && Syntax.words(line).size() < 3);
    }

    /** Whether tabs only line up the words, so that they split the lines less evenly than all blanks do. */
    private static boolean isAligned(List<String> lines) {
        return lines.stream().map(line -> Syntax.words(line).size()).distinct().count() == 1
                && lines.stream()
                                .map(line -> line.split("\t", -1).length)
                                .distinct()
                                .count()
                        > 1;
    }
}
