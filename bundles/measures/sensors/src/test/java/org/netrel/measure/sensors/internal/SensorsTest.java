package org.netrel.measure.sensors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class SensorsTest {
    private static final Network CHAIN =
            Networks.withFailingNodes(Networks.grid(1, 4, Probability.ALWAYS_WORKS), Probability.working(0.5));

    private static Estimate solve(Network network, Measure measure, String... arguments) {
        return BruteForce.solve(Problem.of(network, measure.bind(network, Arguments.of(arguments))));
    }

    @Property(seed = "21", tries = 200)
    void theThresholdAgreesWithTheDefinition(@ForAll long seed, @ForAll boolean joined) {
        Network network = Networks.random(seed, 7, 9);
        int[] sinks = Networks.randomNodes(seed, network, 3);
        int sensors = network.nodeCount() - sinks.length;
        if (sensors > 0) {
            int required = Math.floorMod(seed, sensors + 1);
            StateFunction definition = StateFunction.probability(() -> state -> {
                        boolean[] served = BruteForce.served(network, state, sinks);
                        return IntStream.range(0, served.length)
                                                .filter(node -> served[node])
                                                .count()
                                        >= required + sinks.length
                                && (!joined || BruteForce.connected(network, state, sinks));
                    })
                    .perfectNodes(sinks)
                    .build();

            Agreement.assertExact(
                    solve(
                            network,
                            new SensorThreshold(),
                            "sinks",
                            Networks.names(sinks),
                            "min-sensors",
                            "" + required,
                            "sinks-connected",
                            "" + joined),
                    BruteForce.solve(Problem.of(network, definition)));
        }
    }

    @Test
    void sinksNeverFailAndAreNotCounted() {
        Estimate estimate = solve(CHAIN, new ConnectedSensors(), "sinks", "0");

        assertThat(estimate.parts()).extracting(part -> part.value().value()).containsExactly(0.5, 0.25, 0.125);
        assertThat(estimate.value().value()).isEqualTo(0.875);
        assertThat(solve(CHAIN, new WeakestSensor(), "sinks", "0", "sensors", "0,1,2")
                        .value()
                        .value())
                .isEqualTo(0.25);
    }

    @Test
    void theFileMayMarkSinksAndRelays() {
        List<Node> nodes = new ArrayList<>(CHAIN.nodes());
        nodes.set(0, nodes.get(0).toBuilder().sink(true).build());
        nodes.set(1, nodes.get(1).toBuilder().sensor(false).build());
        nodes.set(2, nodes.get(2).toBuilder().relay(false).build());
        Network marked = CHAIN.withNodes(nodes);

        assertThat(solve(marked, new ConnectedSensors()).parts())
                .extracting(part -> part.value().value())
                .containsExactly(0.25, 0.0);
        assertThat(new ConnectedSensors().preference(marked, Arguments.NONE)).isGreaterThan(1);
        assertThat(new ConnectedSensors().preference(CHAIN, Arguments.NONE)).isZero();
    }

    @Test
    void aWrongOrMissingParameterSaysWhatToGive() {
        assertThatThrownBy(() -> solve(CHAIN, new ConnectedSensors())).hasMessageContaining("--sinks");
        assertThatThrownBy(() -> solve(CHAIN, new WeakestSensor(), "sinks", "0", "sensors", "0"))
                .hasMessageContaining("--sensors");
        assertThatThrownBy(() -> solve(CHAIN, new SensorThreshold(), "sinks", "0", "min-sensors", "4"))
                .hasMessageContaining("at most 3");
    }
}
