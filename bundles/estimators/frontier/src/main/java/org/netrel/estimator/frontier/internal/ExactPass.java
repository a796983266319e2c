package org.netrel.estimator.frontier.internal;

import java.util.Optional;
import java.util.function.Function;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Lanes;
import org.netrel.estimator.frontier.internal.tree.Circuit;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.Pass;
import org.netrel.estimator.frontier.internal.tree.SumPasses;
import org.netrel.kernel.reduction.TerminalGraph;

/** An exact pass that keeps its arcs, for a {@link Circuit} or for {@link SumPasses}. */
final class ExactPass {
    private static final double SECONDS_PER_PAIR = 4e-8;

    private ExactPass() {}

    /**
     * Makes the pass; empty if it is foreseen or found to be beyond the run's limits.
     *
     * @param pairCost what each pair will cost in all, relative to this pass
     */
    static Optional<Pass> of(TerminalGraph graph, Planner planner, double pairCost, Run run) {
        Decomposition tree;
        try {
            tree = planner.tree(graph);
        } catch (LimitException tooWide) {
            return Optional.empty();
        }
        Lanes lanes = Lanes.connecting(tree.slotCount(), tree.problem());
        long states = Pass.statesFitting(tree, lanes, Pass.Keeping.ARCS, run.memoryLimit());
        return isBeyondReach(tree, states, pairCost, run)
                ? Optional.empty()
                : Pass.run(tree, lanes, Pass.Keeping.ARCS, states, run).filter(Pass::isExact);
    }

    /** For the terms of a sum that share a pass, the result of the first pass that an attempt finds exact enough. */
    static <T> Optional<T> of(Sum.Shared shared, Function<SumPasses, Optional<T>> attempt, Run run) {
        Decomposition tree = shared.tokens().tree();
        long states = Pass.statesFitting(tree, Lanes.unmarked(tree.slotCount()), Pass.Keeping.HEIRS, run.memoryLimit());
        double pairCost = 1 + 2 * TreePiece.Terms.costOfPassBack(shared.tokens());
        return isBeyondReach(tree, states, pairCost, run)
                ? Optional.empty()
                : PassLadder.climb(shared, 0, states, attempt, run);
    }

    /** Forecasts run high on sparse graphs, so only one that is well beyond the limits is believed. */
    private static boolean isBeyondReach(Decomposition tree, long states, double pairCost, Run run) {
        double work = tree.work(Long.MAX_VALUE);
        return tree.work(states) < work / 8 || work * pairCost * SECONDS_PER_PAIR > 8 * run.secondsLeft();
    }
}
