package org.netrel.analysis.importance.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Element;
import org.netrel.kernel.report.Words;

/** The ranked elements as JSON and as a table. */
final class ElementTable {
    private final Problem problem;
    private final List<Factors> ranked;
    private final boolean hasIntervals;

    ElementTable(Problem problem, List<Factors> ranked) {
        this.problem = problem;
        this.ranked = ranked;
        hasIntervals =
                ranked.stream().flatMap(factors -> factors.all().stream()).anyMatch(ratio -> !ratio.isPoint());
    }

    /** Each is made when it is read, since a large network's take seconds and text needs none. */
    List<Map<String, Object>> fields() {
        return new AbstractList<>() {
            @Override
            public Map<String, Object> get(int rank) {
                return fields(ranked.get(rank));
            }

            @Override
            public int size() {
                return ranked.size();
            }
        };
    }

    private Map<String, Object> fields(Factors factors) {
        Element element = problem.element(factors.element());
        Map<String, Object> fields = Report.object(
                "id",
                element.id(),
                "kind",
                Words.kind(problem, factors.element()),
                "name",
                Words.name(problem, factors.element()),
                "q",
                factors.q());
        element.group().ifPresent(group -> fields.put("group", group));
        Ratio.put(fields, Factors.NAMES, factors.all(), hasIntervals);
        return fields;
    }

    DataTable table(long shown, String output) {
        DataTable.Builder<Integer> table = DataTable.of(
                        "What matters most",
                        IntStream.range(0, ranked.size()).boxed().toList())
                .number("rank", "", rank -> rank + 1)
                .column(
                        Cell.Type.ELEMENT,
                        "id",
                        "Element",
                        rank -> Words.cell(problem, ranked.get(rank).element()))
                .text("", "Id", rank -> element(rank).id())
                .text("group", "", rank -> element(rank).group().orElse(""))
                .number("q", "q", rank -> ranked.get(rank).q());
        factor(table, "Birnbaum", Factors::birnbaum);
        factor(table, "Criticality", Factors::criticality).ranking();
        factor(table, "RAW", Factors::raw);
        return factor(table, "RRW", Factors::rrw)
                .shown(shown, "see --top and --output")
                .build(output);
    }

    private DataTable.Builder<Integer> factor(
            DataTable.Builder<Integer> table, String heading, Function<Factors, Ratio> ratio) {
        String name = heading.toLowerCase(Locale.ROOT);
        return hasIntervals
                ? table.column(
                        Cell.Type.INTERVAL,
                        name,
                        heading,
                        rank -> ratio.apply(ranked.get(rank)).cell())
                : table.number(
                        name, heading, rank -> ratio.apply(ranked.get(rank)).value());
    }

    private Element element(int rank) {
        return problem.element(ranked.get(rank).element());
    }
}
