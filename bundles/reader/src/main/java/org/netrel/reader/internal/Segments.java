package org.netrel.reader.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.LinkNames;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Memberships;

/** Cuts a network into the segments that its valves can isolate, and makes a hazard of each that has a link. */
final class Segments {
    private static final List<String> LINKS = List.of("link", "linkid", "pipe", "pipeid");
    private static final List<String> NODES = List.of("node", "nodeid", "junction");

    private final Network network;
    private final LinkNames linkNames;

    /** For each link, whether there is a valve at its first end, and at its second. */
    private final boolean[] valved;

    private Segments(Network network) {
        this.network = network;
        linkNames = new LinkNames(network);
        valved = new boolean[2 * network.linkCount()];
    }

    static boolean isHeader(List<String> names) {
        return !Collections.disjoint(names, LINKS) && !Collections.disjoint(names, NODES);
    }

    static Network addTo(Network network, List<Entry> valves, Predicate<Element> isOut) {
        if (network.hazards().stream().anyMatch(Hazard::isSegment)) {
            throw new InputException("the network has its segments already", "Leave out " + SideData.VALVES + ".");
        }
        Segments segments = new Segments(network);
        valves.forEach(valve -> valve.checking(() -> segments.addValve(valve.take(LINKS), valve.take(NODES))));
        return segments.marked(isOut);
    }

    private void addValve(String linkName, String nodeName) {
        int node = network.resolve(List.of(nodeName))[0];
        for (int link : linkNames.resolve(linkName)) {
            if (node != network.from(link) && node != network.to(link)) {
                throw new InputException(
                        "the node " + Names.quote(nodeName) + " is no end of the link " + Names.quote(linkName),
                        "Give " + Names.quote(network.link(link).from()) + " or "
                                + Names.quote(network.link(link).to()) + ".");
            }
            valved[end(link, node)] = true;
        }
    }

    private int end(int link, int node) {
        return 2 * link + (node == network.from(link) ? 0 : 1);
    }

    private Network marked(Predicate<Element> isOut) {
        Memberships memberships = new Memberships();
        List<Hazard> hazards = new ArrayList<>(network.hazards());
        boolean[] seen = new boolean[network.elementCount()];
        for (int element = 0; element < seen.length; element++) {
            seen[element] = isOut.test(network.element(element));
        }
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int first = 0; first < network.linkCount(); first++) {
            if (seen[network.linkElement(first)]) {
                continue;
            }
            String id = "segment-" + network.link(first).id().replace(';', ',');
            hazards.add(new Hazard(
                    Node.builder(id).attributes(Map.of(Hazard.SEGMENT, "true")).build()));
            waiting.add(network.linkElement(first));
            while (!waiting.isEmpty()) {
                int element = waiting.pop();
                if (!seen[element]) {
                    seen[element] = true;
                    memberships.add(element, id);
                    open(element).forEach(waiting::push);
                }
            }
        }
        return memberships.markOn(network).withHazards(hazards);
    }

    /** The elements that an element touches with no valve between them. */
    private IntStream open(int element) {
        if (element < network.nodeCount()) {
            return IntStream.range(0, network.degree(element))
                    .map(k -> network.incidentLink(element, k))
                    .filter(link -> !valved[end(link, element)])
                    .map(network::linkElement);
        }
        int link = element - network.nodeCount();
        return IntStream.of(network.from(link), network.to(link)).filter(node -> !valved[end(link, node)]);
    }
}
