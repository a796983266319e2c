package org.netrel.optimiser.sinks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.DesignEvaluator;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.design.SensorMeasures;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.search.DesignSearch;
import org.netrel.kernel.search.SearchOptions;
import org.osgi.service.component.annotations.Component;

/** Chooses the nodes at which sinks serve a sensor network best. */
@Component
public final class Sinks extends NamedPlugin implements Optimiser {
    private static final Parameter<Long> COUNT = Parameter.integer(
                    "count", "How many sinks to place, beside any that --sinks names.", 1, Integer.MAX_VALUE)
            .withDefault("1");
    private static final Parameter<List<String>> CANDIDATES =
            Parameter.nodes("candidates", "The nodes that may become sinks; by default all.");

    public Sinks() {
        super("sinks", "The best places for the sinks of a sensor network.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SearchOptions.after(COUNT, CANDIDATES);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise sinks field.csv --range 30 --count 2 --node-p 0.9 --output placed.json",
                "optimise sinks field.csv --range 30 --count 2 --node-p 0.9 --measure covered-area --radius 15");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Arguments arguments = task.run().arguments();
        Run clock = DesignEvaluator.clock(task.run());
        Network read = task.withDefaults(task.network());
        Genome kept = Genome.of(arguments.find(Measure.SINKS).map(read::resolve).orElse(new int[0]));
        Network base = read.withNodes(IntStream.range(0, read.nodeCount())
                .mapToObj(node ->
                        read.node(node).toBuilder().sink(kept.contains(node)).build())
                .toList());
        Genome candidates = arguments
                .find(CANDIDATES)
                .map(names -> Genome.of(base.resolve(names)))
                .orElseGet(() -> Genome.of(IntStream.range(0, base.nodeCount())))
                .minus(kept);
        Genome first = first(base, candidates, arguments);
        if (IntStream.range(0, base.elementCount())
                        .allMatch(element -> base.element(element).probability().isEmpty())
                && base.hazards().isEmpty()
                && base.units().isEmpty()) {
            throw new InputException(
                    "no link or node has a probability, so nothing can fail",
                    "Give one with --node-p or --node-q (such as --node-p 0.9), or with --link-p or --link-q.");
        }
        if (kept.size() == 0 && read.nodes().stream().anyMatch(Node::isSink)) {
            task.warn("The sinks marked in the network are placed anew. Name those that must stay with --sinks.");
        }
        if (base.linkCount() == 0 && !arguments.names().contains("range")) {
            throw new InputException(
                    "the network has no links", "Give --range to link the nodes that are near each other.");
        }
        Measure measure = SensorMeasures.choose(task, base, ids(base, first.plus(kept)), function -> true);
        Blueprint blueprint = new Blueprint(Blueprint.Genes.SINKS, base, 0);
        DesignEvaluator designEvaluator = new DesignEvaluator(task, measure, blueprint, first, false, clock);
        DesignSearch.Outcome best = new DesignSearch(
                        designEvaluator,
                        new Placements(
                                candidates,
                                Medians.of(base, candidates, kept, first.size(), clock)
                                        .orElse(first),
                                () -> Forecast.of(
                                        base, blueprint.problem(first, measure, arguments), candidates, kept, clock)),
                        1,
                        null)
                .solve(List.of());

        Genome sinks = best.genome().plus(kept);
        Design design = designEvaluator
                .design(best.genome(), designEvaluator.lastWord(best.genome(), 1), best.proved())
                .solution("sinks", ids(base, sinks));
        Report.Builder words = Report.builder()
                .row(
                        "Sinks",
                        sinks.stream()
                                .mapToObj(node -> Words.name(base.node(node)))
                                .collect(Collectors.joining(", ")));
        return design.completing(words, task.withMeasure(measure)).build();
    }

    /** A placement that leaves as many sensors as any, so that a measure which suits some placement suits this one. */
    private static Genome first(Network network, Genome candidates, Arguments arguments) {
        long count = arguments.get(COUNT);
        if (count > candidates.size()) {
            throw new InputException(
                    COUNT + " is " + count + ", but there are only " + candidates.size() + " candidates",
                    "Ask for fewer sinks, or name more " + CANDIDATES + ".");
        }
        if (count >= network.nodeCount()) {
            throw new InputException(
                    COUNT + " " + count + " would leave no node to be a sensor", "Give a smaller " + COUNT + ".");
        }
        Optional<Genome> named = arguments.find(Measure.SENSORS).map(names -> Genome.of(network.resolve(names)));
        Comparator<Integer> sensorsLast = Comparator.comparing(node -> named.map(sensors -> sensors.contains(node))
                .orElse(network.node(node).isSensor()));
        return Genome.of(candidates.stream()
                .boxed()
                .sorted(sensorsLast.thenComparing(node -> -network.degree(node)))
                .limit(count)
                .mapToInt(Integer::intValue));
    }

    private static List<String> ids(Network network, Genome nodes) {
        return nodes.stream().mapToObj(node -> network.node(node).id()).toList();
    }
}
