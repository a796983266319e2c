package org.netrel.analysis.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.network.Network;
import org.netrel.estimator.decomposition.internal.StateDecomposition;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.measure.demand.internal.Traffic;
import org.netrel.testkit.Flows;
import org.netrel.testkit.PlainTask;

class DistributionTest {
    private static double at(Report report, Object... path) {
        return ((Number) PlainTask.at(report, path)).doubleValue();
    }

    /** Each value's probability, from every state in turn. */
    private static NavigableMap<Double, Double> masses(Problem problem) {
        NavigableMap<Double, Double> masses = new TreeMap<>();
        Evaluator evaluator = problem.function().newEvaluator();
        double[] output = new double[1];
        int[] elements = problem.uncertainElements();
        for (int failures = 0; failures < 1 << elements.length; failures++) {
            State state = problem.bestState();
            double mass = 1;
            for (int i = 0; i < elements.length; i++) {
                Probability own = problem.probability(elements[i]);
                mass *= (failures >> i & 1) == 1 ? own.q() : own.p();
                if ((failures >> i & 1) == 1) {
                    state.fail(elements[i]);
                }
            }
            evaluator.evaluate(state, output);
            masses.merge(Math.rint(1e7 * output[0]) / 1e7, mass, Double::sum);
        }
        return masses;
    }

    private static double below(NavigableMap<Double, Double> masses, double level) {
        return masses.headMap(level - 1e-6).values().stream()
                .mapToDouble(mass -> mass)
                .sum();
    }

    @Property(seed = "19", tries = 100)
    void levelsAndAssuredValuesAreThoseOfAllStates(@ForAll long seed, @ForAll boolean traffic) {
        Arguments arguments = Arguments.of("capacities", "true", "routing", seed % 3 == 0 ? "shortest" : "optimal");
        PlainTask task = new PlainTask(
                Flows.random(seed, 7, 9),
                traffic ? new Traffic() : new Supply(),
                new StateDecomposition(),
                seed % 5 == 0 ? arguments.with("share", "0.5") : arguments);
        NavigableMap<Double, Double> masses = masses(task.problem());
        Report report = new Distribution().perform(task);
        for (int i = 0; i < ((List<?>) report.fields().get("levels")).size(); i++) {
            assertThat(at(report, "levels", i, "atLeast", "value"))
                    .isCloseTo(1 - below(masses, at(report, "levels", i, "level")), within(1e-12));
        }
        for (int i = 0; i < 3; i++) {
            double missed = 1 - at(report, "assured", i, "probability");
            double assured = masses.descendingKeySet().stream()
                    .filter(level -> below(masses, level) <= missed)
                    .findFirst()
                    .orElseThrow();
            assertThat(at(report, "assured", i, "level", "lower")).isCloseTo(assured, within(1e-6));
            assertThat(at(report, "assured", i, "level", "upper")).isCloseTo(assured, within(1e-6));
        }
    }

    @Test
    void sampledLevelsHoldTheBinomialTail() {
        Network.Builder star = Network.builder("star");
        IntStream.range(0, 40).forEach(leaf -> star.link("hub", "" + leaf, Probability.working(0.95)));
        Report report = new Distribution()
                .perform(new PlainTask(
                        star.build(),
                        new Supply(),
                        new StateDecomposition(),
                        "sources",
                        "hub",
                        "levels",
                        "38.5,41",
                        "samples",
                        "5000"));
        double truth = Math.pow(0.95, 40) + 2 * Math.pow(0.95, 39);
        assertThat(report.fields()).containsEntry("guarantee", "confidence");
        assertThat((List<?>) report.fields().get("levels")).hasSize(2);
        assertThat(at(report, "levels", 0, "atLeast", "upper")).isZero();
        assertThat(at(report, "levels", 1, "atLeast", "lower")).isBetween(truth - 0.05, truth + 1e-12);
        assertThat(at(report, "levels", 1, "atLeast", "upper")).isBetween(truth - 1e-12, truth + 0.05);
        // Six or more of 40 fail 1.4% of the time, and seven or more 0.3%.
        assertThat(34.0)
                .isBetween(at(report, "assured", 0, "level", "lower"), at(report, "assured", 0, "level", "upper"));
    }
}
