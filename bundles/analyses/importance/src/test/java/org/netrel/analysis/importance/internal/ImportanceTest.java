package org.netrel.analysis.importance.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netrel.testkit.PlainTask.at;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.kernel.cuts.MinimalCuts;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.importance.SampledSensitivities;
import org.netrel.kernel.importance.WeakestOutputs;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.run.Variants;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.measure.sensors.internal.SensorThreshold;
import org.netrel.measure.sensors.internal.WeakestSensor;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;
import org.netrel.testkit.Problems;

class ImportanceTest {
    private static final Probability NINETY = Probability.working(0.9);
    private static final Network SERIES_PARALLEL = Networks.of(3, NINETY, 0, 1, 1, 2, 1, 2);

    @Test
    void factorsAreTheTextbookOnes() {
        Report report = new Importance()
                .perform(new PlainTask(SERIES_PARALLEL, new KTerminal(), new Frontier(), "terminals", "0,2"));

        assertThat(at(report, "elements", 0, "id")).isEqualTo("e1");
        assertThat((Double) at(report, "elements", 1, "birnbaum")).isCloseTo(0.09, within(1e-15));
        assertThat((Double) at(report, "elements", 1, "criticality")).isCloseTo(0.009 / 0.109, within(1e-15));
        assertThat((Double) at(report, "elements", 1, "raw")).isCloseTo(0.19 / 0.109, within(1e-14));
        assertThat((Double) at(report, "elements", 1, "rrw")).isCloseTo(1.09, within(1e-14));
        assertThat((Double) at(report, "groups", 0, "sensitivity")).isCloseTo(1.17, within(1e-14));
        assertThat(report.lines()).contains("  These two links together: 9.2% of the risk (1 - 2; 1 - 2)");
    }

    @Test
    void aNameCannotBecomeAFormula() throws IOException {
        Network network = Network.builder("odd")
                .link("=cmd|' /c calc'!A1", "b,\"c", NINETY)
                .build();
        ByteArrayOutputStream csv = new ByteArrayOutputStream();

        ReportFiles.of(new Importance().perform(new PlainTask(network, new AllTerminal(), new Frontier())))
                .get("output")
                .write("csv", csv, warning -> {});

        assertThat(csv.toString(StandardCharsets.UTF_8))
                .contains("1,link,e1,\"'=cmd|' /c calc'!A1 - b,\"\"c\",,0.1,1.0,1.0,10.0,Infinity");
    }

    /** The frontier has no pass back for a count, so this goes by conditioning. */
    @Test
    void conditioningAgreesWithEnumerationsOwnDerivatives() {
        Network grid = Networks.withFailingNodes(Networks.grid(2, 3, NINETY), Probability.working(0.8));
        PlainTask task = new PlainTask(grid, new SensorThreshold(), new Frontier(), "sinks", "0", "min-sensors", "3");

        List<Sensitivity> found = SensitivitySearch.find(task, task.problem(), Runs.limited(task.run(), 60))
                .findings()
                .orElseThrow()
                .elements();

        List<Sensitivity> truth = new Enumeration()
                .sensitivities(task.problem(), Run.start(Arguments.NONE))
                .orElseThrow()
                .elements();
        for (int i = 0; i < truth.size(); i++) {
            assertThat(found.get(i).birnbaum().value())
                    .isCloseTo(truth.get(i).birnbaum().value(), within(1e-14));
        }
    }

    @Test
    void aMinimumsDerivativeIsThatOfItsWeakestOutput() {
        Network star = Network.builder("star")
                .link("s", "a", Probability.working(0.8))
                .link("s", "b", NINETY)
                .build();

        Report report =
                new Importance().perform(new PlainTask(star, new WeakestSensor(), new Frontier(), "sinks", "s"));

        assertThat(at(report, "elements", 0, "birnbaum")).isEqualTo(1.0);
        assertThat((Double) at(report, "elements", 0, "rrw")).isCloseTo(2, within(1e-12));
        assertThat(at(report, "elements", 1, "birnbaum")).isEqualTo(0.0);
        assertThat((Double) at(report, "elements", 1, "raw")).isCloseTo(5, within(1e-12));
    }

    @Test
    void whereSensorsTieAGroupCountsOnlyTheOneThatItHurtsMost() {
        Network star = Networks.of(3, NINETY, 0, 1, 0, 2);
        Report report =
                new Importance().perform(new PlainTask(star, new WeakestSensor(), new Frontier(), "sinks", "0"));

        // Q is the greater of the two q, so it follows each of them, and both together no faster.
        assertThat(at(report, "elements", 0, "birnbaum")).isEqualTo(1.0);
        assertThat(at(report, "elements", 1, "birnbaum")).isEqualTo(1.0);
        assertThat(at(report, "groups", 0, "sensitivity")).isEqualTo(1.0);
        assertThat((Double) at(report, "groups", 0, "logSensitivity")).isCloseTo(1, within(1e-14));
    }

