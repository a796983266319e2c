package org.netrel.format.psse.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** The RAW files of PSS/E, which most other power-flow programs write too. */
@Component(service = Format.class)
public final class PsseFormat extends NamedFormat {
    private static final int LINES_TO_FIRST_RECORD = 3;

    public PsseFormat() {
        super("psse", "A PSS/E RAW case, of versions " + RawReader.OLDEST + " to " + RawReader.NEWEST + ".", "raw");
    }

    @Override
    public Fit fit(String head) {
        String first = head.stripLeading();
        if (first.isEmpty() || "@01".indexOf(first.charAt(0)) < 0) {
            return Fit.NO;
        }
        List<String> lines = first.lines()
                .filter(line -> !line.startsWith("@!"))
                .limit(LINES_TO_FIRST_RECORD + 1)
                .toList();
        if (lines.size() <= LINES_TO_FIRST_RECORD || !lines.get(0).matches("\\s*+[01][\\s,]++\\d.*")) {
            return Fit.NO;
        }
        // A list of links may start with the same numbers, so a comment or a bus's name must bear them out.
        String text = head.toUpperCase(Locale.ROOT);
        return certainIf(text.contains("END OF BUS DATA")
                || text.contains("END OF SYSTEM-WIDE DATA")
                || lines.get(0).matches(".*/\\s*+PSS.*")
                || (lines.get(0).matches("\\s*+[01][\\s,]++[\\d.]++[\\s,]++[23]\\d\\b.*")
                        && lines.get(LINES_TO_FIRST_RECORD)
                                .matches("\\s*+(\\d++[\\s,]++['\"]|GENERAL|0\\s*+(/|$)).*")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        try (TextCursor text = new TextCursor(input)) {
            RawReader reader = new RawReader(new RawRecords(text), draft, input.arguments());
            reader.read();
            Set<String> options = input.arguments().names();
            if (reader.hasLengths()
                    && (options.contains(Modelling.FAILURES_PER_KM.name())
                            || options.contains(Modelling.COST_PER_KM.name()))
                    && !options.contains("length-unit")) {
                draft.warn(
                        "A RAW file does not name the unit of its lengths, so they are taken as kilometres. For miles, give --length-unit mi.");
            }
        }
    }
}
