package org.netrel.format.gml.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.netrel.api.Names;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Records;

/** Writes GML in ASCII. Graphviz needs whole numbers as ids, and NetworkX a different label on every node. */
final class GmlWriter {
    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final Pattern KEY = Pattern.compile("[A-Za-z]\\w*");

    private final Writer out;
    private final Set<String> renamed = new TreeSet<>();

    GmlWriter(Writer out) {
        this.out = out;
    }

    void write(Network network, Consumer<String> warnings) throws IOException {
        out.write("graph [\n  directed " + (Records.isDirected(network) ? 1 : 0) + "\n  multigraph 1\n");
        boolean numbered = network.nodes().stream()
                .allMatch(node -> WHOLE.matcher(node.id()).matches());
        boolean labelsDiffer =
                network.nodes().stream().map(GmlWriter::shownName).distinct().count() == network.nodeCount();
        Map<String, String> numbers = new HashMap<>();
        for (Node node : network.nodes()) {
            String number = numbered ? node.id() : Integer.toString(numbers.size());
            numbers.put(node.id(), number);
            String label = labelsDiffer ? shownName(node) : node.id();
            out.write("  node [ id " + number + " label " + value(label));
            Map<String, Object> values = new LinkedHashMap<>(numbered ? Map.of() : Map.of("id", node.id()));
            values.putAll(Records.of(node));
            if (!values.remove("label", label)) {
                values.putIfAbsent("label", "");
            }
            writeRest(values, true);
        }
        for (Link link : Records.unmergeable(network)) {
            out.write("  edge [ source " + numbers.get(link.from()) + " target " + numbers.get(link.to()));
            writeRest(Records.of(link), false);
        }
        out.write("]\n");
        out.flush();
        if (!renamed.isEmpty()) {
            warnings.accept("GML's names hold only letters, digits and underscores, so these were changed: "
                    + String.join(", ", renamed) + ".");
        }
    }

    private static String shownName(Node node) {
        return node.label().orElse(node.id());
    }

    private void writeRest(Map<String, Object> values, boolean ofNode) throws IOException {
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            String key = entry.getKey();
            if (!KEY.matcher(key).matches()) {
                renamed.add(Names.quote(key));
                key = "attribute_" + key.replaceAll("\\W", "_");
            }
            out.write(" " + Keys.written(key, entry.getValue(), ofNode) + " " + value(entry.getValue()));
        }
        out.write(" ]\n");
    }

    private static String value(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return value instanceof Double number ? real(number) : '"' + Entities.encode(value.toString()) + '"';
    }

    /** Graphviz takes an exponent of one digit only. */
    private static String real(double number) {
        String text = Double.toString(number);
        int exponent = text.indexOf('E');
        if (exponent < 0 || Math.abs(Integer.parseInt(text.substring(exponent + 1))) < 10) {
            return text;
        }
        String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain : plain + ".0";
    }
}
