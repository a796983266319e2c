package org.netrel.reader.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.format.Table;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Field;

/** Reads a table that is a layer of a map, with a point or a line in each row as well-known text. */
final class FeatureTable implements TableReader.Body {
    private final Header header;
    private final NetworkDraft draft;
    private final int geometry;
    private final Table.Layout layout;

    private FeatureTable(Row names, int geometry, List<Row> sample, NetworkDraft draft) {
        this.draft = draft;
        this.geometry = geometry;
        boolean ofPoints = sample.stream().noneMatch(row -> mentions(row.cell(geometry), "LINE"));
        header = new Header(names, ofPoints, sample, draft);
        layout = ofPoints ? Table.Layout.NODES : Table.Layout.LINKS;
        draft.columns().of(names.cell(geometry), false);
    }

    /** The reader, which has been given the rows so far, if they have a geometry and need it for their ends or positions. */
    static Optional<TableReader.Body> open(Row names, List<Row> below, NetworkDraft draft) {
        Columns columns = draft.columns();
        int geometry = IntStream.range(0, names.width())
                .filter(i -> columns.peek(names.cell(i), false) == Field.GEOMETRY
                        && below.stream().anyMatch(row -> Wkt.opens(row.cell(i)) && !mentions(row.cell(i), "POLYGON")))
                .findFirst()
                .orElse(-1);
        if (geometry < 0) {
            return Optional.empty();
        }
        FeatureTable table = new FeatureTable(names, geometry, below, draft);
        boolean hasEnds = columns.ends(names.cells())
                .filter(ends -> below.stream()
                        .noneMatch(row -> row.cell(ends.from()).isEmpty()
                                || row.cell(ends.to()).isEmpty()))
                .filter(ends -> !columns.of(names.cell(ends.from()), false).isIgnored())
                .isPresent();
        boolean hasPositions = table.layout == Table.Layout.NODES
                && Stream.of(Field.X, Field.LAT).anyMatch(field -> table.header.find(field) >= 0);
        if (hasEnds || hasPositions) {
            return Optional.empty();
        }
        below.forEach(table::add);
        return Optional.of(table);
    }

    private static boolean mentions(String geometry, String type) {
        return geometry.toUpperCase(Locale.ROOT).contains(type);
    }

    @Override
    public Table.Layout layout() {
        return layout;
    }

    @Override
    public void add(Row row) {
        if (!header.isRepeatedIn(row)) {
            draft.feature(row.cell(geometry), header.attributes(row, geometry, geometry), row.line());
        }
    }
}
