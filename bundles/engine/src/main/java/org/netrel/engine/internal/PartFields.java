package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;
import org.netrel.kernel.report.SvgPlot;

/** A report's parts as JSON objects, for a page to draw. */
final class PartFields {
    /** The page offers the rest as a file. */
    private static final int MOST_ROWS = 20_000;

    private static final int MOST_ON_MAP = 100_000;

    private PartFields() {}

    static Map<String, Object> of(Part part) {
        if (part instanceof Figure figure) {
            String role = figure.role().name().toLowerCase(Locale.ROOT);
            return Report.object(
                    "type",
                    "figure",
                    "label",
                    figure.label(),
                    "value",
                    cell(figure.value()),
                    "unit",
                    figure.unit(),
                    "note",
                    figure.note(),
                    "role",
                    role);
        }
        if (part instanceof Part.Series series) {
            return Report.object(
                    "type", "series", "title", series.points().title(), "svg", SvgPlot.of(series.points()));
        }
        return part instanceof DataTable table
                ? table(table)
                : Report.object("type", "text", "text", String.join("\n", part.lines()));
    }

    private static Map<String, Object> table(DataTable table) {
        List<Integer> shown = IntStream.range(0, table.columns().size())
                .filter(i -> table.columns().get(i).isShown())
                .boxed()
                .toList();
        List<List<Cell>> rows = table.rows().stream().limit(MOST_ROWS).toList();
        List<String> names =
                table.columns().stream().map(DataTable.Column::name).toList();
        Map<String, Object> fields = Report.object(
                "type", "table",
                "title", table.title(),
                "headings",
                        shown.stream().map(i -> table.columns().get(i).label()).toList(),
                "rows",
                        rows.stream()
                                .map(row -> shown.stream()
                                        .map(i -> cell(row.get(i)))
                                        .toList())
                                .toList(),
                "elements", rows.stream().map(row -> elementsOf(row, names)).toList(),
                "size", table.rows().size(),
                "rankedBy", shown.indexOf(table.rankedBy()));
        int element =
                table.columns().stream().map(DataTable.Column::type).toList().indexOf(Cell.Type.ELEMENT);
        if (element >= 0 && shown.contains(table.rankedBy()) && table.rows().size() <= MOST_ON_MAP) {
            fields.put(
                    "heat",
                    table.rows().stream()
                            .map(row -> List.of(
                                    row.get(element).values().subList(0, 2),
                                    row.get(table.rankedBy()).values()))
                            .toList());
        }
        return fields;
    }

    /** The kind and id of each element that a row is about: in a cell, or in columns such as "first kind" and "first id". */
    private static List<List<?>> elementsOf(List<Cell> row, List<String> names) {
        List<List<?>> elements = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            if (cell.type() == Cell.Type.ELEMENT) {
                elements.add(cell.values().subList(0, 2));
            } else if (i > 0
                    && names.get(i - 1).endsWith("kind")
                    && names.get(i).endsWith("id")
                    && !cell.text().isEmpty()) {
                elements.add(List.of(row.get(i - 1).text(), cell.text()));
            }
        }
        return elements;
    }

    private static Map<String, Object> cell(Cell cell) {
        return Report.object(
                "type", cell.type().name().toLowerCase(Locale.ROOT), "values", cell.values(), "text", cell.text());
    }
}
