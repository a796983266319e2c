package org.netrel.format.epanet.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;

/**
 * Reads junctions, reservoirs and tanks as nodes, and pipes, pumps and valves as links, each with its kind as its group.
 * It takes two passes, because coordinates and units follow the elements that they describe.
 */
final class EpanetReader {
    private static final Set<String> METRIC_FLOWS = Set.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS");

    private interface RowReader {
        void read(String section, List<String> words, int line);
    }

    private final Draft draft;
    private final Map<String, List<String>> coordinates = new HashMap<>();
    private final Set<String> closed = new LinkedHashSet<>();
    private boolean metric;
    private boolean hasLinks;

    EpanetReader(Draft draft) {
        this.draft = draft;
    }

    void read(Input input) throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        if (!forEachRow(input, this::readSetting)) {
            draft.warn("The file has no [END]; check that it is whole.");
        }
        forEachRow(input, this::readElement);
        if (!hasLinks) {
            throw new InputException(
                    "the file has no [PIPES], [PUMPS] or [VALVES]",
                    "Check that it is an EPANET network, and that it is whole.");
        }
        if (!closed.isEmpty()) {
            draft.warn("Links that start closed are kept, since they can be opened: " + closed.size() + ", such as "
                    + Names.quote(closed.iterator().next()) + ".");
        }
    }

    /** Says whether the end was marked. */
    private static boolean forEachRow(Input input, RowReader reader) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            String section = "";
            for (String line = text.nextLine(); line != null && !section.equals("[END]"); line = text.nextLine()) {
                List<String> words = Syntax.words(Syntax.before(';', line));
                if (!words.isEmpty() && words.get(0).startsWith("[")) {
                    section = words.get(0).toUpperCase(Locale.ROOT);
                } else if (!words.isEmpty()) {
                    reader.read(section, words, text.line());
                }
            }
            return section.equals("[END]");
        }
    }

    private void readSetting(String section, List<String> words, int line) {
        String last = words.get(words.size() - 1).toUpperCase(Locale.ROOT);
        if (section.equals("[COORDINATES]")) {
            require(words.size() >= 3, words, "an id, x and y", line);
            coordinates.put(words.get(0), words.subList(1, 3));
        } else if (section.equals("[OPTIONS]") && words.get(0).equalsIgnoreCase("units")) {
            metric = METRIC_FLOWS.contains(last);
        } else if ((section.equals("[PIPES]") || section.equals("[STATUS]")) && last.equals("CLOSED")) {
            closed.add(words.get(0));
        }
    }

    private void readElement(String section, List<String> words, int line) {
        switch (section) {
            case "[JUNCTIONS]" -> addNode(words.get(0), "junction", line);
            case "[RESERVOIRS]" -> addNode(words.get(0), "reservoir", line);
            case "[TANKS]" -> addNode(words.get(0), "tank", line);
            case "[PIPES]" -> addLink(words, "pipe", line);
            case "[PUMPS]" -> addLink(words, "pump", line);
            case "[VALVES]" -> addLink(words, "valve", line);
            default -> {}
        }
    }

    private void addNode(String id, String kind, int line) {
        Map<String, String> attributes =
                new HashMap<>(Map.of("group", kind, "sink", Boolean.toString(!kind.equals("junction"))));
        List<String> place = coordinates.get(id);
        if (place != null) {
            Syntax.putDrawnAt(attributes, place.get(0), place.get(1));
        }
        draft.node(id, attributes, line);
    }

    private void addLink(List<String> words, String kind, int line) {
        require(words.size() >= 3, words, "an id and two nodes", line);
        Map<String, String> attributes = new HashMap<>(Map.of("id", words.get(0), "group", kind));
        if (kind.equals("pipe") && words.size() > 3) {
            attributes.put(metric ? "length (m)" : "length (ft)", words.get(3));
        }
        hasLinks = true;
        draft.link(words.get(1), words.get(2), attributes, line);
    }

    private static void require(boolean complete, List<String> words, String wanted, int line) {
        if (!complete) {
            throw Syntax.error(line, Names.quote(String.join(" ", words)) + " is incomplete", "Give " + wanted + ".");
        }
    }
}
