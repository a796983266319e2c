package org.netrel.format.tables.internal;

import org.netrel.api.format.Format;
import org.netrel.api.format.Table;
import org.osgi.service.component.annotations.Component;

/** A table that the user says holds links. */
@Component(service = Format.class)
public final class EdgeListFormat extends TableFormat {
    public EdgeListFormat() {
        super(
                Table.Layout.LINKS,
                "edge-list",
                "A table with a link in each row, as SNAP and NetworkX write it.",
                "edgelist",
                "edges");
    }
}
