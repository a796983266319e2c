package org.netrel.format.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.format.Table;
import org.netrel.api.network.Network;
import org.netrel.kernel.text.NamedFormat;
import org.osgi.service.component.annotations.Component;

/** A table that the user says holds nodes. Writes what {@code --nodes} reads. */
@Component(service = Format.class)
public final class NodeTableFormat extends NamedFormat {
    public NodeTableFormat() {
        super("nodes", "A table with a node in each row, such as a list of positions.");
    }

    @Override
    public Fit fit(String head) {
        return Fit.NO;
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        TextTable.read(input, Table.Layout.NODES, draft);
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
