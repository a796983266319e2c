package org.netrel.optimiser.budget.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netrel.testkit.PlainTask.at;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.measure.sensors.internal.SensorThreshold;
import org.netrel.measure.sensors.internal.WeakestSensor;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

class BudgetTest {
    private static final int STEPS = 12;

    private static Network gridInThreeGroups(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network grid = Networks.grid(2, 3, Probability.ALWAYS_WORKS);
        return grid.withLinks(IntStream.range(0, grid.linkCount())
                .mapToObj(i -> grid.link(i).toBuilder()
                        .group("g" + (i < 3 ? i : random.nextInt(3)))
                        .probability(Probability.failing(Math.pow(10, -1 - 3 * random.nextDouble())))
                        .build())
                .toList());
    }

    @Property(seed = "16", tries = 40)
    void noSplitOnAGridOfSplitsIsBetter(@ForAll long seed) {
        Network network = gridInThreeGroups(seed);
        Measure measure = List.of(new AllTerminal(), new ConnectedSensors(), new SensorThreshold(), new WeakestSensor())
                .get(Math.floorMod(seed, 4));
        PlainTask task = new PlainTask(
                network, measure, new Frontier(), "sinks", "0", "min-sensors", "4", "budget", "2", "rates", "g1=0.5");

        Report report = new Budget().perform(task);

        double best = Double.POSITIVE_INFINITY;
        for (int a = 0; a <= STEPS; a++) {
            for (int b = 0; a + b <= STEPS; b++) {
                Map<String, Double> nines =
                        Map.of("g0", 2.0 * a / STEPS, "g1", 1.0 * b / STEPS, "g2", 2.0 * (STEPS - a - b) / STEPS);
                Problem split = task.problem()
                        .withEach(element -> network.element(element) instanceof Link link
                                ? Probability.failing(link.probability()
                                                .orElseThrow()
                                                .q()
                                        * Math.pow(10, -nines.get(link.group().orElseThrow())))
                                : Probability.ALWAYS_WORKS);
                best = Math.min(best, BruteForce.solve(split).shortfall().value());
            }
        }
        assertThat((Double) at(report, "result", "shortfall")).isBetween(0.5 * best, 1.001 * best);
        assertThat(((Map<?, ?>) at(report, "solution", "allocation"))
                        .values().stream()
                                .mapToDouble(amount -> (Double) amount)
                                .sum())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void linksInSeriesAreLevelled() {
        Network series = Network.builder("series")
                .link("a", "b", Probability.failing(1e-3))
                .link("b", "c", Probability.failing(1e-4))
                .link("c", "d", Probability.failing(1e-7))
                .build();

        Report report = new Budget().perform(new PlainTask(series, new AllTerminal(), new Frontier(), "budget", "3"));

        assertThat((Double) at(report, "solution", "allocation", "e1")).isCloseTo(2, within(1e-5));
        assertThat((Double) at(report, "solution", "allocation", "e3")).isZero();
        assertThat(report.network()
                        .orElseThrow()
                        .link(1)
                        .probability()
                        .orElseThrow()
                        .q())
                .isCloseTo(1e-5, withinPercentage(0.01));
    }

    @Test
    void aRateForNoGroupIsRefused() {
        PlainTask task =
                new PlainTask(gridInThreeGroups(1), new AllTerminal(), new Frontier(), "budget", "1", "rates", "g9=2");

        assertThatThrownBy(() -> new Budget().perform(task)).hasMessageContaining("'g9'");
    }
}
