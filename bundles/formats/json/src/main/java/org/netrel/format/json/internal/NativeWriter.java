package org.netrel.format.json.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.Topic;

/** Writes the native format, one node or link to a line. */
final class NativeWriter {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private NativeWriter() {}

    static void write(Network network, Writer out) throws IOException {
        boolean second = !network.demands().isEmpty() || !network.aspects().isEmpty();
        out.write("{\"format\": \"" + JsonFormat.VERSIONS.get(second ? 1 : 0) + "\", \"name\": "
                + new JsonPrimitive(network.name()));
        if (second && !network.aspects().contains(Aspect.ONE_WAY) && hasMarksOfDirection(network)) {
            out.write(", \"one-way\": false");
        }
        if (!network.attributes().isEmpty()) {
            out.write(",\n \"attributes\": ");
            writeRest(begin(out), new TreeMap<>(network.attributes()));
        }
        out.write(",\n \"nodes\": [");
        String separator = "\n  ";
        for (Node node : network.nodes()) {
            out.write(separator);
            writeRest(begin(out, node), Records.of(node));
            separator = ",\n  ";
        }
        out.write("],\n \"links\": [");
        separator = "\n  ";
        for (Link link : network.links()) {
            out.write(separator);
            Map<String, Object> values = Records.of(link);
            values.remove("id");
            writeRest(
                    begin(out, link).name("from").value(link.from()).name("to").value(link.to()), values);
            separator = ",\n  ";
        }
        separator = "],\n \"demands\": [\n  ";
        for (Demand demand : network.demands()) {
            out.write(separator);
            writeRest(
                    begin(out).name("from").value(demand.from()).name("to").value(demand.to()),
                    Map.of("volume", demand.volume()));
            separator = ",\n  ";
        }
        writeNodes("hazards", network.hazards().stream().map(Hazard::cause).toList(), out);
        writeNodes("units", network.units().stream().map(SupplyUnit::plant).toList(), out);
        out.write("]}\n");
        out.flush();
    }

    /** In the second version they would take effect. */
    private static boolean hasMarksOfDirection(Network network) {
        return network.links().stream()
                .flatMap(link -> link.attributes().keySet().stream())
                .distinct()
                .anyMatch(name ->
                        Topic.letters(name).endsWith("dir") || Topic.of(name).equals(Optional.of(Topic.DIRECTION)));
    }

    /** Closes the list before and writes another, unless that would be empty. */
    private static void writeNodes(String list, List<Node> nodes, Writer out) throws IOException {
        String separator = "],\n \"" + list + "\": [\n  ";
        for (Node node : nodes) {
            out.write(separator);
            writeRest(begin(out, node), Records.of(node));
            separator = ",\n  ";
        }
    }

    private static JsonWriter begin(Writer out, Element element) throws IOException {
        return begin(out).name("id").value(element.id());
    }

    private static JsonWriter begin(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(ONE_LINE);
        return json.beginObject();
    }

    private static void writeRest(JsonWriter json, Map<String, Object> values) throws IOException {
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            json.name(entry.getKey());
            if (entry.getValue() instanceof String text) {
                json.value(text);
            } else {
                json.jsonValue(Records.text(entry.getValue()));
            }
        }
        json.endObject();
    }
}
