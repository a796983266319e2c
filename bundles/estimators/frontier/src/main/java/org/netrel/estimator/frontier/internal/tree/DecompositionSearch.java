package org.netrel.estimator.frontier.internal.tree;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.order.Effort;
import org.netrel.kernel.order.MinimumFill;
import org.netrel.kernel.order.NodeOrder;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.TerminalGraph;

/** Finds a cheap decomposition among minimum-fill orders and the reverses of frontier orders. */
public final class DecompositionSearch {
    /** The cost of one attempt for each link, in states of a sweep. */
    private static final double COST_PER_LINK = 300;

    /** Luck with ties does not make up for more than this factor. */
    private static final double MOST_GAIN = 30;

    private static final int MOST_ATTEMPTS = 200;

    private final TerminalGraph problem;
    private final StateModel model;
    private final int root;
    private @Nullable Decomposition best;
    private double bestWork = Double.POSITIVE_INFINITY;

    /** Searches the component of the graph's first terminal. */
    public DecompositionSearch(TerminalGraph problem, StateModel model) {
        this.problem = problem;
        this.model = model;
        root = problem.terminals()[0];
    }

    /** The best so far; empty if all were too wide. */
    public Optional<Decomposition> best() {
        return Optional.ofNullable(best);
    }

    /** The work of the best so far; infinite if there is none. */
    public double work() {
        return bestWork;
    }

    /** Tries minimum-fill orders: one, and more while that is cheap next to the work. */
    public void tryMinimumFill(Effort effort) {
        double cost = COST_PER_LINK * problem.graph().linkCount();

        int[] roots = Arrays.stream(problem.graph().breadthFirst(root))
                .filter(problem::isTerminal)
                .toArray();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            int last = roots[(int) (attempt * 7919L % roots.length)];
            MinimumFill.endingWith(last, problem.graph(), Decomposition.WIDEST - 1, attempt)
                    .ifPresent(this::consider);
            if (best == null
                    || bestWork > MOST_GAIN * effort.rivalWork()
                    || !effort.allows((attempt + 2) * cost, bestWork)) {
                return;
            }
        }
    }

    /** Tries a frontier order backwards, in which the tables' scopes are its frontiers. */
    public void tryReverseOf(NodeOrder order) {
        int[] nodes = order.nodes();
        int last = problem.isTerminal(nodes[0]) ? nodes[0] : root;
        IntList reversed = new IntList();
        for (int i = nodes.length - 1; i >= 0; i--) {
            if (nodes[i] != last) {
                reversed.add(nodes[i]);
            }
        }
        reversed.add(last);
        consider(reversed.toArray());
    }

    private void consider(int[] order) {
        Decomposition.of(problem, model, order).ifPresent(tree -> {
            double work = tree.work(Long.MAX_VALUE);
            if (work < bestWork) {
                best = tree;
                bestWork = work;
            }
        });
    }
}
