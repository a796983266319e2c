package org.netrel.api.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;

/** Makes the network of a problem, in which units and hazards are further nodes. */
final class FurtherNodes {
    private FurtherNodes() {}

    /** Each unit is joined to its node by a link that never fails, and the nodes lose their own supply. */
    static Network withUnits(Network network) {
        List<Node> nodes = new ArrayList<>(
                network.nodes().stream().map(FurtherNodes::unsupplied).toList());
        List<Link> links = new ArrayList<>(network.links());
        Set<String> nodeIds = ids(nodes);
        Set<String> linkIds = ids(links);
        for (SupplyUnit unit : network.units()) {
            Node plant = unit.plant().toBuilder().id(unique(unit.id(), nodeIds)).build();
            nodes.add(plant);
            links.add(Link.builder(unique(plant.id(), linkIds), plant.id(), unit.node())
                    .probability(Probability.ALWAYS_WORKS)
                    .build());
        }
        return network.withUnits(List.of()).withNodes(nodes).withLinks(links);
    }

    /** A negative demand is a supply too. */
    private static Node unsupplied(Node node) {
        Map<String, String> attributes = new HashMap<>(node.attributes());
        attributes.remove("supply");
        attributes.computeIfPresent("demand", (key, demand) -> demand.startsWith("-") ? "0" : demand);
        return attributes.equals(node.attributes())
                ? node
                : node.toBuilder().attributes(attributes).build();
    }

    /** Each hazard is a node with no links. */
    static Network withHazards(Network network, List<Hazard> hazards) {
        List<Node> nodes = new ArrayList<>(network.nodes());
        Set<String> ids = ids(nodes);
        hazards.forEach(hazard ->
                nodes.add(Node.builder(unique(hazard.id(), ids)).sensor(false).build()));
        return network.withNodes(nodes);
    }

    private static Set<String> ids(List<? extends Element> elements) {
        return elements.stream().map(Element::id).collect(Collectors.toCollection(HashSet::new));
    }

    private static String unique(String wanted, Set<String> taken) {
        String id = wanted;
        while (!taken.add(id)) {
            id += "'";
        }
        return id;
    }
}
