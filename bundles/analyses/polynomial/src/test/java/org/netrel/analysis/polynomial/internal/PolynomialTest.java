package org.netrel.analysis.polynomial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Network;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

class PolynomialTest {
    @Test
    void theBridgeNetworkHasItsTextbookPolynomial() {
        Network bridge = Network.builder("bridge")
                .link("s", "a", null)
                .link("s", "b", null)
                .link("a", "b", null)
                .link("a", "t", null)
                .link("b", "t", null)
                .build();

        Report report =
                new Polynomial().perform(new PlainTask(bridge, new KTerminal(), new Frontier(), "terminals", "s,t"));

        assertThat(report.fields().get("counts")).isEqualTo(List.of("0", "0", "2", "8", "5", "1"));
        assertThat(report.lines().get(0)).isEqualTo("R(p) = 2p^2 + 2p^3 - 5p^4 + 2p^5");
    }

    @Test
    void failingNodesAreCountedToo() {
        Network pair = Network.builder("pair").link("a", "b", null).build();

        Report report = new Polynomial()
                .perform(new PlainTask(pair, new AllTerminal(), new Frontier(), "link-p", "0.9", "node-p", "0.9"));

        assertThat(report.fields().get("polynomial")).isEqualTo("p^3");
    }

    @Test
    void aNetworkBeyondCountingIsRefused() {
        PlainTask task =
                new PlainTask(Networks.complete(30, Probability.working(0.5)), new AllTerminal(), new Frontier());

        assertThatThrownBy(() -> new Polynomial().perform(task))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("435");
    }
}
