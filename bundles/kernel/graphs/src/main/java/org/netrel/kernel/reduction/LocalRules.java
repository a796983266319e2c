package org.netrel.kernel.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.DisjointSets;
import org.netrel.kernel.graph.IntList;

/**
 * Applies the reductions that look at one node until none is left: parallel links, pendant nodes, nodes in series, and
 * a terminal between two terminals (Satyanarayana and Wood, 1985). Perfect nodes joined by perfect links become one. It
 * takes O(n + m).
 */
final class LocalRules {
    private static final int REMOVED = -1;

    private final ReductionLog log;
    private final int[] nodeCell;
    private final boolean[] terminal;
    private final int[] degree;
    private int terminalCount;

    /** A link's two halves are numbered 2 * link and 2 * link + 1, and chained by the node they start from. */
    private final IntList halfHead = new IntList();

    private final IntList nextHalf = new IntList();
    private final int[] firstHalf;
    private final IntList linkCell = new IntList();
    private final Map<Long, Integer> linkBetween = new HashMap<>();
    private final IntList pending = new IntList();

    /** No rule may touch a link that has hazards, nor take away its ends. */
    private final List<Exposed> exposed = new ArrayList<>();

    private final BitSet pinned = new BitSet();

    private record Exposed(int from, int to, int cell, int[] hazards) {}

    private LocalRules(TerminalGraph source, ReductionLog log) {
        this.log = log;
        ArrayGraph graph = source.graph();
        nodeCell = new int[graph.nodeCount()];
        terminal = new boolean[nodeCell.length];
        degree = new int[nodeCell.length];
        firstHalf = new int[nodeCell.length];
        Arrays.fill(firstHalf, -1);
        Arrays.setAll(nodeCell, source::nodeCell);

        DisjointSets same = new DisjointSets(nodeCell.length);
        for (int link = 0; link < graph.linkCount(); link++) {
            if (source.link(link).q() == 0
                    && source.hazards(link).length == 0
                    && isSure(source, graph.from(link))
                    && isSure(source, graph.to(link))) {
                same.union(graph.from(link), graph.to(link));
            }
        }
        for (int node : source.terminals()) {
            log.require(nodeCell[node]);
            nodeCell[node] = log.perfect();
            makeTerminal(same.find(node));
        }
        for (int link = 0; link < graph.linkCount(); link++) {
            int a = same.find(graph.from(link));
            int b = same.find(graph.to(link));
            if (source.hazards(link).length == 0) {
                connect(a, b, source.linkCell(link));
            } else if (a != b) {
                exposed.add(new Exposed(a, b, source.linkCell(link), source.hazards(link)));
                pinned.set(a);
                pinned.set(b);
            }
        }
    }

    /** What is left of a graph; the rest is in the reduction log. Its terminals never fail, and it has no parallel links but those with hazards. */
    static TerminalGraph apply(TerminalGraph graph, ReductionLog log) {
        LocalRules rules = new LocalRules(graph, log);
        for (int node = graph.graph().nodeCount() - 1; node >= 0; node--) {
            rules.pending.add(node);
        }
        while (!rules.pending.isEmpty() && rules.terminalCount > 1) {
            rules.examine(rules.pending.pop());
        }
        return rules.remainder();
    }

    private static boolean isSure(TerminalGraph graph, int node) {
        return graph.isTerminal(node) || graph.node(node).q() == 0;
    }

    private void makeTerminal(int node) {
        if (!terminal[node]) {
            terminal[node] = true;
            terminalCount++;
            // Once its failure is accounted for, it may be taken to work.
            log.require(nodeCell[node]);
            nodeCell[node] = log.perfect();
        }
    }

    private void connect(int a, int b, int cell) {
        if (a == b) {
            return;
        }
        // The odd factor spreads the hash codes. Removed nodes never come back, so stale entries do no harm.
        long pair = ((long) Math.min(a, b) << 32 | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
        Integer twin = linkBetween.putIfAbsent(pair, linkCell.size());
        if (twin != null) {
            linkCell.set(twin, log.parallel(linkCell.get(twin), cell));
            return;
        }
        linkCell.add(cell);
        addHalf(a, b);
        addHalf(b, a);
    }

    private void addHalf(int tail, int head) {
        nextHalf.add(firstHalf[tail]);
        firstHalf[tail] = halfHead.size();
        halfHead.add(head);
        degree[tail]++;
    }

    private void examine(int node) {
        if (degree[node] == 0 || degree[node] > 2 || pinned.get(node)) {
            return;
        }
        firstHalf[node] = liveFrom(firstHalf[node]);
        int one = firstHalf[node];
        int a = halfHead.get(one);
        if (degree[node] == 1) {
            int cell = remove(one);
            if (terminal[node]) {
                log.require(cell);
                dropTerminal(node);
                promote(a);
            }
            return;
        }
        int other = liveFrom(nextHalf.get(one));
        nextHalf.set(one, other);
        int b = halfHead.get(other);
        if (!terminal[node]) {
            connect(a, b, log.series(log.series(remove(one), nodeCell[node]), remove(other)));
        } else if (terminal[a] && terminal[b]) {
            dropTerminal(node);
            connect(a, b, log.throughTerminal(remove(one), remove(other)));
        }
    }

    private void dropTerminal(int node) {
        terminal[node] = false;
        terminalCount--;
    }

    /** Makes a terminal in mid-run, which may leave a neighbour between two terminals. */
    private void promote(int node) {
        if (!terminal[node]) {
            makeTerminal(node);
            for (int half = liveFrom(firstHalf[node]); half >= 0; half = liveFrom(nextHalf.get(half))) {
                pending.add(halfHead.get(half));
            }
        }
    }

    private int liveFrom(int start) {
        int half = start;
        while (half >= 0 && linkCell.get(half / 2) == REMOVED) {
            half = nextHalf.get(half);
        }
        return half;
    }

    /** Takes a link out and returns its cell. */
    private int remove(int half) {
        int cell = linkCell.get(half / 2);
        linkCell.set(half / 2, REMOVED);
        degree[halfHead.get(half)]--;
        degree[halfHead.get(half ^ 1)]--;
        pending.add(halfHead.get(half));
        return cell;
    }

    private TerminalGraph remainder() {
        TerminalGraph.Builder builder = new TerminalGraph.Builder(log);
        if (terminalCount <= 1) {
            return builder.build();
        }
        int[] renumbered = new int[degree.length];
        for (int node = 0; node < degree.length; node++) {
            if (degree[node] > 0 || terminal[node] || pinned.get(node)) {
                renumbered[node] = builder.addNode(nodeCell[node], terminal[node]);
            }
        }
        for (int link = 0; link < linkCell.size(); link++) {
            if (linkCell.get(link) != REMOVED) {
                builder.addLink(
                        renumbered[halfHead.get(2 * link)], renumbered[halfHead.get(2 * link + 1)], linkCell.get(link));
            }
        }
        exposed.forEach(link -> builder.addLink(renumbered[link.from], renumbered[link.to], link.cell, link.hazards));
        return builder.build();
    }
}
