package org.netrel.measure.hops.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class HopLimitedTest {
    @Property(seed = "41", tries = 300)
    void agreesWithTheDefinition(@ForAll long seed) {
        Network network = Networks.random(seed, 8, 8);
        int[] terminals = Networks.randomNodes(seed, network, 8);
        int limit = 1 + Math.floorMod(seed, 5);
        StateFunction function = new HopLimited()
                .bind(network, Arguments.of("terminals", Networks.names(terminals), "max-hops", "" + limit));
        StateFunction definition = StateFunction.probability(() ->
                        state -> Arrays.stream(terminals).allMatch(start -> {
                            int[] hops = BruteForce.hops(network, state, start);
                            return Arrays.stream(terminals).allMatch(end -> hops[end] <= limit);
                        }))
                .build();

        Agreement.assertExact(
                BruteForce.solve(Problem.of(network, function)), BruteForce.solve(Problem.of(network, definition)));
    }

    @ParameterizedTest
    @CsvSource({"21, 0", "22, 1"})
    void takesAllNodesByDefaultHoweverMany(String limit, double expected) {
        Network grid = Networks.shuffled(Networks.grid(12, 12, Probability.ALWAYS_WORKS), 1);

        Estimate estimate =
                BruteForce.solve(Problem.of(grid, new HopLimited().bind(grid, Arguments.of("max-hops", limit))));

        assertThat(estimate.value().value()).isEqualTo(expected);
    }
}
