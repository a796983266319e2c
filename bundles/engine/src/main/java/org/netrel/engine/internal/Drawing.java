package org.netrel.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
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
            drawing.put(
                    "hazards",
                    Hazard.listingAll(network).hazards().stream()
                            .map(Drawing::hazard)
                            .toList());
            drawing.put("attributes", new TreeMap<>(network.attributes()));
        }
        return drawing;
    }

    /** A link that bends has a {@code route}: points as x and y, or as longitude and latitude, from its first end. */
    private static Map<String, Object> link(Network network, int link) {
        Map<String, Object> fields = element(network.link(link));
        if (network.isOneWay(link)) {
            fields.put(Network.DIRECTED, true);
        }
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
        for (Field field : element.attributes().isEmpty() ? List.<Field>of() : Field.ALL) {
            if (field.kind() == Field.Kind.QUANTITY) {
                copy(element, field.key(), fields);
            }
        }
        List<String> hazards = Hazard.namedBy(element);
        if (!hazards.isEmpty()) {
            fields.put("hazards", hazards);
        }
        return fields;
    }

    private static Map<String, Object> hazard(Hazard hazard) {
        Map<String, Object> fields = element(hazard.cause());
        copy(hazard.cause(), Field.GEOMETRY.key(), fields);
        if (hazard.isSegment()) {
            fields.put(Hazard.SEGMENT, true);
        }
        return fields;
    }

    private static void copy(Element element, String attribute, Map<String, Object> fields) {
        String value = element.attributes().get(attribute);
        if (value != null) {
            fields.put(attribute, value);
        }
    }
}
