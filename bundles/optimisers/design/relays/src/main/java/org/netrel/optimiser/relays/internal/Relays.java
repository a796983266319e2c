package org.netrel.optimiser.relays.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.DesignEvaluator;
import org.netrel.kernel.design.EstimateOrder;
import org.netrel.kernel.design.Money;
import org.netrel.kernel.design.SearchClock;
import org.netrel.kernel.design.SensorMeasures;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Variants;
import org.netrel.kernel.search.DesignSearch;
import org.netrel.kernel.search.Purchase;
import org.netrel.kernel.search.SearchOptions;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/**
 * Places relay nodes, each of one or more parallel units, for fixed sensors, which forward only in a mesh. Unless another
 * measure is named, it serves the weakest sensor: the one measure whose value is a minimum over the sensors.
 */
@Component
public final class Relays extends NamedPlugin implements Optimiser {
    private static final Parameter<Long> MAX_UNITS = Parameter.integer(
                    "max-units", "The most parallel units at one site.", 1, 16)
            .withDefault("3");
    private static final Parameter<Double> UNIT_COST =
            Parameter.number("unit-cost", "The cost of each unit.", 0, 1e100).withDefault("1");
    private static final Parameter<Double> SITE_COST = Parameter.number(
                    "site-cost", "The further cost of each site that is used.", 0, 1e100)
            .withDefault("0");
    private static final double BEFORE_SECONDS = 2;

    public Relays() {
        super("relays", "Where to put relay nodes for fixed sensors, and with how many redundant units.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SearchOptions.after(
                Purchase.BUDGET,
                Purchase.TARGET,
                RelaySites.MESH,
                RelaySites.RELAY_RANGE,
                RelaySites.SPACING,
                RelaySites.UNIT_P,
                RelaySites.UNIT_Q,
                MAX_UNITS,
                UNIT_COST,
                SITE_COST);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise relays orchard.csv --sinks barn --range 60 --unit-p 0.9 --target 0.98 --output relays.json",
                "optimise relays poles.csv --sinks barn --range 60 --unit-p 0.9 --site-cost 2 --budget 24",
                "optimise relays orchard.csv --sinks barn --range 60 --unit-p 0.9 --link-p 0.95 --mesh --budget 8");
    }

    /** Its test of what is connected at all knows only two-way links. */
    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Hazard.ASPECT) || aspect.equals(SupplyUnit.ASPECT);
    }

    @Override
    public Report perform(Task task) {
        Arguments arguments = task.run().arguments();
        Run clock = DesignEvaluator.clock(task.run());
        double budget = Purchase.budget(arguments);
        Blueprint field = RelaySites.of(task, clock);
        SiteCatalogue sites = new SiteCatalogue(
                field,
                arguments.get(MAX_UNITS).intValue(),
                arguments.get(SITE_COST),
                arguments.get(UNIT_COST),
                clock,
                SearchClock.overdue(task.run()));
        sites.require(budget);
        Network least = field.network(sites.cheapest());
        Measure measure = SensorMeasures.choose(
                task,
                least,
                least.nodes().stream().filter(Node::isSink).map(Node::id).toList(),
                function -> function.combination() == StateFunction.Combination.MINIMUM);
        boolean mesh = arguments.get(RelaySites.MESH);
        Optional<Estimate> before = mesh ? Optional.empty() : withForwarding(task, measure, clock);
        DesignEvaluator designEvaluator = new DesignEvaluator(task, measure, field, sites.cheapest(), true, clock);
        Purchase purchase = new Purchase(designEvaluator, sites);
        DesignSearch.Outcome best = purchase.solve();

        Estimate estimate = designEvaluator.lastWord(best.genome(), 1);
        Network network = field.network(best.genome());
        List<Node> relays = network.nodes().subList(field.fixed(), network.nodeCount());
        BigDecimal cost = Money.amount(sites.cost(best.genome()));
        Design design = designEvaluator
                .design(best.genome(), estimate, best.proved())
                .solution("relays", relays.stream().map(Relays::fields).toList())
                .solution("units", best.genome().size())
                .solution("mesh", mesh)
                .solution("cost", cost);
        before.ifPresent(was -> warnIfWorse(task, was, estimate));
        Report.Builder report = Report.builder()
                .row("Relays", relays.size() + ", with " + best.genome().size() + " units");
        for (Node relay : relays) {
            Position at = RelaySites.position(relay);
            report.row(
                    "",
                    units(relay) + " at " + Words.name(relay)
                            + (at.isGeographic()
                                    ? " (lat " + rounded(at.y()) + ", lon " + rounded(at.x())
                                    : " (" + rounded(at.x()) + ", " + rounded(at.y()))
                            + ")");
        }
        report.row("Cost", cost.toString())
                .row(
                        "Forwarding",
                        mesh
                                ? "by relays and sensors"
                                : "by relays only; " + RelaySites.MESH + " lets sensors forward too");
        purchase.confirm(estimate, design, report);
        return design.completing(report, task.withMeasure(measure)).build();
    }

    /** The value of the network as it was, if some of its sensors forwarded and the estimator takes it. */
    private static Optional<Estimate> withForwarding(Task task, Measure measure, Run clock) {
        Network was = RelaySites.asItWas(task);
        if (clock.isStopped()
                || Arrays.stream(Roles.of(was, clock.arguments()).sensors())
                        .noneMatch(sensor -> was.node(sensor).isRelay() && was.degree(sensor) > 1)) {
            return Optional.empty();
        }
        Problem problem;
        try {
            problem = Problem.of(task.withDefaults(was), measure, clock.arguments());
        } catch (InputException e) {
            // The links among the sensors, which no design uses, may lack probabilities.
            return Optional.empty();
        }
        Run run = SearchClock.preparing(
                clock, "evaluating the network as it is", Math.min(BEFORE_SECONDS, clock.secondsLeft() / 5));
        return Variants.attempt(task.estimator(), problem, run);
    }

    private static void warnIfWorse(Task task, Estimate before, Estimate after) {
        if (EstimateOrder.gain(after, EstimateOrder.atWorst(before)) > 0) {
            boolean apart = before.shortfall().upper() < after.shortfall().lower();
            task.warn("This design " + (apart ? "is" : "may be")
                    + " worse than the network as it was, whose sensors forward for each other: its "
                    + Words.shortfall(after.scale()).toLowerCase(Locale.ROOT) + " is " + Words.brief(after.shortfall())
                    + ", against " + Words.brief(before.shortfall()) + ". If your sensors can forward, give "
                    + RelaySites.MESH + ".");
        }
    }

    private static String rounded(double coordinate) {
        return Words.rounded(coordinate, 9, RoundingMode.HALF_EVEN);
    }

    private static int units(Node relay) {
        return Integer.parseInt(Objects.requireNonNull(relay.attributes().get(Blueprint.UNITS)));
    }

    private static Map<String, Object> fields(Node relay) {
        Position at = RelaySites.position(relay);
        return at.isGeographic()
                ? Report.object("id", relay.id(), "lat", at.y(), "lon", at.x(), "units", units(relay))
                : Report.object("id", relay.id(), "x", at.x(), "y", at.y(), "z", at.z(), "units", units(relay));
    }
}
