package org.netrel.format.json.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.osgi.service.component.annotations.Component;

/** The native format, and the node-link JSON of NetworkX, D3 and Cytoscape, which differs from it only in names. */
@Component(service = Format.class)
public final class JsonFormat extends NamedFormat {
    /** A network is written in the earliest version that holds it, so that older programs read all that they can. */
    static final List<String> VERSIONS = List.of("netrel/1", "netrel/2");

    public JsonFormat() {
        super("json", "Native JSON, and node-link JSON from NetworkX, D3 or Cytoscape.", "json", "cyjs");
    }

    @Override
    public Fit fit(String head) {
        // Another format may know the class, such as pandapower's network.
        if (Syntax.isPythonObject(head) && head.contains("\"_object\"")) {
            return Fit.POSSIBLE;
        }
        String start = Syntax.firstLine(head, "/");
        return certainIf(start.startsWith("{")
                || start.equals("[")
                || (start.startsWith("[") && start.substring(1).stripLeading().startsWith("{")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (BufferedReader text = input.text()) {
            new NodeLinkReader(text, draft, input.arguments().names().contains("map")).read();
        }
    }

    @Override
    public boolean understands(Aspect aspect) {
        return Set.of(Demand.ASPECT, Hazard.ASPECT, SupplyUnit.ASPECT, Aspect.ONE_WAY)
                .contains(aspect);
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        NativeWriter.write(network, Records.writer(out));
    }
}
