package org.netrel.format.xlsx.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Table;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;

/** Streams the cells of a workbook's sheets as text. Formulas are not computed: their saved results are read. */
final class Workbook {
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final Draft draft;
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> filled = new HashSet<>();
    private final List<String> strings = new ArrayList<>();

    Workbook(Archive archive, Draft draft) throws IOException {
        this.draft = draft;
        this.archive = archive;
        Map<String, String> worksheets = new HashMap<>();
        try (XmlCursor xml = archive.open("xl/_rels/workbook.xml.rels", "Relationships")) {
            while (xml.nextChild()) {
                String target = xml.require("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (xml.require("Type").endsWith("/worksheet")) {
                    worksheets.put(xml.require("Id"), part);
                } else if (xml.require("Type").endsWith("/sharedStrings") && archive.has(part) && strings.isEmpty()) {
                    readStrings(part);
                }
                xml.skip();
            }
        }
        try (XmlCursor xml = archive.open("xl/workbook.xml", "workbook")) {
            while (xml.nextChild()) {
                while (xml.nextChild()) {
                    String part = xml.name().equals("sheet") ? worksheets.remove(xml.require("id")) : null;
                    if (part != null) {
                        parts.put(xml.require("name"), part);
                        if (!Objects.requireNonNullElse(xml.attribute("state"), "visible")
                                .equals("visible")) {
                            hidden.add(xml.require("name"));
                        }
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

    List<String> visibleSheets() {
        return parts.keySet().stream().filter(sheet -> !hidden.contains(sheet)).toList();
    }

    /** The sheets that a user named, in any letter case. */
    List<String> require(List<String> names) {
        return names.stream()
                .map(name -> parts.keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "there is no sheet " + Names.quote(name),
                                "The sheets are " + String.join(", ", parts.keySet()) + ".")))
                .distinct()
                .toList();
    }

    /** Whether a sheet that was read held anything. */
    boolean hasCells(String sheet) {
        return filled.contains(sheet);
    }

    /** Reads a sheet into a table; a row's number is its line. */
    Optional<Table.Layout> read(String sheet, Table table) throws IOException {
        try (XmlCursor xml = archive.open(Objects.requireNonNull(parts.get(sheet)), "worksheet")) {
            int number = 0;
            while (xml.nextChild()) {
                while (xml.nextChild()) {
                    if (xml.name().equals("row")) {
                        String stated = xml.attribute("r");
                        number = stated != null && stated.matches("[1-9]\\d{0,8}")
                                ? Integer.parseInt(stated)
                                : number + 1;
                        List<String> cells = readRow(xml, number);
                        if (!cells.isEmpty()) {
                            filled.add(sheet);
                            table.row(cells, number);
                        }
                    } else {
                        xml.skip();
                    }
                }
            }
            return table.end();
        } catch (InputException e) {
            throw new InputException("on the sheet " + Names.quote(sheet) + ", " + e.fault(), e.remedy())
                    .atLine(e.line().orElse(0));
        }
    }

    private List<String> readRow(XmlCursor xml, int row) throws IOException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextChild()) {
            String reference = xml.attribute("r");
            column = reference == null ? column + 1 : columnOf(reference);
            if (column < cells.size() || column >= MOST_COLUMNS) {
                throw Syntax.error(row, "a cell is out of place", "Open the workbook and save it again.");
            }
            String value = readCell(xml, row);
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
            }
        }
        return cells;
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= MOST_COLUMNS;
                i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String readCell(XmlCursor xml, int row) throws IOException {
        String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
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
        if (value.isEmpty()) {
            // This is refused like any other bad value if its column is used.
            return formula && !type.equals("str") ? "=formula with no saved result" : "";
        }
        try {
            return switch (type) {
                case "s" -> strings.get(Integer.parseInt(value.strip()));
                case "b" -> Boolean.toString(value.strip().equals("1"));
                // Excel stores 0.999 as 0.99899999999999999.
                case "n" -> shortest(value.strip());
                default -> value;
            };
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw Syntax.error(
                    row, "the cell " + Names.quote(value) + " is damaged", "Open the workbook and save it again.");
        }
    }

    private String shortest(String number) {
        BigDecimal value = BigDecimal.valueOf(Double.parseDouble(number)).stripTrailingZeros();
        if (value.scale() <= 0) {
            return value.toPlainString();
        }
        // A number is stored with a point, however it is shown; numbers typed as text may differ.
        draft.declare(Draft.Trait.DECIMAL_POINT);
        return value.toString();
    }
}
