package org.netrel.kernel.graph;

import java.util.function.IntToDoubleFunction;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;

/**
 * Finds the working nodes that have a working path to some source, in one state after another. Paths pass through relay
 * nodes only. A search costs the links it meets, O(n + m) at most, and allocates nothing. Not thread-safe.
 */
public final class Reach {
    private final Network network;
    private final Arcs arcs;
    private final boolean[] relay;
    private final int[] queue;
    private final boolean[] reached;

    /** For each node that was reached, the link by which it was; -1 for a source. */
    private final int[] via;

    private double[] waiting = {};
    private int count;

    /** For paths that run from the sources. */
    public Reach(Network network) {
        this(network, Arcs.forward(network));
    }

    /** For paths that run to the sources, as those to sinks do. */
    public static Reach against(Network network) {
        return new Reach(network, Arcs.backward(network));
    }

    private Reach(Network network, Arcs arcs) {
        this.network = network;
        this.arcs = arcs;
        via = new int[network.nodeCount()];
        relay = relays(network);
        queue = new int[relay.length];
        reached = new boolean[relay.length];
    }

    /** For each node, whether paths may pass through it, in a new array. */
    public static boolean[] relays(Network network) {
        boolean[] relay = new boolean[network.nodeCount()];
        for (int node = 0; node < relay.length; node++) {
            relay[node] = network.node(node).isRelay();
        }
        return relay;
    }

    /** Searches from the working ones among the sources, and returns how many nodes were reached, those included. */
    public int search(State state, int[] sources) {
        for (int i = 0; i < count; i++) {
            reached[queue[i]] = false;
        }
        int end = 0;
        for (int source : sources) {
            if (state.nodeWorks(source) && !reached[source]) {
                reached[source] = true;
                via[source] = -1;
                queue[end++] = source;
            }
        }
        int sourceCount = end;
        for (int next = 0; next < end; next++) {
            int node = queue[next];
            if (next >= sourceCount && !relay[node]) {
                continue;
            }
            for (int arc = arcs.first(node), last = arcs.first(node + 1); arc < last; arc++) {
                int head = arcs.head(arc);
                if (!reached[head] && state.linkWorks(arcs.link(arc)) && state.nodeWorks(head)) {
                    reached[head] = true;
                    via[head] = arcs.link(arc);
                    queue[end++] = head;
                }
            }
        }
        count = end;
        return end;
    }

    /** An evaluator with an output for each of some nodes: 1 if a search from the sources reaches it, else 0. It is supporting. */
    public Evaluator reaching(int[] sources, int[] nodes) {
        return reaching(sources, nodes, place -> 1);
    }

    /** The same, with stakes for a sum in which the nodes have these weights, by their places. */
    public Evaluator reaching(int[] sources, int[] nodes, IntToDoubleFunction weights) {
        return Supporting.join(
                (state, outputs) -> {
                    search(state, sources);
                    for (int i = 0; i < nodes.length; i++) {
                        outputs[i] = reached[nodes[i]] ? 1 : 0;
                    }
                },
                (state, support) -> addPaths(nodes, weights, support));
    }

    /** Adds the last search's paths to those of some nodes that it reached. An element's stake is the weight behind it. */
    public void addPaths(int[] nodes, IntToDoubleFunction weights, Support support) {
        if (waiting.length == 0) {
            waiting = new double[relay.length];
        }
        for (int place = 0; place < nodes.length; place++) {
            waiting[nodes[place]] += reached[nodes[place]] ? weights.applyAsDouble(place) : 0;
        }
        for (int i = count - 1; i >= 0; i--) {
            int node = queue[i];
            support.add(node, waiting[node]);
            if (via[node] >= 0) {
                support.add(network.linkElement(via[node]), waiting[node]);
                waiting[network.opposite(via[node], node)] += waiting[node];
            }
            waiting[node] = 0;
        }
    }

    /** Whether the last search reached a node. */
    public boolean reached(int node) {
        return reached[node];
    }

    /** One of the nodes that the last search reached, nearest first. */
    public int reachedNode(int index) {
        return queue[index];
    }
}
