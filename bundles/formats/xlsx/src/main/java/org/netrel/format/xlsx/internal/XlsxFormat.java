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
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.format.Table;
import org.netrel.kernel.text.NamedFormat;
import org.osgi.service.component.annotations.Component;

/** A workbook with links on one sheet and nodes on another; their headers show which is which. */
@Component(service = Format.class)
public final class XlsxFormat extends NamedFormat {
    private static final Parameter<List<String>> SHEETS = Parameter.list(
            "sheets", "The sheets of a workbook to read; by default those whose headers show links or nodes.");

    public XlsxFormat() {
        super("xlsx", "An Excel workbook, with links on one sheet and nodes on another.", "xlsx", "xlsm");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHEETS);
    }

    @Override
    public Fit fit(String head) {
        return head.startsWith("PK\3\4") ? Fit.POSSIBLE : Fit.NO;
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {

        try (Archive archive = Archive.of(input)) {
            Workbook workbook = new Workbook(archive, draft);
            List<String> sheets =
                    input.arguments().find(SHEETS).map(workbook::require).orElseGet(workbook::visibleSheets);
            Map<Table.Layout, String> found = new HashMap<>();
            List<String> others = new ArrayList<>();
            for (String sheet : sheets) {
                Optional<Table.Layout> layout =
                        workbook.read(sheet, draft.table(sheets.size() == 1 ? Table.Layout.ANY : Table.Layout.HEADED));
                String rival = layout.isEmpty() ? null : found.put(layout.get(), sheet);
                if (rival != null) {
                    throw new InputException(
                            "the sheets " + Names.quote(rival) + " and " + Names.quote(sheet) + " both hold "
                                    + layout.get().name().toLowerCase(Locale.ROOT),
                            "Name those to read with " + SHEETS
                                    + ", or the columns of the links' ends with --map from=NAME,to=NAME.");
                }
                if (layout.isEmpty() && workbook.hasCells(sheet)) {
                    others.add(sheet);
                }
            }
            if (!found.containsKey(Table.Layout.LINKS)
                    && others.size() == 1
                    && (found.isEmpty() || !input.arguments().names().contains("range"))) {
                workbook.read(others.remove(0), draft.table(found.isEmpty() ? Table.Layout.ANY : Table.Layout.LINKS));
            } else if (found.isEmpty() && !others.isEmpty()) {
                throw new InputException(
                        "no sheet has a header with from and to",
                        "Name the one to read with " + SHEETS + ", or its columns with --map from=NAME,to=NAME.");
            }
            others.forEach(sheet -> draft.warn(
                    "The sheet " + Names.quote(sheet) + " is not read: no header on it names from and to, or an id."));
        }
    }
}
