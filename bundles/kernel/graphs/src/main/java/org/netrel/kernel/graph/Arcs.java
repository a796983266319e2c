package org.netrel.kernel.graph;

import java.util.stream.IntStream;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;

/**
 * The steps that a search may take, in compressed rows: one along a one-way link, and two along any other. A node's arcs run
 * from {@code first(node)} to below {@code first(node + 1)}. Immutable.
 */
public final class Arcs {
    private final int[] first;
    private final int[] heads;
    private final int[] lanes;

    private Arcs(Network network, boolean backward) {
        boolean directed = network.aspects().contains(Aspect.ONE_WAY);
        first = new int[network.nodeCount() + 1];
        int[] open = new int[2 * network.linkCount()];
        int count = 0;
        for (int lane = 0; lane < open.length; lane++) {
            if (lane % 2 == 0 || !directed || !network.isOneWay(lane / 2)) {
                open[count++] = lane;
                first[start(network, backward ? lane ^ 1 : lane) + 1]++;
            }
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            first[node + 1] += first[node];
        }
        heads = new int[count];
        lanes = new int[count];
        int[] next = first.clone();
        for (int i = 0; i < count; i++) {
            int walked = backward ? open[i] ^ 1 : open[i];
            int arc = next[start(network, walked)]++;
            heads[arc] = start(network, walked ^ 1);
            lanes[arc] = open[i];
        }
    }

    /** For a search from where paths begin. */
    public static Arcs forward(Network network) {
        return new Arcs(network, false);
    }

    /** For a search from where paths end. */
    public static Arcs backward(Network network) {
        return new Arcs(network, true);
    }

    /** Whether any link is one-way. No structure of two-way paths describes a function of such a network. */
    public static boolean anyOneWay(Network network) {
        return network.aspects().contains(Aspect.ONE_WAY)
                && IntStream.range(0, network.linkCount()).anyMatch(network::isOneWay);
    }

    /** The node at which traffic enters a {@link #lane}. */
    public static int start(Network network, int lane) {
        return lane % 2 == 0 ? network.from(lane / 2) : network.to(lane / 2);
    }

    public int first(int node) {
        return first[node];
    }

    /** The node to which an arc takes the search. */
    public int head(int arc) {
        return heads[arc];
    }

    public int link(int arc) {
        return lanes[arc] >> 1;
    }

    /** One direction of a link: twice its number for traffic from its first end, and one more for traffic from its second. */
    public int lane(int arc) {
        return lanes[arc];
    }
}
