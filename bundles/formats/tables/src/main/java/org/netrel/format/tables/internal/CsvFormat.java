package org.netrel.format.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.netrel.api.format.Format;
import org.netrel.api.format.Table;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A table with any separator; its header or its cells show what it holds. Writes the links. */
@Component(service = Format.class)
public final class CsvFormat extends TableFormat {
    public CsvFormat() {
        super(Table.Layout.ANY, "csv", "A table of links, of positions or of adjacency, with any separator.", "csv");
    }

    @Override
    public Fit fit(String head) {
        return head.indexOf(0) >= 0 || head.stripLeading().startsWith("<") ? Fit.NO : Fit.POSSIBLE;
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
        TableWriter.writeLinks(network, out, warnings);
    }
}
