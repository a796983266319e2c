package org.netrel.format.tables.internal;

import org.netrel.api.format.Format;
import org.netrel.api.format.Table;
import org.osgi.service.component.annotations.Component;

/** A table that the user says is an adjacency matrix. */
@Component(service = Format.class)
public final class MatrixFormat extends TableFormat {
    public MatrixFormat() {
        super(Table.Layout.MATRIX, "matrix", "An adjacency matrix, with or without names.");
    }
}
