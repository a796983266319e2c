package org.netrel.measure.pairwise.internal;

import java.util.Arrays;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.Reach;

/**
 * The share of pairs that have a path. Relays that reach each other reach the same nodes, so one search serves them all;
 * a node that does not relay needs its own, as every node does with one-way links. Not thread-safe.
 */
final class PairShare implements Amount {
    private final Reach reach;
    private final int[] nodes;
    private final boolean[] counted;
    private final boolean[] relay;
    private final boolean[] done;
    private final int[] start = new int[1];

    PairShare(Network network, int[] nodes) {
        this.nodes = nodes;
        reach = new Reach(network);
        counted = new boolean[network.nodeCount()];
        relay = new boolean[counted.length];
        done = new boolean[counted.length];
        boolean twoWay = !Arcs.anyOneWay(network);
        for (int node : nodes) {
            counted[node] = true;
            relay[node] = twoWay && network.node(node).isRelay();
        }
    }

    @Override
    public double applyAsDouble(State state) {
        Arrays.fill(done, false);
        long orderedPairs = 0;
        for (int node : nodes) {
            if (!done[node] && state.nodeWorks(node)) {
                orderedPairs += pairsFrom(node, state);
            }
        }
        return orderedPairs / (nodes.length * (nodes.length - 1.0));
    }

    @Override
    public void addSupport(State state, Support support) {
        double each = 1 / (nodes.length * (nodes.length - 1.0));
        for (int node : nodes) {
            start[0] = node;
            reach.search(state, start);
            reach.addPaths(nodes, place -> nodes[place] == node ? 0 : each, support);
        }
    }

    /** The ordered pairs that start at this node, or at any relay that shares its search. */
    private long pairsFrom(int node, State state) {
        start[0] = node;
        int reached = reach.search(state, start);
        long starts = 1;
        long others = 0;
        for (int i = 1; i < reached; i++) {
            int other = reach.reachedNode(i);
            if (counted[other]) {
                others++;
                if (relay[node] && relay[other]) {
                    done[other] = true;
                    starts++;
                }
            }
        }
        return starts * others;
    }
}
