package org.netrel.kernel.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.run.Stopped;

/**
 * Flows from a node to all nodes of lower rank, by shortest augmenting paths (Edmonds and Karp, 1972) in O(n m²), with
 * capacities on links and nodes. A search ends at the first such node and only what it touched is cleared, so a flow to
 * nearby nodes costs little in any graph. That is why JGraphT's flows, which start afresh on the whole graph, do not
 * serve. Not thread-safe.
 */
public final class MaximumFlow {
    private static final double ROUNDING = 1e-12;
    private static final long MOST_CUT_WORK = 300_000_000;
    private static final long WORK_BETWEEN_LOOKS = 2_000_000;

    /** A path of the flow, from the source on: its elements of finite capacity, its nodes, and what it carries. */
    public record Path(int[] elements, int[] nodes, double amount) {}

    private final int nodes;
    private final int[] rank;
    private final double[] capacity;

    /** A node that can fail is two vertices, an entrance with its own number and an exit, joined by an edge. */
    private final ArrayGraph edges;

    private final int[] exit;

    /** For each vertex, the node whose exit it is; -1 for an entrance. */
    private final int[] exitOf;

    private final int[] edgeElement;
    private final boolean[] twoWay;

    /** Along each edge, from its first end to its second. */
    private final double[] flow;

    private final IntList touched = new IntList();
    private final long[] mark;
    private final int[] entryEdge;
    private final int[] queue;
    private long stamp;
    private long work;
    private long nextLook = WORK_BETWEEN_LOOKS;
    private BooleanSupplier stop = () -> false;
    private int source;
    private int hops;
    private double widestRefused;
    private boolean cutShort;

    /** The ranks, by node, and the capacities, by element, are read as they are at each call. A path starts at a node that is taken to work, and ends at one that does. */
    public MaximumFlow(CutGraph graph, int[] rank, double[] capacity) {
        this.rank = rank;
        this.capacity = capacity;
        nodes = graph.graph().nodeCount();
        IntList from = new IntList();
        IntList to = new IntList();
        IntList elements = new IntList();
        exit = new int[nodes];
        int vertices = nodes;
        for (int node = 0; node < nodes; node++) {
            exit[node] = graph.q(node) > 0 ? vertices++ : node;
            if (exit[node] != node) {
                from.add(node);
                to.add(exit[node]);
                elements.add(node);
            }
        }
        BitSet both = new BitSet();
        for (int link = 0; link < graph.graph().linkCount(); link++) {
            int a = graph.graph().from(link);
            int b = graph.graph().to(link);
            boolean plain = exit[a] == a && exit[b] == b;
            both.set(from.size(), plain);
            for (int way = 0; way < (plain ? 1 : 2); way++) {
                from.add(exit[way == 0 ? a : b]);
                to.add(way == 0 ? b : a);
                elements.add(nodes + link);
            }
        }
        edges = new ArrayGraph(vertices, from.toArray(), to.toArray());
        exitOf = new int[vertices];
        Arrays.fill(exitOf, -1);
        for (int node = 0; node < nodes; node++) {
            exitOf[exit[node]] = node;
        }
        edgeElement = elements.toArray();
        twoWay = new boolean[edgeElement.length];
        both.stream().forEach(edge -> twoWay[edge] = true);
        flow = new double[edgeElement.length];
        mark = new long[vertices];
        entryEdge = new int[vertices];
        queue = new int[vertices];
    }

    /** Has long searches throw {@link Stopped} once a test says so. The next flow may be started as usual. */
    public void stopWhen(BooleanSupplier test) {
        stop = test;
    }

