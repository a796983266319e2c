package org.netrel.format.graphml.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Records;

/** Writes GraphML with typed keys. */
final class GraphMlWriter {
    private final Writer out;
    private boolean replaced;

    GraphMlWriter(Writer out) {
        this.out = out;
    }

    void write(Network network, Consumer<String> warnings) throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        Map<String, String> nodeKeys = writeKeys("node", Records.columns(network.nodes(), Records::of));
        Map<String, Class<?>> edgeColumns = Records.columns(network.links(), Records::of);
        edgeColumns.remove("id");
        Map<String, String> edgeKeys = writeKeys("edge", edgeColumns);
        boolean directed = Records.isDirected(network);
        out.write("  <graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">\n");
        for (Node node : network.nodes()) {
            out.write("    <node id=\"" + escape(node.id()) + "\">");
            writeData(Records.of(node), nodeKeys);
            out.write("</node>\n");
        }
        List<Link> links = Records.unmergeable(network);
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            out.write("    <edge id=\"" + escape(link.id()) + "\" source=\"" + escape(link.from()) + "\" target=\""
                    + escape(link.to()) + (network.isOneWay(i) && !directed ? "\" directed=\"true\">" : "\">"));
            writeData(Records.of(link), edgeKeys);
            out.write("</edge>\n");
        }
        out.write("  </graph>\n</graphml>\n");
        out.flush();
        if (replaced) {
            warnings.accept("XML cannot hold control characters, so they were replaced.");
        }
    }

    /** Declares the keys, and gives their ids by name. */
    private Map<String, String> writeKeys(String scope, Map<String, Class<?>> columns) throws IOException {
        Map<String, String> ids = new HashMap<>();
        for (Map.Entry<String, Class<?>> column : columns.entrySet()) {
            String id = scope + "-key" + ids.size();
            ids.put(column.getKey(), id);
            out.write("  <key id=\"" + id + "\" for=\"" + scope + "\" attr.name=\"" + escape(column.getKey())
                    + "\" attr.type=\"" + column.getValue().getSimpleName().toLowerCase(Locale.ROOT) + "\"/>\n");
        }
        return ids;
    }

    private void writeData(Map<String, Object> values, Map<String, String> keys) throws IOException {
        for (Map.Entry<String, Object> value : values.entrySet()) {
            String key = keys.get(value.getKey());
            if (key != null) {
                out.write("<data key=\"" + key + "\">" + escape(Records.text(value.getValue())) + "</data>");
            }
        }
    }

    /** The JDK's writer leaves line breaks and tabs bare in attributes, where a parser turns them into spaces. */
    private String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("&<>\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append((int) c).append(';');
            } else if (c < ' ' || c >= 0xfffe) {
                escaped.append('\uFFFD');
                replaced = true;
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
