package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.structure.AllSupplied;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.ServedWeight;
import org.netrel.api.structure.SuppliedConsumers;
import org.netrel.api.structure.SuppliedWeight;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.Reach;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.report.Words;
import org.osgi.service.component.annotations.Component;

/**
 * The demand that has a path from a working source. Sources that never fail are sinks in all but name, so the structures
 * of the sensor measures are offered for such problems too.
 */
@Component
public final class Supply extends NamedPlugin implements Measure {
    private static final String NOUN = "consumer";

    public Supply() {
        super("supply", "The expected demand at working nodes that have a working path from a working source.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Consumers.SOURCES, Consumers.WEIGHT, WeightedSum.SHARE, SINKS, Capacities.FLAG, Capacities.DEFAULT);
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        if (arguments.has(Consumers.SOURCES) || arguments.has(Consumers.WEIGHT)) {
            return 80;
        }
        boolean supplied =
                !network.units().isEmpty() || network.hazards().stream().anyMatch(Hazard::isSegment);
        if (supplied && !arguments.has(SENSORS)) {
            return 65;
        }
        if (Capacities.areMeant(arguments)) {
            return 55;
        }
        return Capacities.isDirected(network, arguments) && hasDemands(network) ? 40 : 0;
    }

    private static boolean hasDemands(Network network) {
        return network.nodes().stream().anyMatch(node -> Field.DEMAND.of(node) != null);
    }

    @Override
    public Optional<String> unusedData(Network network) {
        return hasDemands(network)
                ? Optional.of(
                        "The nodes' demands are not used. For how much of them is cut off, give --measure supply.")
                : Optional.empty();
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY) || aspect.equals(SupplyUnit.ASPECT);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        Consumers consumers = Consumers.of(network, arguments);
        WeightedSum sum = new WeightedSum(network, consumers.weights(), arguments);
        Optional<Double> share = arguments.find(WeightedSum.SHARE);
        Optional<Capacities> capacities = Capacities.of(network, arguments);
        int[] nodes = consumers.nodes();
        boolean twoWay = false;
        StateFunction.Builder function;
        Supplier<StateFunction> each;
        // A node that does not relay still sends on what its units give, which a search from the units would not do.
        if (capacities.isPresent() || Units.anyFeedsAnEnd(network)) {
            FlowNetwork flows = new FlowNetwork(network, consumers, sum.total(), capacities);
            function = sum.function(() -> new MaximumFlow(flows), share)
                    .secondsPerState(flows.seconds())
                    .structure(flows.twins());
            capacities.ifPresent(limits -> limits.describe(function, () -> new MaximumFlow(flows), flows::shortage));
            each = () -> shared(network, consumers, flows, capacities.isPresent());
        } else {
            function = sum.function(
                            sum.summing(() -> new Reach(network)
                                    .reaching(
                                            consumers.sources(),
                                            nodes,
                                            part -> consumers.weights()[part])),
                            share)
                    .warnings(() -> Capacities.unused(network));
            twoWay = !Arcs.anyOneWay(network);
            each = () -> each(network, consumers);
        }
        function.growing().supported();
        if (share.isPresent()) {
            return twoWay ? reaching(function, share.get(), sum, consumers) : function.build();
        }
        Phrasing phrasing = phrasing(network, consumers, arguments);
        function.phrasing(capacities.isPresent() ? Capacities.unserved(phrasing) : phrasing)
                .parts(Parts.of(
                        NOUN,
                        nodes.length,
                        part -> new int[] {nodes[part]},
                        part -> consumers.weights()[part],
                        each));
        if (twoWay) {
            function.structure(SuppliedConsumers.of(consumers.sources(), nodes, consumers.weights()));
            if (consumers.places(true).length == 0) {
                function.structureWhilePerfect(groups(consumers), consumers.sources());
            }
        }
        return function.build();
    }

