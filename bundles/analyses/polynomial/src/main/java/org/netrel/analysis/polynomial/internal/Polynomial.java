package org.netrel.analysis.polynomial.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.run.Variants;
import org.osgi.service.component.annotations.Component;

/** Counts the working states by their number of working elements. */
@Component
public final class Polynomial extends NamedPlugin implements Analysis {
    private static final Probability EVEN = Probability.of(0.5, 0.5);

    public Polynomial() {
        super("polynomial", "Exact counts of working states, and the reliability as a polynomial.");
    }

    @Override
    public List<String> examples() {
        return List.of("polynomial grid.csv", "polynomial links.csv --terminals a,f --json");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Problem problem = counted(task);
        StateFunction function = problem.function();
        if (!problem.scale().isProbability()
                || function.outputCount() > 1
                || function.structure(ConnectedPairs.class).isPresent()) {
            throw new InputException(
                    task.measure().id() + " is not met or missed in each state, so there is nothing to count",
                    "Use a yes-or-no measure such as all-terminal or sensor-threshold, or see 'netrel sweep'.");
        }
        if (!new Scenarios(problem).sets().isEmpty()) {
            throw new InputException(
                    "exclusive hazards cannot all have the same p, so they have no polynomial",
                    "Leave them out, or see 'netrel sweep'.");
        }
        int[] elements = problem.uncertainElements();
        Variants.Found<List<BigInteger>> counts = Variants.counts(task.estimator(), problem, task.run())
                .orElseThrow(() -> task.run().isStopped()
                        ? new LimitException(
                                "counting was stopped before the end, and a part of the counts says nothing",
                                "Allow more with --time-limit, or see 'netrel sweep'.")
                        : new LimitException(
                                "the states of these " + elements.length
                                        + " elements could not be counted within the limits",
                                "Counting needs a yes-or-no measure, and --estimator frontier with a narrow network or enumeration with about 30 elements at most."
                                        + " 'netrel sweep' gives values over a range of p for any network."));
        return report(task, problem, counts.estimator().id(), counts.result());
    }

    /** The elements that can fail are counted; if nothing has a probability, the links. */
    private static Problem counted(Task task) {
        Network network = task.withDefaults(task.network());
        Predicate<Element> stated =
                element -> element.probability().filter(own -> own.p() > 0).isPresent();
        boolean bare = Stream.of(
                        network.nodes().stream(),
                        network.links().stream(),
                        network.hazards().stream().map(Hazard::cause),
                        network.units().stream().map(SupplyUnit::plant))
                .<Element>flatMap(Function.identity())
                .noneMatch(stated);
        Network counted = bare
                ? network.withLinks(network.links().stream()
                        .map(link -> link.probability().isPresent()
                                ? link
                                : link.toBuilder().probability(EVEN).build())
                        .toList())
                : network;
        return Problem.of(counted, task.measure(), task.run().arguments());
    }

    private static Report report(Task task, Problem problem, String estimator, List<BigInteger> counts) {
        int[] elements = problem.uncertainElements();
        Map<String, Object> kinds = Report.object("nodes", 0L, "links", 0L);
        Arrays.stream(elements)
                .forEach(element ->
                        kinds.merge(Words.kind(problem, element) + "s", 1L, (count, one) -> (Long) count + 1));
        String further = kinds.entrySet().stream()
                .skip(2)
                .map(kind -> ", with " + kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining());
        List<BigInteger> coefficients = Expansion.coefficients(counts);
        DataTable table = DataTable.of(
                        "",
                        IntStream.range(0, counts.size())
                                .filter(i -> counts.get(i).signum() > 0)
                                .boxed()
                                .toList())
                .number("working", "Working", working -> working)
                .number("states", "States that meet the measure", counts::get)
                .build();
        if (Arrays.stream(elements).mapToObj(problem::probability).distinct().count() > 1) {
            task.warn("The elements' probabilities differ, and the polynomial takes them all to be the same p.");
        }
        return Report.builder()
                .field("measure", task.measure().id())
                .field("estimator", estimator)
                .field("guarantee", Guarantee.EXACT.id())
                .field("elements", kinds)
                .field("counts", counts.stream().map(BigInteger::toString).toList())
                .field(
                        "coefficients",
                        coefficients.stream().map(BigInteger::toString).toList())
                .field("polynomial", Expansion.text(coefficients))
                .line("R(p) = " + Expansion.text(coefficients))
                .line("")
                .add(table)
                .line("")
                .row(
                        "Counted",
                        kinds.get("links") + " links and " + kinds.get("nodes") + " nodes" + further + " ("
                                + task.measure().id() + ")")
                .row("Method", estimator)
                .build();
    }
}
