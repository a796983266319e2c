package org.netrel.estimator.frontier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.Networks;

/** The two traversals share only the lanes, so each checks the other at sizes that enumeration cannot reach. */
class PathAndTreeTest {
    private static final Run RUN = Run.start(Arguments.NONE);

    private static Event tree(TerminalGraph graph) {
        return new TreePiece.Connection(new Planner(1, RUN).tree(graph, StateModel.connecting(graph)));
    }

    private static Event path(TerminalGraph graph) {
        Schedule schedule = new Planner(1, RUN).path(graph);
        return new SweptPiece(schedule, Recurrence.connecting(schedule), 1);
    }

    private static Estimate solved(Event event, long mostStates) {
        event.refine(mostStates, RUN);
        return event.mass().toEstimate();
    }

    private static List<TerminalGraph> blocks(long seed, boolean allNodes) {
        Network network = Networks.random(seed, 30, 90);
        network = network.withNodes(network.nodes().stream()
                .map(node -> node.toBuilder().relay(true).build())
                .toList());
        Problem problem =
                ConnectionTest.connecting(network, allNodes ? new int[0] : Networks.randomNodes(seed, network, 6));
        return Reduction.of(TerminalGraphs.of(problem).orElseThrow()).blocks();
    }

    @Property(seed = "4", tries = 300)
    void theyAgreeAndTheirBoundsHold(@ForAll long seed, @ForAll boolean allNodes) {
        for (TerminalGraph block : blocks(seed, allNodes)) {
            Estimate truth = solved(path(block), 1 << 24);

            Agreement.assertExact(solved(tree(block), 1 << 24), truth);
            for (int states : new int[] {1, 5, 40}) {
                Agreement.assertHolds(solved(tree(block), states), truth);
                Agreement.assertHolds(solved(path(block), states), truth);
            }
        }
    }

    @Test
    void boundsOfSeveralWordsOverlap() {
        Network grid =
                Networks.withFailingNodes(Networks.grid(14, 14, Probability.failing(1e-3)), Probability.failing(1e-4));
        TerminalGraph graph =
                TerminalGraphs.of(ConnectionTest.connecting(grid, 0, 100, 195)).orElseThrow();

        Interval byTree = solved(tree(graph), 1500).shortfall();
        Interval byPath = solved(path(graph), 1500).shortfall();

        assertThat(Math.max(byTree.lower(), byPath.lower()))
                .isLessThanOrEqualTo(Math.min(byTree.upper(), byPath.upper()));
        assertThat(byTree.width()).isLessThan(byTree.lower());
        assertThat(byPath.width()).isLessThan(byPath.lower() / 10);
    }
}
