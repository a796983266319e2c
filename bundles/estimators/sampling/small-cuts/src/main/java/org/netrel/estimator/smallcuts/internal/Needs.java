package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.AllSupplied;
import org.netrel.api.structure.ConnectedDemands;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.Connectivity;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.ServedWeight;
import org.netrel.api.structure.SuppliedConsumers;
import org.netrel.api.structure.SuppliedWeight;
import org.netrel.kernel.graph.Reach;

/**
 * A measure as weighted <em>terms</em>, each of which needs some nodes to work and to be connected to a source.
 *
 * @param anySource whether the nodes need only each other, so that the one source is an arbitrary one of them
 * @param terms the nodes of each
 * @param needsAll whether a term needs all of its nodes, and not just one
 * @param allowed for a measure that is met or not, the weight that may be lost; else NaN
 * @param ofPairs whether the value is the share of the pairs of terms in which both are served
 */
record Needs(
        int[] sources,
        boolean anySource,
        List<int[]> terms,
        double[] weights,
        boolean needsAll,
        double allowed,
        boolean ofPairs) {
    static Optional<Needs> of(Problem problem, StateFunction function) {
        return function.structure(SuppliedConsumers.class)
                .map(Needs::sum)
                .or(() -> function.structure(ServedSensors.class)
                        .map(field -> sum(field.sinks(), singles(field.sensors()), ones(field.sensors().length))))
                .or(() -> function.structure(ServedGroups.class).map(Needs::sum))
                .or(() -> function.structure(AllSupplied.class).map(all -> all(all.sources(), false, all.consumers())))
                .or(() -> function.structure(Connectivity.class)
                        .map(Connectivity::terminals)
                        .map(nodes -> all(new int[] {nodes[0]}, true, nodes)))
                .or(() -> function.structure(ServedCount.class)
                        .filter(count -> !count.needsSinksConnected() || count.sinks().length == 1)
                        .map(count -> sum(count.sinks(), singles(count.sensors()), ones(count.sensors().length))
                                .reaching(count.required())))
                .or(() -> function.structure(ServedWeight.class)
                        .map(weight -> sum(weight.groups()).reaching(weight.required()))
                        .filter(Needs::hasDisjointTerms))
                .or(() -> function.structure(SuppliedWeight.class)
                        .map(weight -> sum(weight.consumers()).reaching(weight.required())))
                .or(() -> function.structure(ConnectedDemands.class)
                        .map(demands -> between(problem, ends(demands), demands.volumes(), false)))
                .or(() -> function.structure(ConnectedPairs.class)
                        .filter(pairs -> function.outputNames().isEmpty())
                        .map(pairs -> between(problem, singles(pairs.nodes()), ones(pairs.nodes().length), true)));
    }

    private static Needs sum(int[] sources, List<int[]> terms, double[] weights) {
        return new Needs(sources, false, terms, weights, false, Double.NaN, false);
    }

    private static Needs sum(SuppliedConsumers supply) {
        return sum(supply.sources(), singles(supply.consumers()), supply.weights());
    }

    private static Needs sum(ServedGroups groups) {
        return sum(
                groups.sinks(),
                IntStream.range(0, groups.groupCount())
                        .mapToObj(group ->
                                Arrays.stream(groups.group(group)).distinct().toArray())
                        .toList(),
                IntStream.range(0, groups.groupCount())
                        .mapToDouble(groups::weight)
                        .toArray());
    }

    private static Needs all(int[] sources, boolean anySource, int[] nodes) {
        return new Needs(sources, anySource, List.of(nodes), ones(1), true, Double.NaN, false);
    }

    /** The source is the node that is least likely to fail or be cut off. */
    private static Needs between(Problem problem, List<int[]> terms, double[] weights, boolean ofPairs) {
        int source = terms.stream()
                .flatMapToInt(Arrays::stream)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(
                                node -> problem.probability(node).q())
                        .thenComparingInt(node -> -problem.network().degree(node)))
                .orElseThrow();
        return new Needs(new int[] {source}, true, terms, weights, true, Double.NaN, ofPairs);
    }

    private Needs reaching(double required) {
        return new Needs(
                sources,
                anySource,
                terms,
                weights,
                needsAll,
                Arrays.stream(weights).sum() - required,
                ofPairs);
    }

    private static List<int[]> singles(int[] nodes) {
        return Arrays.stream(nodes).mapToObj(node -> new int[] {node}).toList();
    }

    private static List<int[]> ends(ConnectedDemands demands) {
        int[] from = demands.from();
        int[] to = demands.to();
        return IntStream.range(0, from.length)
                .mapToObj(i -> IntStream.of(from[i], to[i]).distinct().toArray())
                .toList();
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** The nodes of all terms, once each. */
    int[] nodes() {
        return terms.stream().flatMapToInt(Arrays::stream).distinct().toArray();
    }

    private boolean hasDisjointTerms() {
        return nodes().length == terms.stream().mapToInt(term -> term.length).sum();
    }

    /** Whether the first source reaches each node that can work, in the state in which all work that can. */
    boolean areConnected(Problem problem) {
        Problem plain =
                CommonCauses.of(problem).map(causes -> causes.marginal(problem)).orElse(problem);
        int[] nodes = Arrays.stream(nodes())
                .filter(node -> plain.probability(node).p() > 0)
                .toArray();
        double[] reached = new double[nodes.length];
        new Reach(plain.network()).reaching(sources, nodes).evaluate(plain.bestState(), reached);
        return Arrays.stream(reached).allMatch(output -> output == 1);
    }
}
