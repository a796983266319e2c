package org.netrel.estimator.frontier.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.kernel.graph.PairNumbers;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/** A measure as a weighted sum of connectivity problems, each of which is made when it is asked for. */
record Terms(long count, IntFunction<TerminalGraph> graph, IntToDoubleFunction weight) {
    private static final double MOST_COPIED_ELEMENTS = 4e6;

    /** Each separate run copies the network, so their number times its size is limited. */
    static boolean areAffordable(long runs, Problem problem) {
        return runs <= 1 || (double) runs * problem.network().elementCount() <= MOST_COPIED_ELEMENTS;
    }

    /** Empty if the problem has no such structure. */
    static Optional<Terms> of(Problem problem) {
        StateFunction function = problem.function();
        return TerminalGraphs.of(problem)
                .map(graph -> new Terms(1, term -> graph, term -> 1))
                .or(() -> function.structure(ServedSensors.class)
                        .filter(field -> function.combination() == StateFunction.Combination.SUM)
                        .map(field -> ofSensors(problem, field.sinks(), field.sensors())))
                .or(() -> function.structure(ConnectedPairs.class).map(pairs -> ofPairs(problem, pairs.nodes())))
                .or(() -> function.structure(ServedGroups.class).map(groups -> ofGroups(problem, groups)));
    }

    static Terms ofGroups(Problem problem, ServedGroups groups) {
        return new Terms(
                groups.groupCount(),
                term -> TerminalGraphs.servingAny(problem, groups.sinks(), groups.group(term)),
                groups::weight);
    }

    private static Terms ofSensors(Problem problem, int[] sinks, int[] sensors) {
        return new Terms(
                sensors.length,
                term -> TerminalGraphs.servingAny(problem, sinks, new int[] {sensors[term]}),
                term -> 1);
    }

    private static Terms ofPairs(Problem problem, int[] nodes) {
        long count = PairNumbers.count(nodes.length);
        IntFunction<TerminalGraph> pair = term -> TerminalGraphs.servingAny(
                problem, new int[] {nodes[PairNumbers.later(term)]}, new int[] {nodes[PairNumbers.earlier(term)]});
        return new Terms(count, pair, term -> 1.0 / count);
    }
}
