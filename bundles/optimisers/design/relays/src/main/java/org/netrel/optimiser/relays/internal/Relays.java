package org.netrel.optimiser.relays.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.Judge;
import org.netrel.kernel.design.Money;
import org.netrel.kernel.design.SensorMeasures;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.search.Purchase;
import org.netrel.kernel.search.Search;
import org.netrel.kernel.search.SearchOptions;
import org.osgi.service.component.annotations.Component;

/**
 * Places relay nodes, each of one or more parallel units, for fixed sensors that do not relay. Unless another measure is
 * named, it serves the weakest sensor: the one measure whose value is a minimum over the sensors.
 */
@Component
public final class Relays implements Optimiser {
    private static final Parameter<Long> MAX_UNITS = Parameter.integer(
                    "max-units", "The most parallel units at one site.", 1, 16)
            .withDefault("3");
    private static final Parameter<Double> UNIT_COST =
            Parameter.number("unit-cost", "The cost of each unit.", 0, 1e100).withDefault("1");
    private static final Parameter<Double> SITE_COST = Parameter.number(
                    "site-cost", "The further cost of each site that is used.", 0, 1e100)
            .withDefault("0");

    @Override
    public String id() {
        return "relays";
    }

    @Override
    public String description() {
        return "Where to put relay nodes for fixed sensors, and with how many redundant units.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SearchOptions.after(
                Purchase.BUDGET,
                Purchase.TARGET,
                Field.RELAY_RANGE,
                Field.SPACING,
                Field.UNIT_P,
                Field.UNIT_Q,
                MAX_UNITS,
                UNIT_COST,
                SITE_COST);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise relays orchard.csv --sinks barn --range 60 --unit-p 0.9 --target 0.98 --output relays.json",
                "optimise relays poles.csv --sinks barn --range 60 --unit-p 0.9 --site-cost 2 --budget 24");
    }

    @Override
    public Report perform(Task task) {
        Arguments arguments = task.run().arguments();
        Run clock = Judge.clock(task.run());
        double budget = Purchase.budget(arguments);
        Blueprint field = Field.of(task);
        SiteCatalogue sites = new SiteCatalogue(
                field, arguments.get(MAX_UNITS).intValue(), arguments.get(SITE_COST), arguments.get(UNIT_COST), clock);
        sites.require(budget);
        Network least = field.network(sites.cheapest());
        Measure measure = SensorMeasures.choose(
                task,
                least,
                least.nodes().stream().filter(Node::isSink).map(Node::id).toList(),
                function -> function.combination() == StateFunction.Combination.MINIMUM);
        Judge judge = new Judge(task, measure, field, sites.cheapest(), true, clock);
        Purchase purchase = new Purchase(judge, sites);
        Search.Outcome best = purchase.solve();

        Estimate estimate = judge.lastWord(best.genome(), 1);
        Network network = field.network(best.genome());
        List<Node> relays = network.nodes().subList(field.fixed(), network.nodeCount());
        BigDecimal cost = Money.amount(sites.cost(best.genome()));
        Design design = judge.design(best.genome(), estimate, best.proved())
                .solution("relays", relays.stream().map(Relays::fields).toList())
                .solution("units", best.genome().size())
                .solution("cost", cost);
        Report.Builder report = Report.builder()
                .row("Relays", relays.size() + ", with " + best.genome().size() + " units");
        for (Node relay : relays) {
            Position at = Field.position(relay);
            report.row(
                    "",
                    units(relay) + " at " + Words.name(relay)
                            + (at.isGeographic()
                                    ? " (lat " + rounded(at.y()) + ", lon " + rounded(at.x())
                                    : " (" + rounded(at.x()) + ", " + rounded(at.y()))
                            + ")");
        }
        report.row("Cost", cost.toString());
        purchase.confirm(estimate, design, report);
        return design.completing(report, task.withMeasure(measure)).build();
    }

    private static String rounded(double coordinate) {
        return Words.rounded(coordinate, 9, RoundingMode.HALF_EVEN);
    }

    private static int units(Node relay) {
        return Integer.parseInt(Objects.requireNonNull(relay.attributes().get(Blueprint.UNITS)));
    }

    private static Map<String, Object> fields(Node relay) {
        Position at = Field.position(relay);
        return at.isGeographic()
                ? Report.object("id", relay.id(), "lat", at.y(), "lon", at.x(), "units", units(relay))
                : Report.object("id", relay.id(), "x", at.x(), "y", at.y(), "z", at.z(), "units", units(relay));
    }
}
