package org.netrel.format.tables.internal;

import java.io.IOException;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.format.Table;
import org.netrel.kernel.text.NamedFormat;
import org.osgi.service.component.annotations.Component;

/** A table that the user says holds links. */
@Component(service = Format.class)
public final class EdgeListFormat extends NamedFormat {
    public EdgeListFormat() {
        super("edge-list", "A table with a link in each row, as SNAP and NetworkX write it.", "edgelist", "edges");
    }

    @Override
    public Fit fit(String head) {
        return Fit.NO;
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        TextTable.read(input, Table.Layout.LINKS, draft);
    }
}
