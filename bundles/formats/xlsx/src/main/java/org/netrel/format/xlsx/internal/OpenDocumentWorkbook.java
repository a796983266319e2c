package org.netrel.format.xlsx.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.text.Archive;
import org.netrel.kernel.text.SpreadsheetText;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;

/** Reads the tables of an OpenDocument spreadsheet. Its cells name their own kinds, such as a percentage or a time. */
final class OpenDocumentWorkbook implements Workbook {
    static final String CONTENT = "content.xml";

    private static final int MOST_SPACES = 1000;
    private static final Set<String> CONTAINERS = Set.of(
            "table-header-rows",
            "table-rows",
            "table-row-group",
            "table-header-columns",
            "table-columns",
            "table-column-group");

    private final Archive archive;
    private final Map<String, Boolean> sheets = new LinkedHashMap<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private long row;
    private long column;

    OpenDocumentWorkbook(Archive archive) throws IOException {
        this.archive = archive;
        try (XmlCursor xml = archive.open(CONTENT, "document-content")) {
            visitTables(xml, () -> {
                sheets.put(xml.require("name"), !hiddenStyles.contains(xml.attribute("style-name")));
                xml.skip();
            });
        }
    }

    private void visitTables(XmlCursor xml, XmlCursor.ChildReader table) throws IOException {
        String name = xml.attribute("name");
        while (xml.nextChild()) {
            if (xml.name().equals("table-properties") && "false".equals(xml.attribute("display")) && name != null) {
                hiddenStyles.add(name);
            }
            if (xml.name().equals("table")) {
                table.read();
            } else {
                visitTables(xml, table);
            }
        }
    }

    @Override
    public Map<String, Boolean> sheets() {
        return sheets;
    }

    @Override
    public void read(String name, Sheet sheet) throws IOException {
        row = 1;
        column = 0;
        try (XmlCursor xml = archive.open(CONTENT, "document-content")) {
            visitTables(xml, () -> {
                if (name.equals(xml.attribute("name"))) {
                    readRows(xml, sheet);
                } else {
                    xml.skip();
                }
            });
        }
    }

    private void readRows(XmlCursor xml, Sheet sheet) throws IOException {
        while (xml.nextChild()) {
            boolean hidden = !Objects.requireNonNullElse(xml.attribute("visibility"), "visible")
                    .equals("visible");
            if (xml.name().equals("table-row")) {
                int count = count(xml, "number-rows-repeated");
                if (row + count > Draft.MOST_ELEMENTS) {
                    throw new LimitException(
                            "a sheet has more than " + Draft.MOST_ELEMENTS + " rows, which is the limit",
                            "Use a smaller network.");
                }
                readCells(xml, sheet);
                sheet.endRow((int) row, hidden ? "hidden" : "", count);
                row += count;
            } else if (CONTAINERS.contains(xml.name())) {
                readRows(xml, sheet);
            } else {
                int count = xml.name().equals("table-column") ? count(xml, "number-columns-repeated") : 0;
                sheet.hideColumns(column, hidden ? column + count : column);
                column += count;
                xml.skip();
            }
        }
    }

    private void readCells(XmlCursor xml, Sheet sheet) throws IOException {
        for (long place = 0; xml.nextChild(); ) {
            int count = count(xml, "number-columns-repeated");
            int lastRow = (int) Math.min(Integer.MAX_VALUE, row + count(xml, "number-rows-spanned") - 1);
            boolean covered = xml.name().equals("covered-table-cell");
            String text = text(xml, sheet);
            for (int i = 0; i < count && !covered && !text.isEmpty(); i++) {
                sheet.cell((int) row, place + i, text, lastRow);
            }
            place += count;
        }
    }

    private static int count(XmlCursor xml, String attribute) {
        return Math.max(1, CellStyles.index(xml.attribute(attribute)));
    }

    private String text(XmlCursor xml, Sheet sheet) throws IOException {
        String type = Objects.requireNonNullElse(xml.attribute("value-type"), "");
        boolean formula = xml.attribute("formula") != null;
        String value = xml.attribute(Set.of("date", "time", "boolean").contains(type) ? type + "-value" : "value");
        List<String> paragraphs = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.name().equals("p")) {
                paragraphs.add(paragraph(xml));
            } else {
                xml.skip();
            }
        }
        String shown = String.join("\n", paragraphs);
        if (value == null || type.equals("string") || SpreadsheetText.isError(shown)) {
            return formula && shown.isEmpty() && !type.equals("string") && paragraphs.isEmpty()
                    ? SpreadsheetText.UNCALCULATED
                    : shown;
        }
        try {
            return switch (type) {
                case "time" -> Sheet.clock(Duration.parse(value).toMillis() / 1000.0);
                case "date", "boolean" -> value;
                default -> format(type, shown).text(BigDecimal.valueOf(Double.parseDouble(value)), sheet);
            };
        } catch (NumberFormatException | DateTimeParseException | ArithmeticException e) {
            throw Syntax.error(
                    (int) row,
                    "the cell " + Names.quote(value) + " is damaged",
                    "Open the workbook and save it again.");
        }
    }

    /** A unit that a cell's format adds stands after the last digit of what it shows. */
    private static NumberFormat format(String type, String shown) {
        if (type.equals("percentage")) {
            return new NumberFormat(NumberFormat.Kind.PER_CENT, "");
        }
        int end = shown.length();
        while (end > 0 && !Character.isDigit(shown.charAt(end - 1))) {
            end--;
        }
        String suffix = shown.substring(end).strip();
        return Dimension.isUnit(suffix) ? new NumberFormat(NumberFormat.Kind.NUMBER, suffix) : NumberFormat.PLAIN;
    }

    private static String paragraph(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        appendRuns(xml, text);
        return text.toString();
    }

    private static void appendRuns(XmlCursor xml, StringBuilder text) throws IOException {
        xml.appendText(text, () -> {
            switch (xml.name()) {
                case "s" -> text.append(" ".repeat(Math.min(MOST_SPACES, count(xml, "c"))));
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                default -> {}
            }
            appendRuns(xml, text);
        });
    }
}
