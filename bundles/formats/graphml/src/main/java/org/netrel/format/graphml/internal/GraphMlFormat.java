package org.netrel.format.graphml.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.XmlCursor;
import org.osgi.service.component.annotations.Component;

/** GraphML, as NetworkX, igraph, Gephi and yEd write it. */
@Component(service = Format.class)
public final class GraphMlFormat extends NamedFormat {
    public GraphMlFormat() {
        super("graphml", "GraphML, with key defaults and yEd labels.", "graphml", "graphmlz");
    }

    @Override
    public Fit fit(String head) {
        return certainIf(XmlCursor.rootOf(head).equals("graphml"));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (XmlCursor xml = new XmlCursor(input.text(), "graphml")) {
            new GraphMlReader(xml, draft).read();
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
        new GraphMlWriter(Records.writer(out)).write(network, warnings);
    }
}
