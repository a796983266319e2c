package org.netrel.estimator.auto.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Connectivity;
import org.netrel.estimator.conditioning.internal.Conditioning;
import org.netrel.estimator.criticalgroups.internal.CriticalGroups;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.estimator.mergeprocess.internal.MergeProcess;
import org.netrel.estimator.montecarlo.internal.MonteCarlo;
import org.netrel.estimator.smallcuts.internal.ResidualCuts;
import org.netrel.estimator.smallcuts.internal.SmallCuts;
import org.netrel.estimator.stratified.internal.Stratified;
import org.netrel.estimator.weighted.internal.Weighted;
import org.netrel.estimator.weightedstratified.internal.WeightedStratified;
import org.netrel.kernel.graph.AllReached;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

/** The estimators, and problems to try them on. */
final class Cases {
    static final List<Estimator> SAMPLERS = List.of(
            new MonteCarlo(),
            new Weighted(),
            new Stratified(),
            new WeightedStratified(),
            new MergeProcess(),
            new SmallCuts());
    static final Plugins ALL = Plugins.of(Stream.concat(
                    SAMPLERS.stream(),
                    Stream.of(
                            new Auto(),
                            new Frontier(),
                            new Enumeration(),
                            new CriticalGroups(),
                            new Conditioning(),
                            new ResidualCuts()))
            .toList());

    private Cases() {}

    static Estimate solve(String id, Problem problem, String... arguments) {
        return ALL.require(Estimator.class, id)
                .estimate(problem, Run.start(Arguments.of(arguments), ALL, Monitor.NONE));
    }

    /** Connecting some terminals; with none given, all nodes. */
    static Problem joining(Network network, int... named) {
        int[] terminals = named.length > 0
                ? named
                : IntStream.range(0, network.nodeCount()).toArray();
        return Problem.of(
                network,
                StateFunction.probability(() -> AllReached.eachOther(network, terminals))
                        .monotone()
                        .structure(Connectivity.of(terminals))
                        .build());
    }

    /** The same problem with each q that is not 0 multiplied by a factor from 1 down to {@code least}. */
    static Problem uneven(Problem problem, double least, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return problem.withEach(element ->
                Probability.failing(problem.probability(element).q() * Math.pow(least, random.nextDouble())));
    }

    /** Two complete graphs of a size, joined by three links. */
    static Network dumbbell(int half, Probability link) {
        IntStream.Builder ends =
                IntStream.builder().add(0).add(half).add(1).add(half + 1).add(2).add(half + 2);
        for (int a = 0; a < 2 * half; a++) {
            for (int b = a + 1; b < (a < half ? half : 2 * half); b++) {
                ends.add(a).add(b);
            }
        }
        return Networks.of(2 * half, link, ends.build().toArray());
    }

    /** A random small problem of one of several kinds: with a structure or none, monotone or not, with one output or more. */
    static Problem random(long seed) {
        Network network = Networks.random(seed, 7, 11);
        int[] nodes = Networks.randomNodes(seed, network, 7);
        List<String> names = Arrays.stream(nodes).mapToObj(Integer::toString).toList();
        Evaluator served = (state, outputs) -> {
            boolean[] reached = BruteForce.served(network, state, 0);
            Arrays.setAll(outputs, i -> reached[nodes[i]] ? 1 : 0);
        };
        StateFunction.Builder function = switch (Math.floorMod(seed, 8)) {
            case 0 ->
                StateFunction.combining(StateFunction.Combination.SUM, "sensor", names, () -> served)
                        .monotone();
            case 1 ->
                StateFunction.combining(StateFunction.Combination.MINIMUM, "sensor", names, () -> served)
                        .monotone();
            case 2 ->
                StateFunction.expectation(
                        Scale.of(-2, 5), () -> state -> 5 - 3.5 * ((state.failedCount() + nodes[0]) % 3));
            case 3 ->
                StateFunction.probability(() -> AllReached.eachOther(network, nodes))
                        .monotone();
            default -> null;
        };
        return function == null ? joining(network, nodes) : Problem.of(network, function.build());
    }
}
