package org.netrel.format.tables.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.TextCursor;
import org.osgi.service.component.annotations.Component;

/** The graphs of the DIMACS challenges, and PACE's variant: a line "p", then a line for each arc or edge. */
@Component(service = Format.class)
public final class DimacsFormat extends NamedFormat {
    private static final int SAMPLE_LINES = 50;

    public DimacsFormat() {
        super("dimacs", "A DIMACS graph: lines such as 'a 1 2 5' or 'e 1 2'.", "gr", "dimacs");
    }

    @Override
    public Fit fit(String head) {
        String first = head.stripLeading();
        if (first.length() < 2 || "cpaev".indexOf(first.charAt(0)) < 0 || first.charAt(1) > ' ') {
            return Fit.NO;
        }
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.matches("c(\\s.*)?"))
                .limit(SAMPLE_LINES)
                .toList();
        if (!lines.isEmpty() && lines.get(0).matches("p\\s+[a-z]{2,}(\\s+[a-z]+)*(\\s+\\d+){2}|p\\s+aux.*")) {
            return Fit.CERTAIN;
        }
        // With no line "p", a list of links would have to be a star of whole numbers about a node named a or e.
        return certainIf(lines.size() > 1
                && lines.stream().allMatch(line -> line.matches("a(\\s+\\d+){2}(\\s+-?\\d+)+|e(\\s+\\d+){2,}"))
                && lines.stream().anyMatch(line -> !Syntax.words(line).get(2).matches("[01]")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        boolean hasProblem = false;
        DimacsFlows flows = null;
        Runnable listNodes = () -> {};
        try (TextCursor text = new TextCursor(input)) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                List<String> words = Syntax.words(line);
                String kind = words.isEmpty() ? "c" : words.get(0);
                if (kind.equals("p")) {
                    hasProblem = true;
                    listNodes.run();
                    flows = words.contains("max") || words.contains("min")
                            ? new DimacsFlows(draft, words.contains("max"))
                            : null;
                    listNodes = listing(countNodes(words, draft, text.line()), flows, draft, text.line());
                    // The nodes of a flow problem wait for their supplies and demands.
                    if (flows == null) {
                        listNodes.run();
                        listNodes = () -> {};
                    }
                } else if (!kind.equals("c")) {
                    readElement(words, flows, draft, text.line());
                }
            }
        }
        listNodes.run();
        if (!hasProblem) {
            draft.warn(
                    "The file is read as DIMACS, though it has no line 'p'. If it is a list of links, give --format edge-list.");
        }
    }

    private static int countNodes(List<String> words, Draft draft, int line) {
        if (words.contains("aux")) {
            return 0;
        }
        String count = words.size() < 4 ? "" : words.get(words.size() - 2);
        if (!count.matches("\\d{1,18}")) {
            throw Syntax.error(line, "the line 'p' does not count the nodes and links", "Write it like 'p sp 4 5'.");
        }
        Syntax.checkCount(Long.parseLong(count), "nodes", line);
        draft.declare(Draft.Trait.LISTS_NODES);
        return Integer.parseInt(count);
    }

    private static Runnable listing(int count, @Nullable DimacsFlows flows, Draft draft, int line) {
        return () -> {
            for (int node = 1; node <= count; node++) {
                String id = Integer.toString(node);
                draft.node(id, flows == null ? Map.of() : flows.node(id), line);
            }
        };
    }

    private static void readElement(List<String> words, @Nullable DimacsFlows flows, Draft draft, int line) {
        String kind = words.get(0);
        Map<String, String> weight = words.size() == 4 ? Map.of("weight", words.get(3)) : Map.of();
        if (kind.equals("a") && words.size() >= 3) {
            draft.arc(words.get(1), words.get(2), flows == null ? weight : flows.arc(words), line);
        } else if (kind.equals("e") && words.size() >= 3) {
            draft.link(words.get(1), words.get(2), weight, line);
        } else if (kind.equals("v") && words.size() >= 4) {
            draft.node(words.get(1), Map.of("x", words.get(2), "y", words.get(3)), line);
        } else if (kind.matches("\\d+") && words.size() == 2) {
            draft.link(kind, words.get(1), weight, line);
        } else if (kind.equals("n")) {
            draft.warn(
                    flows != null && flows.addNode(words)
                            ? "The lines 'n' give the sources and demands of the measure supply. For other measures, name a source and a target with --terminals."
                            : "The lines 'n' are not used. Name a source and a target with --terminals.");
        } else {
            throw Syntax.error(
                    line,
                    Names.quote(String.join(" ", words)) + " is no line of a DIMACS graph",
                    "Write an arc like 'a 1 2 5' and an edge like 'e 1 2'.");
        }
    }
}
