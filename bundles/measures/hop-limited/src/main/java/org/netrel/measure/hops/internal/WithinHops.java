package org.netrel.measure.hops.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.graph.Reach;

/**
 * Tests whether each pair of terminals has a short path or, with one-way links, the first has one to each other.
 * It searches from 64 terminals at once, one to a bit, and visits
 * only the nodes that gained a bit in the last round. Not thread-safe.
 */
final class WithinHops implements Predicate<State>, Supporting {
    private final Arcs arcs;
    private final Reach reach;
    private final int starts;
    private final int[] terminals;
    private final int maxHops;
    private final boolean[] relay;
    private final long[] seen;
    private long[] fresh;
    private long[] nextFresh;
    private IntList wave = new IntList();
    private IntList nextWave = new IntList();

    WithinHops(Network network, int[] terminals, int maxHops) {
        arcs = Arcs.forward(network);
        reach = new Reach(network);
        // The last terminal's pairs are all found from the other end.
        starts = Arcs.anyOneWay(network) ? 1 : Math.max(1, terminals.length - 1);
        this.terminals = terminals;
        this.maxHops = maxHops;
        relay = Reach.relays(network);
        seen = new long[relay.length];
        fresh = new long[relay.length];
        nextFresh = new long[relay.length];
    }

    @Override
    public boolean test(State state) {
        for (int terminal : terminals) {
            if (!state.nodeWorks(terminal)) {
                return false;
            }
        }
        for (int first = 0; first < starts; first += Long.SIZE) {
            int count = Math.min(Long.SIZE, starts - first);
            search(state, first, count);
            for (int terminal : terminals) {
                if (Long.bitCount(seen[terminal]) < count) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A breadth-first search finds the paths with the fewest hops. */
    @Override
    public void addSupport(State state, Support support) {
        for (int i = 0; i < starts; i++) {
            int first = i;
            reach.search(state, new int[] {terminals[i]});
            reach.addPaths(terminals, place -> place >= first ? 1 : 0, support);
        }
    }

    private void search(State state, int first, int count) {
        Arrays.fill(seen, 0);
        for (int i = 0; i < count; i++) {
            int start = terminals[first + i];
            seen[start] = 1L << i;
            fresh[start] = 1L << i;
            wave.add(start);
        }
        for (int hops = 0; !wave.isEmpty(); hops++) {
            while (!wave.isEmpty()) {
                int node = wave.pop();
                if (hops < maxHops && (hops == 0 || relay[node])) {
                    spread(state, node);
                }
                fresh[node] = 0;
            }
            IntList emptied = wave;
            wave = nextWave;
            nextWave = emptied;
            long[] cleared = fresh;
            fresh = nextFresh;
            nextFresh = cleared;
        }
    }

    private void spread(State state, int node) {
        for (int arc = arcs.first(node), last = arcs.first(node + 1); arc < last; arc++) {
            int head = arcs.head(arc);
            long gained = fresh[node] & ~seen[head];
            if (gained != 0 && state.linkWorks(arcs.link(arc)) && state.nodeWorks(head)) {
                if (nextFresh[head] == 0) {
                    nextWave.add(head);
                }
                nextFresh[head] |= gained;
                seen[head] |= gained;
            }
        }
    }
}
