package org.netrel.estimator.frontier.internal;

import java.util.Optional;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Lanes;
import org.netrel.estimator.frontier.internal.tree.Circuit;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.Pass;
import org.netrel.kernel.reduction.TerminalGraph;

/** A pass that connects a graph's terminals exactly and keeps its arcs, for a {@link Circuit}. */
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
        Lanes lanes = Lanes.connecting(tree.slotCount(), graph);
        long states = Pass.statesFitting(tree, lanes, Pass.Keeping.ARCS, run.memoryLimit());
        double work = tree.work(Long.MAX_VALUE);
        // Forecasts run high on sparse graphs, so only one that is well beyond the limits is believed.
        if (tree.work(states) < work / 8 || work * pairCost * SECONDS_PER_PAIR > 8 * run.secondsLeft()) {
            return Optional.empty();
        }
        return Pass.run(tree, lanes, Pass.Keeping.ARCS, states, run).filter(Pass::isExact);
    }
}
