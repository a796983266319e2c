package org.netrel.format.gml.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.netrel.api.Names;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.text.Records;

/** Writes GML in ASCII. An id that is not a plain whole number is written as a string. */
final class GmlWriter {
    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final Pattern KEY = Pattern.compile("[A-Za-z]\\w*");

    private final Writer out;
    private final Set<String> renamed = new TreeSet<>();

    GmlWriter(Writer out) {
        this.out = out;
    }

    void write(Network network, Consumer<String> warnings) throws IOException {
        out.write("graph [\n  directed 0\n  multigraph 1\n");
        for (Node node : network.nodes()) {
            out.write("  node [ id " + id(node.id()));
            writeRest(Records.of(node));
        }
        for (Link link : Records.unmergeable(network)) {
            out.write("  edge [ source " + id(link.from()) + " target " + id(link.to()));
            writeRest(Records.of(link));
        }
        out.write("]\n");
        out.flush();
        if (!renamed.isEmpty()) {
            warnings.accept("GML's names hold only letters, digits and underscores, so these were changed: "
                    + String.join(", ", renamed) + ".");
        }
    }

    private static String id(String id) {
        return WHOLE.matcher(id).matches() ? id : value(id);
    }

    private void writeRest(Map<String, Object> values) throws IOException {
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            String key = entry.getKey();
            if (!KEY.matcher(key).matches()) {
                renamed.add(Names.quote(key));
                key = "attribute_" + key.replaceAll("\\W", "_");
            }
            out.write(" " + key + " " + value(entry.getValue()));
        }
        out.write(" ]\n");
    }

    private static String value(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return value instanceof String text ? '"' + Entities.encode(text) + '"' : value.toString();
    }
}
