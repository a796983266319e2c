package org.netrel.analysis.outages.internal;

import java.util.Collections;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.kernel.report.PartTable;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.run.Variants;
import org.osgi.service.component.annotations.Component;

/**
 * How often outages begin and how long they last. With independent repair, a monotone measure's outages begin at the rate
 * of each element's failures times its Birnbaum importance, summed over the elements.
 */
@Component
public final class Outages extends NamedPlugin implements Analysis {
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top", "How many of the worst consumers, demands or pairs to show in text.", 0, Long.MAX_VALUE)
            .withDefault("10");
    private static final Parameter<String> OUTPUT = ReportFiles.table(
            "output", "Write every consumer, demand, pair or sensor, with its outages and hours a year.");
    private static final double USUAL_SECONDS = 60;
    private static final double ANSWER_SHARE = 0.3;

    public Outages() {
        super("outages", "How often outages come and how long they last, from the elements' times to repair.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOP, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "outages backbone.json --repair-hours 12",
                "outages branch.csv --map 'failure-rate=Perm OutRate,mttr=Duration'",
                "outages town.inp --measure supply --failures-per-km 0.2 --repair-hours 8 --link-q 1e-4 --output consumers.xlsx");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Problem problem = task.problem();
        StateFunction function = problem.function();
        Scenarios scenarios = new Scenarios(problem);
        if (!scenarios.isMonotone()
                || !(function.isYesOrNo() || function.parts().isPresent())) {
            throw new InputException(
                    "under " + task.measure().id() + " there is no telling when an outage begins",
                    "Name with --measure a monotone one that is met or not, or one that sums consumers, demands, pairs or sensors."
                            + (function.assumption().isPresent()
                                    ? " With --capacities, give --share and the optimal routing."
                                    : ""));
        }
        // Under capacities a consumer is served in part, and may gain by another's loss.
        if (!function.isYesOrNo() && !new Scenarios(PartEstimates.problemOf(problem)).isMonotone()) {
            throw new InputException(
                    "under " + task.measure().id()
                            + " a shortage is shared out, so no one part's outages can be counted",
                    "Give --share 1 for how often anything is short, or a smaller share.");
        }
        double[] all = Repairs.frequencies(problem, task.run().arguments());
        double[] failures = ScenarioOutages.ofOthers(scenarios, all);
        int sets = scenarios.sets().size();
        // Two things may be sampled, and two for each exclusive set. The figures that rest on them hold if all do.
        Arguments arguments = task.run().arguments();
        Arguments surer = arguments.with(
                Run.CONFIDENCE.name(), Double.toString(1 - (1 - arguments.get(Run.CONFIDENCE)) / (2 + 2 * sets)));
        Run run = Runs.limited(task.run(), USUAL_SECONDS);
        Estimate answer = task.estimate(problem, share(run, surer, ANSWER_SHARE));
        Report result = task.describe(problem, answer);
        Report.Builder report = Report.builder().field("measure", task.measure().id());
        Arguments inner = surer.without(Run.THRESHOLD);
        Restorations.Frequencies found;
        if (function.isYesOrNo()) {
            found = ofWhole(problem, failures, task, share(run, inner, sets == 0 ? 1 : 0.5), inner);
            found = sets == 0 ? found : ScenarioOutages.add(found, problem, all, task, share(run, inner, 1));
            OutageFigures.addWhole(report, answer.shortfall(), found.each().get(0), OUTPUT.name());
            report.include(result);
        } else {
            List<Estimate> each = PartEstimates.of(problem, answer, task.estimator(), share(run, inner, ANSWER_SHARE));
            found = PartEstimates.derivatives(problem, failures, task.estimator(), share(run, inner, 0.5))
                    .map(Restorations.Frequencies::certain)
                    .orElseGet(() -> Restorations.solve(
                            PartEstimates.problemOf(problem), failures, task, share(run, inner, sets == 0 ? 1 : 0.5)));
            found = sets == 0
                    ? found
                    : ScenarioOutages.add(found, PartEstimates.problemOf(problem), all, task, share(run, inner, 1));
            OutageFigures.addPerCustomer(report, problem, each, found.each());
            report.include(result);
            new PartTable(problem, each, found.each()).addTo(report, true, arguments.get(TOP), OUTPUT.name());
        }
        Guarantee guarantee = Collections.max(List.of(answer.guarantee(), found.guarantee()));
        if (found.guarantee() == Guarantee.CONFIDENCE) {
            report.field("confidence", arguments.get(Run.CONFIDENCE))
                    .warning("The frequencies were sampled: trust their intervals, not their single values.");
        }
        String assumption =
                "Faults are isolated at once, and repairs are independent. Breaker zones and switching times are not modelled.";
        return report.field("guarantee", guarantee.id())
                .field("assumption", assumption)
                .field("result", result.fields())
                .add(Figure.of("Assumed", Cell.of(assumption)).as(Figure.Role.METHOD))
                .build();
    }

    private static Restorations.Frequencies ofWhole(
            Problem problem, double[] failures, Task task, Run run, Arguments arguments) {
        int[] elements = problem.uncertainElements();
        return task.shared(
                        List.of(Estimator.Shortcut.SENSITIVITIES, problem),
                        () -> Variants.sensitivities(task.estimator(), problem, share(run, arguments, 0.5)))
                .map(Variants.Found::result)
                .filter(found -> found.estimate().guarantee().isCertain())
                .map(found -> Restorations.Frequencies.certain(List.of(OutageFigures.sum(
                        elements.length,
                        i -> failures[elements[i]],
                        i -> found.elements().get(i).birnbaum()))))
                .orElseGet(() -> Restorations.solve(problem, failures, task, share(run, arguments, 1)));
    }

    private static Run share(Run run, Arguments arguments, double share) {
        return Runs.part(run, arguments, share * run.secondsLeft());
    }
}
