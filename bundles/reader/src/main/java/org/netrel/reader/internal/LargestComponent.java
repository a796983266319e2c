package org.netrel.reader.internal;

import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.text.Wording;

/** Keeps the connected part of a network that has the most nodes, whatever the direction of its links. */
final class LargestComponent {
    private LargestComponent() {}

    static Network of(Network network, Arguments arguments, Consumer<String> warnings) {
        // Each node's component is named by its first node, plus 1.
        int[] component = new int[network.nodeCount()];
        int[] queue = new int[network.nodeCount()];
        int largest = 0;
        int mostNodes = 0;
        boolean tied = false;
        for (int first = 0; first < component.length; first++) {
            int size = 0;
            if (component[first] == 0) {
                component[first] = first + 1;
                queue[size++] = first;
            }
            for (int head = 0; head < size; head++) {
                int node = queue[head];
                for (int k = 0; k < network.degree(node); k++) {
                    int next = network.opposite(network.incidentLink(node, k), node);
                    if (component[next] == 0) {
                        component[next] = first + 1;
                        queue[size++] = next;
                    }
                }
            }
            tied = size == mostNodes || (tied && size < mostNodes);
            largest = size > mostNodes ? first : largest;
            mostNodes = Math.max(mostNodes, size);
        }
        if (mostNodes == network.nodeCount()) {
            return network;
        }
        if (tied) {
            warnings.accept("Several components have " + Wording.count(mostNodes, "node") + ", and the one with "
                    + Names.quote(network.node(largest).id()) + " is kept.");
        }
        int kept = component[largest];
        return Subnetwork.without(
                element -> element instanceof Node
                        && component[network.indexOf(element.id()).orElseThrow()] != kept,
                unit -> false,
                network,
                Options.LARGEST_COMPONENT,
                arguments,
                warnings);
    }
}
