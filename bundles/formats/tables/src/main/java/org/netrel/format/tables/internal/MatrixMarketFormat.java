package org.netrel.format.tables.internal;

import java.io.IOException;
import java.util.Map;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** NIST's Matrix Market format, in which SuiteSparse and the Network Repository publish graphs. */
@Component(service = Format.class)
public final class MatrixMarketFormat extends NamedFormat {
    public MatrixMarketFormat() {
        super("matrix-market", "An adjacency matrix in the Matrix Market format.");
    }

    @Override
    public Fit fit(String head) {
        // The Network Repository often writes one per cent sign for two.
        String start = head.stripLeading();
        String banner = MatrixMarketEntries.BANNER;
        return certainIf(start.startsWith("%")
                && start.regionMatches(true, start.startsWith("%%") ? 2 : 1, banner, 0, banner.length()));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        draft.declare(Draft.Trait.MATRIX);
        draft.declare(Draft.Trait.LISTS_NODES);
        draft.declare(Draft.Trait.DECIMAL_POINT);
        boolean binary = isBinary(input);
        try (TextCursor text = new TextCursor(input)) {
            MatrixMarketEntries entries = new MatrixMarketEntries(text);
            for (int node = 1; node <= entries.size(); node++) {
                draft.node(Integer.toString(node), Map.of(), text.line());
            }
            while (entries.next()) {
                Map<String, String> value = binary ? Map.of() : Map.of("value", entries.value());
                if (entries.isGeneral()) {
                    draft.arc(entries.row(), entries.column(), value, text.line());
                } else {
                    draft.link(entries.row(), entries.column(), value, text.line());
                }
            }
        }
    }

    /** Ones only mark links, as in any other matrix. */
    private static boolean isBinary(Input input) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            MatrixMarketEntries entries = new MatrixMarketEntries(text);
            while (entries.hasValues() && entries.next()) {
                if (!entries.row().equals(entries.column()) && Double.parseDouble(entries.value()) != 1) {
                    return false;
                }
            }
            return true;
        }
    }
}
