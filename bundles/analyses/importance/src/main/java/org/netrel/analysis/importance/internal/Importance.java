package org.netrel.analysis.importance.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.run.Runs;
import org.osgi.service.component.annotations.Component;

/** Ranks links and nodes by how much of the risk they carry. */
@Component
public final class Importance implements Analysis {
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top", "The elements to show as text; JSON and CSV have all.", 0, Integer.MAX_VALUE)
            .withDefault("20");
    private static final Parameter<Long> CUTS = Parameter.integer(
                    "cuts", "The most probable minimal cuts to list.", 0, 10_000)
            .withDefault("5");
    private static final Parameter<String> OUTPUT =
            Parameter.output("output", "Write the table of elements as CSV.", "csv");
    private static final double CUT_SEARCH_SECONDS = 5;
    private static final double HURRIED_CUT_SEARCH_SECONDS = 1;

    @Override
    public String id() {
        return "importance";
    }

    @Override
    public String description() {
        return "Which links, nodes and groups matter, and the likeliest ways to fail.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOP, CUTS, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "importance backbone.json",
                "importance links.csv --link-q 0.001 --terminals Oslo,Vienna --output ranking.csv");
    }

    @Override
    public Report perform(Task task) {
        Problem problem = task.problem();
        Run run = task.run();
        Findings found = SensitivitySearch.find(task, problem, Runs.limited(run));
        Report result = task.describe(problem, found.estimate());
        List<Factors> ranked = Factors.ranked(problem, found);
        ElementTable table = new ElementTable(problem.network(), ranked);
        boolean sampled = found.estimate().guarantee() == Guarantee.CONFIDENCE;
        if (sampled
                && !ranked.isEmpty()
                && ranked.get(0).birnbaum().lower() < ranked.get(0).birnbaum().value() / 2) {
            task.warn(
                    "The samples were too few to rank the elements: trust the intervals, not the order or the single values."
                            + " Allow more with --time-limit.");
        }

        Report.Builder report = Report.builder()
                .field("result", result.fields())
                .field("elements", table.fields())
                .output(OUTPUT.name(), (extension, out, warnings) -> table.writeCsv(out));
        long top = run.arguments().get(TOP);
        report.table(table.text(top));
        if (found.elements().size() > top) {
            report.line("and " + (found.elements().size() - top) + " more; see --top and --output");
        }
        GroupTable.add(found, problem.function().isMonotone(), report);
        int cuts = run.arguments().get(CUTS).intValue();
        if (cuts > 0 && problem.function().isMonotone()) {
            double left = run.isCancelled() ? 0 : Math.min(CUT_SEARCH_SECONDS, run.secondsLeft());
            Run search = Run.start(Runs.within(Arguments.NONE, Math.max(HURRIED_CUT_SEARCH_SECONDS, left)));
            new CutList(problem, found.estimate().shortfall(), cuts, search).addTo(report);
        }
        report.line("");
        result.lines().forEach(report::line);
        result.warnings().forEach(report::warning);
        result.decision().ifPresent(report::decision);
        run.publish(found.estimate());
        return report.build();
    }
}
