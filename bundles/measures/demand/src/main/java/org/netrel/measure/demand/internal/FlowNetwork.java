package org.netrel.measure.demand.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.measure.State;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Interchangeable;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.report.Words;

/**
 * A network laid out for flows from sources to consumers, with the maximum flow of its intact state. Thread-safe.
 *
 * <p>A unit is folded into its node's supply. A node that does not relay has two vertices, one that only sends and one that
 * only receives. Edges come in pairs, each the reverse of the other, and a two-way link between relays needs just one pair.
 */
final class FlowNetwork {
    private static final double SECONDS_PER_ELEMENT = 2e-8;

    /** What can be sent along each edge, and each vertex's surplus or, below 0, its need. */
    record Flow(double[] room, double[] balance) {}

    /** Something that gives a supply to a node: itself, or a unit with the link that feeds it. */
    record Plant(int element, int feed, double size) {}

    final Network network;
    final Consumers consumers;
    final double total;
    final ArrayGraph graph;

    /** For each of the graph's arcs, its edge. */
    final int[] edgeOf;

    /** For each pair of edges, its link; -1 if it joins the two vertices of one node. */
    final int[] linkOf;

    final int[][] pairsOfElement;
    final double[] capacity;

    /** For each node, the vertex that receives. The one that sends has the node's own number. */
    final int[] inlet;

    final double[] demand;
    final Plant[][] plants;

    /** For each element that gives supply or feeds it in, the node that gets it; else -1. */
    final int[] supplied;

    private final Optional<Capacities> capacities;
    private final IntList tails = new IntList();
    private final IntList heads = new IntList();
    private final IntList links = new IntList();
    private final BitSet twoWay = new BitSet();
    private @Nullable Flow intact;

    /** With no capacities, the supplies are unlimited too. */
    FlowNetwork(Network network, Consumers consumers, double total, Optional<Capacities> capacities) {
        this.network = network;
        this.consumers = consumers;
        this.total = total;
        this.capacities = capacities;
        inlet = new int[network.nodeCount()];
        int vertices = inlet.length;
        for (int node = 0; node < inlet.length; node++) {
            inlet[node] = network.node(node).isRelay() ? node : vertices++;
            if (inlet[node] != node) {
                addPair(node, inlet[node], -1);
            }
        }
        BitSet units = new BitSet();
        Arrays.stream(Units.of(network)).forEach(units::set);
        for (int link = 0; link < network.linkCount(); link++) {
            if (!units.get(network.from(link))) {
                addLink(link);
            }
        }
        graph = new ArrayGraph(vertices, tails.toArray(), heads.toArray());
        linkOf = links.toArray();
        edgeOf = new int[2 * linkOf.length];
        for (int arc = 0; arc < edgeOf.length; arc++) {
            edgeOf[arc] = 2 * graph.link(arc) + (graph.head(arc) == graph.to(graph.link(arc)) ? 0 : 1);
        }
        capacity = new double[edgeOf.length];
        // No flow needs more than the total, and a finite limit keeps the arithmetic simple.
        Arrays.setAll(
                capacity,
                edge -> edge % 2 == 0 || twoWay.get(edge / 2) ? Math.min(limit(linkOf[edge / 2]), 2 * total) : 0);
        pairsOfElement = pairsOfEach();
        demand = new double[vertices];
        for (int place = 0; place < consumers.nodes().length; place++) {
            demand[inlet[consumers.nodes()[place]]] = consumers.weights()[place];
        }
        supplied = new int[network.elementCount()];
        plants = plants(units);
    }

    private void addLink(int link) {
        int from = network.from(link);
        int to = network.to(link);
        boolean back = !network.isOneWay(link);
        boolean relays = inlet[from] == from && inlet[to] == to;
        twoWay.set(links.size(), back && relays);
        addPair(from, inlet[to], link);
        if (back && !relays) {
            addPair(to, inlet[from], link);
        }
    }

