package org.netrel.format.dot.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netrel.api.format.Draft;

/** A graph's edges. A statement names an earlier edge again if it has the same ends and key, or the graph is strict. */
final class DotEdges {
    private record Edge(String from, String to, @Nullable String key, Map<String, String> attributes, int line) {}

    private final Draft draft;
    private final boolean strict;
    private final boolean directed;
    private final Map<List<String>, Edge> named = new HashMap<>();
    /** The edges from the first that a later statement may add to, so that all are reported in order. */
    private final List<Edge> waiting = new ArrayList<>();

    DotEdges(Draft draft, boolean strict, boolean directed) {
        this.draft = draft;
        this.strict = strict;
        this.directed = directed;
    }

    void add(String from, String to, @Nullable String key, Subgraph scope, Map<String, String> own, int line) {
        List<String> name = null;
        if (strict || key != null) {
            boolean turned = !directed && from.compareTo(to) > 0;
            name = List.of(turned ? to : from, turned ? from : to, strict || key == null ? "" : key);
        }
        Edge earlier = name == null ? null : named.get(name);
        if (earlier != null && (strict || !hasOtherId(earlier, own))) {
            // A strict graph has no room for an edge with another key, and Graphviz drops it.
            if (key == null || key.equals(earlier.key())) {
                earlier.attributes().putAll(own);
            }
            return;
        }
        if (earlier != null) {
            draft.warn("Edges with the same ends and key are read as separate links where their ids differ.");
        }
        Edge edge = new Edge(from, to, key, scope.edgeDefaults(), line);
        edge.attributes().putAll(own);
        if (name != null) {
            named.put(name, edge);
        }
        if (named.isEmpty()) {
            report(edge);
        } else {
            waiting.add(edge);
        }
    }

    /** Files that netrel 1.0 wrote may give parallel links the same key, but never the same id. */
    private static boolean hasOtherId(Edge earlier, Map<String, String> own) {
        String id = earlier.attributes().get("id");
        return id != null && !id.equals(own.getOrDefault("id", id));
    }

    void finish() {
        waiting.forEach(this::report);
    }

    private void report(Edge edge) {
        Map<String, String> attributes = edge.attributes();
        if (attributes.getOrDefault("style", "").contains("invis")) {
            draft.warn("Invisible edges are read as links. If they only arrange the drawing, remove them.");
        }
        String arrows = attributes.getOrDefault("dir", "");
        if (directed && !arrows.equals("none") && !arrows.equals("both")) {
            draft.arc(edge.from(), edge.to(), attributes, edge.line());
            return;
        }
        if (arrows.equals("forward") || arrows.equals("back")) {
            draft.warnIfUnused(
                    "dir",
                    "Edges that 'dir' draws with one arrow are read as two-way links, unless you give --one-way.");
        }
        draft.link(edge.from(), edge.to(), attributes, edge.line());
    }
}
