package org.netrel.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;

/** Seeded random networks with capacities, units and one-way links, and the definitions of what they carry. */
public final class Flows {
    private Flows() {}

    /** The same network, in which about half of the links, and at least its first, are one-way. */
    public static Network oneWay(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed + 19);
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            Link.Builder turned =
                    random.nextBoolean() ? link.toBuilder().ends(link.to(), link.from()) : link.toBuilder();
            boolean directed = links.isEmpty() || random.nextBoolean();
            links.add(
                    directed
                            ? turned.attributes(with(link, Network.DIRECTED, "true"))
                                    .build()
                            : link);
        }
        return network.withLinks(links).toBuilder().aspect(Aspect.ONE_WAY).build();
    }

    /** The same network with capacities, which may be 0 or missing, and metrics. Some nodes, the first among them, have a supply. */
    public static Network limited(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed + 23);
        double step = random.nextBoolean() ? 0.7 : 3.1;
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            Map<String, String> attributes = with(link, "metric", "0." + (1 + random.nextInt(3)));
            if (random.nextInt(8) > 0) {
                attributes.put("capacity", Double.toString(step * random.nextInt(12)));
            }
            links.add(link.toBuilder().attributes(attributes).build());
        }
        List<Node> nodes = new ArrayList<>();
        for (Node node : network.nodes()) {
            String supply = random.nextInt(5) == 0 ? "unlimited" : Integer.toString(1 + random.nextInt(25));
            boolean source = nodes.isEmpty() || random.nextInt(4) == 0;
            nodes.add(
                    source
                            ? node.toBuilder()
                                    .attributes(with(node, "supply", supply))
                                    .build()
                            : node);
        }
        return network.withNodes(nodes).withLinks(links);
    }

    /** The same network with two to four units, some of them equal. */
    public static Network withUnits(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed + 29);
        List<SupplyUnit> units = new ArrayList<>();
        for (int left = 2 + random.nextInt(3); left > 0; left--) {
            String node =
                    network.node(random.nextInt(3) / 2 % network.nodeCount()).id();
            units.add(new SupplyUnit(Node.builder("u" + left)
                    .probability(Probability.failing(random.nextInt(5) == 0 ? 0.3 : 0.1))
                    .attributes(Map.of(SupplyUnit.NODE, node, "supply", random.nextInt(4) == 0 ? "9" : "4"))
                    .build()));
        }
        return network.withUnits(units);
    }

    /** A limited network with demands; every other one has one-way links. */
    public static Network random(long seed, int mostNodes, int mostUncertain) {
        Network network = limited(Networks.withDemands(Networks.random(seed, mostNodes, mostUncertain), seed), seed);
        return seed % 2 == 0 ? network : oneWay(network, seed);
    }

    private static Map<String, String> with(Element element, String key, String value) {
        Map<String, String> attributes = new HashMap<>(element.attributes());
        attributes.put(key, value);
        return attributes;
    }

    /** A state in which each uncertain element has failed with some chance. */
    public static State randomState(Problem problem, double chance, SplittableRandom random) {
        State state = problem.bestState();
        Arrays.stream(problem.uncertainElements())
                .filter(element -> random.nextDouble() < chance)
                .forEach(state::fail);
        return state;
    }

    /** Every working path without a loop, as its steps: twice a link's number, plus 1 if it is taken from its second end. */
    public static List<List<Integer>> paths(Network network, State state, int from, int to) {
        List<List<Integer>> found = new ArrayList<>();
        extend(network, state, from, to, new ArrayList<>(), new BitSet(), found);
        return found;
    }

    private static void extend(
            Network network,
            State state,
            int at,
            int to,
            List<Integer> steps,
            BitSet visited,
            List<List<Integer>> found) {
        if (!state.nodeWorks(at) || visited.get(at)) {
            return;
        }
        if (at == to) {
            found.add(List.copyOf(steps));
            return;
        }
        visited.set(at);
        for (int k = 0;
                k < network.degree(at) && (steps.isEmpty() || network.node(at).isRelay());
                k++) {
            int link = network.incidentLink(at, k);
            boolean forth = network.from(link) == at;
            if (state.linkWorks(link) && (forth || !network.isOneWay(link))) {
                steps.add(2 * link + (forth ? 0 : 1));
                extend(network, state, network.opposite(link, at), to, steps, visited, found);
                steps.remove(steps.size() - 1);
            }
        }
        visited.clear(at);
    }
}
