package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** Reads what a link says of its own direction, in an attribute such as {@code directed}, {@code oneway} or {@code bidirectional}. */
final class DirectionMarks {
    private enum Way {
        FORWARD,
        BACKWARD,
        BOTH
    }

    /** The names of the marks, of which the first counts. */
    private static final List<String> NAMES = List.of(
            "directed",
            "oneway",
            "unidirectional",
            "direction",
            "flowdirection",
            "dir",
            "undirected",
            "twoway",
            "bidirectional");

    private static final int FIRST_INVERSE = NAMES.indexOf("undirected");
    /** Graphviz's arrows; in a table the name may mean something else. */
    private static final int ARROWS = NAMES.indexOf("dir");

    private final Map<String, Integer> ranks = new HashMap<>();

    private DirectionMarks() {}

    static boolean areIn(List<DraftLink> links) {
        return new DirectionMarks().first(links).isPresent();
    }

    /**
     * Makes each link that has a mark an arc or not, and takes the mark away.
     *
     * @param inTable whether a link with no mark has an empty cell, which counts as false
     */
    static void apply(List<DraftLink> links, boolean inTable) {
        DirectionMarks marks = new DirectionMarks();
        boolean blankIsOneWay = marks.first(links)
                .filter(name -> marks.rank(name) >= FIRST_INVERSE)
                .isPresent();
        for (DraftLink link : links) {
            List<String> names = marks.of(link);
            if (names.isEmpty()) {
                link.oneWay = inTable ? blankIsOneWay : link.oneWay;
                continue;
            }
            Map<String, String> rest = new HashMap<>(link.content.attributes());
            Way way = marks.way(names.get(0), rest.getOrDefault(names.get(0), ""), link);
            names.forEach(rest::remove);
            link.content = link.content.toBuilder().attributes(rest).build();
            link.oneWay = way != Way.BOTH;
            if (way == Way.BACKWARD) {
                DraftNodes.Slot from = link.from;
                link.from = link.to;
                link.to = from;
            }
        }
    }

    /** Gives an arc the mark that {@link Network#isOneWay} looks for. */
    static void markOneWay(DraftLink link) {
        link.content = link.content.toBuilder()
                .attributes(Elements.joined(link.content.attributes(), Map.of(Network.DIRECTED, "true")))
                .build();
    }

    private Optional<String> first(List<DraftLink> links) {
        return links.stream()
                .map(this::of)
                .filter(names -> !names.isEmpty())
                .findFirst()
                .map(names -> names.get(0));
    }

    /** The names of a link's marks, the one that counts first. */
    private List<String> of(DraftLink link) {
        List<String> names = new ArrayList<>(0);
        link.content.attributes().forEach((name, value) -> {
            int rank = rank(name);
            if (rank == ARROWS ? inWords(value) != null : (rank >= 0 && !Cells.isMissing(value.strip()))) {
                names.add(name);
            }
        });
        names.sort(Comparator.comparing(this::rank).thenComparing(Comparator.naturalOrder()));
        return names;
    }

    private int rank(String name) {
        return ranks.computeIfAbsent(name, DirectionMarks::rankOf);
    }

    private static int rankOf(String name) {
        String letters = Topic.letters(name);
        return NAMES.indexOf(letters.startsWith("is") ? letters.substring(2) : letters);
    }

    static boolean isMark(String name) {
        return rankOf(name) >= 0;
    }

    private Way way(String name, String value, DraftLink link) {
        Way way = Cells.truth(value)
                .map(truth -> truth == (rank(name) < FIRST_INVERSE) ? Way.FORWARD : Way.BOTH)
                .orElse(inWords(value));
        if (way == null) {
            throw new InputException(
                            name + " " + Names.quote(value) + " is no direction",
                            "Write true, false, forward, backward or both, or leave the column out with "
                                    + Wording.mapOption("ignore", name) + ".")
                    .atLine(link.line);
        }
        return way;
    }

    private static @Nullable Way inWords(String value) {
        // OpenStreetMap writes -1 for a way that runs against its drawing.
        return switch (value.strip().equals("-1") ? "back" : Topic.letters(value)) {
            case "forward", "forwards", "ft", "oneway", "directed", "unidirectional", "simplex" -> Way.FORWARD;
            case "back", "backward", "backwards", "reverse", "tf" -> Way.BACKWARD;
            case "both", "none", "twoway", "undirected", "bidirectional", "duplex" -> Way.BOTH;
            default -> null;
        };
    }
}
