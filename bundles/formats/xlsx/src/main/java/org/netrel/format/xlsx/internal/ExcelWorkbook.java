package org.netrel.format.xlsx.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Archive;
import org.netrel.kernel.text.SpreadsheetText;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;

/** Reads the parts of an Excel workbook. */
final class ExcelWorkbook implements Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Za-z]{1,3})(\\d{1,8}):[A-Za-z]{1,3}(\\d{1,8})");

    private final Archive archive;
    private final Draft draft;
    private final Map<String, String> parts = new HashMap<>();
    private final Map<String, Boolean> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final CellStyles styles = new CellStyles();
    /** Whether the writer asks for all formulas to be calculated when the workbook is opened. */
    private boolean stale;

    /** What must be known of a sheet before its first row is passed on. */
    private static final class Survey {
        /** The last row of each merged range, by the place of its first cell. */
        final Map<Long, Integer> lastRows = new HashMap<>();

        boolean hasZeroFormula;
        boolean hasOtherFormula;
    }

    ExcelWorkbook(Archive archive, Draft draft) throws IOException {
        this.draft = draft;
        this.archive = archive;
        Map<String, String> worksheets = new HashMap<>();
        try (XmlCursor xml = archive.open("xl/_rels/workbook.xml.rels", "Relationships")) {
            while (xml.nextChild()) {
                String target = xml.require("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = xml.require("Type");
                if (type.endsWith("/worksheet")) {
                    worksheets.put(xml.require("Id"), part);
                } else if (type.endsWith("/sharedStrings") && archive.has(part) && strings.isEmpty()) {
                    readStrings(part);
                } else if (type.endsWith("/styles") && archive.has(part)) {
                    try (XmlCursor styleSheet = archive.open(part, "styleSheet")) {
                        styles.read(styleSheet);
                    }
                }
                xml.skip();
            }
        }
        try (XmlCursor xml = archive.open("xl/workbook.xml", "workbook")) {
            while (xml.nextChild()) {
                stale |= xml.name().equals("calcPr") && CellStyles.isTrue(xml.attribute("fullCalcOnLoad"));
                while (xml.nextChild()) {
                    String part = xml.name().equals("sheet") ? worksheets.remove(xml.require("id")) : null;
                    if (part != null) {
                        parts.put(xml.require("name"), part);
                        sheets.put(
                                xml.require("name"),
                                Objects.requireNonNullElse(xml.attribute("state"), "visible")
                                        .equals("visible"));
                    }
                    xml.skip();
                }
            }
        }
    }

    private void readStrings(String part) throws IOException {
        try (XmlCursor xml = archive.open(part, "sst")) {
            while (xml.nextChild()) {
                strings.add(richText(xml));
            }
        }
    }

    /** The text of all runs, without phonetic guides. */
    private static String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> text.append(xml.text());
                case "r" -> text.append(richText(xml));
                default -> xml.skip();
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    @Override
    public Map<String, Boolean> sheets() {
        return sheets;
    }

    @Override
    public void read(String name, Sheet sheet) throws IOException {
        String part = Objects.requireNonNull(parts.get(name));
        Survey survey = survey(part);
        // Libraries that cannot calculate save 0 for every formula, and most of them ask Excel to do it.
        boolean allZero = survey.hasZeroFormula && !survey.hasOtherFormula;
        if (survey.hasZeroFormula && allZero != stale) {
            draft.warn(
                    "On the sheet " + Names.quote(name) + ", formulas with the result 0 may never have been calculated."
                            + " If so, open the workbook in a spreadsheet program, recalculate it and save it.");
        }
        try (XmlCursor xml = archive.open(part, "worksheet")) {
            int number = 0;
            while (xml.nextChild()) {
                while (xml.nextChild()) {
                    if (xml.name().equals("row")) {
                        int stated = CellStyles.index(xml.attribute("r"));
                        number = stated > 0 ? stated : number + 1;
                        readRow(xml, number, sheet, survey, allZero && stale);
                        continue;
                    }
                    if (xml.name().equals("col") && CellStyles.isTrue(xml.attribute("hidden"))) {
                        sheet.hideColumns(
                                CellStyles.index(xml.attribute("min")) - 1L, CellStyles.index(xml.attribute("max")));
                    }
                    xml.skip();
                }
            }
        }
    }

    /** Merged ranges are listed after the cells, so this takes a pass of its own. */
    private Survey survey(String part) throws IOException {
        Survey survey = new Survey();
        try (XmlCursor xml = archive.open(part, "worksheet")) {
            while (xml.nextChild()) {
                while (xml.nextChild()) {
                    Matcher range = xml.name().equals("mergeCell") ? RANGE.matcher(xml.require("ref")) : null;
                    if (range != null && range.matches()) {
                        survey.lastRows.put(
                                place(Integer.parseInt(range.group(2)), columnOf(range.group(1))),
                                Integer.parseInt(range.group(3)));
                    }
                    while (xml.nextChild()) {
                        Cell cell = Cell.read(xml);
                        survey.hasZeroFormula |=
                                cell.isFormula() && cell.value().equals("0");
                        survey.hasOtherFormula |= cell.isFormula()
                                && !cell.value().equals("0")
                                && !cell.value().isEmpty();
                    }
                }
            }
        }
        return survey;
    }

    private static long place(int row, int column) {
        return (long) row * Sheet.MOST_COLUMNS + column;
    }

    private record Cell(String type, int style, String value, boolean isFormula) {
        static Cell read(XmlCursor xml) throws IOException {
            String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
            int style = CellStyles.index(xml.attribute("s"));
            String value = "";
            boolean formula = false;
            while (xml.nextChild()) {
                formula |= xml.name().equals("f");
                switch (xml.name()) {
                    case "v" -> value = xml.text();
                    case "is" -> value = richText(xml);
                    default -> xml.skip();
                }
            }
            return new Cell(type, style, value, formula);
        }
    }

    private void readRow(XmlCursor xml, int row, Sheet sheet, Survey survey, boolean uncalculated) throws IOException {
        boolean hidden = CellStyles.isTrue(xml.attribute("hidden"));
        int struck = 0;
        int column = -1;
        while (xml.nextChild()) {
            String reference = xml.attribute("r");
            column = reference == null ? column + 1 : columnOf(reference);
            Cell cell = Cell.read(xml);
            boolean unsaved = cell.value().isEmpty() ? !cell.type().equals("str") : uncalculated;
            String text = cell.isFormula() && unsaved ? SpreadsheetText.UNCALCULATED : text(cell, row, sheet);
            struck += !text.isEmpty() && styles.isStruck(cell.style()) ? 1 : 0;
            sheet.cell(row, column, text, survey.lastRows.getOrDefault(place(row, column), row));
        }
        sheet.endRow(row, hidden ? "hidden" : struck > 0 ? "struck through" : "", 1);
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= Sheet.MOST_COLUMNS;
                i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String text(Cell cell, int row, Sheet sheet) {
        String value = cell.value();
        try {
            return switch (value.isEmpty() ? "" : cell.type()) {
                case "s" -> strings.get(Integer.parseInt(value.strip()));
                case "b" -> Boolean.toString(value.strip().equals("1"));
                case "n" -> styles.format(cell.style()).text(BigDecimal.valueOf(Double.parseDouble(value)), sheet);
                default -> value;
            };
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw Syntax.error(
                    row, "the cell " + Names.quote(value) + " is damaged", "Open the workbook and save it again.");
        }
    }
}