    private void addPair(int tail, int head, int link) {
        tails.add(tail);
        heads.add(head);
        links.add(link);
    }

    double limit(int link) {
        return link < 0 || capacities.isEmpty()
                ? Double.POSITIVE_INFINITY
                : capacities.get().of(link);
    }

    private int[][] pairsOfEach() {
        IntList[] pairs = new IntList[network.elementCount()];
        Arrays.setAll(pairs, element -> new IntList());
        for (int pair = 0; pair < linkOf.length; pair++) {
            int link = linkOf[pair];
            if (link < 0) {
                pairs[graph.from(pair)].add(pair);
            } else {
                pairs[network.linkElement(link)].add(pair);
                pairs[network.from(link)].add(pair);
                pairs[network.to(link)].add(pair);
            }
        }
        return Arrays.stream(pairs).map(IntList::toArray).toArray(int[][]::new);
    }

    private Plant[][] plants(BitSet units) {
        List<List<Plant>> all =
                Stream.<List<Plant>>generate(ArrayList::new).limit(inlet.length).toList();
        Arrays.fill(supplied, -1);
        for (int source : consumers.sources()) {
            boolean unit = units.get(source);
            int node = unit ? Units.fed(network, source) : source;
            int feed = unit ? network.linkElement(Units.feed(network, source)) : source;
            double size = capacities.isEmpty()
                    ? total
                    : Math.min(total, Field.SUPPLY.amount(network.node(source)).orElse(total));
            all.get(node).add(new Plant(source, feed, size));
            supplied[source] = node;
            supplied[feed] = node;
        }
        return all.stream()
                .map(own -> own.stream()
                        .sorted(Comparator.comparingDouble(plant -> -plant.size))
                        .toArray(Plant[]::new))
                .toArray(Plant[][]::new);
    }

    /** What a working node's plants give in a state. */
    double supply(int node, State state) {
        double sum = 0;
        for (Plant plant : plants[node]) {
            sum += state.works(plant.element) && state.works(plant.feed) ? plant.size : 0;
        }
        return sum;
    }

    synchronized Flow intact() {
        if (intact == null) {
            State whole = new State(network);
            double[] balance = new double[demand.length];
            Arrays.setAll(balance, vertex -> (vertex < inlet.length ? supply(vertex, whole) : 0) - demand[vertex]);
            intact = new Flow(capacity.clone(), balance);
            new Augmenter(this, intact).balance(0);
        }
        return intact;
    }

    double seconds() {
        return SECONDS_PER_ELEMENT * network.elementCount();
    }

    /** Equal units at one node, and equal links side by side. */
    Interchangeable twins() {
        Map<List<Number>, IntList> groups = new LinkedHashMap<>();
        for (int node = 0; node < plants.length; node++) {
            for (Plant plant : plants[node]) {
                if (plant.element != node) {
                    groups.computeIfAbsent(List.of(node, plant.size), key -> new IntList())
                            .add(plant.element);
                }
            }
        }
        for (int link = 0; link < network.linkCount(); link++) {
            groups.computeIfAbsent(
                            List.of(network.from(link), network.to(link), limit(link), network.isOneWay(link) ? 1 : 2),
                            key -> new IntList())
                    .add(network.linkElement(link));
        }
        return Interchangeable.of(groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(IntList::toArray)
                .toList());
    }

    Shortage shortage() {
        State whole = new State(network);
        MaximumFlow flow = new MaximumFlow(this);
        double[] shares = new double[consumers.nodes().length];
        flow.sharing().evaluate(whole, shares);
        List<String> losers = IntStream.range(0, shares.length)
                .filter(place -> shares[place] < 1)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        place -> (shares[place] - 1) * consumers.weights()[place]))
                .map(place -> Words.name(network.node(consumers.nodes()[place])))
                .toList();
        return new Shortage(total - flow.applyAsDouble(whole), total, losers, flow.in(whole));
    }
}
