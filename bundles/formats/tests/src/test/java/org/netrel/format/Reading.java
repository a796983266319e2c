package org.netrel.format;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.format.dot.internal.DotFormat;
import org.netrel.format.epanet.internal.EpanetFormat;
import org.netrel.format.geojson.internal.GeoJsonFormat;
import org.netrel.format.gexf.internal.GexfFormat;
import org.netrel.format.gml.internal.GmlFormat;
import org.netrel.format.graphml.internal.GraphMlFormat;
import org.netrel.format.json.internal.JsonFormat;
import org.netrel.format.kml.internal.KmlFormat;
import org.netrel.format.matpower.internal.MatpowerFormat;
import org.netrel.format.pajek.internal.PajekFormat;
import org.netrel.format.pandapower.internal.PandapowerFormat;
import org.netrel.format.psse.internal.PsseFormat;
import org.netrel.format.sndlib.internal.SndlibTextFormat;
import org.netrel.format.sndlib.internal.SndlibXmlFormat;
import org.netrel.format.tables.internal.CsvFormat;
import org.netrel.format.tables.internal.DimacsFormat;
import org.netrel.format.tables.internal.EdgeListFormat;
import org.netrel.format.tables.internal.MatrixFormat;
import org.netrel.format.tables.internal.MatrixMarketFormat;
import org.netrel.format.tables.internal.NodeTableFormat;
import org.netrel.format.xlsx.internal.OdsFormat;
import org.netrel.format.xlsx.internal.XlsxFormat;
import org.netrel.host.NetworkFiles;
import org.netrel.kernel.model.Modelling;
import org.netrel.reader.internal.NetworkReader;

/** A file as read with every format installed. It has no extension, so its format is found by content. */
record Reading(Network network, String warnings) {
    static final NetworkFiles FILES = new NetworkReader();
    static final Plugins FORMATS = Plugins.of(
            new CsvFormat(),
            new DimacsFormat(),
            new DotFormat(),
            new EdgeListFormat(),
            new EpanetFormat(),
            new GeoJsonFormat(),
            new GexfFormat(),
            new GmlFormat(),
            new GraphMlFormat(),
            new JsonFormat(),
            new KmlFormat(),
            new MatpowerFormat(),
            new MatrixFormat(),
            new MatrixMarketFormat(),
            new NodeTableFormat(),
            new OdsFormat(),
            new PajekFormat(),
            new PandapowerFormat(),
            new PsseFormat(),
            new SndlibTextFormat(),
            new SndlibXmlFormat(),
            new XlsxFormat());

    static Reading of(String text, String... arguments) {
        return of(text.getBytes(StandardCharsets.UTF_8), Arguments.of(arguments));
    }

    static Reading of(byte[] bytes, Arguments arguments) {
        return of(Source.ofBytes("net", bytes), arguments, false);
    }

    /** Reads and models as the engine does; a complete network has a probability for all links or none. */
    static Reading of(Source file, Arguments arguments, boolean complete) {
        List<String> warnings = new ArrayList<>();
        NetworkFiles.Content content = FILES.read(file, false, arguments, FORMATS, warnings::add);
        Modelling modelling = new Modelling(arguments, content.locator()::apply, warnings::add);
        try {
            if (content.onlySites()) {
                throw NetworkFiles.noLinks();
            }
            Network network = modelling.derive(content.network(), true);
            if (complete) {
                modelling.requireAllOrNone(network);
            }
            return new Reading(network, String.join("\n", warnings));
        } catch (NetrelException e) {
            throw e.inFile(file.name());
        }
    }

    static Reading withNodes(String links, String nodes) {
        return of(links.getBytes(StandardCharsets.UTF_8), Arguments.NONE.with("nodes", Source.ofText("sites", nodes)));
    }

    static String refusal(String text, String... arguments) {
        return assertThrows(InputException.class, () -> of(text, arguments)).getMessage();
    }

    static byte[] write(Network network, String format, List<String> warnings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FILES.write(network, format, out, FORMATS, warnings::add);
        return out.toByteArray();
    }

    /** The links in short, such as "a-b:0.9 b-c". */
    String links() {
        return network.links().stream()
                .map(link -> link.from() + "-" + link.to()
                        + link.probability().map(known -> ":" + known.p()).orElse(""))
                .collect(Collectors.joining(" "));
    }

    Node node(String name) {
        return network.node(network.resolve(List.of(name))[0]);
    }

    List<Double> costs() {
        return network.links().stream().map(link -> link.cost().orElseThrow()).toList();
    }
}
