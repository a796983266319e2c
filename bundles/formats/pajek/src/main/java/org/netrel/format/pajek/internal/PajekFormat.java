package org.netrel.format.pajek.internal;

import java.io.IOException;
import java.util.Locale;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** Pajek's networks. */
@Component(service = Format.class)
public final class PajekFormat extends NamedFormat {
    public PajekFormat() {
        super("pajek", "Pajek's vertices with edges, arcs, lists or a matrix.", "net", "paj");
    }

    @Override
    public Fit fit(String head) {
        String first = Syntax.firstLine(head, "%#").toLowerCase(Locale.ROOT);
        return certainIf(first.startsWith("*vertices") || first.startsWith("*network"));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            new PajekReader(text, draft).read();
        }
    }
}
