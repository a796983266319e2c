package org.netrel.format.xlsx.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Input;
import org.netrel.api.format.Table;
import org.netrel.kernel.text.Archive;
import org.netrel.kernel.text.NamedFormat;

/** A workbook with links on one sheet and nodes on another; their headers show which is which. */
abstract class WorkbookFormat extends NamedFormat {
    private static final Parameter<List<String>> SHEETS = Parameter.list(
            "sheets", "The sheets of a workbook to read; by default those whose headers show links or nodes.");

    WorkbookFormat(String id, String description, String... extensions) {
        super(id, description, extensions);
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of(SHEETS);
    }

    private static InputException notAWorkbook() {
        return new InputException(
                "this is not an xlsx or ods workbook, or it has a password",
                "Unpack it, or save it as xlsx or CSV with no password.");
    }

    @Override
    public final void read(Input input, Draft draft) throws IOException {
        try (Archive archive = Archive.of(input, WorkbookFormat::notAWorkbook)) {
            Workbook workbook = archive.has(OpenDocumentWorkbook.CONTENT)
                    ? new OpenDocumentWorkbook(archive)
                    : new ExcelWorkbook(archive, draft);
            readSheets(workbook, chosen(workbook, input, draft), input, draft);
        }
    }

    /** The sheets that the user names, in any letter case; else those that are shown. */
    private static List<String> chosen(Workbook workbook, Input input, Draft draft) {
        Map<String, Boolean> all = workbook.sheets();
        if (!input.arguments().has(SHEETS)) {
            all.forEach((name, shown) -> {
                if (!shown) {
                    draft.warn(
                            "The hidden sheet " + Names.quote(name) + " is not read, unless " + SHEETS + " names it.");
                }
            });
            return all.keySet().stream().filter(all::get).toList();
        }
        return input.arguments().get(SHEETS).stream()
                .map(name -> all.keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "there is no sheet " + Names.quote(name),
                                "The sheets are " + String.join(", ", all.keySet()) + ".")))
                .distinct()
                .toList();
    }

    private static void readSheets(Workbook workbook, List<String> names, Input input, Draft draft) throws IOException {
        Map<Table.Layout, String> found = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (String name : names) {
            Sheet sheet =
                    new Sheet(name, draft.table(names.size() == 1 ? Table.Layout.ANY : Table.Layout.HEADED), draft);
            Optional<Table.Layout> layout = readSheet(workbook, name, sheet);
            String rival = layout.isEmpty() ? null : found.put(layout.get(), name);
            if (rival != null) {
                throw new InputException(
                        "the sheets " + Names.quote(rival) + " and " + Names.quote(name) + " both hold "
                                + layout.get().name().toLowerCase(Locale.ROOT),
                        "Name those to read with " + SHEETS
                                + ", or the columns of the links' ends with --map from=NAME,to=NAME.");
            }
            if (layout.isEmpty() && sheet.hasCells()) {
                others.add(name);
            }
        }
        if (!found.containsKey(Table.Layout.LINKS)
                && others.size() == 1
                && (found.isEmpty() || !input.arguments().names().contains("range"))) {
            String name = others.remove(0);
            readSheet(
                    workbook,
                    name,
                    new Sheet(name, draft.table(found.isEmpty() ? Table.Layout.ANY : Table.Layout.LINKS), draft));
        } else if (found.isEmpty() && !others.isEmpty()) {
            throw new InputException(
                    "no sheet has a header with from and to",
                    "Name the one to read with " + SHEETS + ", or its columns with --map from=NAME,to=NAME.");
        }
        others.forEach(name -> draft.warn(
                "The sheet " + Names.quote(name) + " is not read: no header on it names from and to, or an id."));
    }

    /** A row's number is its line. */
    private static Optional<Table.Layout> readSheet(Workbook workbook, String name, Sheet sheet) throws IOException {
        try {
            workbook.read(name, sheet);
            return sheet.end();
        } catch (InputException e) {
            throw new InputException("on the sheet " + Names.quote(name) + ", " + e.fault(), e.remedy())
                    .atLine(e.line().orElse(0));
        }
    }
}
