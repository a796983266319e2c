package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.Appraiser;
import org.netrel.kernel.design.Money;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Runs;
import org.osgi.service.component.annotations.Component;

/**
 * Adds the best absent links or removes the least useful ones. Each step tries all combinations of its size, so one step
 * for all the links proves the optimum, and steps of one are the greedy method.
 */
@Component
public final class Reinforce implements Optimiser {
    private static final Parameter<Long> ADD = Parameter.integer(
            "add", "How many links to add; 1 if neither this nor --remove is given.", 1, Candidates.MOST);
    private static final Parameter<Long> REMOVE =
            Parameter.integer("remove", "How many links to remove.", 1, Candidates.MOST);
    private static final Parameter<Long> STEP = Parameter.integer(
                    "step", "How many to choose at a time, trying all combinations.", 1, Candidates.MOST)
            .withDefault("1");
    private static final Parameter<Source> CANDIDATES = Parameter.input(
            "candidates", "A file of the links to consider, with probabilities and costs; by default all.");
    private static final Parameter<Double> BUDGET =
            Parameter.number("budget", "The most that added links may cost in all.", 0, Double.MAX_VALUE);
    private static final Parameter<String> BY = Parameter.choice(
            "by",
            "What to rank by; by default gain, or with a budget and several steps gain-per-cost.",
            "gain",
            "gain-per-cost");
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top", "The candidates to list in the ranking.", 0, Candidates.MOST)
            .withDefault("20");
    private static final double LAST_WORD_SECONDS = 3;

    @Override
    public String id() {
        return "reinforce";
    }

