package org.netrel.measure.demand.internal;

import java.util.Arrays;
import org.netrel.api.measure.State;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.Reach;

/** Dijkstra's method with a binary heap, in O(m log m). Paths pass through relays only. Not thread-safe. */
final class ShortestPaths {
    private final Arcs arcs;
    private final boolean[] relay;
    private final double[] distance;
    private final int[] via;
    private final int[] before;
    private final int[] settled;
    private final int[] heapNodes;
    private final double[] heapKeys;
    private int count;
    private int heapSize;

    ShortestPaths(Network network, Arcs arcs) {
        this.arcs = arcs;
        relay = Reach.relays(network);
        distance = new double[relay.length];
        via = new int[relay.length];
        before = new int[relay.length];
        settled = new int[relay.length];
        heapNodes = new int[2 * network.linkCount() + 2];
        heapKeys = new double[heapNodes.length];
    }

    /** Sets the cost of every lane that a state's failures close to infinity. */
    static void close(Network network, State state, double[] costs) {
        for (int k = 0; k < state.failedCount(); k++) {
            int element = state.failed(k);
            boolean isNode = element < network.nodeCount();
            for (int i = 0; i < (isNode ? network.degree(element) : 1); i++) {
                int link = isNode ? network.incidentLink(element, i) : element - network.nodeCount();
                costs[2 * link] = Double.POSITIVE_INFINITY;
                costs[2 * link + 1] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Searches by a cost of 0 or more for each {@linkplain Arcs#lane lane}. */
    void search(int start, double[] costs) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        before[start] = -1;
        count = 0;
        push(start, 0);
        while (heapSize > 0) {
            double key = heapKeys[1];
            int node = pop();
            if (key > distance[node]) {
                continue;
            }
            settled[count++] = node;
            for (int arc = arcs.first(node), last = passes(node) ? arcs.first(node + 1) : 0; arc < last; arc++) {
                int head = arcs.head(arc);
                double further = key + costs[arcs.lane(arc)];
                if (further < distance[head]) {
                    distance[head] = further;
                    via[head] = arcs.lane(arc);
                    before[head] = node;
                    push(head, further);
                }
            }
        }
    }

    private void push(int node, double key) {
        int place = ++heapSize;
        for (; place > 1 && heapKeys[place >> 1] > key; place >>= 1) {
            heapKeys[place] = heapKeys[place >> 1];
            heapNodes[place] = heapNodes[place >> 1];
        }
        heapKeys[place] = key;
        heapNodes[place] = node;
    }

    private int pop() {
        int first = heapNodes[1];
        double key = heapKeys[heapSize];
        int node = heapNodes[heapSize--];
        int place = 1;
        for (int child = 2; child <= heapSize; child = 2 * place) {
            child += child < heapSize && heapKeys[child + 1] < heapKeys[child] ? 1 : 0;
            if (heapKeys[child] >= key) {
                break;
            }
            heapKeys[place] = heapKeys[child];
            heapNodes[place] = heapNodes[child];
            place = child;
        }
        heapKeys[place] = key;
        heapNodes[place] = node;
        return first;
    }

    /** Whether the last search went on from a node that it reached. */
    boolean passes(int node) {
        return relay[node] || node == settled[0];
    }

    boolean reached(int node) {
        return distance[node] < Double.POSITIVE_INFINITY;
    }

    double distance(int node) {
        return distance[node];
    }

    /** How many nodes were reached. */
    int count() {
        return count;
    }

    /** One of those nodes, nearest first. */
    int settled(int index) {
        return settled[index];
    }

    /** The lanes of the path to a node that was reached, the last first. */
    int[] path(int node) {
        int length = 0;
        for (int at = node; before[at] >= 0; at = before[at]) {
            length++;
        }
        int[] lanes = new int[length];
        for (int at = node, i = 0; i < length; at = before[at]) {
            lanes[i++] = via[at];
        }
        return lanes;
    }
}
