package org.netrel.format.geojson.internal;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.report.FeatureWriter;
import org.netrel.kernel.report.Places;

/** Writes links as lines and nodes as points. What has no place goes in a member of the collection, which a GIS ignores. */
final class GeoJsonWriter {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,40})?([eE][+-]?\\d{1,2})?");
    private static final List<String> IN_GEOMETRY =
            Stream.of(Field.LAT, Field.LON, Field.X, Field.Y).map(Field::key).toList();

    private GeoJsonWriter() {}

    static void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        Places places = new Places(network);
        FeatureWriter layer = new FeatureWriter(
                out,
                places,
                Report.object("name", network.name(), GeoJsonFormat.OWN, whole(network, places)),
                warnings);
        for (int i = 0; i < network.linkCount(); i++) {
            Link link = network.link(i);
            Map<String, Object> properties =
                    properties(link, Report.object("id", link.id(), "from", link.from(), "to", link.to()));
            properties.remove(Field.GEOMETRY.key());
            layer.add(places.ofLink(i), properties);
        }
        for (Node node : network.nodes()) {
            Map<String, Object> properties = properties(node);
            IN_GEOMETRY.forEach(properties::remove);
            layer.add(Places.of(node), properties);
        }
        layer.finish();
    }

    private static Map<String, Object> whole(Network network, Places places) {
        Map<String, Object> whole = Report.object(
                "plane", places.isPlane(),
                "one-way", network.aspects().contains(Aspect.ONE_WAY),
                "attributes", new TreeMap<>(network.attributes()),
                "demands",
                        network.demands().stream()
                                .map(demand -> Report.object(
                                        "from", demand.from(), "to", demand.to(), "volume", demand.volume()))
                                .toList(),
                "hazards",
                        network.hazards().stream()
                                .map(hazard -> properties(hazard.cause()))
                                .toList(),
                "units",
                        network.units().stream()
                                .map(unit -> properties(unit.plant()))
                                .toList());
        whole.values().removeAll(List.of(false, Map.of(), List.of()));
        return whole;
    }

    private static Map<String, Object> properties(Node node) {
        return properties(node, Report.object("id", node.id()));
    }

    /** An attribute that is a number is written as one, with the same digits, so that a layer can be styled by it. */
    private static Map<String, Object> properties(Element element, Map<String, Object> leading) {
        Records.of(element)
                .forEach((name, value) -> leading.putIfAbsent(
                        name,
                        value instanceof String text
                                        && element.attributes().containsKey(name)
                                        && NUMBER.matcher(text).matches()
                                ? JsonParser.parseString(text).getAsNumber()
                                : value));
        return leading;
    }
}
