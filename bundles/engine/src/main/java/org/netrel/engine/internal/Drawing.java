package org.netrel.engine.internal;

import java.util.Map;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

/** A network as a JSON object with what a picture needs. The keys are those of the native format. */
final class Drawing {
    /** No browser draws more. */
    private static final int MOST_ELEMENTS = 100_000;

    private Drawing() {}

    static Map<String, Object> of(Network network) {
        Map<String, Object> drawing = Report.object(
                "name", network.name(), "nodeCount", network.nodeCount(), "linkCount", network.linkCount());
        if (network.elementCount() <= MOST_ELEMENTS) {
            drawing.put("nodes", network.nodes().stream().map(Drawing::node).toList());
            drawing.put("links", network.links().stream().map(Drawing::link).toList());
        }
        return drawing;
    }

    private static Map<String, Object> node(Node node) {
        Map<String, Object> fields = element(node);
        node.label().ifPresent(label -> fields.put("label", label));
        node.position().ifPresent(position -> {
            fields.put(position.isGeographic() ? "lon" : "x", position.x());
            fields.put(position.isGeographic() ? "lat" : "y", position.y());
        });
        if (node.isSink()) {
            fields.put("sink", true);
        }
        return fields;
    }

    private static Map<String, Object> link(Link link) {
        Map<String, Object> fields = element(link);
        fields.put("from", link.from());
        fields.put("to", link.to());
        return fields;
    }

    private static Map<String, Object> element(Element element) {
        Map<String, Object> fields = Report.object("id", element.id());
        element.probability().ifPresent(probability -> fields.put("q", probability.q()));
        return fields;
    }
}
