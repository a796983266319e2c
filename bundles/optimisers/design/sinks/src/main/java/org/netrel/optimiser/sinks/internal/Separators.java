package org.netrel.optimiser.sinks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.ArrayGraph;

/**
 * Finds a network's likeliest minimal separators, sets of nodes and links whose failure splits it. It draws states with far
 * more failures than usual, and pares down the boundary of each component. The work is counted, so the result repeats.
 */
final class Separators {
    /** A node's side if it is part of the separator. */
    static final int WITHIN = -1;

    /** A separator, by the probability that all of it fails and by the side on which it leaves each node. */
    record Separator(double probability, int[] sideOf, int sides) {}

    private static final double[] RAISED_FAILURES = {0.15, 0.25, 0.35, 0.45, 0.55, 0.65};
    private static final long MOST_ELEMENTS_VISITED = 20_000_000;
    private static final long MOST_NODES_KEPT = 200_000;

    /** The search ends after this many states in a row that show nothing new. */
    private static final int PATIENCE = 300;

    private final Network network;
    private final ArrayGraph graph;
    private final double[] q;
    private final Set<BitSet> seen = new HashSet<>();
    private final Map<BitSet, Double> minimal = new LinkedHashMap<>();
    private final int[] queue;
    private long visited;

    private Separators(Network network, double[] q) {
        this.network = network;
        this.q = q;
        graph = ArrayGraph.of(network);
        queue = new int[network.nodeCount()];
    }

    /** Takes each element's probability of failing. */
    static List<Separator> likeliest(Network network, double[] q, Run run) {
        Separators search = new Separators(network, q);
        SplittableRandom random = new SplittableRandom(1);
        for (int drawn = 0, idle = 0;
                search.visited < MOST_ELEMENTS_VISITED && idle < PATIENCE && !run.isStopped();
                drawn++) {
            int known = search.minimal.size();
            search.explore(RAISED_FAILURES[drawn % RAISED_FAILURES.length], random);
            idle = search.minimal.size() > known ? 0 : idle + 1;
        }
        return search.minimal.entrySet().stream()
                .sorted(Map.Entry.<BitSet, Double>comparingByValue().reversed())
                .limit(MOST_NODES_KEPT / network.nodeCount())
                .map(entry -> {
                    int[] sideOf = search.sides(entry.getKey());
                    return new Separator(
                            entry.getValue(),
                            sideOf,
                            Arrays.stream(sideOf).max().orElse(0) + 1);
                })
                .toList();
    }

    private void explore(double raised, SplittableRandom random) {
        BitSet failed = new BitSet();
        for (int element = 0; element < q.length; element++) {
            failed.set(element, q[element] > 0 && random.nextDouble() < Math.max(q[element], raised));
        }
        for (BitSet boundary : boundaries(failed)) {
            if (visited < MOST_ELEMENTS_VISITED && seen.add(boundary)) {
                // What also borders another side is needed by both, and so is minimal.
                for (BitSet pared : boundaries(boundary)) {
                    if (!pared.equals(boundary) || isSharedByTwo(boundary)) {
                        minimal.computeIfAbsent(
                                pared,
                                key -> key.stream()
                                        .mapToDouble(element -> q[element])
                                        .reduce(1, (a, b) -> a * b));
                    }
                }
            }
        }
    }

    private boolean isSharedByTwo(BitSet boundary) {
        return Collections.frequency(boundaries(boundary), boundary) > 1;
    }

    /** For each component of a state, the failed elements that hem it in. */
    private List<BitSet> boundaries(BitSet failed) {
        int[] sideOf = sides(failed);
        List<BitSet> boundaries = new ArrayList<>();
        for (int node = 0; node < sideOf.length; node++) {
            if (sideOf[node] == boundaries.size()) {
                boundaries.add(new BitSet());
            }
            for (int arc = graph.firstArc(node); sideOf[node] != WITHIN && arc < graph.firstArc(node + 1); arc++) {
                if (sideOf[graph.head(arc)] != sideOf[node]) {
                    boundaries
                            .get(sideOf[node])
                            .set(
                                    sideOf[graph.head(arc)] == WITHIN
                                            ? graph.head(arc)
                                            : network.linkElement(graph.link(arc)));
                }
            }
        }
        return boundaries;
    }

    /** Numbers the components of a state in the order of their first nodes. */
    private int[] sides(BitSet failed) {
        visited += q.length;
        int[] sideOf = new int[queue.length];
        Arrays.fill(sideOf, WITHIN);
        int sides = 0;
        for (int first = failed.nextClearBit(0); first < sideOf.length; first = failed.nextClearBit(first + 1)) {
            if (sideOf[first] == WITHIN) {
                flood(first, sides++, sideOf, failed);
            }
        }
        return sideOf;
    }

    private void flood(int first, int side, int[] sideOf, BitSet failed) {
        sideOf[first] = side;
        queue[0] = first;
        for (int next = 0, end = 1; next < end; next++) {
            for (int arc = graph.firstArc(queue[next]); arc < graph.firstArc(queue[next] + 1); arc++) {
                int head = graph.head(arc);
                if (sideOf[head] == WITHIN && !failed.get(head) && !failed.get(network.linkElement(graph.link(arc)))) {
                    sideOf[head] = side;
                    queue[end++] = head;
                }
            }
        }
    }
}
