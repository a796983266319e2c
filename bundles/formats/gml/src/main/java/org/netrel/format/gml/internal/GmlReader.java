package org.netrel.format.gml.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;

/** Streams GML: keys, each followed by a number, a word, a string or a list in brackets. */
final class GmlReader {
    private final TextCursor text;
    private final Draft draft;
    private int depth;

    GmlReader(TextCursor text, Draft draft) {
        this.text = text;
        this.draft = draft;
    }

    void read() throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        boolean hasGraph = false;
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (!key.equals("graph")) {
                skipValue(key);
            } else if (hasGraph) {
                throw text.error("the file holds a second graph", "Keep one graph in a file.");
            } else {
                hasGraph = true;
                readGraph();
            }
        }
    }

    private void readGraph() throws IOException {
        requireList("graph");
        for (String key = nextKey(); key != null; key = nextKey()) {
            int line = text.line();
            switch (key) {
                case "node" -> {
                    Map<String, String> attributes = readElement(key);
                    String id = attributes.containsKey("id") || !attributes.containsKey("label")
                            ? take(attributes, "id", key, line)
                            : attributes.get("label");
                    draft.node(Objects.requireNonNull(id), attributes, line);
                }
                case "edge" -> {
                    Map<String, String> attributes = readElement(key);
                    draft.link(
                            take(attributes, "source", key, line),
                            take(attributes, "target", key, line),
                            attributes,
                            line);
                }
                case "directed" -> {
                    String value = scalar(key);
                    if (value.equals("1") || value.equalsIgnoreCase("true")) {
                        draft.declare(Draft.Trait.DIRECTED);
                    }
                }
                default -> skipValue(key);
            }
        }
    }

    private static String take(Map<String, String> attributes, String key, String element, int line) {
        String value = attributes.remove(key);
        if (value == null) {
            throw Syntax.error(line, "this " + element + " has no " + key, "Add it.");
        }
        return value;
    }

    private Map<String, String> readElement(String element) throws IOException {
        requireList(element);
        Map<String, String> attributes = new LinkedHashMap<>();
        Map<String, String> graphics = Map.of();
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (text.peek() != '[') {
                Syntax.put(attributes, key, scalar(key));
            } else if (key.equals("graphics") && element.equals("node")) {
                graphics = readElement(key);
            } else {
                skipValue(key);
            }
        }
        Syntax.putDrawnAt(attributes, graphics.get("x"), graphics.get("y"));
        return attributes;
    }

    private void requireList(String key) throws IOException {
        if (text.next() != '[') {
            throw text.error(Names.quote(key) + " is not followed by '['", "Put its content in square brackets.");
        }
        Syntax.checkDepth(++depth, text.line());
    }

    private void skipValue(String key) throws IOException {
        if (text.peek() != '[') {
            scalar(key);
            return;
        }
        requireList(key);
        for (String inner = nextKey(); inner != null; inner = nextKey()) {
            skipValue(inner);
        }
    }

    /** The next key in lower case, with the cursor at its value; null at the end of the list or the file. */
    private @Nullable String nextKey() throws IOException {
        skipBlanks();
        text.mark();
        if (text.peek() == TextCursor.END && depth > 0) {
            throw text.error("the file ends inside a list", "Add the missing ']', or copy the file again.");
        }
        if (text.peek() == TextCursor.END || (text.peek() == ']' && depth > 0)) {
            text.next();
            depth--;
            return null;
        }
        String key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw text.error(
                    Names.quote(key.isEmpty() ? Character.toString(text.peek()) : key)
                            + " stands where a key should be",
                    "Each key has one value: put quotes round a value that holds spaces, and check the brackets.");
        }
        skipBlanks();
        return key.toLowerCase(Locale.ROOT);
    }

    private String scalar(String key) throws IOException {
        if (text.peek() != '"') {
            String word = word();
            if (word.isEmpty()) {
                throw text.error(Names.quote(key) + " has no value", "Give it a number or a string in quotes.");
            }
            return word;
        }
        text.next();
        String string = text.takeWhile(c -> c != '"');
        if (text.next() != '"') {
            throw text.error("a string is never closed", "Add the closing quote.");
        }
        return string.indexOf('&') < 0 ? string : Entities.decode(string);
    }

    private String word() throws IOException {
        return text.takeWhile(c -> !Syntax.isSpace(c) && c != '[' && c != ']' && c != '"');
    }

    private void skipBlanks() throws IOException {
        text.skipSpace();
        while (text.peek() == '#') {
            text.nextLine();
            text.skipSpace();
        }
    }
}
