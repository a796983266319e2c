package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Names;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** The names of a table's columns. A table that has no header gets made-up names, on line 0. */
final class Header {
    private final Row names;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();

    Header(Row names, boolean ofNodes, List<Row> sample, NetworkDraft draft) {
        this.names = names;
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.width(); i++) {
            Column column = draft.columns().of(names.cell(i), ofNodes);
            boolean repeated = !seen.add(column.name());
            if (repeated && column.field().isOptional()) {
                draft.warn("Two columns are named " + Names.quote(names.cell(i)) + ", and only one of them is read.");
            } else if (repeated && column.field() != Field.OTHER && column.field() != Field.UNIT) {
                throw names.refusal("two columns are named " + Names.quote(names.cell(i)), "Rename or remove one.");
            }
            columns.add(column);
            int place = i;
            if (i > names.indent()
                    && column.name().isEmpty()
                    && sample.stream().anyMatch(row -> !row.cell(place).isEmpty())) {
                draft.warn("Column " + (i + 1) + " has no name and is not used.");
            }
            if (column.field().isNumber()) {
                for (Row row : sample) {
                    draft.numbers().observe(row.cell(i));
                }
            }
        }
    }

    boolean isMadeUp() {
        return names.line() == 0;
    }

    Row names() {
        return names;
    }

    Field field(int column) {
        Field field = column < columns.size() ? columns.get(column).field() : Field.OTHER;
        return field == Field.UNIT ? Field.OTHER : field;
    }

    /** The column with a field, preferring one that the user mapped; -1 if there is none. */
    int find(Field field) {
        int found = -1;
        for (int i = columns.size() - 1; i >= 0; i--) {
            if (field(i) == field
                    && (found < 0
                            || columns.get(i).mapped()
                            || !columns.get(found).mapped())) {
                found = i;
            }
        }
        return found;
    }

    /** Whether the row is the header again, as where files were joined. */
    boolean isRepeatedIn(Row row) {
        return row.cells().equals(names.cells());
    }

    static void requireFit(Row row, Row names) {
        if (row.width() > names.width()) {
            throw row.refusal(
                    "the row has " + row.width() + " cells, but the table has "
                            + Wording.count(names.width(), "column"),
                    "Name every column, and put quotes round a value that holds the separator, such as a decimal comma.");
        }
    }

    /** The row's cells by name, but for two columns. The map is reused. */
    Map<String, String> attributes(Row row, int except, int alsoExcept) {
        requireFit(row, names);
        for (int i = 0; i < names.width(); i++) {
            if (i != except && i != alsoExcept && !names.cell(i).isEmpty()) {
                attributes.put(names.cell(i), row.cell(i));
            }
        }
        return attributes;
    }
}
