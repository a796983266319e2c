package org.netrel.measure.pairwise.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Arguments;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class PairwiseTest {
    @Property(seed = "31", tries = 200)
    void isTheShareOfPairsThatAreConnected(@ForAll long seed) {
        Network network = Networks.random(seed, 7, 8);
        int[] nodes = Networks.randomNodes(seed, network, 7);
        Arguments arguments = Arguments.of("terminals", Networks.names(nodes));
        if (nodes.length < 2) {
            assertThatThrownBy(() -> new Pairwise().bind(network, arguments)).hasMessageContaining("--terminals");
            return;
        }
        StateFunction definition = StateFunction.expectation(Scale.PROBABILITY, () -> state -> {
                    int pairs = 0;
                    for (int a : nodes) {
                        for (int b : nodes) {
                            pairs += a != b && BruteForce.connected(network, state, a, b) ? 1 : 0;
                        }
                    }
                    return pairs / (nodes.length * (nodes.length - 1.0));
                })
                .build();

        Agreement.assertExact(
                BruteForce.solve(Problem.of(network, new Pairwise().bind(network, arguments))),
                BruteForce.solve(Problem.of(network, definition)));
    }
}
