package org.netrel.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;

/** Seeded random problems under whichever measures a test has at hand. */
public final class Problems {
    private Problems() {}

    /** One random network under each of the measures, with random values for all the bundled measures' parameters. */
    public static List<Problem> random(long seed, int mostNodes, int mostUncertain, List<Measure> measures) {
        Network network = Networks.random(seed, mostNodes, mostUncertain);
        int[] terminals = Networks.randomNodes(seed + 1, network, mostNodes);
        if (network.nodeCount() == 1) {
            return random(31 * seed + 7, mostNodes, mostUncertain, measures);
        }
        SplittableRandom random = new SplittableRandom(seed + 2);
        int[] sinks = Networks.randomNodes(seed, network, Math.min(3, network.nodeCount() - 1));
        int[] others = IntStream.range(0, network.nodeCount())
                .filter(node -> Arrays.stream(sinks).noneMatch(sink -> sink == node))
                .toArray();
        int[] sensors = Arrays.copyOf(others, random.nextBoolean() ? others.length : 1 + random.nextInt(others.length));
        Arguments arguments = Arguments.of("sinks", Networks.names(sinks), "sensors", Networks.names(sensors))
                .with("terminals", terminals.length > 1 ? Networks.names(terminals) : "0,1")
                .with("min-sensors", Integer.toString(Math.min(sensors.length, random.nextInt(sensors.length + 2))))
                .with("sinks-connected", Boolean.toString(random.nextInt(3) == 0))
                .with("max-hops", Integer.toString(1 + random.nextInt(5)))
                .with("radius", Double.toString(0.3 + random.nextDouble()))
                .with("share", Double.toString(Math.min(1, 0.3 + 0.8 * random.nextDouble())));
        return measures.stream()
                .map(measure -> Problem.of(network, measure.bind(network, arguments)))
                .toList();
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
