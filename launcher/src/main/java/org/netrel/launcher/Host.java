package org.netrel.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.host.Cluster;
import org.netrel.host.HostEngine;
import org.netrel.host.Reporter;

/** What the commands work with. */
record Host(HostEngine engine, Supplier<Reporter> reporter, Supplier<Cluster> cluster, Terminal terminal) {
    /** Writes a network to a file or, without one, to standard output. The format defaults to the file's extension. */
    void write(Network network, Optional<String> file, Optional<String> format) {
        String chosen = format.or(() -> file.filter(name -> !name.equals("-")).map(UserFiles::extension))
                .orElse("json");
        UserFiles.write(file.orElse("-"), terminal, out -> engine.write(network, chosen, out, terminal::warn));
    }

    /** Says what was written, unless the network itself went to standard output. */
    void confirm(Network network, Optional<String> file, boolean json) {
        if (file.isPresent() && !file.get().equals("-")) {
            Map<String, Object> size =
                    Report.object("name", network.name(), "nodes", network.nodeCount(), "links", network.linkCount());
            terminal.print(
                    json
                            ? engine.toJson(Report.object("network", size, "output", file.get()))
                            : "Wrote " + network + " to " + file.get());
        }
    }

    /** Refuses a file name whose extension no format writes, by trying it on a single node. */
    void requireNetworkFormat(String file) {
        try {
            Network probe = Network.builder("probe").add(Node.of("a")).build();
            engine.write(probe, UserFiles.extension(file), OutputStream.nullOutputStream(), warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
