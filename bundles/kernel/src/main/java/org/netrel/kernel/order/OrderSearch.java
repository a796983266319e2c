package org.netrel.kernel.order;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;

/**
 * Finds a good order of a component's nodes, whatever order they came in: greedy orders first, then ever wider beam
 * searches for as long as searching is cheap next to the sweep that it would speed up. Effort is counted, not timed, so
 * the result repeats.
 */
public final class OrderSearch {
    /** A sweep of this many states takes about a millisecond: not worth improving. */
    private static final double NEGLIGIBLE_WORK = 20_000;

    /** The work of one beam entry at one frontier node, in states of a sweep. */
    private static final double BEAM_COST = 8;

    private static final double SEARCH_SHARE = 0.2;
    private static final double MOST_EFFORT = 5e7;

    /** No order will make such a sweep exact, and bounds gain less from a better one. */
    private static final double HOPELESS_WORK = 1e16;

    private static final int MOST_STARTS = 6;
    private static final int MOST_BEAM_NODES = 20_000;

    private OrderSearch() {}

    /** An order of the component of a node. If told to stop, it returns the best so far. */
    public static NodeOrder find(ArrayGraph graph, int member, StateModel model, BooleanSupplier stop) {
        int[][] neighbours = distinctNeighbours(graph);
        int[] component = graph.breadthFirst(member);
        NodeOrder best = NodeOrder.of(GreedyOrder.from(member, neighbours), neighbours, model);
        int start = component[component.length - 1];
        for (int tried = 0; tried < MOST_STARTS && worthMore(best, graph.linkCount() * 20.0, stop); tried++) {
            int[] greedy = GreedyOrder.from(start, neighbours);
            int[] layered = graph.breadthFirst(start);
            best = better(best, NodeOrder.of(greedy, neighbours, model));
            best = better(best, NodeOrder.of(layered, neighbours, model));
            start = (tried % 2 == 0 ? layered : greedy)[component.length - 1];
        }
        for (int beam = 4; component.length <= MOST_BEAM_NODES; beam *= 4) {
            if (!worthMore(best, BEAM_COST * beam * component.length * best.width(), stop)) {
                break;
            }
            Optional<int[]> found = new BeamOrder(neighbours, model, beam).search(component, component.length, stop);
            if (found.isPresent()) {
                best = better(best, NodeOrder.of(found.get(), neighbours, model));
            }
        }
        return best;
    }

    private static boolean worthMore(NodeOrder best, double effort, BooleanSupplier stop) {
        double allowed =
                best.work() > HOPELESS_WORK ? MOST_EFFORT / 4 : Math.min(MOST_EFFORT, SEARCH_SHARE * best.work());
        return best.work() > NEGLIGIBLE_WORK && effort <= allowed && !stop.getAsBoolean();
    }

    private static NodeOrder better(NodeOrder a, NodeOrder b) {
        return b.work() < a.work() ? b : a;
    }

    private static int[][] distinctNeighbours(ArrayGraph graph) {
        int[][] neighbours = new int[graph.nodeCount()][];
        int[] lastSeenFrom = new int[graph.nodeCount()];
        Arrays.fill(lastSeenFrom, -1);
        IntList found = new IntList();
        for (int node = 0; node < neighbours.length; node++) {
            found.clear();
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (lastSeenFrom[graph.head(arc)] != node) {
                    lastSeenFrom[graph.head(arc)] = node;
                    found.add(graph.head(arc));
                }
            }
            neighbours[node] = found.toArray();
        }
        return neighbours;
    }
}
