package org.netrel.format.sndlib.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Network;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** SNDlib's native text: sections in round brackets, with one node or link to a line. */
@Component(service = Format.class)
public final class SndlibTextFormat extends NamedFormat {
    private static final Set<String> SECTIONS = Set.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS");
    private static final int CAPACITY = 5;
    private static final int SETUP_COST = 8;
    private static final int MODULES = 10;
    private static final int VOLUME = 6;

    public SndlibTextFormat() {
        super("sndlib", "SNDlib's native text, with link costs and demands.");
    }

    @Override
    public Fit fit(String head) {
        String first = Syntax.firstLine(head, "#");
        return certainIf(first.startsWith("?SNDlib") || first.matches("(NODES|META)\\s*\\("));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        // The text does not say whether coordinates are pixels.
        draft.declare(Draft.Trait.MAY_BE_DEGREES);
        try (TextCursor text = new TextCursor(input)) {
            Set<String> sections = new LinkedHashSet<>();
            for (List<String> words = nextWords(text); !words.isEmpty(); words = nextWords(text)) {
                if (words.size() != 2 || !words.get(1).equals("(")) {
                    throw text.error(
                            Names.quote(String.join(" ", words)) + " does not start a section",
                            "Write it like NODES ( on a line of its own.");
                }
                sections.add(words.get(0));
                readSection(words.get(0), text, draft);
            }
            if (!sections.contains("LINKS")) {
                throw text.error(
                        "the file has no LINKS section", "Use SNDlib's network file, and check that it is whole.");
            }
            sections.removeAll(SECTIONS);
            ReaderWarnings.unread(draft, "section", sections);
        }
    }

    /** The words and brackets of the next line that has any; none at the end. */
    private static List<String> nextWords(TextCursor text) throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            List<String> words =
                    Syntax.words(Syntax.before('#', line).replace("(", " ( ").replace(")", " ) "));
            if (!words.isEmpty() && !words.get(0).startsWith("?")) {
                return words;
            }
        }
        return List.of();
    }

    private static void readSection(String section, TextCursor text, Draft draft) throws IOException {
        InstalledLinks links = new InstalledLinks(draft);
        for (int depth = 1; depth > 0; ) {
            List<String> words = nextWords(text);
            if (words.isEmpty()) {
                throw text.error(
                        "the section " + Names.quote(section) + " is never closed",
                        "Check that the file was saved or copied in full.");
            }
            boolean closes = words.equals(List.of(")"));
            if (section.equals("NODES") && !closes) {
                readNode(words, text, draft);
            } else if (section.equals("LINKS") && !closes) {
                readLink(words, text, links);
            } else if (section.equals("DEMANDS")
                    && !closes
                    && words.size() > VOLUME
                    && words.get(1).equals("(")
                    && words.get(4).equals(")")) {
                draft.demand(words.get(2), words.get(3), words.get(VOLUME), text.line());
            } else if (section.equals("META")
                    && words.size() == 3
                    && words.get(0).equals("unit")) {
                draft.attribute(Network.DEMAND_UNIT, Units.symbol(words.get(2)));
            } else if (closes || !section.equals("META")) {
                if (section.equals("DEMANDS") && !closes) {
                    draft.demand("", "", "", text.line());
                }
                depth += Collections.frequency(words, "(") - Collections.frequency(words, ")");
            }
        }
        links.flush();
    }

    private static void readNode(List<String> words, TextCursor text, Draft draft) {
        if (words.size() == 1) {
            draft.node(words.get(0), Map.of(), text.line());
        } else if (words.size() == 5 && words.get(1).equals("(") && words.get(4).equals(")")) {
            draft.node(words.get(0), Map.of("x", words.get(2), "y", words.get(3)), text.line());
        } else {
            throw text.error(
                    Names.quote(String.join(" ", words)) + " is not a node", "Write it like Berlin ( 13.4 52.5 ).");
        }
    }

    private static void readLink(List<String> words, TextCursor text, InstalledLinks links) {
        int last = words.size() - 1;
        if (last < MODULES
                || (last - MODULES) % 2 != 0
                || !List.of(words.get(1), words.get(4), words.get(MODULES - 1), words.get(last))
                        .equals(List.of("(", ")", "(", ")"))) {
            throw text.error(
                    Names.quote(String.join(" ", words)) + " is not a link",
                    "Write it like L1 ( Berlin Bonn ) 0 0 0 0 ( 40 3290 ).");
        }
        LinkPrices prices = new LinkPrices(text.line());
        prices.setup(words.get(SETUP_COST));
        for (int cost = MODULES + 1; cost < last; cost += 2) {
            prices.module(words.get(cost));
        }
        links.add(words.get(2), words.get(3), prices.attributes(words.get(0)), words.get(CAPACITY), text.line());
    }
}
