package org.netrel.optimiser.sinks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netrel.testkit.PlainTask.at;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Network;
import org.netrel.estimator.factoring.internal.Factoring;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.measure.sensors.internal.SensorThreshold;
import org.netrel.measure.sensors.internal.WeakestSensor;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;
import org.netrel.testkit.Problems;

class SinksTest {
    private static final Network GRID =
            Networks.withFailingNodes(Networks.grid(4, 4, Probability.ALWAYS_WORKS), Probability.working(0.7));

    private static Report run(Network network, Measure measure, Estimator estimator, String line) {
        return new Sinks()
                .perform(new PlainTask(
                        network, measure, estimator, ("measure " + measure.id() + " " + line).split(" ")));
    }

    private static double valueOf(Network network, Measure measure, int... sinks) {
        return BruteForce.solve(Problems.of(network, measure, "sinks", Networks.names(sinks)))
                .value()
                .value();
    }

    @Property(seed = "3", tries = 90)
    void twoSinksMatchBruteForce(@ForAll long seed, @ForAll boolean insist) {
        Random random = new Random(seed);
        Network drawn = Networks.random(seed, 7, 9);
        Assume.that(drawn.nodeCount() > 3);
        // A sink on a node that is no sensor leaves one sensor more, so the scale differs among placements.
        Network network = drawn.withNodes(drawn.nodes().stream()
                .map(node -> node.toBuilder().sensor(!node.id().equals("1")).build())
                .toList());
        Measure measure = List.of(new ConnectedSensors(), new WeakestSensor(), new SensorThreshold())
                .get(random.nextInt(3));
        double best = 0;
        for (int a = 0; a < network.nodeCount(); a++) {
            for (int b = 0; b < a; b++) {
                best = Math.max(best, valueOf(network, measure, a, b));
            }
        }
        Report report =
                run(network, measure, new Factoring(), "link-p 1 count 2 search " + (insist ? "exhaustive" : "auto"));
        Network design = report.network().orElseThrow();
        int[] marked = IntStream.range(0, design.nodeCount())
                .filter(node -> design.node(node).isSink())
                .toArray();
        assertThat(marked).hasSize(2);
        assertThat(valueOf(network, measure, marked)).isCloseTo(best, within(1e-11));
        assertThat((double) at(report, "result", "value")).isCloseTo(best, within(1e-11));
        assertThat(at(report, "optimal")).isEqualTo(true);
    }

    @Test
    void screeningSavesWorkAndReportsOnlyFullValues() {
        String line = "count 2 search genetic population 8 generations 8 screening ";
        Report none = run(GRID, new ConnectedSensors(), new Factoring(), line + "none threads 1");
        Report bounds = run(GRID, new ConnectedSensors(), new Factoring(), line + "bounds threads 3");
        Report trend = run(GRID, new ConnectedSensors(), new Factoring(), line + "trend");
        assertThat(at(bounds, "solution")).isEqualTo(at(none, "solution"));
        assertThat((long) at(bounds, "screened")).isPositive();
        assertThat(at(trend, "result", "guarantee")).isEqualTo("exact");
        assertThat((double) at(trend, "result", "value"))
                .isCloseTo(
                        BruteForce.solve(Problems.of(trend.network().orElseThrow(), new ConnectedSensors()))
                                .value()
                                .value(),
                        within(1e-11));
    }

    @Test
    void namedSinksStayAndCandidatesLimitTheRest() {
        Report report = run(GRID, new ConnectedSensors(), new Frontier(), "sinks 0 candidates 0,1,10");
        assertThat(at(report, "solution", "sinks")).isEqualTo(List.of("0", "10"));
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        assertThatThrownBy(() -> run(GRID, new ConnectedSensors(), new Frontier(), "count 17"))
                .hasMessageContaining("only 16 candidates");
        assertThatThrownBy(() -> run(GRID, new ConnectedSensors(), new Frontier(), "count 16"))
                .hasMessageContaining("smaller --count");
        assertThatThrownBy(() -> run(GRID, new AllTerminal(), new Frontier(), "count 1"))
                .hasMessageContaining("has no sinks");
        assertThatThrownBy(() -> run(GRID.withLinks(List.of()), new ConnectedSensors(), new Frontier(), "count 1"))
                .hasMessageContaining("--range");
    }
}
