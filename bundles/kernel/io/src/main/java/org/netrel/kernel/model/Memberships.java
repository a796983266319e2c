package org.netrel.kernel.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

/** Collects which elements belong to which hazards, and then writes that on the elements. */
public final class Memberships {
    private final Map<Integer, List<String>> byElement = new HashMap<>();

    public void add(int element, String hazard) {
        byElement.computeIfAbsent(element, key -> new ArrayList<>()).add(hazard);
    }

    public Network markOn(Network network) {
        if (byElement.isEmpty()) {
            return network;
        }
        List<Node> nodes = new ArrayList<>(network.nodes());
        List<Link> links = new ArrayList<>(network.links());
        byElement.forEach((element, hazards) -> {
            Map<String, String> attributes = Hazard.joining(network.element(element), hazards);
            if (element < nodes.size()) {
                nodes.set(
                        element,
                        nodes.get(element).toBuilder().attributes(attributes).build());
            } else {
                int link = element - nodes.size();
                links.set(
                        link, links.get(link).toBuilder().attributes(attributes).build());
            }
        });
        return network.withNodes(nodes).withLinks(links);
    }
}
