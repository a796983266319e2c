package org.netrel.estimator.frontier.internal;

import org.netrel.api.LimitException;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.DecompositionSearch;
import org.netrel.kernel.order.Effort;
import org.netrel.kernel.order.NodeOrder;
import org.netrel.kernel.order.OrderSearch;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.TerminalGraph;

/** Chooses how to go through a graph: along a path, which is leaner and parallel, or over a tree, which may be far narrower. */
final class Planner {
    /** Beyond this a state is hundreds of bytes, and too few fit for useful bounds. */
    private static final int WIDEST_PATH = 250;

    private final Effort effort;

    /** For one of several graphs that share the effort. */
    Planner(int graphs, Run run) {
        effort = new Effort(Effort.FULL / graphs, Double.POSITIVE_INFINITY, run::isStopped);
    }

    /** The cheapest way to connect a block's terminals. Like the others, it throws {@link LimitException} if all are too wide. */
    Event connecting(TerminalGraph block) {
        StateModel model = StateModel.connecting(block);
        OrderSearch paths = new OrderSearch(block.graph(), block.terminals()[0], model);
        NodeOrder path = paths.tryOtherStarts(effort);
        if (path.work() > Effort.NEGLIGIBLE_WORK) {
            DecompositionSearch trees = new DecompositionSearch(block, model);
            trees.tryMinimumFill(effort.against(path.work()));
            double treeWork = TreePiece.PAIR_COST * trees.work();
            path = paths.tryBeams(effort.against(treeWork));
            if (treeWork < path.work()) {
                return new TreePiece.Connection(trees.best().orElseThrow());
            }
        }
        Schedule schedule = schedule(block, path, true);
        return new SweptPiece(schedule, Recurrence.connecting(schedule), 1);
    }

    /** The steps along the best path. */
    Schedule path(TerminalGraph graph, boolean takingOver) {
        OrderSearch paths = new OrderSearch(graph.graph(), graph.terminals()[0], StateModel.connecting(graph));
        paths.tryOtherStarts(effort);
        return schedule(graph, paths.tryBeams(effort), takingOver);
    }

    private static Schedule schedule(TerminalGraph graph, NodeOrder order, boolean takingOver) {
        if (order.width() > WIDEST_PATH) {
            throw new LimitException("its frontier would be more than " + WIDEST_PATH + " nodes wide", "");
        }
        return new Schedule(graph, order, takingOver);
    }

    /** The best tree, which may be a path, for a job that needs a pass back. */
    Decomposition tree(TerminalGraph graph, StateModel model) {
        DecompositionSearch trees = new DecompositionSearch(graph, model);
        OrderSearch paths = new OrderSearch(graph.graph(), graph.terminals()[0], model);
        trees.tryReverseOf(paths.fromMember());
        if (trees.work() > Effort.NEGLIGIBLE_WORK) {
            trees.tryMinimumFill(effort.against(trees.work()));
            paths.tryOtherStarts(effort.against(trees.work()));
            trees.tryReverseOf(paths.tryBeams(effort.against(trees.work())));
        }
        return trees.best().orElseThrow(() -> new LimitException("its frontier would be more than 40 nodes wide", ""));
    }
}
