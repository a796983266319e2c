package org.netrel.format.tables.internal;

import java.io.IOException;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.format.Table;
import org.netrel.kernel.text.NamedFormat;
import org.osgi.service.component.annotations.Component;

/** A table that the user says is an adjacency matrix. */
@Component(service = Format.class)
public final class MatrixFormat extends NamedFormat {
    public MatrixFormat() {
        super("matrix", "An adjacency matrix, with or without names.");
    }

    @Override
    public Fit fit(String head) {
        return Fit.NO;
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        TextTable.read(input, Table.Layout.MATRIX, draft);
    }
}
