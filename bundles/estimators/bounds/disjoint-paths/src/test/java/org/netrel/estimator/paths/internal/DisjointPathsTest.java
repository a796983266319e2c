package org.netrel.estimator.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.hops.internal.HopLimited;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;

class DisjointPathsTest {
    private static final Probability GOOD = Probability.working(0.9);

    private static Estimate bound(Network network, Measure measure, String... arguments) {
        return new DisjointPaths().estimate(Problems.of(network, measure, arguments), Run.start(Arguments.NONE));
    }

    @Property(seed = "1", tries = 400)
    void holdsTheTruthForEveryMeasure(@ForAll long seed) {
        Problems.assertBoundsHold(new DisjointPaths(), seed);
    }

    @Test
    void sharedEndsCountOnce() {
        Network fan = Networks.withFailingNodes(Networks.of(5, GOOD, 0, 2, 2, 1, 0, 3, 3, 1, 0, 4, 4, 1), GOOD);

        assertThat(bound(fan, new KTerminal(), "terminals", "0,1").value().lower())
                .isCloseTo(0.81 * (1 - Math.pow(1 - 0.729, 3)), within(1e-15));
    }

    @Test
    void givesUpTheShortestPathWhereItBlocksTwoOthers() {
        Network trap = Networks.of(8, GOOD, 0, 1, 1, 2, 2, 3, 0, 4, 4, 5, 5, 2, 1, 6, 6, 7, 7, 3);

        assertThat(bound(trap, new KTerminal(), "terminals", "0,3").shortfall().upper())
                .isCloseTo(Math.pow(1 - Math.pow(0.9, 4), 2), within(1e-15));
        assertThat(bound(trap, new HopLimited(), "terminals", "0,3", "max-hops", "3")
                        .value()
                        .lower())
                .isCloseTo(0.729, within(1e-15));
    }

    @Test
    void bothEndsKeepTheDigitsOfATinyFailureProbability() {
        Interval failure = bound(Networks.grid(20, 20, Probability.failing(1e-9)), new AllTerminal())
                .shortfall();

        // Each corner is cut off by two links.
        assertThat(failure.lower()).isCloseTo(4e-18, withinPercentage(0.001));
        assertThat(failure.upper()).isBetween(4e-18, 1e-15);
    }

    @Test
    void aTimeLimitLeavesTrueBounds() {
        Problem problem =
                Problems.of(Networks.grid(150, 150, Probability.ALWAYS_WORKS), new ConnectedSensors(), "sinks", "0");

        Estimate estimate = new DisjointPaths().estimate(problem, Run.start(Arguments.of("time-limit", "50ms")));

        assertThat(estimate.value().upper()).isEqualTo(150 * 150 - 1);
        assertThat(estimate.explanation().orElseThrow()).startsWith("stopped after");
    }

    @Test
    void manySensorsAreBoundedCloselyBeforeAnyIsTakenAlone() {
        Problem problem =
                Problems.of(Networks.grid(30, 30, Probability.failing(1e-6)), new ConnectedSensors(), "sinks", "465");
        Estimate estimate =
                new DisjointPaths().estimate(problem, Run.start(Arguments.of("threshold", "898.99999999995")));

        // Each corner is cut off by two links.
        assertThat(estimate.shortfall().lower()).isCloseTo(4e-12, withinPercentage(0.1));
        assertThat(estimate.shortfall().upper()).isBetween(4e-12, 2e-11);
        assertThat(estimate.explanation().orElseThrow()).startsWith("stopped after 0 of");
    }
}
