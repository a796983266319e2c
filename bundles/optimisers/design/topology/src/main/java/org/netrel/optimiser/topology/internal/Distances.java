package org.netrel.optimiser.topology.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.graph.DisjointSets;

/** Hop counts in the designs of a blueprint, along paths that pass only through nodes that relay. Thread-safe. */
final class Distances {
    static final int APART = Integer.MAX_VALUE;

    /** The most hops that any pair needs, or that two nodes need more than was asked for, or have no path. */
    record Span(int hops, int from, int to) {}

    private final Network base;
    private final int fixed;
    private final int nodes;
    private final int words;
    private final boolean[] relays;

    Distances(Blueprint blueprint) {
        base = blueprint.base();
        fixed = blueprint.fixed();
        nodes = base.nodeCount();
        words = (nodes + Long.SIZE - 1) / Long.SIZE;
        relays = new boolean[nodes];
        for (int node = 0; node < nodes; node++) {
            relays[node] = base.node(node).isRelay();
        }
    }

    int diameter(Genome design) {
        return span(design, APART).hops();
    }

    /** The diameter, if it is within a limit; beyond it, the hops are {@link #APART}. */
    Span span(Genome design, int limit) {
        long[] reached = new long[nodes * words];
        int hops = widen(reached, design, limit);
        int gap = firstGap(reached);
        return gap < 0 ? new Span(hops, 0, 0) : new Span(APART, gap / nodes, gap % nodes);
    }

    /** The pairs of nodes that have no path within a limit. */
    int farPairs(Genome design, int limit) {
        long[] reached = new long[nodes * words];
        widen(reached, design, limit);
        int near = 0;
        for (long word : reached) {
            near += Long.bitCount(word);
        }
        return (nodes * nodes - near) / 2;
    }

    /** Fills in the nodes that each node reaches, a hop at a time up to a limit, and returns the hops that added any. */
    private int widen(long[] reached, Genome design, int limit) {
        for (int node = 0; node < nodes; node++) {
            reached[node * words + node / Long.SIZE] = 1L << node;
        }
        long[] before = new long[reached.length];
        for (int hops = 0; hops < limit; hops++) {
            System.arraycopy(reached, 0, before, 0, reached.length);
            for (int i = 0; i < fixed + design.size(); i++) {
                int link = i < fixed ? i : design.get(i - fixed);
                pass(before, base.from(link), reached, base.to(link));
                pass(before, base.to(link), reached, base.from(link));
            }
            if (Arrays.equals(before, reached)) {
                return hops;
            }
        }
        return limit;
    }

    private void pass(long[] reached, int from, long[] next, int to) {
        if (!relays[from]) {
            next[to * words + from / Long.SIZE] |= 1L << from;
            return;
        }
        for (int word = 0; word < words; word++) {
            next[to * words + word] |= reached[from * words + word];
        }
    }

    /** A node times the node count, plus a node that it has not reached; -1 if there is none. */
    private int firstGap(long[] reached) {
        for (int i = 0; i < reached.length; i++) {
            int missing = i % words * Long.SIZE + Long.numberOfTrailingZeros(~reached[i]);
            if (reached[i] != -1L && missing < nodes) {
                return i / words * nodes + missing;
            }
        }
        return -1;
    }

    /**
     * Kruskal's method: the links, taken in an order, that join the parts of a design. A node that does not relay needs
     * a link of its own to one that does. In order of cost, they are the cheapest that connect the design.
     */
    Genome joining(Genome design, int[] order) {
        DisjointSets parts = new DisjointSets(nodes);
        joinAll(design, parts);
        return Genome.of(Arrays.stream(order).filter(link -> join(link, parts)));
    }

    /** A quick test that is sure to be right when it says yes. */
    boolean isJoined(Genome design) {
        return joinAll(design, new DisjointSets(nodes)) == nodes - 1;
    }

    private int joinAll(Genome design, DisjointSets parts) {
        int joins = 0;
        for (int i = 0; i < fixed + design.size(); i++) {
            joins += join(i < fixed ? i : design.get(i - fixed), parts) ? 1 : 0;
        }
        return joins;
    }

    private boolean join(int link, DisjointSets parts) {
        int a = base.from(link);
        int b = base.to(link);
        return (relays[a] || relays[b])
                && (relays[a] || parts.size(a) == 1)
                && (relays[b] || parts.size(b) == 1)
                && parts.union(a, b);
    }

    /** The candidates on the cheapest path of at most some hops between two nodes, where a design's own links are free. */
    Genome cheapestPath(Genome design, int from, int to, int limit, double[] costs) {
        double[] prices = costs.clone();
        design.stream().forEach(link -> prices[link] = 0);
        double[] best = new double[nodes];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        best[from] = 0;
        List<int[]> arrivals = new ArrayList<>();
        for (boolean improved = true; improved && arrivals.size() < limit; ) {
            double[] before = best.clone();
            int[] arrival = new int[nodes];
            Arrays.fill(arrival, -1);
            for (int arc = 0; arc < 2 * prices.length; arc++) {
                int link = arc / 2;
                int tail = arc % 2 == 0 ? base.from(link) : base.to(link);
                int head = base.opposite(link, tail);
                if ((relays[tail] || tail == from) && before[tail] + prices[link] < best[head]) {
                    best[head] = before[tail] + prices[link];
                    arrival[head] = link;
                }
            }
            arrivals.add(arrival);
            improved = !Arrays.equals(before, best);
        }
        IntStream.Builder path = IntStream.builder();
        int at = to;
        for (int hop = arrivals.size() - 1; hop >= 0; hop--) {
            int link = arrivals.get(hop)[at];
            if (link >= 0) {
                path.add(link);
                at = base.opposite(link, at);
            }
        }
        return Genome.of(path.build().filter(link -> link >= fixed && !design.contains(link)));
    }
}
