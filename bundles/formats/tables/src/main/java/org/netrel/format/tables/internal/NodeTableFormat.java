package org.netrel.format.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.netrel.api.format.Format;
import org.netrel.api.format.Table;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A table that the user says holds nodes. Writes what {@code --nodes} reads. */
@Component(service = Format.class)
public final class NodeTableFormat extends TableFormat {
    public NodeTableFormat() {
        super(Table.Layout.NODES, "nodes", "A table with a node in each row, such as a list of positions.");
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        TableWriter.writeNodes(network, out, warnings);
    }
}
