package org.netrel.estimator.frontier.internal;

import org.netrel.api.LimitException;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.DecompositionSearch;
import org.netrel.kernel.order.Effort;
import org.netrel.kernel.order.OrderSearch;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.TerminalGraph;

/**
 * Searches for ways through graphs, within a share of the effort. Each method throws {@link LimitException} if all are too
 * wide, and {@link Stopped} if the time is up.
 */
final class Planner {
    /** A sum's pairs are each passed back with all their columns, and several sources make more of them than foreseen. */
    private static final double PAIR_COST_OF_SUMS = 8;

    private final Effort effort;
    private final PlanningClock clock;

    /** For one of several graphs that share the effort. */
    Planner(int graphs, PlanningClock clock) {
        this.clock = clock;
        effort = new Effort(Effort.FULL / graphs, Double.POSITIVE_INFINITY, clock::isHurried);
    }

    BlockPlan connecting(TerminalGraph block) {
        clock.beforeStep(block);
        return new BlockPlan(block, effort);
    }

    /** The steps along the best path. */
    Schedule path(TerminalGraph graph, boolean takingOver) {
        clock.beforeStep(graph);
        OrderSearch paths = new OrderSearch(graph.graph(), graph.terminals()[0], StateModel.connecting(graph));
        paths.tryOtherStarts(effort);
        return new Schedule(graph, paths.tryBeams(effort), takingOver);
    }

    /** The best tree, which may be a path, for connecting the terminals with a pass back. */
    Decomposition tree(TerminalGraph graph) {
        StateModel model = StateModel.connecting(graph);
        return tree(graph, model, model, 1);
    }

    /** The same for finding who is connected to the one terminal. */
    Decomposition rootedTree(TerminalGraph graph) {
        return tree(graph, StateModel.unmarked(graph), StateModel.towardsRoot(graph), PAIR_COST_OF_SUMS);
    }

    private Decomposition tree(TerminalGraph plain, StateModel ofTables, StateModel ofOrders, double pairCost) {
        clock.beforeStep(plain);
        Decomposition.requireFewHazards(plain);
        TerminalGraph graph = plain.withHazardNodes();
        DecompositionSearch trees = new DecompositionSearch(graph, ofTables);
        OrderSearch paths = new OrderSearch(graph.graph(), graph.terminals()[0], ofOrders);
        trees.tryReverseOf(paths.fromMember());
        if (trees.work() > Effort.NEGLIGIBLE_WORK) {
            clock.beforeStep(graph);
            trees.tryReverseOf(paths.tryOtherStarts(effort.against(trees.work())));
            Effort againstPaths = effort.against(trees.work());
            clock.beforeStep(graph);
            trees.tryMinimumFill(effort);
            trees.tryMoreMinimumFill(againstPaths, pairCost);
            clock.beforeStep(graph);
            trees.tryReverseOf(paths.tryBeams(effort.against(trees.work())));
        }
        return trees.best().orElseThrow(Decomposition::tooWide);
    }
}
