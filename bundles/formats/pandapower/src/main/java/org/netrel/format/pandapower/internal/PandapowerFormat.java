package org.netrel.format.pandapower.internal;

import java.io.BufferedReader;
import java.io.IOException;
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
        return certainIf(Syntax.isPythonObject(head) && head.contains("\"pandapowerNet\""));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (BufferedReader text = input.text()) {
            new NetReader(NetFile.read(text), draft, input.arguments()).read();
        }
    }
}
