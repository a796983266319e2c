package org.netrel.measure.connectivity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class ConnectivityTest {
    @Property(seed = "11", tries = 300)
    void everyStateAgreesWithTheDefinition(@ForAll long seed) {
        Network network = Networks.random(seed, 7, 9);
        int[] terminals = Networks.randomNodes(seed, network, 7);
        StateFunction function = new KTerminal().bind(network, Arguments.of("terminals", Networks.names(terminals)));
        StateFunction definition = StateFunction.probability(
                        () -> state -> BruteForce.connected(network, state, terminals))
                .build();

        Agreement.assertExact(
                BruteForce.solve(Problem.of(network, function)), BruteForce.solve(Problem.of(network, definition)));
    }

    @Test
    void allTerminalNeedsEveryNode() {
        Network triangle =
                Networks.withFailingNodes(Networks.complete(3, Probability.working(0.9)), Probability.working(0.5));

        Estimate estimate = BruteForce.solve(Problem.of(triangle, new AllTerminal().bind(triangle, Arguments.NONE)));

        assertThat(estimate.value().value()).isCloseTo(0.125 * 0.972, within(1e-15));
    }

    @Test
    void kTerminalSaysWhatToGive() {
        Network network = Networks.complete(3, Probability.working(0.9));

        assertThatThrownBy(() -> new KTerminal().bind(network, Arguments.NONE)).hasMessageContaining("--terminals");
    }
}
