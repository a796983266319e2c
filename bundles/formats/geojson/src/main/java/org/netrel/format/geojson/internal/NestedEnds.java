package org.netrel.format.geojson.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Field;

/**
 * The nodes that a line holds in its own properties. The Open Fibre Data Standard repeats a span's two nodes in full,
 * as {@code start} and {@code end}.
 */
final class NestedEnds {
    /** Receives a node's point as well-known text, which is empty if it has none. */
    @FunctionalInterface
    interface Nodes {
        void accept(String point, Map<String, String> properties, int line);
    }

    private record Held(Map<String, String> properties, int line) {}

    private static final String ID = "id";
    /** The names of two ends, and then those of their ids. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("start", "end", "start.id", "end.id"),
            List.of("from", "to", "from.id", "to.id"),
            List.of("source", "target", "source.id", "target.id"));

    private static final List<String> ENDS = List.of(Field.FROM.key(), Field.TO.key());

    private final Map<String, Held> held = new LinkedHashMap<>();
    private final Set<String> listed = new HashSet<>();
    private final boolean mapped;

    NestedEnds(Arguments arguments) {
        mapped = arguments.find(Parameter.list("map", "")).orElse(List.of()).stream()
                .anyMatch(entry -> entry.matches("(?i)\\s*(link\\.)?(from|to|source|target)\\s*=.*"));
    }

    /** Replaces the nodes in a feature's properties by their ids. */
    void take(Map<String, String> properties, int line) {
        if (mapped) {
            return;
        }
        boolean isSpan = "span".equals(properties.get("featureType"));
        for (List<String> pair : PAIRS) {
            if ((isSpan && pair.equals(PAIRS.get(0)))
                    || (properties.containsKey(pair.get(2)) && properties.containsKey(pair.get(3)))) {
                for (int side = 0; side < 2; side++) {
                    properties.put(ENDS.get(side), removeNode(properties, pair.get(side), line));
                }
                return;
            }
        }
    }

    private String removeNode(Map<String, String> properties, String end, int line) {
        Map<String, String> node = new LinkedHashMap<>();
        for (String name : List.copyOf(properties.keySet())) {
            if (name.startsWith(end + ".")) {
                node.put(name.substring(end.length() + 1), Objects.requireNonNull(properties.remove(name)));
            }
        }
        String id = node.getOrDefault(ID, properties.getOrDefault(end, ""));
        properties.remove(end);
        if (node.size() > 1 && !id.isEmpty()) {
            held.putIfAbsent(id, new Held(node, line));
        }
        return id;
    }

    /** Notes a point, which counts instead of any copy in a line. */
    void notePoint(Map<String, String> properties) {
        listed.add(properties.getOrDefault(ID, properties.getOrDefault(Draft.FEATURE_ID, "")));
    }

    void forEachUnlisted(Nodes nodes) {
        held.forEach((id, node) -> {
            String[] at =
                    node.properties.getOrDefault("location.coordinates", "").split(";", -1);
            node.properties.keySet().removeIf(name -> name.startsWith("location."));
            if (!listed.contains(id)) {
                nodes.accept(at.length < 2 ? "" : "POINT (" + at[0] + " " + at[1] + ")", node.properties, node.line);
            }
        });
    }
}
