package org.netrel.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ShortPaths;

/** Seeded random problems, for the tests of estimators. */
public final class Problems {
    /** By name, since the measures' own tests depend on this module. */
    private static final List<String> BUNDLED_MEASURES = List.of(
            "connectivity.internal.AllTerminal",
            "connectivity.internal.KTerminal",
            "hops.internal.HopLimited",
            "pairwise.internal.Pairwise",
            "sensors.internal.ConnectedSensors",
            "sensors.internal.WeakestSensor",
            "sensors.internal.SensorThreshold",
            "area.internal.CoveredArea",
            "area.internal.CoverageThreshold");

    private static final List<String> DEMAND_MEASURES = List.of("demand.internal.Supply", "demand.internal.Traffic");

    private Problems() {}

    /** Binds a measure, from alternating names and values of its arguments. */
    public static Problem of(Network network, Measure measure, String... arguments) {
        return Problem.of(network, measure.bind(network, Arguments.of(arguments)));
    }

    /** The bundled measures of connection and sensors, which the test's module must depend on. */
    public static List<Measure> bundledMeasures() {
        return measures(BUNDLED_MEASURES);
    }

    private static List<Measure> measures(List<String> names) {
        List<Measure> measures = new ArrayList<>();
        for (String name : names) {
            try {
                measures.add(Class.forName("org.netrel.measure." + name)
                        .asSubclass(Measure.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The module needs a test dependency on the measure " + name, e);
            }
        }
        return measures;
    }

    /** Fails unless an estimator's bounds hold the truth, and only tighten, for each random problem that it accepts. */
    public static void assertBoundsHold(Estimator estimator, long seed) {
        // These come eight at a time, so a quarter of the seeds are enough.
        List<Problem> ofDemands = seed % 4 == 0 ? randomDemands(seed, 8, 8) : List.of();
        List<Problem> problems = new ArrayList<>(random(seed, 8, 11, bundledMeasures()));
        problems.addAll(ofDemands);
        for (Problem problem : problems) {
            Recorder recorder = new Recorder();
            Run run = recorder.start();
            Plan plan = estimator.plan(problem, run);
            if (plan.refusal().isEmpty()) {
                Estimate truth = BruteForce.solve(problem);
                Agreement.assertHolds(plan.execute(run), truth);
                recorder.assertTightensAround(truth);
            } else if (!ofDemands.contains(problem)
                    && problem.function().structure(ShortPaths.class).isEmpty()) {
                throw new AssertionError("Refused", plan.refusal().get());
            }
        }
    }

    /** One random network under each of the measures, with random values for all the bundled measures' parameters. */
    public static List<Problem> random(long seed, int mostNodes, int mostUncertain, List<Measure> measures) {
        Network network = Networks.random(seed, mostNodes, mostUncertain);
        if (network.nodeCount() == 1) {
            return random(31 * seed + 7, mostNodes, mostUncertain, measures);
        }
        Arguments arguments = arguments(seed, network, mostNodes);
        return measures.stream()
                .map(measure -> Problem.of(network, measure.bind(network, arguments)))
                .toList();
    }

    /** Random values for the parameters of the bundled measures of connection and sensors, for two nodes or more. */
    static Arguments arguments(long seed, Network network, int mostNodes) {
        int[] terminals = Networks.randomNodes(seed + 1, network, mostNodes);
        SplittableRandom random = new SplittableRandom(seed + 2);
        int[] sinks = Networks.randomNodes(seed, network, Math.min(3, network.nodeCount() - 1));
        int[] others = IntStream.range(0, network.nodeCount())
                .filter(node -> Arrays.stream(sinks).noneMatch(sink -> sink == node))
                .toArray();
        int[] sensors = Arrays.copyOf(others, random.nextBoolean() ? others.length : 1 + random.nextInt(others.length));
        return Arguments.of("sinks", Networks.names(sinks), "sensors", Networks.names(sensors))
                .with("terminals", terminals.length > 1 ? Networks.names(terminals) : "0,1")
                .with("min-sensors", Integer.toString(Math.min(sensors.length, random.nextInt(sensors.length + 2))))
                .with("sinks-connected", Boolean.toString(random.nextInt(3) == 0))
                .with("max-hops", Integer.toString(1 + random.nextInt(5)))
                .with("radius", Double.toString(0.3 + random.nextDouble()))
                .with("share", Double.toString(Math.min(1, 0.3 + 0.8 * random.nextDouble())));
    }

    /**
     * One random network with demands under {@code supply} and {@code traffic}: each as an expectation, with a share, with
     * the whole, and with one output for each part. The test's module must depend on those measures.
     */
    public static List<Problem> randomDemands(long seed, int mostNodes, int mostUncertain) {
        Network network = Networks.withDemands(Networks.random(seed, mostNodes, mostUncertain), seed);
        SplittableRandom random = new SplittableRandom(seed + 3);
        Arguments arguments = Arguments.of("sources", Networks.names(Networks.randomNodes(seed, network, 3)));
        List<Problem> problems = new ArrayList<>();
        for (Measure measure : measures(DEMAND_MEASURES)) {
            Problem expected = Problem.of(network, measure, arguments);
            problems.add(expected);
            problems.add(
                    Problem.of(network, measure, arguments.with("share", Double.toString(random.nextInt(9) / 8.0))));
            problems.add(Problem.of(network, measure, arguments.with("share", "1")));
            problems.add(Problem.of(
                    network, expected.function().parts().orElseThrow().function()));
        }
        return problems;
    }

    /** The same monotone problem, known by its state function alone. */
    public static Problem withoutStructure(Problem problem) {
        StateFunction function = problem.function();
        StateFunction.Builder bare = function.outputNames().isEmpty()
                ? StateFunction.expectation(function.scale(), () -> {
                    Evaluator evaluator = function.newEvaluator();
                    double[] output = new double[1];
                    return state -> {
                        evaluator.evaluate(state, output);
                        return output[0];
                    };
                })
                : StateFunction.combining(
                        function.combination(), function.outputKind(), function.outputNames(), function::newEvaluator);
        return Problem.of(problem.network(), bare.monotone().build()).withEach(problem::probability);
    }
}
