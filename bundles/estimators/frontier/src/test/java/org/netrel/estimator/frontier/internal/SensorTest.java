package org.netrel.estimator.frontier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ServedCount;
import org.netrel.measure.area.internal.CoveredArea;
import org.netrel.measure.pairwise.internal.Pairwise;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.measure.sensors.internal.SensorThreshold;
import org.netrel.measure.sensors.internal.WeakestSensor;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Recorder;

class SensorTest {
    /** One of the measures with a structure other than connectivity, on a random network with random sinks. */
    static Problem randomProblem(long seed, int mostUncertain) {
        Network network = Networks.random(seed, 9, mostUncertain);
        int[] sinks = Networks.randomNodes(seed, network, 3);
        int sensors = network.nodeCount() - sinks.length;
        Assume.that(sensors > 0);
        SplittableRandom random = new SplittableRandom(seed * 31);
        Arguments arguments = Arguments.of(
                "sinks", Networks.names(sinks),
                "radius", "1",
                "min-sensors", Integer.toString(1 + random.nextInt(sensors)),
                "sinks-connected", Boolean.toString(random.nextBoolean()));
        List<Measure> measures = List.of(
                new ConnectedSensors(),
                new WeakestSensor(),
                new SensorThreshold(),
                new SensorThreshold(),
                new CoveredArea(),
                new Pairwise());
        return Problem.of(network, measures.get(random.nextInt(measures.size())).bind(network, arguments));
    }

    private static Problem field(Measure measure, int side, String... arguments) {
        Network grid = Networks.withFailingNodes(
                Networks.grid(side, side, Probability.working(0.95)), Probability.working(0.99));
        return Problem.of(grid, measure.bind(grid, Arguments.of(arguments)));
    }

    @Property(seed = "3", tries = 1500)
    void everySensorMeasureAgreesWithBruteForce(@ForAll long seed) {
        Problem problem = randomProblem(seed, 12);
        Run run = Run.start(Arguments.NONE);
        Plan plan = new Frontier().plan(problem, run);

        if (plan.refusal().isPresent()) {
            assertThat(problem.function().structure(ServedCount.class)).isPresent();
            assertThat(problem.network().nodes()).anyMatch(node -> !node.isRelay());
        } else {
            Agreement.assertExact(plan.execute(run), BruteForce.solve(problem));
        }
    }

    @Test
    void thePassBackAgreesWithARunForOneSensor() {
        Problem problem = field(new ConnectedSensors(), 6, "sinks", "14");
        Problem corner = ConnectionTest.connecting(problem.network(), 14, 35).with(14, Probability.ALWAYS_WORKS);

        List<Estimate> parts = ConnectionTest.frontier(problem).parts();

        Agreement.assertExact(parts.get(parts.size() - 1), ConnectionTest.frontier(corner));
    }

    @Test
    void boundsUnderAMemoryLimitHoldEverySensorsProbability() {
        Problem problem = field(new ConnectedSensors(), 7, "sinks", "0,30");
        Recorder recorder = new Recorder();

        Estimate bounded = new Frontier().estimate(problem, recorder.start("memory-limit", "1M"));

        assertThat(bounded.guarantee()).isEqualTo(Guarantee.BOUNDS);
        assertThat(bounded.relativeError()).isLessThan(0.25);
        recorder.assertTightensAround(ConnectionTest.frontier(problem));
    }

    @Test
    void aThresholdOnAWideFieldIsDecidedByBounds() {
        Estimate estimate =
                ConnectionTest.frontier(field(new ConnectedSensors(), 12, "sinks", "0"), "threshold", "130");

        assertThat(estimate.guarantee()).isEqualTo(Guarantee.BOUNDS);
        assertThat(estimate.decide(new BigDecimal(130))).isEqualTo(Decision.ABOVE);
    }

    /** The expected count is the sum of the chances of reaching each count. */
    @Test
    void theCountingRecurrenceAgreesWithThePassBack() {
        double sum = 0;
        for (int required = 1; required <= 14; required++) {
            sum += ConnectionTest.frontier(
                            field(new SensorThreshold(), 4, "sinks", "1,10", "min-sensors", "" + required))
                    .value()
                    .value();
        }

        assertThat(ConnectionTest.frontier(field(new ConnectedSensors(), 4, "sinks", "1,10"))
                        .value()
                        .value())
                .isCloseTo(sum, within(1e-11));
    }
}
