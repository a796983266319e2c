package org.netrel.format.pandapower.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.stream.Stream;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.osgi.service.component.annotations.Component;

/** A network as pandapower's {@code to_json} saves it. */
@Component(service = Format.class)
public final class PandapowerFormat extends NamedFormat {
    public PandapowerFormat() {
        super("pandapower", "A pandapower network, saved as JSON.");
    }

    @Override
    public Fit fit(String head) {
        // Where the keys have been reordered, the class comes after all the tables.
        return certainIf(Syntax.isPythonObject(head)
                && Stream.of("\"pandapowerNet\"", "\"DataFrame\"", "\"std_types\"")
                        .anyMatch(head::contains));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (BufferedReader text = input.text()) {
            new NetReader(NetFile.read(text), draft, input.arguments()).read();
        }
    }
}
