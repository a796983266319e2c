package org.netrel.analysis.contingencies.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/** Words what a search found. */
record ContingencyReport(Problem problem, ContingencySearch search, int order) {
    Report report(String measure, long top, String output) {
        List<ContingencySearch.Contingency> found = search.contingencies();
        long harmful = search.harmful(1) + search.harmful(2);
        long count = search.elementCount();
        Report.Builder report = Report.builder()
                .field("measure", measure)
                .field("order", order)
                .field("intact", search.intact())
                .field("tried", count)
                .field("harmful", harmful)
                .field("harmfulSingles", search.harmful(1))
                .field("evaluations", search.evaluations())
                .field("contingencies", found.stream().map(this::fields).toList())
                .add(Figure.of("Single failures", Cell.of(search.harmful(1)))
                        .noting("of " + Words.grouped((double) count) + " cause a loss (" + measure + ")")
                        .as(Figure.Role.HEADLINE));
        if (order > 1) {
            report.add(Figure.of("Pairs", Cell.of(search.harmful(2)))
                    .noting("of " + Words.grouped(count * (count - 1) / 2.0)
                            + " cause more than their two singles together")
                    .as(Figure.Role.KEY));
        }
        if (!problem.function().isYesOrNo()) {
            report.add(
                    Figure.of("With nothing failed", Cell.of(search.intact()).shownAs(Words.grouped(search.intact())))
                            .in(unit())
                            .as(Figure.Role.KEY));
        }
        problem.function()
                .assumption()
                .ifPresent(text -> report.field("assumption", text).row("Model", text));
        warn(report, harmful);
        DataTable table = table(found).shown(top, "see --top and --output").build(output);
        return (found.isEmpty() ? report.add(table) : report.line("").add(table).line("")).build();
    }

    private String unit() {
        return problem.function().phrasing().map(Phrasing::unit).orElse("");
    }

    private void warn(Report.Builder report, long harmful) {
        if (search.wasCutShort()) {
            report.field("partial", true)
                    .field("partialSingles", !search.triedAllSingles())
                    .warning(
                            "The search was stopped, so more contingencies may be harmful. Allow more with --time-limit, or give --order 1.");
        }
        if (harmful > ContingencySearch.MOST_KEPT) {
            report.warning("Only the " + Words.grouped(ContingencySearch.MOST_KEPT) + " greatest losses are listed.");
        }
        if (search.intact() <= problem.scale().least()) {
            report.warning(
                    "The measure is not met even with nothing failed, so no failure can cause a loss; 'netrel info' shows"
                            + " whether the network is connected.");
        }
    }

    private Map<String, Object> fields(ContingencySearch.Contingency contingency) {
        Map<String, Object> fields = Report.object(
                "elements",
                Arrays.stream(contingency.elements())
                        .mapToObj(element -> Report.object(
                                "id", problem.element(element).id(), "kind", Words.kind(problem, element)))
                        .toList(),
                "loss",
                contingency.loss());
        if (!Double.isNaN(contingency.probability())) {
            fields.put("probability", contingency.probability());
        }
        return fields;
    }

    private DataTable.Builder<ContingencySearch.Contingency> table(List<ContingencySearch.Contingency> found) {
        DataTable.Builder<ContingencySearch.Contingency> table = DataTable.of("Harmful contingencies", found);
        for (int place = 0; place < order; place++) {
            int index = place;
            String name = place == 0 ? "first" : "second";
            table.text(name + " kind", "", each -> part(each, index, element -> Words.kind(problem, element)))
                    .text(
                            name + " id",
                            "",
                            each -> part(
                                    each,
                                    index,
                                    element -> problem.element(element).id()))
                    .text(
                            name + " name",
                            place == 0 ? "Fails" : "Together with",
                            each -> part(each, index, this::name));
        }
        table.number("loss", problem.function().isYesOrNo() ? "" : "Loss", ContingencySearch.Contingency::loss)
                .in(unit());
        boolean known = found.stream().anyMatch(each -> !Double.isNaN(each.probability()));
        return known ? table.number("probability", "Probability", ContingencySearch.Contingency::probability) : table;
    }

    private static String part(ContingencySearch.Contingency contingency, int place, IntFunction<String> text) {
        return place < contingency.elements().length ? text.apply(contingency.elements()[place]) : "";
    }

    private String name(int element) {
        Network network = problem.network();
        return problem.element(element) instanceof Link link
                ? "link " + link.id() + " (" + Words.ends(network, link) + ")"
                : (problem.kind(element) == Problem.Kind.NODE ? Words.nodeNoun(network) : Words.kind(problem, element))
                        + " " + Words.name(problem, element);
    }
}
