package org.netrel.measure.demand.internal;

import org.netrel.kernel.graph.ArrayGraph;

/**
 * Sends surplus to where it is needed, along shortest augmenting paths (Edmonds and Karp, 1972). One search serves every
 * vertex that it finds, and searches start from the two sides in turn. Not thread-safe.
 */
final class Augmenter {
    /** Less than this share of the total demand is rounding. */
    private static final double ROUNDING = 1e-13;

    final double negligible;

    /** Flow stays among the vertices of one region. */
    final int[] region;

    private final ArrayGraph graph;
    private final int[] edgeOf;
    private final double[] room;
    private final double[] balance;
    private final int[] queue;
    private final int[] before;
    private final int[] via;
    private final boolean[] seen;

    Augmenter(FlowNetwork flows, FlowNetwork.Flow flow) {
        graph = flows.graph;
        edgeOf = flows.edgeOf;
        room = flow.room();
        balance = flow.balance();
        negligible = ROUNDING * flows.total;
        region = new int[balance.length];
        queue = new int[balance.length];
        before = new int[balance.length];
        via = new int[balance.length];
        seen = new boolean[balance.length];
    }

    /** Meets all the need in a region that can be met. */
    void balance(int within) {
        for (int round = 0; ; round++) {
            boolean backward = round % 2 == 0;
            if (!search(within, backward)) {
                if (!backward) {
                    search(within, true);
                }
                return;
            }
        }
    }

    /** After {@link #balance}, whether more at a vertex of that region would meet some need. */
    boolean isShort(int vertex) {
        return seen[vertex];
    }

    /** Searches from the needy against the edges, or from those with a surplus along them. True if anything was sent. */
    private boolean search(int within, boolean backward) {
        double sign = backward ? -1 : 1;
        int flip = backward ? 1 : 0;
        int end = 0;
        int wanted = 0;
        for (int vertex = 0; vertex < balance.length; vertex++) {
            boolean inside = region[vertex] == within;
            seen[vertex] = inside && sign * balance[vertex] > negligible;
            wanted += inside && sign * balance[vertex] < -negligible ? 1 : 0;
            if (seen[vertex]) {
                before[vertex] = -1;
                queue[end++] = vertex;
            }
        }
        int roots = end;
        boolean sent = false;
        for (int next = 0; next < end && !(sent && (roots == 0 || wanted == 0)); next++) {
            int vertex = queue[next];
            for (int arc = graph.firstArc(vertex), last = graph.firstArc(vertex + 1); arc < last; arc++) {
                int head = graph.head(arc);
                int edge = edgeOf[arc] ^ flip;
                if (!seen[head] && room[edge] > negligible && region[head] == within) {
                    seen[head] = true;
                    before[head] = vertex;
                    via[head] = edge;
                    queue[end++] = head;
                    if (sign * balance[head] < -negligible) {
                        int root = send(head, sign);
                        sent |= root >= 0;
                        roots -= root >= 0 && sign * balance[root] <= negligible ? 1 : 0;
                        wanted--;
                    }
                }
            }
        }
        return sent;
    }

    /** Sends what the search's path to a vertex allows, and returns that path's root; -1 if it allows nothing any more. */
    private int send(int found, double sign) {
        double amount = -sign * balance[found];
        int root = found;
        for (; before[root] >= 0; root = before[root]) {
            amount = room[via[root]] < amount ? room[via[root]] : amount;
        }
        amount = Math.min(amount, sign * balance[root]);
        if (amount <= negligible) {
            return -1;
        }
        for (int vertex = found; vertex != root; vertex = before[vertex]) {
            room[via[vertex]] -= amount;
            room[via[vertex] ^ 1] += amount;
        }
        balance[found] += sign * amount;
        balance[root] -= sign * amount;
        return root;
    }
}