    /** The least total capacity of a cut between terminals; 0 if finding it would take more than a few seconds. */
    public static double leastCut(CutGraph graph, double[] capacity, BooleanSupplier stop) {
        int[] terminals = graph.terminals();
        MaximumFlow flow = new MaximumFlow(graph, graph.ranks(terminals), capacity);
        flow.stopWhen(stop);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < terminals.length; i++) {
            least = Math.min(least, flow.maximum(terminals[i], least));
            if (flow.work > MOST_CUT_WORK) {
                return 0;
            }
        }
        return least;
    }

    /** Sends as much as possible from a node, or at least {@code enough}. */
    double maximum(int node, double enough) {
        start(node);
        double total = 0;
        double sent = 1;
        while (total < enough && sent > 0) {
            sent = augment(ROUNDING * total, Long.MAX_VALUE);
            total += sent;
        }
        return total;
    }

    /** Begins an empty flow from a node. */
    public void start(int node) {
        source = exit[node];
        while (!touched.isEmpty()) {
            flow[touched.pop()] = 0;
        }
    }

    /**
     * Fills a shortest path on which every element has more than some room left.
     *
     * @param reach about how many arcs the search may look at
     * @return what was sent: 0 if no path was found, and infinite if nothing limits it
     */
    public double augment(double room, long reach) {
        int target = search(room, reach, false);
        if (target < 0) {
            return 0;
        }
        double amount = narrowest(target, false);
        if (Double.isFinite(amount)) {
            push(target, amount);
        }
        return amount;
    }

    /** The present flow as paths. */
    public List<Path> paths() {
        double[] saved = new double[touched.size()];
        double largest = 0;
        for (int i = 0; i < saved.length; i++) {
            saved[i] = flow[touched.get(i)];
            largest = Math.max(largest, Math.abs(saved[i]));
        }
        List<Path> paths = new ArrayList<>();
        for (int target; (target = search(ROUNDING * largest, Long.MAX_VALUE, true)) >= 0; ) {
            Path path = path(target, narrowest(target, true));
            paths.add(path);
            push(target, -path.amount);
        }
        for (int i = 0; i < saved.length; i++) {
            flow[touched.get(i)] = saved[i];
        }
        return paths;
    }

    private Path path(int target, double amount) {
        IntList elements = new IntList();
        IntList passed = new IntList();
        for (int at = target; at != source; at = previous(at)) {
            if (Double.isFinite(capacity[edgeElement[entryEdge[at]]])) {
                elements.add(edgeElement[entryEdge[at]]);
            }
            if (at < nodes) {
                passed.add(at);
            }
        }
        return new Path(reversed(elements), reversed(passed), amount);
    }

    private static int[] reversed(IntList stack) {
        int[] items = new int[stack.size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = stack.pop();
        }
        return items;
    }

    private int search(double room, long reach, boolean alongFlow) {
        if (work > nextLook) {
            nextLook = work + WORK_BETWEEN_LOOKS;
            Stopped.throwIf(stop.getAsBoolean());
        }
        int sourceRank = rank[exitOf[source]];
        long began = work;
        mark[source] = ++stamp;
        queue[0] = source;
        int visited = 1;
        widestRefused = 0;
        cutShort = false;
        for (int next = 0; next < visited; next++) {
            if (work - began > reach) {
                cutShort = true;
                return -1;
            }
            int vertex = queue[next];
            work += edges.degree(vertex);
            for (int arc = edges.firstArc(vertex), last = edges.firstArc(vertex + 1); arc < last; arc++) {
                int head = edges.head(arc);
                if (mark[head] == stamp) {
                    continue;
                }
                double free = room(edges.link(arc), head, alongFlow);
                if (free > room) {
                    mark[head] = stamp;
                    entryEdge[head] = edges.link(arc);
                    if (exitOf[head] >= 0 && rank[exitOf[head]] < sourceRank) {
                        return head;
                    }
                    queue[visited++] = head;
                } else if (free > widestRefused) {
                    widestRefused = free;
                }
            }
        }
        return -1;
    }

    /** What more an edge could carry towards one of its ends, or else what it does carry. */
    private double room(int edge, int head, boolean alongFlow) {
        boolean forward = edges.to(edge) == head;
        double carried = forward ? flow[edge] : -flow[edge];
        if (alongFlow) {
            return carried;
        }
        return (forward || twoWay[edge] ? capacity[edgeElement[edge]] : 0) - carried;
    }

    private double narrowest(int target, boolean alongFlow) {
        double amount = Double.POSITIVE_INFINITY;
        hops = 0;
        for (int at = target; at != source; at = previous(at)) {
            amount = Math.min(amount, room(entryEdge[at], at, alongFlow));
            hops++;
        }
        return amount;
    }

    private void push(int target, double amount) {
        for (int at = target; at != source; at = previous(at)) {
            int edge = entryEdge[at];
            if (flow[edge] == 0) {
                touched.add(edge);
            }
            flow[edge] += edges.to(edge) == at ? amount : -amount;
        }
    }

    private int previous(int vertex) {
        return edges.from(entryEdge[vertex]) ^ edges.to(entryEdge[vertex]) ^ vertex;
    }

    /** The length of the path found last. */
    public int hops() {
        return hops;
    }

    /** Whether the last search ran out of reach. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** The most room that the last search found too little. */
    public double widestRefused() {
        return widestRefused;
    }

    /** The arcs looked at so far: a clock that runs alike on every machine. */
    public long work() {
        return work;
    }
}
