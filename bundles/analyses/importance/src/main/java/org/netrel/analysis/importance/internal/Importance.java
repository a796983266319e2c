package org.netrel.analysis.importance.internal;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.osgi.service.component.annotations.Component;

/** Ranks links, nodes, hazards and units by how much of the risk they carry. */
@Component
public final class Importance extends NamedPlugin implements Analysis {
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top", "The elements to show as text; JSON and CSV have all.", 0, Integer.MAX_VALUE)
            .withDefault("20");
    private static final Parameter<Long> CUTS = Parameter.integer(
                    "cuts", "How many minimal cuts to list, by their share of the risk.", 0, 10_000)
            .withDefault("5");
    private static final Parameter<String> OUTPUT = ReportFiles.table("output", "Write the table of elements.");
    private static final double USUAL_SECONDS = 60;
    private static final double CUT_SEARCH_SECONDS = 5;
    private static final double CUT_SEARCH_SHARE = 0.15;

    /** The search for cuts has this long even when the time is up, which is enough on most networks. */
    private static final double HURRIED_CUT_SEARCH_SECONDS = 0.5;

    public Importance() {
        super("importance", "Which links, nodes, hazards and groups matter, and the likeliest ways to fail.");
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
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Problem problem = task.problem();
        Run run = task.run();
        Scenarios scenarios = new Scenarios(problem);
        int cuts = scenarios.isMonotone() ? run.arguments().get(CUTS).intValue() : 0;
        double keptForCuts = cuts == 0 ? 0 : Math.min(CUT_SEARCH_SECONDS, CUT_SEARCH_SHARE * run.secondsLeft());
        Run ranking = Runs.limited(Runs.part(run, run.arguments(), run.secondsLeft() - keptForCuts), USUAL_SECONDS);
        SensitivitySearch.Outcome outcome = SensitivitySearch.find(
                task,
                problem,
                Runs.part(
                        ranking,
                        run.arguments(),
                        ranking.secondsLeft() / (scenarios.sets().isEmpty() ? 1 : 2)));
        Report result = task.describe(problem, outcome.answer());
        Optional<Findings> found = outcome.findings();
        ScenarioImportance exclusive = new ScenarioImportance(task, problem, outcome.answer(), ranking);
        List<Factors> ranked = found.map(findings -> Factors.ranked(
                        scenarios, findings.estimate().shortfall(), exclusive.byElement(problem, findings)))
                .orElse(List.of());
        ElementTable table = new ElementTable(problem, ranked);
        Report.Builder report = Report.builder()
                .field("result", result.fields())
                .field("elements", table.fields())
                .add(table.table(run.arguments().get(TOP), OUTPUT.name()));
        if (found.isPresent()) {
            warnIfVague(task, outcome.answer(), ranked);
            report.line("Birnbaum: the further loss while it is down. Criticality: its share of the risk.")
                    .line("RAW: how many times worse with it down. RRW: how many times better if it never failed.");
            GroupTable.add(
                    exclusive.groups(found.get()), found.get().estimate().shortfall(), scenarios.isMonotone(), report);
            if (!exclusive.isExact() && outcome.answer().guarantee() == Guarantee.EXACT) {
                task.warn(
                        "Not every scenario was solved exactly, so their factors are intervals. Allow more with --time-limit.");
            }
        } else {
            report.field("groups", List.of()).line("No element is ranked.");
            task.warn(
                    run.isCancelled()
                            ? "Interrupted before any sample was drawn, so no element is ranked."
                            : "The time ran out before any sample was drawn, so no element is ranked. Allow more with --time-limit.");
        }
        if (cuts > 0) {
            new CutList(problem, outcome.answer().shortfall(), cuts, cutSearch(run)).addTo(report);
        }
        report.line("").include(result);
        run.publish(outcome.answer());
        return report.build();
    }

    private static void warnIfVague(Task task, Estimate answer, List<Factors> ranked) {
        if (answer.guarantee() == Guarantee.CONFIDENCE && !ranked.isEmpty()) {
            Ratio first = ranked.get(0).birnbaum();
            if (!first.isPoint() && first.lower() <= first.value() / 2) {
                task.warn(
                        "The samples were too few to rank the elements: trust the intervals, not the order or the single values."
                                + " Allow more with --time-limit.");
            }
        }
    }

    private static Run cutSearch(Run run) {
        return Runs.part(Runs.afresh(run, HURRIED_CUT_SEARCH_SECONDS), Arguments.NONE, CUT_SEARCH_SECONDS);
    }
}
