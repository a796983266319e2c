package org.netrel.kernel.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;
import org.netrel.api.format.Draft;

/** Limits and small helpers for parsers. */
public final class Syntax {
    /** How deep brackets or elements may nest. */
    public static final int DEEPEST = 100;
    /** The most characters in one line of a line-based format, or in one word or string. */
    public static final int LONGEST = 1 << 24;

    private Syntax() {}

    public static NetrelException error(int line, String fault, String remedy) {
        return new InputException(fault, remedy).atLine(line);
    }

    public static void checkDepth(int depth, int line) {
        if (depth > DEEPEST) {
            throw new LimitException(
                            "the file nests more than " + DEEPEST + " levels deep, which is the limit", "Flatten it.")
                    .atLine(line);
        }
    }

    public static void checkLength(int length, int line) {
        if (length > LONGEST) {
            throw new LimitException(
                            "a line or a value is longer than " + LONGEST + " characters, which is the limit",
                            "Check that this is a network file.")
                    .atLine(line);
        }
    }

    /** Refuses more of something than a network may have nodes and links, before they are read or held. */
    public static void checkCount(long count, String plural, int line) {
        if (count > Draft.MOST_ELEMENTS) {
            throw new LimitException(
                            "the file has " + count + " " + plural + ", and the limit is " + Draft.MOST_ELEMENTS,
                            "Use a smaller network.")
                    .atLine(line);
        }
    }

    /** Adds an attribute. A second value is joined to the first, so that a contradiction is refused, not lost. */
    public static void put(Map<String, String> attributes, String name, String value) {
        String first = attributes.putIfAbsent(name, value);
        if (first != null && !first.equals(value) && first.length() < 1000) {
            attributes.put(name, first + "; " + value);
        }
    }

    /** Gives a node the place where it is drawn as x and y, unless it has coordinates of its own. */
    public static void putDrawnAt(Map<String, String> attributes, @Nullable String x, @Nullable String y) {
        if (x != null
                && y != null
                && attributes.keySet().stream()
                        .noneMatch(name -> name.equalsIgnoreCase("x") || name.equalsIgnoreCase("y"))) {
            attributes.put("x", x);
            attributes.put("y", y);
        }
    }

    /** The line's words. One in double quotes may hold spaces, and loses its quotes. */
    public static List<String> words(String line) {
        return words(line, Syntax::isSpace);
    }

    /** As {@link #words(String)}, for a format with its own idea of a space. */
    public static List<String> words(String line, IntPredicate isSpace) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            if (close > 0) {
                words.add(line.substring(at + 1, close));
                at = close + 1;
            } else if (isSpace.test(line.charAt(at))) {
                at++;
            } else {
                int start = at;
                while (at < line.length() && !isSpace.test(line.charAt(at))) {
                    at++;
                }
                words.add(line.substring(start, at));
            }
        }
        return words;
    }

    /** Whether the character separates words; a no-break space does. */
    public static boolean isSpace(int c) {
        return (c >= 0 && c <= ' ') || c == '\u00a0';
    }

    /** The line without the comment that a mark starts. */
    public static String before(char mark, String line) {
        int comment = line.indexOf(mark);
        return comment < 0 ? line : line.substring(0, comment);
    }

    /** Whether JSON starts as a saved Python object does, with its module, its class or its content. */
    public static boolean isPythonObject(String head) {
        String start = head.stripLeading();
        String first = start.startsWith("{") ? start.substring(1).stripLeading() : "";
        return first.startsWith("\"_module\"") || first.startsWith("\"_class\"") || first.startsWith("\"_object\"");
    }

    /** The first line that is neither blank nor starts with one of the comment marks, trimmed; else empty. */
    public static String firstLine(String head, String commentMarks) {
        return head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0)
                .findFirst()
                .orElse("");
    }
}
