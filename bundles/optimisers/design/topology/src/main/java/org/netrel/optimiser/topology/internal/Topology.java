package org.netrel.optimiser.topology.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.DesignEvaluator;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.design.Money;
import org.netrel.kernel.design.SearchClock;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.search.DesignSearch;
import org.netrel.kernel.search.Purchase;
import org.netrel.kernel.search.SearchOptions;
import org.osgi.service.component.annotations.Component;

/** Chooses which candidate links to build. The design is connected, and keeps the existing links for free. */
@Component
public final class Topology extends NamedPlugin implements Optimiser {
    private static final Parameter<Long> MAX_DIAMETER = Parameter.integer(
            "max-diameter", "The most hops between any two nodes, with nothing failed.", 1, Integer.MAX_VALUE);

    /** With only a target, the design is taken to cost about this many times the least. */
    private static final double TYPICAL_COST = 1.5;

    public Topology() {
        super(
                "topology",
                "The best links to build within a budget and a diameter, or the cheapest that reach a target.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SearchOptions.after(
                Purchase.BUDGET,
                Purchase.TARGET,
                MAX_DIAMETER,
                Candidates.ALL_PAIRS,
                Curve.POINTS,
                Curve.PLOT,
                Curve.TABLE);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise topology candidates.csv --budget 200 --max-diameter 4 --output design.json",
                "optimise topology candidates.csv --target 0.999 --plot curve.svg",
                "optimise topology backbone.json --all-pairs --cost-per-km 1 --link-q 0.003 --budget 14000");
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
        boolean forTarget = arguments.has(Purchase.TARGET);
        Blueprint blueprint = Candidates.of(task, clock);
        LinkCatalogue links = Feasibility.establish(
                new LinkCatalogue(
                        blueprint,
                        arguments.find(MAX_DIAMETER).map(Long::intValue).orElse(Distances.APART),
                        clock),
                budget,
                SearchClock.overdue(task.run()));
        Genome typical =
                links.typical(forTarget ? Math.min(budget, TYPICAL_COST * links.cost(links.cheapest())) : budget);
        DesignEvaluator designEvaluator = new DesignEvaluator(task, task.measure(), blueprint, typical, false, clock);
        Purchase purchase = new Purchase(designEvaluator, links);
        DesignSearch.Outcome best = purchase.solve();

        Curve curve = new Curve(designEvaluator, links);
        double lastBudget = forTarget ? links.cost(best.genome()) : Math.min(budget, links.cost(links.everything()));
        if (Curve.isWanted(arguments)) {
            best = curve.trace(purchase, lastBudget, best);
            if (clock.isStopped()) {
                task.warn("The search was stopped, so the curve may lack some budgets.");
            }
        }
        Genome chosen = best.genome();
        Estimate estimate = designEvaluator.lastWord(chosen, 1);
        List<Link> built = chosen.stream().mapToObj(links.base::link).toList();
        BigDecimal cost = Money.amount(links.cost(chosen));
        int diameter = links.distances.diameter(chosen);
        Design design = designEvaluator
                .design(chosen, estimate, best.proved())
                .solution(
                        "links",
                        built.stream()
                                .map(link -> List.of(link.from(), link.to()))
                                .toList())
                .solution("ids", built.stream().map(Link::id).toList())
                .solution("existing", links.fixed)
                .solution("cost", cost)
                .solution("diameter", diameter);
        Report.Builder report = Report.builder()
                .row(
                        "Build",
                        built.size() + " of " + links.everything().size() + " candidate links"
                                + (links.fixed == 0 ? "" : ", beside " + links.fixed + " existing"));
        built.forEach(link -> report.row("", Words.ends(links.base, link)));
        report.row("Cost", Words.rounded(cost.doubleValue(), 9, RoundingMode.HALF_EVEN))
                .row("Diameter", Integer.toString(diameter));
        if (Curve.isWanted(arguments)) {
            curve.report(lastBudget, chosen, estimate, best.proved() && !forTarget, report);
        }
        purchase.confirm(estimate, design, report);
        return design.completing(report, task).build();
    }
}
