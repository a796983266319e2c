package org.netrel.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Routes;

/** A network as a JSON object with what a picture needs. The keys are those of the native format. */
final class Drawing {
    /** No browser draws more. */
    private static final int MOST_ELEMENTS = 100_000;
    /** The points of all routes together; beyond this they are thinned. */
    private static final int MOST_POINTS = 3 * MOST_ELEMENTS;

    private Drawing() {}

    static Map<String, Object> of(Network network) {
        Map<String, Object> drawing = Report.object(
                "name", network.name(), "nodeCount", network.nodeCount(), "linkCount", network.linkCount());
        if (network.elementCount() <= MOST_ELEMENTS) {
            drawing.put("nodes", network.nodes().stream().map(Drawing::element).toList());
            drawing.put(
                    "links",
                    IntStream.range(0, network.linkCount())
                            .mapToObj(link -> link(network, link))
                            .toList());
        }
        return drawing;
    }

    /** A link that bends has a {@code route}: points as x and y, or as longitude and latitude, from its first end. */
    private static Map<String, Object> link(Network network, int link) {
        Map<String, Object> fields = element(network.link(link));
        Routes.stated(network, link).filter(route -> route.size() > 2).ifPresent(route -> {
            int points = Math.min(route.size(), MOST_POINTS / network.linkCount());
            fields.put(
                    "route",
                    IntStream.range(0, points)
                            .map(i -> (int) ((long) i * (route.size() - 1) / (points - 1)))
                            .mapToObj(point -> List.of(route.x(point), route.y(point)))
                            .toList());
        });
        return fields;
    }

    private static Map<String, Object> element(Element element) {
        Map<String, Object> fields = Report.object("id", element.id());
        if (element instanceof Link link) {
            fields.put("from", link.from());
            fields.put("to", link.to());
        }
        Elements.values(element).forEach((field, value) -> fields.put(field.key(), value));
        return fields;
    }
}
