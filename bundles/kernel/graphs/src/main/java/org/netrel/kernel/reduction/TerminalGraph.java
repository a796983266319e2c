package org.netrel.kernel.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.netrel.api.Probability;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;

/**
 * The plain connectivity problem: a multigraph whose links and nodes fail independently, in which every node relays and
 * the terminals must work and be connected. Immutable. Make one with {@link TerminalGraphs}; shrink it with {@link Reduction}.
 *
 * <p>Links may also have <em>hazards</em>, each a cell that takes down all the links that have it. Only a graph from {@link
 * TerminalGraphs#withHazards} or one of sums can have any.
 */
public final class TerminalGraph {
    /** No table is made for a link with more ends and hazards than these, so further ties would only cost time. */
    public static final int MOST_TIED = 14;

    private final ArrayGraph graph;
    private final ReductionLog log;
    private final int[] nodeCells;
    private final int[] linkCells;
    private final BitSet terminal;

    /** The hazards of the links that have any. */
    private final Map<Integer, int[]> hazards;

    /** The nodes that stand for hazards, by cell, and the first link that only ties one to its members. */
    private final Map<Integer, Integer> hazardNodes;

    private final int firstTie;

    private TerminalGraph(Builder builder) {
        graph = new ArrayGraph(builder.nodeCells.size(), builder.from.toArray(), builder.to.toArray());
        log = builder.log;
        nodeCells = builder.nodeCells.toArray();
        linkCells = builder.linkCells.toArray();
        terminal = builder.terminals.get(0, nodeCells.length);
        hazards = Map.copyOf(builder.hazards);
        hazardNodes = Map.copyOf(builder.hazardNodes);
        firstTie = linkCells.length - builder.ties.size();
    }

    public ArrayGraph graph() {
        return graph;
    }

    public Probability node(int node) {
        return log.probability(nodeCells[node]);
    }

    public Probability link(int link) {
        return log.probability(linkCells[link]);
    }

    /** The node's cell in the reduction log. */
    public int nodeCell(int node) {
        return nodeCells[node];
    }

    /** The link's cell in the reduction log. */
    public int linkCell(int link) {
        return linkCells[link];
    }

    public boolean isTerminal(int node) {
        return terminal.get(node);
    }

    /** Whether every node is a terminal. */
    public boolean hasOnlyTerminals() {
        return terminal.cardinality() == nodeCells.length;
    }

    public int[] terminals() {
        return terminal.stream().toArray();
    }

    public boolean hasHazards() {
        return !hazards.isEmpty();
    }

    /** The cells of a link's hazards. The array is shared. */
    public int[] hazards(int link) {
        return hazards.isEmpty() ? Exposure.NO_HAZARDS : hazards.getOrDefault(link, Exposure.NO_HAZARDS);
    }

    public Probability cell(int cell) {
        return log.probability(cell);
    }

    /**
     * The same graph with a further node for each hazard in the first terminal's component. Further links, its <em>ties</em>,
     * show searches for blocks and orders what must be seen together: a link's ends and all its hazards. They carry nothing.
     */
    public TerminalGraph withHazardNodes() {
        if (!hasHazards()) {
            return this;
        }
        BitSet all = new BitSet();
        all.set(0, graph.linkCount());
        Builder builder = copy(all);
        BitSet reached = RootedGraphs.setOf(graph.breadthFirst(terminal.nextSetBit(0)));
        for (int link = 0; link < graph.linkCount(); link++) {
            if (reached.get(graph.from(link))) {
                builder.tie(graph.from(link), graph.to(link), hazards(link));
            }
        }
        return builder.build();
    }

    /** The node that stands for a hazard's cell in a graph {@link #withHazardNodes}. */
    public int nodeOfHazard(int cell) {
        return Objects.requireNonNull(hazardNodes.get(cell));
    }

    public boolean isHazard(int node) {
        return node >= nodeCells.length - hazardNodes.size();
    }

    public boolean isTie(int link) {
        return link >= firstTie;
    }

    /** A builder that starts with all the nodes and some of the links. */
    Builder copy(BitSet links) {
        Builder builder = new Builder(log);
        for (int node = 0; node < nodeCells.length; node++) {
            builder.addNode(nodeCells[node], isTerminal(node));
        }
        links.stream()
                .forEach(link ->
                        builder.addLinkAsItIs(graph.from(link), graph.to(link), linkCells[link], hazards(link)));
        return builder;
    }

    ReductionLog reductionLog() {
        return log;
    }

    /** Collects nodes, which it numbers in turn, and links. */
    static final class Builder {
        private final ReductionLog log;
        private final IntList nodeCells = new IntList();
        private final BitSet terminals = new BitSet();
        private final IntList from = new IntList();
        private final IntList to = new IntList();
        private final IntList linkCells = new IntList();
        private final Map<Integer, int[]> hazards = new HashMap<>();
        private final Map<Integer, Integer> hazardNodes = new HashMap<>();
        private final Set<List<Integer>> ties = new HashSet<>();

        Builder(ReductionLog log) {
            this.log = log;
        }

        int addNode(int cell, boolean isTerminal) {
            terminals.set(nodeCells.size(), isTerminal);
            nodeCells.add(cell);
            return nodeCells.size() - 1;
        }

        /** Adds a link, unless it is a loop or can never work. */
        void addLink(int a, int b, int cell, int... hazardCells) {
            boolean usable = log.probability(cell).p() > 0
                    && log.probability(nodeCells.get(a)).p() > 0
                    && log.probability(nodeCells.get(b)).p() > 0;
            if (a != b && usable) {
                addLinkAsItIs(a, b, cell, hazardCells);
            }
        }

        /** The hazards of some of the problem's elements, but for those that are terminals and so are taken not to strike. */
        int[] hazardsOf(int... elements) {
            int[] all = log.exposure().of(elements);
            return all.length == 0
                    ? all
                    : Arrays.stream(all)
                            .filter(hazard -> !terminals.get(hazard))
                            .toArray();
        }

        /** A terminal's hazard must not strike, so its node becomes a terminal too, which hangs on that one. */
        void requireHazardsOf(int terminal) {
            for (int hazard : hazardsOf(terminal)) {
                terminals.set(hazard);
                addLink(hazard, terminal, log.perfect());
            }
        }

        private void tie(int a, int b, int[] hazardCells) {
            List<Integer> together = new ArrayList<>(List.of(a, b));
            for (int cell : hazardCells) {
                int node = hazardNodes.computeIfAbsent(cell, key -> addNode(cell, false));
                for (int other : together.subList(0, Math.min(together.size(), MOST_TIED))) {
                    if (ties.add(List.of(node, other))) {
                        addLinkAsItIs(node, other, log.perfect());
                    }
                }
                together.add(node);
            }
        }

        void addLinkAsItIs(int a, int b, int cell, int... hazardCells) {
            if (hazardCells.length > 0) {
                hazards.put(linkCells.size(), hazardCells);
            }
            from.add(a);
            to.add(b);
            linkCells.add(cell);
        }

        TerminalGraph build() {
            return new TerminalGraph(this);
        }
    }
}
