package org.netrel.optimiser.reinforce.internal;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Design;
import org.netrel.api.analysis.Digits;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.Money;
import org.netrel.kernel.design.SearchClock;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Variants;
import org.netrel.kernel.text.Wording;
import org.osgi.service.component.annotations.Component;

/**
 * Adds the best absent links or removes the least useful ones. It starts with the greedy method, then tries every choice
 * if that is cheap, or else exchanges. Given a size of step, it takes the best combination of that size each time.
 */
@Component
public final class Reinforce extends NamedPlugin implements Optimiser {
    private static final Parameter<Long> ADD = Parameter.integer(
            "add", "How many links to add; 1 if neither this nor --remove is given.", 1, Candidates.MOST);
    private static final Parameter<Long> REMOVE =
            Parameter.integer("remove", "How many links to remove.", 1, Candidates.MOST);
    private static final Parameter<Long> STEP = Parameter.integer(
            "step",
            "How many to choose at a time, trying all combinations; by default a full search if that is cheap.",
            1,
            Candidates.MOST);
    private static final Parameter<Source> CANDIDATES = Parameter.input(
            "candidates",
            "A file of the links to consider, with probabilities, costs, capacities and hazards; by default all.");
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

    public Reinforce() {
        super("reinforce", "The best links to add, or the least useful to remove.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADD, REMOVE, STEP, CANDIDATES, Candidates.MAX_LENGTH, BUDGET, BY, TOP, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "optimise reinforce backbone.json --add 2 --link-q 0.003 --output better.json",
                "optimise reinforce backbone.json --add 3 --candidates offers.csv --budget 400",
                "optimise reinforce backbone.json --remove 2 --step 2");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Run run = task.run();
        Arguments arguments = run.arguments();
        Request request = request(arguments);
        boolean adding = request.adding();
        Run clock = SearchClock.start(run, Double.POSITIVE_INFINITY);
        Problem original = task.problem();
        Lengths lengths = new Lengths(original.stated(), arguments);
        Candidates source = new Candidates(task, original, clock);
        List<Link> candidates = candidates(source, request, arguments);

        Run first = SearchClock.preparing(clock, "evaluating the network as it is", clock.secondsLeft() / 3);
        Estimate before = task.estimate(original, first);
        Variants variants = new Variants(task, before);
        GreedySearch search = new GreedySearch(
                request, variants, source.hosting(candidates), before, candidates, first.secondsElapsed(), clock);
        search.untried = source.unlisted;
        search.run();
        warnOfGaps(task, search, request.count(), clock);

        Problem improved = variants.bind(source.withoutIdleHazards(search.network()));
        Estimate after = search.chosen.isEmpty() && run.isStopped()
                ? before
                : SearchClock.orKept(task.estimate(improved, SearchClock.lastWord(run)), search.estimate(), task);
        run.publish(after);
        List<Move> listed = search.ranking.stream().limit(arguments.get(TOP)).toList();
        Design design = Design.of(improved, after)
                .solution("add", Move.pairs(adding ? search.chosen : List.of()))
                .solution("remove", Move.pairs(adding ? List.of() : search.chosen))
                .solution(
                        "ranking",
                        listed.stream().map(move -> fields(move, lengths)).toList())
                .solution(
                        "before",
                        task.describe(original, before.withParts(List.of())).fields())
                .optimal(search.proved && search.untried == 0)
                .effort(search.evaluations + search.screened, search.screened);
        if (!Double.isNaN(Move.costOf(search.chosen))) {
            design.solution("cost", Money.amount(Move.costOf(search.chosen)));
        }
        return design.completing(text(original, before, search, listed, request, lengths), task)
                .build();
    }

    private static Request request(Arguments arguments) {
        boolean adding = !arguments.has(REMOVE);
        if (!adding && (arguments.has(ADD) || arguments.has(BUDGET))) {
            throw new InputException(
                    REMOVE + " cannot go with " + (arguments.has(ADD) ? ADD : BUDGET),
                    "Run one after the other, in a pipeline.");
        }
        if (!adding && arguments.has(Candidates.MAX_LENGTH)) {
            throw new InputException(Candidates.MAX_LENGTH + " is for links to add", "Drop it, or " + REMOVE + ".");
        }
        int count = arguments.find(adding ? ADD : REMOVE).orElse(1L).intValue();
        int step = arguments.find(STEP).orElse(1L).intValue();
        Optional<Boolean> perCost = arguments.find(BY).map("gain-per-cost"::equals);
        return new Request(
                adding,
                count,
                step,
                arguments.find(BUDGET).orElse(Double.POSITIVE_INFINITY),
                perCost.orElse(arguments.has(BUDGET) && step < count),
                count > 1 && !arguments.has(STEP) && !perCost.orElse(false),
                arguments.has(STEP) ? Double.POSITIVE_INFINITY : GreedySearch.USUAL_STEP_SECONDS,
                (int) Math.max(1, arguments.get(TOP)),
                arguments.names().contains(TOP.name()));
    }