    /** An estimator with no shortcut, which must not be asked for a plan. */
    private record Bystander(String id, boolean isStrategy) implements Estimator {
        @Override
        public String description() {
            return id;
        }

        @Override
        public Plan plan(Problem problem, Run run) {
            throw new AssertionError(id + " was planned");
        }
    }

    @Test
    void aStrategyPlansOnlyTheEstimatorsThatHaveTheShortcut() {
        Estimator strategy = new Bystander("strategy", true);
        Run run = Run.start(
                Arguments.NONE,
                Plugins.of(strategy, new Bystander("other", false), new Enumeration(), new Frontier()),
                Monitor.NONE);
        Problem tooManyStates = Problems.of(Networks.grid(2, 20, NINETY), new AllTerminal());

        assertThat(Variants.sensitivities(strategy, tooManyStates, run)
                        .map(found -> found.estimator().id()))
                .contains("frontier");
        assertThat(Variants.counts(strategy, tooManyStates, run)
                        .map(found -> found.estimator().id()))
                .contains("frontier");
    }

    /** Overrides the shortcuts as 1.0 had it, and declares nothing. */
    private record Undeclared(String id, String description) implements Estimator {
        @Override
        public Plan plan(Problem problem, Run run) {
            return new Frontier().plan(problem, run);
        }

        @Override
        public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
            return new Frontier().sensitivities(problem, run);
        }

