package org.netrel.analysis.reliability.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.kernel.report.PartTable;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.run.Runs;
import org.osgi.service.component.annotations.Component;

/** Computes a measure with an estimator. */
@Component
public final class Analyse extends NamedPlugin implements Analysis {
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top",
                    "How many of the worst consumers, demands, pairs or bottlenecks to show in text.",
                    0,
                    Long.MAX_VALUE)
            .withDefault("5");
    private static final Parameter<String> OUTPUT =
            ReportFiles.table("output", "Write every consumer, demand, pair or sensor, with its hours lost a year.");

    /** More parts than this are solved for only if they are asked for, or come with the answer. */
    private static final int MOST_PARTS_UNASKED = 20_000;

    private static final double ANSWER_SHARE = 0.75;
    private static final double LEAST_SECONDS_FOR_PARTS = 1;

    public Analyse() {
        super("analyse", "How reliable each network is.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOP, OUTPUT);
    }

    @Override
    public List<String> aliases() {
        return List.of("analyze");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "analyse backbone.json",
                "analyse links.csv --link-p 0.999 --terminals Oslo,Vienna",
                "analyse town.inp --measure supply --link-q 1e-4 --down-links P-12 --output consumers.xlsx",
                "analyse zoo/*.graphml --link-q 0.01 --node-q 1e-4 --json",
                "analyse grid.gml --link-p 0.99 --threshold 0.9999 --time-limit 30s");
    }

    /** It never looks at the network itself; the measure is asked when it is bound. */
    @Override
    public boolean understands(Aspect aspect) {
        return true;
    }

    @Override
    public Report perform(Task task) {
        Problem problem = task.problem();
        Run run = task.run();
        int parts = problem.function().parts().map(Parts::count).orElse(0);
        boolean ownOutputs = !problem.function().outputNames().isEmpty();
        boolean wanted =
                parts > 0 && (parts <= MOST_PARTS_UNASKED || run.arguments().has(OUTPUT));
        Optional<StateFunction> limiting = problem.function().bottlenecks();
        boolean more = (wanted && !ownOutputs) || limiting.isPresent();
        Estimate answer = task.estimate(problem, more ? leavingTimeForParts(run) : run);
        Report.Builder report = task.describe(problem, answer).toBuilder();
        limiting.ifPresent(links -> new Bottlenecks(
                        problem, links, Runs.part(run, Arguments.NONE, run.secondsLeft() / 2))
                .addTo(report, run.arguments().get(TOP)));
        if (parts > 0 && (wanted || answer.summands().size() == parts)) {
            double seconds = run.arguments().has(OUTPUT)
                    ? run.secondsLeft()
                    : Math.max(LEAST_SECONDS_FOR_PARTS, run.secondsElapsed());
            List<Estimate> each =
                    PartEstimates.of(problem, answer, task.estimator(), Runs.part(run, run.arguments(), seconds));
            if (each.stream().anyMatch(part -> part.shortfall().width() < 1)) {
                // The result lists a function's own outputs already.
                new PartTable(problem, each, List.of())
                        .addTo(
                                report,
                                !ownOutputs,
                                ownOutputs ? 0 : run.arguments().get(TOP),
                                OUTPUT.name());
            }
        } else if (run.arguments().has(OUTPUT)) {
            report.add(ownOutputs && !answer.parts().isEmpty() ? outputs(problem, answer) : whole(answer));
        }
        return report.build();
    }

    private static Run leavingTimeForParts(Run run) {
        return Double.isInfinite(run.secondsLeft())
                ? run
                : run.child(Runs.within(run.arguments(), ANSWER_SHARE * run.secondsLeft()), new Monitor() {
                    @Override
                    public void estimate(Estimate estimate) {
                        run.publish(estimate);
                    }

                    @Override
                    public void progress(String activity, double fraction) {
                        run.progress(activity, fraction);
                    }
                });
    }

    private static DataTable outputs(Problem problem, Estimate answer) {
        List<String> names = problem.function().outputNames();
        return rows(
                DataTable.of("", IntStream.range(0, names.size()).boxed().toList())
                        .text("id", "", names::get),
                answer.parts()::get);
    }

    private static DataTable whole(Estimate answer) {
        return rows(DataTable.of("", List.of(answer)), Function.identity());
    }

    /** For the file alone, where a measure is no sum of parts. */
    private static <T> DataTable rows(DataTable.Builder<T> table, Function<T, Estimate> estimate) {
        return table.interval("value", "", item -> estimate.apply(item).value())
                .interval("shortfall", "", item -> estimate.apply(item).shortfall())
                .shown(0, "")
                .build(OUTPUT.name());
    }
}
