package org.netrel.analysis.distribution.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.report.PartTable;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.report.Words;
import org.osgi.service.component.annotations.Component;

/** How often a measure's value reaches each of some levels. The levels make a problem that any estimator can take. */
@Component
public final class Distribution extends NamedPlugin implements Analysis {
    private static final int MOST_LEVELS = 1000;

    private static final Parameter<List<String>> LEVELS = Parameter.list(
                    "levels",
                    "The values to give the probability of reaching; by default chosen among those that occur.")
            .requiring(
                    texts -> texts.size() <= MOST_LEVELS && texts.stream().allMatch(Distribution::isNumber),
                    "up to " + MOST_LEVELS + " numbers, such as 90,95,100");
    private static final Parameter<String> OUTPUT =
            ReportFiles.table("output", "Write the table as .csv, or the plot as .svg.", "svg");
    private static final Parameter<String> PLOT = Parameter.output("plot", "Write the plot as SVG.", "svg");

    private static final List<String> METHOD_FIELDS =
            List.of("measure", "estimator", "guarantee", "confidence", "samples", "seed", "explanation");

    public Distribution() {
        super("distribution", "How often the measure reaches each level, as a table and a plot.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVELS, OUTPUT, PLOT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "distribution grid.m --capacities --link-q 0.001 --plot served.svg",
                "distribution field.json --sinks 1 --node-p 0.9 --levels 18,20,22");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    private static boolean isNumber(String text) {
        try {
            return Double.isFinite(new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return false;
        }
    }

    @Override
    public Report perform(Task task) {
        Problem problem = task.problem();
        Run run = task.run();
        if (problem.function().combination() != StateFunction.Combination.SUM) {
            throw new InputException(
                    task.measure().id() + " is the least of several probabilities, so a state has no value under it",
                    "Choose a measure that counts or adds up, such as connected-sensors.");
        }
        if (run.arguments().has(Run.THRESHOLD)) {
            throw new InputException(
                    Run.THRESHOLD + " does not apply to a distribution",
                    "Name the values of interest with " + LEVELS + ".");
        }
        Set<Double> asked = run.arguments().find(LEVELS).orElse(List.of()).stream()
                .map(text -> new BigDecimal(text.strip()).doubleValue())
                .collect(Collectors.toSet());
        return report(task, problem, Curves.of(task, problem, asked), asked);
    }

    private static Report report(Task task, Problem problem, Curve curve, Set<Double> asked) {
        String unit = problem.function().phrasing().map(Phrasing::unit).orElse("");
        List<Integer> places = IntStream.iterate(curve.levels().size() - 1, place -> place >= 0, place -> place - 1)
                .filter(place ->
                        asked.isEmpty() || asked.contains(curve.levels().get(place)))
                .boxed()
                .toList();
        Report.Builder report = Report.builder();
        Report method = task.describe(
                problem.function().isYesOrNo() ? problem : Levels.of(problem, curve.levels()),
                curve.whole().withParts(List.of()));
        METHOD_FIELDS.stream()
                .filter(method.fields()::containsKey)
                .forEach(name -> report.field(
                        name, Objects.requireNonNull(method.fields().get(name))));
        report.field("greatest", problem.scale().greatest());
        if (!unit.isEmpty()) {
            report.field("unit", unit);
        }
        List<Map<String, Object>> assured = new ArrayList<>();
        for (double missed : Curves.MISSED) {
            Interval level = curve.assured(missed);
            assured.add(Report.object("probability", 1 - missed, "level", Words.fields(level)));
            report.add(Words.figure("Assured " + Words.number(100 * (1 - missed)) + "%", level)
                    .in(unit)
                    .as(assured.size() == 1 ? Figure.Role.HEADLINE : Figure.Role.KEY));
        }
        report.field("assured", assured)
                .field(
                        "levels",
                        places.stream().map(place -> fields(curve, place)).toList())
                .line("")
                .add(table(curve, places, unit))
                .add(new Part.Series(DataTable.of(
                                task.network().name() + ": " + task.measure().id(), places)
                        .number("level", "Level", curve.levels()::get)
                        .in(unit)
                        .interval(
                                "below",
                                "Probability of less",
                                place -> curve.reaching(place).shortfall())
                        .build(OUTPUT.name(), PLOT.name())))
                .line("");
        method.parts().stream()
                .filter(part -> part instanceof Figure figure && figure.role() == Figure.Role.METHOD)
                .forEach(report::add);
        method.warnings().forEach(report::warning);
        problem.function().warnings().forEach(report::warning);
        if (!problem.function().isYesOrNo()) {
            problem.function()
                    .assumption()
                    .ifPresent(
                            text -> report.add(Figure.of("Model", Cell.of(text)).as(Figure.Role.METHOD)));
        }
        problem.function().assumption().ifPresent(text -> report.field("assumption", text));
        return report.build();
    }

    private static Map<String, Object> fields(Curve curve, int place) {
        return Report.object(
                "level", curve.levels().get(place),
                "atLeast", Words.fields(curve.reaching(place).value()),
                "below", Words.fields(curve.reaching(place).shortfall()));
    }

    private static DataTable table(Curve curve, List<Integer> places, String unit) {
        return DataTable.of("", places)
                .number("level", "Level", curve.levels()::get)
                .digits(7)
                .in(unit)
                .interval("at_least", "", place -> curve.reaching(place).value())
                .number(
                        "",
                        "Chance of at least",
                        place -> curve.reaching(place).value().value())
                .digits(7)
                .interval(
                        "below",
                        "Chance of less",
                        place -> curve.reaching(place).shortfall())
                .interval(
                        "hours",
                        "Hours a year with less",
                        place -> PartTable.times(
                                Dimension.HOURS_PER_YEAR, curve.reaching(place).shortfall()))
                .build(OUTPUT.name());
    }
}