    private static Phrasing phrasing(Network network, Consumers consumers, Arguments arguments) {
        String weight = arguments.find(Consumers.WEIGHT).orElse(Field.DEMAND.key());
        if (!weight.equalsIgnoreCase(Field.DEMAND.key())) {
            return new Phrasing(weight, weight.endsWith("s") ? "are cut off" : "is cut off", "Served");
        }
        return Field.DEMAND.of(network.node(consumers.nodes()[0])) == null
                ? Phrasing.counting(Words.nodeNoun(network))
                : Phrasing.ofDemand(network);
    }

    private static StateFunction reaching(
            StateFunction.Builder function, double share, WeightedSum sum, Consumers consumers) {
        int[] sources = consumers.sources();
        if (sum.needsAll(share)) {
            function.structure(AllSupplied.of(sources, consumers.nodes()));
        }
        function.structure(SuppliedWeight.atLeast(
                sum.required(share), SuppliedConsumers.of(sources, consumers.nodes(), consumers.weights())));
        int[] others = consumers.places(false);
        if (others.length == 0) {
            return function.build();
        }
        double[] weights = consumers.weights();
        double required = sum.required(share)
                - Arrays.stream(consumers.places(true))
                        .mapToDouble(place -> weights[place])
                        .sum();
        int[] sensors =
                Arrays.stream(others).map(place -> consumers.nodes()[place]).toArray();
        if (sum.needsAll(share)) {
            function.structureWhilePerfect(ServedCount.atLeast(sensors.length, sources, sensors), sources);
        } else if (Arrays.stream(others).allMatch(place -> weights[place] == weights[others[0]])) {
            int count = (int) Math.max(0, Math.min(sensors.length, Math.ceil(required / weights[others[0]])));
            function.structureWhilePerfect(ServedCount.atLeast(count, sources, sensors), sources);
        } else {
            function.structureWhilePerfect(ServedWeight.atLeast(required, groups(consumers)), sources);
        }
        return function.build();
    }

    /** Each consumer that is no source, as a group of one. */
    private static ServedGroups groups(Consumers consumers) {
        int[] places = consumers.places(false);
        return ServedGroups.of(
                consumers.sources(),
                Arrays.stream(places)
                        .mapToObj(place -> new int[] {consumers.nodes()[place]})
                        .toList(),
                Arrays.stream(places)
                        .mapToDouble(place -> consumers.weights()[place])
                        .toArray());
    }

    private static StateFunction each(Network network, Consumers consumers) {
        int[] nodes = consumers.nodes();
        StateFunction.Builder function = forEach(
                        network, consumers, () -> new Reach(network).reaching(consumers.sources(), nodes))
                .monotone();
        if (!Arcs.anyOneWay(network)) {
            double[] ones = Arrays.stream(nodes).mapToDouble(node -> 1).toArray();
            function.structure(SuppliedConsumers.of(consumers.sources(), nodes, ones));
            if (consumers.places(true).length == 0) {
                function.structureWhilePerfect(ServedSensors.of(consumers.sources(), nodes), consumers.sources());
            }
        }
        return function.build();
    }

    /** Where supply is limited, one consumer's being cut off leaves more for the others, so this is not monotone. */
    private static StateFunction shared(Network network, Consumers consumers, FlowNetwork flows, boolean limited) {
        StateFunction.Builder function = forEach(network, consumers, () -> new MaximumFlow(flows).sharing())
                .secondsPerState(2 * flows.seconds())
                .structure(flows.twins());
        return (limited ? function : function.monotone()).build();
    }

    private static StateFunction.Builder forEach(Network network, Consumers consumers, Supplier<Evaluator> evaluators) {
        List<String> names = Arrays.stream(consumers.nodes())
                .mapToObj(node -> network.node(node).id())
                .toList();
        return StateFunction.combining(StateFunction.Combination.SUM, NOUN, names, evaluators)
                .supported();
    }
}
