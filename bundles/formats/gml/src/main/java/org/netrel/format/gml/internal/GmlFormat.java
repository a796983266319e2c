package org.netrel.format.gml.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** The Graph Modelling Language. */
@Component(service = Format.class)
public final class GmlFormat extends NamedFormat {
    public GmlFormat() {
        super("gml", "The Graph Modelling Language.", "gml");
    }

    @Override
    public Fit fit(String head) {
        // DOT has "graph [" too, but only after a brace.
        Matcher start = Pattern.compile("(?im)(?:^|[\" \\t])graph\\s{0,99}\\[").matcher(head);
        return certainIf(start.find()
                && head.substring(0, start.start())
                        .lines()
                        .noneMatch(line -> !line.startsWith("#")
                                && Syntax.before('"', line).matches(".*[{<,;].*")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            new GmlReader(text, draft).read();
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
        new GmlWriter(Records.writer(out)).write(network, warnings);
    }
}