    private static void warnOfGaps(Task task, GreedySearch search, int count, Run clock) {
        boolean stopped = !search.proved && (search.cutShort || clock.isStopped());
        if (search.untried > 0) {
            task.warn(search.untried + " candidates were not tried in the time, so this is the best design so far."
                    + (clock.isCancelled()
                            ? ""
                            : " Allow more with --time-limit, or list fewer with " + CANDIDATES + "."));
        } else if (stopped) {
            task.warn(SearchClock.stopped(clock));
        }
        if (search.chosen.size() < count) {
            task.warn("Only " + search.chosen.size() + " of the " + count + " links were chosen: "
                    + (stopped || search.untried > 0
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

    private static List<Link> candidates(Candidates source, Request request, Arguments arguments) {
        boolean adding = request.adding();
        int count = request.count();
        List<Link> candidates =
                adding ? source.toAdd(arguments.find(CANDIDATES)) : source.toRemove(arguments.find(CANDIDATES));
        if (candidates.size() + source.unlisted < count) {
            throw new InputException(
                    "there are only " + candidates.size() + " candidates for " + (adding ? ADD : REMOVE) + " " + count,
                    "Ask for fewer, or list more with " + CANDIDATES + ".");
        }
        if ((request.perCost() || request.hasBudget()) && Double.isNaN(Move.costOf(candidates))) {
            throw new InputException(
                    "some candidates have no cost", "Give a cost column in " + CANDIDATES + ", or --cost-per-km.");
        }
        return candidates;
    }

    private static Map<String, Object> fields(Move move, Lengths lengths) {
        Map<String, Object> fields = Report.object(
                "links", Move.pairs(move.links()),
                "gain", move.gain(),
                "value", move.estimate().value().value(),
                "shortfall", Words.fields(move.estimate().shortfall()),
                "guarantee", move.estimate().guarantee().id());
        double length = move.links().stream().mapToDouble(lengths::of).sum();
        if (!Double.isNaN(length)) {
            fields.put("length", length);
        }
        fields.put("ids", move.links().stream().map(Link::id).toList());
        if (!Double.isNaN(move.cost())) {
            fields.putAll(Report.object("cost", move.cost(), "gainPerCost", move.gainPerCost()));
        }
        return fields;
    }

    private static String lengthOf(Link link, Lengths lengths) {
        double length = lengths.of(link);
        return Double.isNaN(length) ? "" : (", " + Digits.brief(length) + " " + lengths.unitOf(link)).stripTrailing();
    }

    /** What tells two candidates between the same nodes apart. */
    private static String traitsOf(Link link, Problem problem) {
        Object capacity = problem.function().bottlenecks().isPresent() ? Field.CAPACITY.of(link) : null;
        List<String> hazards = problem.stated().hazards().isEmpty() ? List.of() : Hazard.namedBy(link);
        return (capacity == null ? "" : ", capacity " + capacity)
                + (hazards.isEmpty() ? "" : ", in " + Wording.some(hazards));
    }

    private static Report.Builder text(
            Problem original,
            Estimate before,
            GreedySearch search,
            List<Move> listed,
            Request request,
            Lengths lengths) {
        Network network = original.stated();
        Function<Move, String> names = move -> move.links().stream()
                .map(link -> Words.ends(network, link) + lengthOf(link, lengths) + traitsOf(link, original))
                .collect(Collectors.joining("; "));
        String shortfall = Words.shortfall(original.scale());
        Report.Builder report = Report.builder();
        search.taken.forEach(move -> report.row(
                request.adding() ? "Add" : "Remove", names.apply(move) + " (gain " + Words.brief(move.gain()) + ")"));
        double cost = Move.costOf(search.chosen);
        if (request.adding() && !search.chosen.isEmpty() && !Double.isNaN(cost)) {
            report.row(
                    "Cost",
                    Words.rounded(cost, 9, RoundingMode.HALF_EVEN)
                            + (request.hasBudget()
                                    ? " of " + Words.rounded(request.budget(), 9, RoundingMode.HALF_EVEN)
                                    : ""));
        }
        report.row("Before", shortfall.toLowerCase(Locale.ROOT) + " " + Words.brief(before.shortfall()));
        DataTable.Builder<Move> table = DataTable.of("", listed)
                .text("links", "First step's candidates", names)
                .number("gain", "Gain", Move::gain)
                .interval("shortfall", shortfall, move -> move.estimate().shortfall());
        if (listed.stream().noneMatch(move -> Double.isNaN(move.cost()))) {
            table.number("cost", "Cost", Move::cost).number("gainPerCost", "Gain per cost", Move::gainPerCost);
        }
        return (listed.isEmpty() ? report : report.line("").add(table.build())).line("");
    }
}