        @Override
        public Optional<List<BigInteger>> countStates(Problem problem, Run run) {
            return new Frontier().countStates(problem, run);
        }
    }

    @Test
    void anEstimatorThatDeclaresNoShortcutIsStillAsked() {
        Estimator strategy = new Bystander("strategy", true);
        Estimator old = new Undeclared("old", "");
        Run run = Run.start(Arguments.NONE, Plugins.of(strategy, new Enumeration(), old), Monitor.NONE);
        Problem problem = Problems.of(Networks.grid(2, 20, NINETY), new AllTerminal());

        assertThat(Variants.sensitivities(strategy, problem, run).map(Variants.Found::estimator))
                .contains(old);
        assertThat(Variants.counts(strategy, problem, run).map(Variants.Found::estimator))
                .contains(old);
    }

    @Test
    void samplingKeepsTheDigitsOfATinyKnownValue() {
        Problem problem = Problems.of(Networks.grid(1, 5, Probability.working(1e-9)), new AllTerminal());
        Run run = Run.start(Arguments.of("samples", "100", "time-limit", "10m"));

        Interval value = SampledSensitivities.of(problem, BruteForce.solve(problem), run)
                .estimate()
                .value();

        assertThat(List.of(value.lower(), value.upper()))
                .allSatisfy(end -> assertThat(end).isCloseTo(1e-36, withinPercentage(1e-9)));
    }

    private static Findings sampled(Problem problem, String samples, long seed) {
        Run run = Run.start(
                Arguments.of("samples", samples, "seed", "" + seed, "confidence", "0.9999", "time-limit", "10m"));
        return SampledSensitivities.of(problem, Estimate.unknown(problem.scale()), run);
    }

    private static void assertHolds(Interval interval, Interval truth) {
        assertThat(truth.value())
                .isBetween(
                        interval.lower() - 1e-9 * Math.abs(interval.lower()) - 1e-15,
                        interval.upper() + 1e-9 * Math.abs(interval.upper()) + 1e-15);
    }

    @Property(seed = "12", tries = 60)
    void sampledIntervalsHoldTheExactFactors(@ForAll long seed) {
        Network drawn = Networks.random(seed, 7, 10);
        Network network = drawn.withLinks(drawn.links().stream()
                .map(link -> link.toBuilder()
                        .group(link.from().equals("0") ? "first" : null)
                        .build())
                .toList());
        StateFunction function = switch (network.nodeCount() == 1 ? 0 : Math.floorMod(seed, 3)) {
            case 0 -> new AllTerminal().bind(network, Arguments.NONE);
            case 1 -> new ConnectedSensors().bind(network, Arguments.of("sinks", "0"));
            default ->
                StateFunction.probability(() -> state -> state.failedCount() % 2 == 0)
                        .build();
        };
        Problem problem = Problem.of(network, function);
        Sensitivities truth = new Enumeration()
                .sensitivities(problem, Run.start(Arguments.NONE))
                .orElseThrow();

        Findings found = sampled(problem, "4000", seed);

        assertAllHold(found, Findings.summing(problem, truth));
    }

    @Test
    void samplesFindTheCornersOfAVeryReliableGrid() {
        Network grid = Networks.grid(12, 12, Probability.failing(1e-6));
        Problem problem = Problem.of(grid, new AllTerminal().bind(grid, Arguments.NONE));

        Findings found = sampled(problem, "5000", 1);
        Factors first = Factors.ranked(
                        new Scenarios(problem),
                        found.estimate().shortfall(),
                        IntStream.range(0, found.elements().size())
                                .boxed()
                                .collect(Collectors.toMap(i -> problem.uncertainElements()[i], found.elements()::get)))
                .get(0);

        int link = first.element() - grid.nodeCount();
        assertThat(Math.min(grid.degree(grid.from(link)), grid.degree(grid.to(link))))
                .isEqualTo(2);
        assertThat(first.birnbaum().value()).isCloseTo(1e-6, withinPercentage(15));
        // Each of the four corners has two links, and each of those has a derivative of q.
        assertThat(found.groups().get(0).byShift().lower()).isBetween(7e-6, 8e-6);
    }

    /** The minimum's factors by their definition: each sensor's derivative from two sums over all states. */
    private static Findings exactOfMinimum(Problem problem) {
        Estimate answer = BruteForce.solve(problem);
        List<Estimate[]> given = Arrays.stream(problem.uncertainElements())
                .mapToObj(e -> new Estimate[] {
                    BruteForce.solve(problem.with(e, Probability.ALWAYS_WORKS)),
                    BruteForce.solve(problem.with(e, Probability.ALWAYS_FAILS))
                })
                .toList();
        return IntStream.range(0, answer.parts().size())
                .filter(i -> answer.parts().get(i).shortfall().value()
                        >= (1 - 1e-13) * answer.shortfall().value())
                .mapToObj(i -> Findings.summing(
                        problem,
                        new Sensitivities(
                                answer,
                                given.stream()
                                        .map(pair -> Sensitivity.exact(
                                                pair[0].shortfall().value(),
                                                pair[1].shortfall().value(),
                                                pair[1].parts()
                                                                .get(i)
                                                                .shortfall()
                                                                .value()
                                                        - pair[0].parts()
                                                                .get(i)
                                                                .shortfall()
                                                                .value()))
                                        .toList())))
                .reduce(Findings::steeper)
                .orElseThrow();
    }

    private static void assertAllHold(Findings found, Findings truth) {
        assertHolds(found.estimate().shortfall(), truth.estimate().shortfall());
        for (int i = 0; i < truth.elements().size(); i++) {
            assertHolds(
                    found.elements().get(i).birnbaum(), truth.elements().get(i).birnbaum());
            assertHolds(
                    found.elements().get(i).ifWorking(), truth.elements().get(i).ifWorking());
            assertHolds(
                    found.elements().get(i).ifFailed(), truth.elements().get(i).ifFailed());
        }
        for (int i = 0; i < truth.groups().size(); i++) {
            assertHolds(found.groups().get(i).byShift(), truth.groups().get(i).byShift());
            assertHolds(found.groups().get(i).byScale(), truth.groups().get(i).byScale());
        }
    }

    /** Probabilities that are equal or nearly so leave it open which sensor is the weakest. */
    @Property(seed = "14", tries = 120)
    void sampledIntervalsHoldWhicheverSensorIsTheWeakest(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(seed, 7, 8);
        Assume.that(network.nodeCount() > 2);
        double q = new double[] {0.3, 0.02, 1e-4}[random.nextInt(3)];
        double spread = new double[] {0, 0.05, 1}[random.nextInt(3)];
        Problem drawn = Problems.of(network, new WeakestSensor(), "sinks", "0");
        Problem problem = drawn.withEach(e -> drawn.probability(e).isUncertain()
                ? Probability.failing(q * (1 + spread * random.nextDouble()))
                : drawn.probability(e));
        Findings truth = exactOfMinimum(problem);
        Run run =
                Run.start(Arguments.of("samples", "1000", "confidence", "0.9999", "time-limit", "10m", "threads", "1"));

        assertAllHold(SampledSensitivities.of(problem, Estimate.unknown(problem.scale()), run), truth);
        assertAllHold(SampledSensitivities.of(problem, truth.estimate(), run), truth);
    }

    @Test
    void samplesFindAWeakestSensorThatTheAnswerMissed() {
        Network star = Network.builder("star")
                .link("s", "a", Probability.failing(1e-8))
                .link("s", "b", Probability.failing(1e-5))
                .build();

        Findings found = sampled(Problems.of(star, new WeakestSensor(), "sinks", "s"), "10000", 1);

        assertThat(found.elements().get(1).birnbaum().lower()).isBetween(0.8, 1.0);
        assertThat(found.estimate().warnings()).singleElement().asString().contains("'b', the weakest");
    }

    @Test
    void passesBackForEachOfSeveralWeakestSensorsGiveTheSteepest() {
        Problem problem = Problems.of(Networks.of(4, NINETY, 0, 1, 1, 2, 1, 3), new WeakestSensor(), "sinks", "0");
        WeakestOutputs weakest = new WeakestOutputs(problem, Estimate.unknown(problem.scale()));
        Run run = Run.start(Arguments.NONE);

        Findings found = weakest.ofEach(
                IntStream.range(0, weakest.count())
                        .mapToObj(weakest::problem)
                        .map(one -> Findings.summing(
                                one, new Frontier().sensitivities(one, run).orElseThrow()))
                        .toList(),
                run);

        assertAllHold(found, exactOfMinimum(problem));
        assertThat(found.elements())
                .allSatisfy(each -> assertThat(each.birnbaum().lower()).isCloseTo(0.9, within(1e-14)));
    }

    @Test
    void withNoSampleThereIsNoTable() {
        PlainTask task = new PlainTask(
                Networks.grid(12, 12, NINETY),
                new WeakestSensor(),
                new Frontier(),
                "sinks",
                "0",
                "time-limit",
                "1ms",
                "cuts",
                "0");
        while (!task.run().isStopped()) {
            Thread.onSpinWait();
        }

        Report report = new Importance().perform(task);

        assertThat(at(report, "elements")).isEqualTo(List.of());
        assertThat(report.lines()).noneMatch(line -> line.contains("Birnbaum"));
        assertThat(task.warnings()).singleElement().asString().contains("before any sample");
    }

    /** With the structure flows lead the search, and without it the function's values. */
    @Property(seed = "15", tries = 200)
    void cutsAreThoseWithTheLargestShares(@ForAll long seed, @ForAll boolean withStructure) {
        Network network = Networks.random(seed, 7, 10);
        Assume.that(network.nodeCount() > 1);
        StateFunction sensors = new ConnectedSensors()
                .bind(network, Arguments.of("sinks", network.nodeCount() > 4 && seed % 2 == 0 ? "0,1" : "0"));
        Problem own = Problem.of(network, sensors);
        Problem problem = withStructure
                ? own
                : Problem.of(
                                network,
                                StateFunction.combining(
                                                sensors.combination(),
                                                "sensor",
                                                sensors.outputNames(),
                                                sensors::newEvaluator)
                                        .monotone()
                                        .build())
                        .withEach(own::probability);
        int[] elements = problem.uncertainElements();
        double[] served = new double[1 << elements.length];
        List<Double> risks = new ArrayList<>();
        for (int set = 0; set < served.length; set++) {
            State state = problem.bestState();
            double probability = 1;
            boolean minimal = true;
            for (int i = 0; i < elements.length; i++) {
                if ((set >> i & 1) == 1) {
                    state.fail(elements[i]);
                    probability *= problem.probability(elements[i]).q();
                    minimal &= served[set ^ (1 << i)] == served[0];
                }
            }
            double[] outputs = new double[sensors.outputCount()];
            sensors.newEvaluator().evaluate(state, outputs);
            served[set] = Arrays.stream(outputs).sum();
            if (minimal && served[set] < served[0]) {
                risks.add(probability * (served[0] - served[set]));
            }
        }
        risks.sort(Comparator.reverseOrder());

        MinimalCuts.Result found = MinimalCuts.riskiest(problem, 3, () -> false);

        assertThat(found.cutShort()).isFalse();
        assertThat(found.cuts()).hasSize(Math.min(3, risks.size()));
        for (int i = 0; i < found.cuts().size(); i++) {
            assertThat(found.cuts().get(i).weight()).isCloseTo(risks.get(i), withinPercentage(1e-7));
        }
    }

    @Test
    void theWeakestSensorsFactorsAreWidenedToHoldTheMinimums() {
        Network star = Network.builder("star")
                .link("s", "a", NINETY)
                .link("s", "b", Probability.working(0.99))
                .build();
        PlainTask task = new PlainTask(
                star, new WeakestSensor(), new Frontier(), "sinks", "s", "samples", "2000", "time-limit", "10m");

        Findings found = SampledSensitivities.of(task.problem(), BruteForce.solve(task.problem()), task.run());

        assertHolds(found.elements().get(0).ifWorking(), Interval.point(0.01));
        assertHolds(found.elements().get(1).ifFailed(), Interval.point(1));
    }
}
