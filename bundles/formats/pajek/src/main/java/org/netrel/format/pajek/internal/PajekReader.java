package org.netrel.format.pajek.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;

/** Streams a Pajek network. A vertex's number is its id, and the value of a line is its {@code weight}. */
final class PajekReader {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.,]+([eE][+-]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

    private final TextCursor text;
    private final Draft draft;
    private final BitSet described = new BitSet();
    private String section = "";
    private int vertices = -1;
    private int matrixRows;
    private boolean hasLines;
    /** Whether a partition or a vector is being passed over; it has a *Vertices line of its own. */
    private boolean aside;

    PajekReader(TextCursor text, Draft draft) {
        this.text = text;
        this.draft = draft;
    }

    void read() throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            List<String> words = Syntax.words(line);
            if (words.isEmpty() || words.get(0).startsWith("%") || words.get(0).startsWith("#")) {
                continue;
            }
            if (words.get(0).startsWith("*")) {
                endSection();
                startSection(words);
            } else if (!aside) {
                readRow(words);
            }
        }
        endSection();
        if (!hasLines) {
            throw text.error("the file has no *Edges or *Arcs", "Check that it is a network, and that it is whole.");
        }
    }

    private void startSection(List<String> words) {
        section = words.get(0).toLowerCase(Locale.ROOT);
        switch (section) {
            case "*network" -> aside = false;
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> aside = true;
            case "*vertices" -> {
                if (!aside) {
                    countVertices(words);
                }
            }
            case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> hasLines = true;
            default ->
                throw text.error(
                        Names.quote(words.get(0)) + " is not a section of a network",
                        "Use *Vertices, *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix.");
        }
    }

    private void countVertices(List<String> words) {
        if (vertices >= 0) {
            throw text.error("the file holds a second network", "Keep one network in a file.");
        }
        long count = whole(words.size() > 1 ? words.get(1) : "", "count of vertices");
        if (count > Draft.MOST_ELEMENTS) {
            throw new LimitException(
                            "the network has " + count + " vertices, and the limit is " + Draft.MOST_ELEMENTS,
                            "Use a smaller network.")
                    .atLine(text.line());
        }
        vertices = (int) count;
    }

    private void endSection() {
        if (section.equals("*vertices") && !aside) {
            // Vertices need not be described. NetworkX may number them from 0.
            int last = described.get(0) && !described.get(vertices) ? vertices - 1 : vertices;
            for (int id = described.nextClearBit(1); id <= last; id = described.nextClearBit(id + 1)) {
                draft.node(Integer.toString(id), Map.of(), 0);
            }
        } else if (section.equals("*matrix") && matrixRows != vertices) {
            throw text.error(
                    "the matrix has " + matrixRows + " rows for " + vertices + " vertices", "Give it one for each.");
        }
        matrixRows = 0;
    }

    private void readRow(List<String> words) {
        switch (section) {
            case "*vertices" -> readVertex(words);
            case "*edges", "*arcs" -> {
                if (words.size() < 2) {
                    throw text.error("the line from " + Names.quote(words.get(0)) + " has no other end", "Add it.");
                }
                add(words.get(0), words.get(1), isNumber(words, 2) ? Map.of("weight", words.get(2)) : Map.of());
            }
            case "*edgeslist", "*arcslist" -> words.stream().skip(1).forEach(to -> add(words.get(0), to, Map.of()));
            case "*matrix" -> readMatrixRow(words);
            default ->
                throw text.error(
                        Names.quote(String.join(" ", words)) + " stands outside any section",
                        "Start the network with *Vertices.");
        }
    }

    private void readVertex(List<String> words) {
        long id = whole(words.get(0), "vertex number");
        if (id > vertices) {
            throw text.error(
                    "vertex " + id + " is beyond the " + vertices + " that *Vertices counts", "Correct the count.");
        }
        described.set((int) id);
        Map<String, String> attributes = new HashMap<>();
        if (words.size() > 1) {
            attributes.put("label", words.get(1));
        }
        if (isNumber(words, 2) && isNumber(words, 3)) {
            Syntax.putDrawnAt(attributes, words.get(2), words.get(3));
        }
        draft.node(Long.toString(id), attributes, text.line());
    }

    private void readMatrixRow(List<String> words) {
        if (words.size() != vertices
                || !words.stream().allMatch(word -> NUMBER.matcher(word).matches())) {
            throw text.error("the matrix's row is not " + vertices + " numbers", "Give it one for each vertex.");
        }
        matrixRows++;
        for (int column = 0; column < vertices; column++) {
            if (words.get(column).chars().anyMatch(c -> c >= '1' && c <= '9')) {
                add(Integer.toString(matrixRows), Integer.toString(column + 1), Map.of("weight", words.get(column)));
            }
        }
    }

    private void add(String from, String to, Map<String, String> attributes) {
        String fromId = Long.toString(whole(from, "vertex number"));
        String toId = Long.toString(whole(to, "vertex number"));
        if (section.startsWith("*edges")) {
            draft.link(fromId, toId, attributes, text.line());
        } else {
            draft.arc(fromId, toId, attributes, text.line());
        }
    }

    private long whole(String word, String what) {
        if (!WHOLE.matcher(word).matches()) {
            throw text.error(Names.quote(word) + " is not a " + what, "Give a whole number.");
        }
        return Long.parseLong(word);
    }

    private static boolean isNumber(List<String> words, int place) {
        return place < words.size() && NUMBER.matcher(words.get(place)).matches();
    }
}
