package org.netrel.analysis.info.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.measure.State;
import org.netrel.api.network.Element;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class WeakPointsTest {
    private static int components(Network network, int without) {
        Network relaying = network.withNodes(
                network.nodes().stream().map(node -> Node.of(node.id())).toList());
        State state = new State(relaying);
        if (without >= 0) {
            state.fail(without);
        }
        return (int) IntStream.range(0, network.nodeCount())
                .filter(state::nodeWorks)
                .filter(node -> IntStream.range(0, node)
                        .noneMatch(earlier -> BruteForce.connected(relaying, state, earlier, node)))
                .count();
    }

    @Property(seed = "10", tries = 200)
    void theyAreTheElementsWhoseLossAddsAComponent(@ForAll long seed) {
        Network network = Networks.random(seed, 10, 0);
        int whole = components(network, -1);

        WeakPoints weak = WeakPoints.of(network);

        assertThat(weak.components()).isEqualTo(whole);
        assertThat(Stream.<Element>concat(weak.cutNodes().stream(), weak.bridges().stream())
                        .toList())
                .isEqualTo(IntStream.range(0, network.elementCount())
                        .filter(element -> components(network, element) > whole)
                        .mapToObj(network::element)
                        .toList());
    }
}
