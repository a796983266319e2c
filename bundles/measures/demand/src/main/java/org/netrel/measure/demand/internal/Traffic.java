package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.structure.ConnectedDemands;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.PairPaths;
import org.netrel.kernel.graph.PathTrees;
import org.osgi.service.component.annotations.Component;

/** The volume of the demands whose ends have a path between them. */
@Component
public final class Traffic extends NamedPlugin implements Measure {
    private static final String NOUN = "demand";
    private static final String SHORTEST = "shortest";
    private static final Parameter<String> ROUTING = Parameter.choice(
                    "routing",
                    "With --capacities: the best splittable routing, or equal splitting over the shortest paths (ECMP).",
                    "optimal",
                    SHORTEST)
            .withDefault("optimal");

    public Traffic() {
        super("traffic", "The expected volume of the demands whose two ends work and have a working path.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WeightedSum.SHARE, Capacities.FLAG, Capacities.DEFAULT, ROUTING);
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        if (arguments.names().contains("demands") || arguments.has(ROUTING)) {
            return 70;
        }
        if (network.demands().isEmpty()) {
            return 0;
        }
        return Capacities.areMeant(arguments) ? 60 : Capacities.isDirected(network, arguments) ? 45 : 0;
    }

    @Override
    public Optional<String> unusedData(Network network) {
        return network.demands().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The demands between nodes are not used. For how much of them is cut off, give --measure traffic.");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        List<Demand> demands =
                network.demands().stream().filter(demand -> demand.volume() > 0).toList();
        if (demands.isEmpty()) {
            throw new InputException(
                    "traffic needs a demand with a volume above 0, and there is none",
                    "Give a table with the columns from, to and volume by --demands, or see --measure pairwise.");
        }
        int[] from = demands.stream()
                .mapToInt(demand -> end(network, demand, demand.from()))
                .toArray();
        int[] to = demands.stream()
                .mapToInt(demand -> end(network, demand, demand.to()))
                .toArray();
        double[] volumes = demands.stream().mapToDouble(Demand::volume).toArray();
        WeightedSum sum = new WeightedSum(network, volumes, arguments);
        Matrix matrix = new Matrix(network, from, to, volumes, sum.total());
        Optional<Double> share = arguments.find(WeightedSum.SHARE);
        Optional<Capacities> capacities = Capacities.of(network, arguments, ROUTING);
        if (capacities.isEmpty()) {
            return unlimited(matrix, sum, share)
                    .growing()
                    .warnings(() -> Capacities.unused(network))
                    .build();
        }
        StateFunction.Builder function = arguments.get(ROUTING).equals(SHORTEST)
                ? shortest(matrix, capacities.get(), sum, share)
                : optimal(matrix, capacities.get(), sum, share);
        return (share.isPresent() ? function : function.phrasing(Capacities.unserved(Phrasing.ofDemand(network))))
                .supported()
                .build();
    }

    private static StateFunction.Builder unlimited(Matrix matrix, WeightedSum sum, Optional<Double> share) {
        Network network = matrix.network();
        int[] from = matrix.from();
        int[] to = matrix.to();
        if (Arcs.anyOneWay(network)) {
            StateFunction.Builder function = sum.function(
                            sum.summing(() -> new PathTrees(network, from, to, part -> matrix.volumes()[part])), share)
                    .supported()
                    .secondsPerState(PathTrees.seconds(
                            network, Arrays.stream(from).distinct().count()));
            return share.isPresent()
                    ? function
                    : function.parts(parts(matrix, () -> PathTrees.function(NOUN, network, from, to)));
        }
        StateFunction.Builder function = sum.function(sum.summing(() -> new PairPaths(network, from, to)), share);
        if (share.isEmpty()) {
            function.structure(ConnectedDemands.of(from, to, matrix.volumes()))
                    .parts(parts(matrix, () -> PairPaths.function(NOUN, network, from, to)));
        } else if (sum.needsAll(share.get())) {
            connectivity(network, from, to).ifPresent(function::structure);
        }
        return function;
    }

    /** It has no parts, since many routings carry the same total and differ in whom they leave out. */
    private static StateFunction.Builder optimal(
            Matrix matrix, Capacities capacities, WeightedSum sum, Optional<Double> share) {
        KnownRoutings known = new KnownRoutings(matrix, capacities);
        Supplier<OptimalRouting> routers = () -> new OptimalRouting(known);
        StateFunction.Builder function = sum.function(routers, share).growing().secondsPerState(known.seconds());
        capacities.describe(function, routers, () -> routers.get().shortage());
        return function;
    }

    private static StateFunction.Builder shortest(
            Matrix matrix, Capacities capacities, WeightedSum sum, Optional<Double> share) {
        double[] metrics = ShortestRouting.metrics(matrix.network());
        Supplier<ShortestRouting> routers = () -> new ShortestRouting(matrix, capacities, metrics);
        double seconds = ShortestRouting.seconds(matrix);
        StateFunction.Builder function =
                sum.function(sum.summing(routers::get), share).secondsPerState(seconds);
        capacities.describe(function, routers, () -> routers.get().shortage());
        return share.isPresent()
                ? function
                : function.parts(parts(
                        matrix,
                        () -> StateFunction.combining(
                                        StateFunction.Combination.SUM,
                                        NOUN,
                                        PathTrees.names(matrix.network(), matrix.from(), matrix.to()),
                                        routers::get)
                                .supported()
                                .secondsPerState(seconds)
                                .build()));
    }

    private static Parts parts(Matrix matrix, Supplier<StateFunction> each) {
        return Parts.of(
                NOUN,
                matrix.size(),
                part -> new int[] {matrix.from()[part], matrix.to()[part]},
                part -> matrix.volumes()[part],
                each);
    }

    private static int end(Network network, Demand demand, String id) {
        return network.indexOf(id)
                .orElseThrow(() -> new InputException(
                        "the demand from " + Names.quote(demand.from()) + " to " + Names.quote(demand.to())
                                + " ends at " + Names.quote(id) + ", which is not a node",
                        Names.suggest(id, network.nodes().stream().map(Node::id).toList())
                                + "Correct the demand or add the node."));
    }

    /** Carrying every demand connects all their ends if the demands link those up, and their paths can be joined. */
    private static Optional<Connectivity> connectivity(Network network, int[] from, int[] to) {
        int[] ends = IntStream.concat(Arrays.stream(from), Arrays.stream(to))
                .distinct()
                .toArray();
        boolean joinable = ends.length <= 2
                || Arrays.stream(ends).allMatch(node -> network.node(node).isRelay());
        return joinable && new ArrayGraph(network.nodeCount(), from, to).breadthFirst(ends[0]).length == ends.length
                ? Optional.of(Connectivity.of(ends))
                : Optional.empty();
    }
}
