package org.netrel.format.dot.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** The DOT language of Graphviz. */
@Component(service = Format.class)
public final class DotFormat extends NamedFormat {
    public DotFormat() {
        super("dot", "The DOT language of Graphviz.", "dot", "gv");
    }

    @Override
    public Fit fit(String head) {
        String comments = "(?:\\s++|//[^\\r\\n]*+|#[^\\r\\n]*+|/\\*.*?\\*/){0,200}+";
        String start = "(?:strict\\s+)?(?:di)?graph\\b\\s*(?:\"[^\"]*\"|[^\\s{\\[]*)" + comments + "\\{";
        return certainIf(
                Pattern.compile("(?is)" + comments + start).matcher(head).lookingAt());
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            new DotReader(new DotTokens(text), draft).read();
        }
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        Writer text = Records.writer(out);
        boolean directed = network.aspects().contains(Aspect.ONE_WAY);
        text.write((directed ? "digraph " : "graph ") + quoted(network.name()) + " {\n");
        for (Node node : network.nodes()) {
            text.write("  " + quoted(node.id()) + attributes(Records.of(node)));
        }
        List<Link> links = Records.unmergeable(network);
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            Map<String, Object> values = Records.of(link);
            if (directed && !network.isOneWay(i)) {
                values.put("dir", "none");
            }
            text.write(
                    "  " + quoted(link.from()) + (directed ? " -> " : " -- ") + quoted(link.to()) + attributes(values));
        }
        text.write("}\n");
        text.flush();
    }

    private static String attributes(Map<String, Object> values) {
        StringJoiner list = new StringJoiner(", ", " [", "];\n").setEmptyValue(";\n");
        // To Graphviz, "key" in lower case would make one edge of parallel links that share it.
        values.forEach((name, value) ->
                list.add(quoted(name.equals("key") ? "Key" : name) + "=" + quoted(Records.text(value))));
        return list.toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
