package org.netrel.estimator.decomposition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Structure;
import org.netrel.api.network.Network;
import org.netrel.api.structure.AllSupplied;
import org.netrel.api.structure.ConnectedDemands;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.Connectivity;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.ServedWeight;
import org.netrel.api.structure.ShortPaths;
import org.netrel.api.structure.SuppliedConsumers;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.measure.area.internal.CoveredArea;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.measure.demand.internal.Traffic;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.testkit.Flows;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Problems;

/** Every bundled measure against its definition, on networks with one-way links. */
class OneWayMeasuresTest {
    private static final List<Class<? extends Structure>> TWO_WAY = List.of(
            Connectivity.class,
            ConnectedPairs.class,
            ConnectedDemands.class,
            ShortPaths.class,
            ServedSensors.class,
            ServedCount.class,
            ServedGroups.class,
            ServedWeight.class,
            SuppliedConsumers.class,
            AllSupplied.class);

    private Network network;
    private State state;

    private int hops(int from, int to) {
        return Flows.paths(network, state, from, to).stream()
                .mapToInt(List::size)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private boolean reaches(int from, int to) {
        return hops(from, to) < Integer.MAX_VALUE;
    }

    private static double one(boolean holds) {
        return holds ? 1 : 0;
    }

    private double value(Measure measure, Arguments arguments, Network on, State in) {
        StateFunction function = Problem.of(on, measure, arguments).function();
        double[] outputs = new double[function.outputCount()];
        function.newEvaluator().evaluate(in, outputs);
        return Arrays.stream(outputs).sum();
    }

    @Property(seed = "19", tries = 60)
    void pathsRunTheWayThatEachMeasureSays(@ForAll long seed) {
        HazardCase given = HazardCase.random(seed, new ConnectedSensors(), false);
        network = Flows.oneWay(given.network().withHazards(List.of()), seed);
        Arguments arguments = given.arguments();
        int[] terminals = network.resolve(arguments.get(Measure.TERMINALS));
        int[] sinks = network.resolve(arguments.get(Measure.SINKS));
        state = Flows.randomState(
                Problem.of(network, new ConnectedSensors(), arguments), 0.1, new SplittableRandom(seed));
        IntPredicate served = node -> Arrays.stream(sinks).anyMatch(sink -> reaches(node, sink));
        long count = Arrays.stream(network.resolve(arguments.get(Measure.SENSORS)))
                .filter(served)
                .count();
        int most = arguments.get(Parameter.integer("max-hops", "", 0, 99)).intValue();
        boolean sinksJoined = !arguments.get(Parameter.flag("sinks-connected", ""))
                || Arrays.stream(sinks).allMatch(a -> Arrays.stream(sinks).allMatch(b -> reaches(a, b)));
        Map<String, Double> truth = Map.of(
                "all-terminal", one(IntStream.range(0, network.nodeCount()).allMatch(node -> reaches(0, node))),
                "k-terminal", one(Arrays.stream(terminals).allMatch(node -> reaches(terminals[0], node))),
                "hop-limited", one(Arrays.stream(terminals).allMatch(node -> hops(terminals[0], node) <= most)),
                "pairwise",
                        Arrays.stream(terminals)
                                .boxed()
                                .flatMapToDouble(a -> Arrays.stream(terminals)
                                        .filter(b -> b != a)
                                        .mapToDouble(b -> one(reaches(a, b))))
                                .average()
                                .orElseThrow(),
                "connected-sensors", (double) count,
                "weakest-sensor", (double) count,
                "sensor-threshold",
                        one(sinksJoined && count >= arguments.get(Parameter.integer("min-sensors", "", 0, 99))),
                "covered-area", areaOf(served, sinks, arguments),
                "supply",
                        IntStream.range(0, network.nodeCount())
                                .filter(node -> Arrays.stream(sinks).anyMatch(source -> reaches(source, node)))
                                .mapToDouble(node -> Double.parseDouble(
                                        network.node(node).attributes().get("demand")))
                                .sum(),
                "traffic",
                        network.demands().stream()
                                .mapToDouble(demand -> demand.volume()
                                        * one(reaches(Integer.parseInt(demand.from()), Integer.parseInt(demand.to()))))
                                .sum());
        for (Measure measure : Stream.concat(
                        Problems.bundledMeasures().stream(), Stream.of(new Supply(), new Traffic()))
                .toList()) {
            Arguments own = measure instanceof Supply || measure instanceof Traffic
                    ? arguments.without(Parameter.text("share", ""))
                    : arguments;
            if (truth.containsKey(measure.id())) {
                assertThat(value(measure, own, network, state))
                        .as(measure.id())
                        .isCloseTo(truth.get(measure.id()), within(1e-9));
            }
            for (Arguments each : List.of(own, own.with("share", "1"))) {
                Problem problem = Problem.of(network, measure, each);
                assertNothingTwoWay(problem.function());
                problem.function()
                        .parts()
                        .ifPresent(parts -> assertNothingTwoWay(
                                PartEstimates.problemOf(problem).function()));
            }
        }
    }

    /** The area on a two-way star in which just the served nodes have a link to a sink. */
    private double areaOf(IntPredicate served, int[] sinks, Arguments arguments) {
        Network.Builder star = Network.builder("star");
        network.nodes().forEach(star::add);
        IntStream.range(0, network.nodeCount())
                .filter(served.and(node -> node != sinks[0]))
                .forEach(node -> star.link("" + node, "" + sinks[0], null));
        return value(new CoveredArea(), arguments, star.build(), new State(star.build()));
    }

    private static void assertNothingTwoWay(StateFunction function) {
        assertThat(function.dependsOnlyOnComponents()).isFalse();
        TWO_WAY.forEach(kind -> assertThat(function.structure(kind)).isEmpty());
    }
}
