package org.netrel.analysis.contingencies.internal;

import java.util.List;
import java.util.function.Predicate;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.osgi.service.component.annotations.Component;

/** Lists the failures of one element, and of two, that lower the measure. It needs no probabilities. */
@Component
public final class Contingencies extends NamedPlugin implements Analysis {
    private static final Parameter<Long> ORDER = Parameter.integer(
                    "order", "1 for single failures, 2 for pairs too.", 1, 2)
            .withDefault("2");
    private static final Parameter<Boolean> WITH_NODES =
            Parameter.flag("with-nodes", "Fail every node, not only those that have a probability.");
    private static final Parameter<Long> TOP = Parameter.integer("top", "How many to show in text.", 1, Long.MAX_VALUE)
            .withDefault("15");
    private static final Parameter<String> OUTPUT = ReportFiles.table("output", "Write all harmful contingencies.");
    private static final double USUAL_SECONDS = 60;
    /** Any would do that leaves a segment of very many links uncertain. */
    private static final Probability TRIED = Probability.of(1 - 1e-9, 1e-9);

    public Contingencies() {
        super("contingencies", "What each failure, and each pair of failures, would cost; it needs no probabilities.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER, WITH_NODES, TOP, OUTPUT);
    }

    @Override
    public boolean needsProbabilities() {
        return false;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "contingencies backbone.json",
                "contingencies case118.m --measure supply --order 1 --with-nodes",
                "contingencies town.inp --measure supply --down-links P-12 --output losses.csv");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Arguments arguments = task.run().arguments();
        Network filled = Hazard.listingAll(DefaultProbabilities.of(arguments).applyTo(task.network()));
        Network known = WhatIf.of(filled, arguments).applyTo(filled);
        Problem problem = Problem.of(failing(known, arguments.get(WITH_NODES)), task.measure(), arguments);
        Problem stated = Problem.of(known, task.measure(), arguments);
        stated.function().warnings().forEach(task::warn);
        int order = arguments.get(ORDER).intValue();
        ContingencySearch search = new ContingencySearch(
                problem,
                element -> failure(stated, element),
                new Scenarios(stated),
                Runs.limited(task.run(), USUAL_SECONDS));
        search.search(order);
        return new ContingencyReport(problem, search, order)
                .report(task.measure().id(), arguments.get(TOP), OUTPUT.name());
    }

    /** An element's own q, or NaN. A segment has that of its links. */
    private static double failure(Problem stated, int element) {
        double bound = stated.probability(element).q();
        return stated.element(element).probability().map(Probability::q).orElse(bound > 0 ? bound : Double.NaN);
    }

    /** The network in which just the elements to try can both work and fail. What is down stays so. */
    private static Network failing(Network known, boolean allNodes) {
        Predicate<Element> uncertain = element ->
                element.probability().filter(Probability::isUncertain).isPresent();
        return known.withNodes(known.nodes().stream()
                        .map(node -> tried(node, allNodes || uncertain.test(node)))
                        .toList())
                .withLinks(known.links().stream()
                        .map(link ->
                                link.toBuilder().probability(chance(link, true)).build())
                        .toList())
                .withUnits(known.units().stream()
                        .map(unit -> new SupplyUnit(tried(unit.plant(), true)))
                        .toList())
                .withHazards(known.hazards().stream()
                        .map(hazard -> new Hazard(tried(
                                        hazard.cause(),
                                        hazard.probability().isEmpty() || uncertain.test(hazard.cause())))
                                .independent())
                        .toList());
    }

    private static Node tried(Node node, boolean wanted) {
        return node.toBuilder().probability(chance(node, wanted)).build();
    }

    private static Probability chance(Element element, boolean wanted) {
        boolean down = element.probability().filter(own -> own.p() == 0).isPresent();
        return down ? Probability.ALWAYS_FAILS : wanted ? TRIED : Probability.ALWAYS_WORKS;
    }
}
