package org.netrel.format.gexf.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;

/** Streams GEXF of any version. Nested nodes are flattened, and times are ignored. */
final class GexfReader {
    /** The attributes declared for nodes, or for edges. */
    private record Declared(Map<String, String> titles, Map<String, String> defaults) {
        Declared() {
            this(new HashMap<>(), new HashMap<>());
        }
    }

    private final XmlCursor xml;
    private final Draft draft;
    private final Declared ofNodes = new Declared();
    private final Declared ofEdges = new Declared();
    private @Nullable String edgeType;

    GexfReader(XmlCursor xml, Draft draft) {
        this.xml = xml;
        this.draft = draft;
    }

    void readChildren() throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "graph" -> readGraph();
                case "nodes", "edges" -> readChildren();
                case "attributes" ->
                    readDeclarations("edge".equalsIgnoreCase(xml.attribute("class")) ? ofEdges : ofNodes);
                case "node" -> readNode();
                case "edge" -> readEdge();
                default -> xml.skip();
            }
        }
    }

    private void readGraph() throws IOException {
        if (edgeType != null) {
            throw xml.error("the file holds a second graph", "Keep one graph in a file.");
        }
        edgeType = Objects.requireNonNullElse(xml.attribute("defaultedgetype"), "undirected");
        if ("dynamic".equals(xml.attribute("mode"))) {
            draft.warn("The graph changes over time; every node and link that it ever has is read.");
        }
        readChildren();
    }

    private void readDeclarations(Declared declared) throws IOException {
        while (xml.nextChild()) {
            String id = xml.require("id");
            String title = Objects.requireNonNullElse(xml.attribute("title"), id);
            declared.titles().put(id, title);
            xml.childText("default").ifPresent(value -> declared.defaults().put(title, value));
        }
    }

    private void readNode() throws IOException {
        int line = xml.line();
        String id = xml.require("id");
        draft.node(id, readContent(ofNodes, "label"), line);
    }

    private void readEdge() throws IOException {
        int line = xml.line();
        String source = xml.require("source");
        String target = xml.require("target");
        String stated = xml.attribute("type");
        if ("directed".equalsIgnoreCase(stated == null ? edgeType : stated)) {
            draft.arc(source, target, readContent(ofEdges, "id", "label", "weight"), line);
        } else {
            draft.link(source, target, readContent(ofEdges, "id", "label", "weight"), line);
        }
    }

    /** The element's values, with those of its own XML attributes that are named. */
    private Map<String, String> readContent(Declared declared, String... kept) throws IOException {
        Map<String, String> own = xml.attributes();
        own.keySet().retainAll(List.of(kept));
        Map<String, String> attributes = new LinkedHashMap<>();
        Map<String, String> drawnAt = Map.of();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attvalues" -> readValues(declared, attributes);
                case "nodes", "edges" -> readChildren();
                case "position" -> {
                    drawnAt = xml.attributes();
                    xml.skip();
                }
                default -> xml.skip();
            }
        }
        own.forEach(attributes::putIfAbsent);
        declared.defaults().forEach(attributes::putIfAbsent);
        Syntax.putDrawnAt(attributes, drawnAt.get("x"), drawnAt.get("y"));
        return attributes;
    }

    private void readValues(Declared declared, Map<String, String> attributes) throws IOException {
        while (xml.nextChild()) {
            // GEXF 1.0 says "id" where later versions say "for".
            String key = xml.require(xml.attribute("id") == null ? "for" : "id");
            Syntax.put(attributes, declared.titles().getOrDefault(key, key), xml.require("value"));
            xml.skip();
        }
    }
}
