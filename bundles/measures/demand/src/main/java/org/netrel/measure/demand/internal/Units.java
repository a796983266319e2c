package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;

/** The nodes that stand for {@link SupplyUnit}s in the network that a measure is bound to. */
final class Units {
    private Units() {}

    static int[] of(Network network) {
        return IntStream.range(0, network.nodeCount())
                .filter(node -> isUnit(network, node))
                .toArray();
    }

    /** A file's own node may have the attribute too, but not a link that is named after it as well. */
    private static boolean isUnit(Network network, int node) {
        String fed = network.node(node).attributes().get(SupplyUnit.NODE);
        if (fed == null || network.degree(node) != 1) {
            return false;
        }
        Link link = network.link(feed(network, node));
        return link.to().equals(fed) && link.attributes().isEmpty() && link.id().startsWith(link.from());
    }

    /** The link from a unit to its node. */
    static int feed(Network network, int unit) {
        return network.incidentLink(unit, 0);
    }

    /** The node that a unit feeds. */
    static int fed(Network network, int unit) {
        return network.to(feed(network, unit));
    }

    static boolean anyFeedsAnEnd(Network network) {
        return Arrays.stream(of(network))
                .anyMatch(unit -> !network.node(fed(network, unit)).isRelay());
    }
}
