package org.netrel.format.dot.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.netrel.api.LimitException;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Syntax;

/** Parses DOT: chains, subgraphs as ends, scoped defaults and strict graphs. A port is read as its node. */
final class DotReader {
    /** A node or an edge, which later statements may add to. */
    private record Described(Map<String, String> attributes, int line) {}

    /** A graph or subgraph: its defaults, and the nodes that it mentions. */
    private record Scope(Map<String, String> ofNodes, Map<String, String> ofEdges, Set<String> members, int depth) {}

    private final DotTokens tokens;
    private final Draft draft;
    private final Map<String, Described> nodes = new LinkedHashMap<>();
    private final Map<String, Set<String>> subgraphs = new HashMap<>();
    private final Map<List<String>, Described> strictEdges = new LinkedHashMap<>();
    private boolean strict;
    private boolean directed;

    DotReader(DotTokens tokens, Draft draft) {
        this.tokens = tokens;
        this.draft = draft;
    }

    void read() throws IOException {
        strict = tokens.accept("strict");
        directed = tokens.accept("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (!tokens.is("{")) {
            tokens.id();
        }
        readBlock(new Scope(new HashMap<>(), new HashMap<>(), new HashSet<>(), 0));
        tokens.accept(";");
        if (!tokens.atEnd()) {
            throw Syntax.error(tokens.line(), "there is more text after the graph", "Keep one graph in a file.");
        }
        nodes.forEach(this::report);
        strictEdges.forEach((ends, edge) -> report(ends.get(0), ends.get(1), edge));
    }

    private void readBlock(Scope scope) throws IOException {
        Syntax.checkDepth(scope.depth(), tokens.line());
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("node")) {
                scope.ofNodes().putAll(readAttributes());
            } else if (tokens.accept("edge")) {
                scope.ofEdges().putAll(readAttributes());
            } else if (tokens.accept("graph")) {
                readAttributes();
            } else if (!tokens.accept(";")) {
                readStatement(scope);
            }
        }
    }

    private void readStatement(Scope scope) throws IOException {
        int line = tokens.line();
        List<Collection<String>> chain = new ArrayList<>();
        boolean isSubgraph = atSubgraph();
        if (isSubgraph) {
            chain.add(readSubgraph(scope));
        } else {
            String id = tokens.id();
            if (tokens.accept("=")) {
                tokens.id();
                return;
            }
            chain.add(readNodes(id, scope, line));
        }
        while (tokens.accept(directed ? "->" : "--")) {
            chain.add(atSubgraph() ? readSubgraph(scope) : readNodes(tokens.id(), scope, line));
        }
        if (tokens.is("->") || tokens.is("--")) {
            throw Syntax.error(
                    tokens.line(),
                    "the edge's sign does not suit the kind of graph",
                    "Use -- in a graph and -> in a digraph.");
        }
        Map<String, String> attributes = readAttributes();
        if (chain.size() == 1 && !isSubgraph) {
            chain.get(0)
                    .forEach(id ->
                            Objects.requireNonNull(nodes.get(id)).attributes().putAll(attributes));
        }
        for (int i = 1; i < chain.size(); i++) {
            if ((long) chain.get(i - 1).size() * chain.get(i).size() > Draft.MOST_ELEMENTS) {
                throw new LimitException(
                                "the statement makes more than " + Draft.MOST_ELEMENTS + " links, which is the limit",
                                "Use a smaller network.")
                        .atLine(line);
            }
            for (String from : chain.get(i - 1)) {
                for (String to : chain.get(i)) {
                    addEdge(from, to, scope, attributes, line);
                }
            }
        }
    }

    private boolean atSubgraph() {
        return tokens.is("subgraph") || tokens.is("{");
    }

    private Collection<String> readSubgraph(Scope outer) throws IOException {
        Set<String> members = tokens.accept("subgraph") && !tokens.is("{")
                ? subgraphs.computeIfAbsent(tokens.id(), name -> new LinkedHashSet<>())
                : new LinkedHashSet<>();
        if (tokens.is("{")) {
            readBlock(new Scope(
                    new HashMap<>(outer.ofNodes()), new HashMap<>(outer.ofEdges()), members, outer.depth() + 1));
        }
        if (outer.depth() > 0) {
            outer.members().addAll(members);
        }
        return members;
    }

    /** Reads the rest of a list of nodes, whose first id has been read. */
    private List<String> readNodes(String first, Scope scope, int line) throws IOException {
        List<String> ids = new ArrayList<>(1);
        for (String id = first; id != null; id = tokens.accept(",") ? tokens.id() : null) {
            while (tokens.accept(":")) {
                tokens.id();
            }
            nodes.computeIfAbsent(id, key -> new Described(new HashMap<>(scope.ofNodes()), line));
            if (scope.depth() > 0) {
                scope.members().add(id);
            }
            ids.add(id);
        }
        return ids;
    }

    private Map<String, String> readAttributes() throws IOException {
        Map<String, String> attributes = new HashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String name = tokens.id().toLowerCase(Locale.ROOT);
                tokens.expect("=");
                attributes.put(name, tokens.id());
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
        return attributes;
    }

    private void addEdge(String from, String to, Scope scope, Map<String, String> own, int line) {
        Described edge = !strict
                ? null
                : strictEdges.getOrDefault(List.of(from, to), directed ? null : strictEdges.get(List.of(to, from)));
        if (edge == null) {
            edge = new Described(new HashMap<>(scope.ofEdges()), line);
            if (strict) {
                strictEdges.put(List.of(from, to), edge);
            }
        }
        edge.attributes().putAll(own);
        if (!strict) {
            report(from, to, edge);
        }
    }

    private void report(String from, String to, Described edge) {
        Map<String, String> attributes = edge.attributes();
        if (attributes.getOrDefault("style", "").contains("invis")) {
            draft.warn("Invisible edges are read as links. If they only arrange the drawing, remove them.");
        }
        String arrows = attributes.getOrDefault("dir", "");
        if (directed && !arrows.equals("none") && !arrows.equals("both")) {
            draft.arc(from, to, attributes, edge.line());
        } else {
            draft.link(from, to, attributes, edge.line());
        }
    }

    private void report(String id, Described node) {
        Map<String, String> attributes = node.attributes();
        attributes.remove("label", "\\N");
        String[] pos = attributes.getOrDefault("pos", "").replace("!", "").split(",");
        if (pos.length == 2 || pos.length == 3) {
            attributes.remove("pos");
            Syntax.putDrawnAt(attributes, pos[0], pos[1]);
        }
        draft.node(id, attributes, node.line());
    }
}