    @Override
    public String description() {
        return "The best links to add, or the least useful to remove.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADD, REMOVE, STEP, CANDIDATES, BUDGET, BY, TOP, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise reinforce backbone.json --add 2 --link-q 0.003 --output better.json",
                "optimise reinforce backbone.json --add 3 --candidates offers.csv --budget 400",
                "optimise reinforce backbone.json --remove 2 --step 2");
    }

    @Override
    public Report perform(Task task) {
        Run run = task.run();
        Arguments arguments = run.arguments();
        boolean adding = !arguments.has(REMOVE);
        if (!adding && (arguments.has(ADD) || arguments.has(BUDGET))) {
            throw new InputException(
                    REMOVE + " cannot go with " + (arguments.has(ADD) ? ADD : BUDGET),
                    "Run one after the other, in a pipeline.");
        }
        int count = arguments.find(adding ? ADD : REMOVE).orElse(1L).intValue();
        int step = arguments.get(STEP).intValue();
        boolean perCost = arguments.find(BY).map("gain-per-cost"::equals).orElse(arguments.has(BUDGET) && step < count);
        Problem original = task.problem();
        List<Link> candidates = candidates(task, original.network(), adding, count, perCost);

        double started = run.secondsElapsed();
        Estimate before = task.estimate(
                original,
                run.child(Runs.within(arguments.without(Run.THRESHOLD), run.secondsLeft() / 4), Monitor.NONE));
        Appraiser appraiser = new Appraiser(task, before);
        Search search = new Search(appraiser, original.network(), before, candidates, adding, perCost);
        search.run(
                count,
                step,
                arguments.find(BUDGET).orElse(Double.POSITIVE_INFINITY),
                run.secondsElapsed() - started,
                run);
        warnOfGaps(task, search, count);

        Problem improved = appraiser.bind(search.network());
        Estimate after = task.estimate(improved, Runs.afresh(run, LAST_WORD_SECONDS));
        run.publish(after);
        List<Move> listed = search.ranking.stream().limit(arguments.get(TOP)).toList();
        Design design = Design.of(improved, after)
                .solution("add", Move.pairs(adding ? search.chosen : List.of()))
                .solution("remove", Move.pairs(adding ? List.of() : search.chosen))
                .solution("ranking", listed.stream().map(Reinforce::fields).toList())
                .solution(
                        "before",
                        task.describe(original, before.withParts(List.of())).fields())
                .optimal(step >= count && search.thorough && !perCost && !search.chosen.isEmpty())
                .effort(search.evaluations, 0);
        if (!Double.isNaN(Move.costOf(search.chosen))) {
            design.solution("cost", Money.amount(Move.costOf(search.chosen)));
        }
        return design.completing(text(original, before, search, listed, adding), task)
                .build();
    }

    private static void warnOfGaps(Task task, Search search, int count) {
        boolean stopped = search.untried > 0 || task.run().isStopped();
        if (stopped && search.chosen.isEmpty()) {
            throw new LimitException(
                    "the search was stopped before any candidate had been evaluated", "Allow more with --time-limit.");
        }
        if (search.untried > 0) {
            task.warn(search.untried
                    + " candidates were not tried in the time. Allow more with --time-limit, or list fewer with "
                    + CANDIDATES + ".");
        }
        if (search.chosen.size() < count) {
            task.warn("Only " + search.chosen.size() + " of the " + count + " links were chosen: "
                    + (stopped
                            ? "the search was stopped."
                            : search.chosen.isEmpty()
                                    ? "no candidate is within the budget."
                                    : "more would not do better within the budget."));
        }
        if (search.ranking.stream().anyMatch(move -> move.estimate().guarantee() != Guarantee.EXACT)) {
            task.warn(
                    "The candidates were ranked by the worse ends of their intervals, so any whose intervals overlap may be out of order.");
        }
    }

    private static List<Link> candidates(Task task, Network network, boolean adding, int count, boolean perCost) {
        Arguments arguments = task.run().arguments();
        Candidates source = new Candidates(task, network);
        List<Link> candidates =
                adding ? source.toAdd(arguments.find(CANDIDATES)) : source.toRemove(arguments.find(CANDIDATES));
        if (candidates.size() < count) {
            throw new InputException(
                    "there are only " + candidates.size() + " candidates for " + (adding ? ADD : REMOVE) + " " + count,
                    "Ask for fewer, or list more with " + CANDIDATES + ".");
        }
        if ((perCost || arguments.has(BUDGET)) && Double.isNaN(Move.costOf(candidates))) {
            throw new InputException(
                    "some candidates have no cost", "Give a cost column in " + CANDIDATES + ", or --cost-per-km.");
        }
        return candidates;
    }

    private static Map<String, Object> fields(Move move) {
        Interval shortfall = move.estimate().shortfall();
        Map<String, Object> fields = Report.object(
                "links", Move.pairs(move.links()),
                "gain", move.gain(),
                "value", move.estimate().value().value(),
                "shortfall",
                        Report.object(
                                "value", shortfall.value(), "lower", shortfall.lower(), "upper", shortfall.upper()),
                "guarantee", move.estimate().guarantee().id());
        if (!Double.isNaN(move.cost())) {
            fields.putAll(Report.object("cost", move.cost(), "gainPerCost", move.gainPerCost()));
        }
        return fields;
    }

    private static Report.Builder text(
            Problem original, Estimate before, Search search, List<Move> listed, boolean adding) {
        Network network = original.network();
        Function<Move, String> names = move ->
                move.links().stream().map(link -> Words.ends(network, link)).collect(Collectors.joining("; "));
        String shortfall = Words.shortfall(original.scale());
        Report.Builder report = Report.builder();
        search.taken.forEach(move ->
                report.row(adding ? "Add" : "Remove", names.apply(move) + " (gain " + Words.brief(move.gain()) + ")"));
        report.row("Before", shortfall.toLowerCase(Locale.ROOT) + " " + Words.brief(before.shortfall()));
        boolean costs = listed.stream().noneMatch(move -> Double.isNaN(move.cost()));
        List<List<String>> table = new ArrayList<>();
        table.add(List.of(
                "First step's candidates", "Gain", shortfall, costs ? "Cost" : "", costs ? "Gain per cost" : ""));
        for (Move move : listed) {
            table.add(List.of(
                    names.apply(move),
                    Words.brief(move.gain()),
                    Words.brief(move.estimate().shortfall()),
                    costs ? Words.brief(move.cost()) : "",
                    costs ? Words.brief(move.gainPerCost()) : ""));
        }
        return (listed.isEmpty() ? report : report.line("").table(table)).line("");
    }
}
