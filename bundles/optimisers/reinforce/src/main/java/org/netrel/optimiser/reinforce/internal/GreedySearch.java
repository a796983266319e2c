package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Variants;
import org.netrel.kernel.search.Combinations;

/** Takes the best move of each round until enough links are added or removed, and then looks for a better choice. */
final class GreedySearch {
    /** With no time limit, what a step may spend unless the user insists on all its exact values. */
    static final double USUAL_STEP_SECONDS = 60;

    /** The reckoned seconds that trying every choice may take. */
    private static final double FULL_SEARCH_WORK = 8;

    /** The same for exchanges, where that is not enough. */
    private static final double EXCHANGE_WORK = 2;

    /** A step that is reckoned to take longer scores its candidates by bounds and shared passes. */
    private static final double WORK_WORTH_SCREENING = 1;

    /** What it may then spend on completing the ranking, if all candidates would not fit in a step and the user gave no length. */
    private static final double RANKING_WORK = 2;

    /** However slow an evaluation, improving may take a few times as many as the greedy method did, up to a most. */
    private static final int IMPROVING_RATIO = 4;

    private static final long MOST_SLOW_EVALUATIONS = 200;

    private final Request request;
    private final Variants variants;
    private final Network original;
    private final Estimate before;
    private final double leastSeconds;
    private final Run clock;
    private final List<Link> open;

    /** Each round's single links from the best down, once by gain and under a budget again by gain per cost. */
    private final List<List<Link>> orders = new ArrayList<>();

    final List<Link> chosen = new ArrayList<>();
    final List<Move> taken = new ArrayList<>();

    /** The first round's moves, best first. */
    List<Move> ranking = List.of();

    long evaluations;
    long untried;

    /** The candidates that a bound has ruled out. */
    long screened;

    /** Whether improving ran out of time. */
    boolean cutShort;

    /** Whether every allowed choice was evaluated, and exactly. */
    boolean proved;

    /** Takes, as the least seconds, what an estimate needs to say anything. */
    GreedySearch(
            Request request,
            Variants variants,
            Network network,
            Estimate before,
            List<Link> candidates,
            double leastSeconds,
            Run clock) {
        this.request = request;
        this.variants = variants;
        original = network;
        this.before = before;
        open = new ArrayList<>(candidates);
        this.leastSeconds = leastSeconds;
        this.clock = clock;
    }

    /** The network as it stands. A file may not give only some links a probability, so the others say that they never fail. */
    Network network() {
        Network network = Round.changed(original, chosen, request.adding());
        return network.links().stream().allMatch(link -> link.probability().isEmpty())
                ? network
                : DefaultProbabilities.of(Arguments.of(DefaultProbabilities.LINK_P.name(), "1"))
                        .applyTo(network);
    }

    /** What the search knows of the network as it stands. */
    Estimate estimate() {
        return taken.isEmpty() ? before : taken.get(taken.size() - 1).estimate();
    }

    /** Ends early if the clock stops or nothing more is within the budget. Under a budget, a step may take fewer links. */
    void run() {
        boolean going = true;
        while (going && chosen.size() < request.count() && !clock.isStopped()) {
            going = step() && request.step() < request.count();
        }
        if (request.improving() && !chosen.isEmpty() && untried == 0 && !clock.isStopped()) {
            improve();
        }
    }

    private boolean step() {
        List<List<Link>> choices = choices();
        if (choices.isEmpty()) {
            return false;
        }
        int stepsLeft = stepsLeft();
        // Under a time limit every step must get its turn, but may take twice its share, as later ones can be quicker.
        double share = stepsLeft == 1 ? 1 : Math.min(0.5, 2.0 / stepsLeft);
        Network network = Round.changed(original, chosen, request.adding());
        Round round = round(network, estimate(), share, choices.size(), stepsLeft + (request.improving() ? 1 : 0));
        Screening.Outcome outcome = evaluate(choices, network, round);
        List<Move> moves = new ArrayList<>(outcome.moves());
        evaluations += moves.size();
        screened += outcome.ruledOut().size();
        untried += choices.size() - moves.size() - outcome.ruledOut().size();
        if (moves.isEmpty()) {
            return false;
        }
        proved = request.step() >= request.count() && !request.perCost() && round.wasThorough();
        if (request.improving() && request.perCost()) {
            noteOrder(moves.stream().sorted(Move.bestFirst(false, true)).toList(), outcome.ruledOut());
        }
        moves.sort(Move.bestFirst(request.perCost(), request.hasBudget()));
        if (request.improving()) {
            noteOrder(moves, outcome.ruledOut());
        }
        if (taken.isEmpty()) {
            // Further down, a link that was ruled out as the best might belong.
            ranking = moves.stream()
                    .filter(move -> outcome.ruledOut().isEmpty()
                            || move.equals(moves.get(0))
                            || Screening.merit(move, request) >= (1 - 1e-9) * outcome.bestLeftOut())
                    .toList();
        }
        take(moves.get(0));
        open.removeAll(moves.get(0).links());
        return true;
    }

    private Screening.Outcome evaluate(List<List<Link>> choices, Network network, Round round) {
        boolean singles = request.adding()
                && choices.size() > network.nodeCount()
                && choices.stream().allMatch(choice -> choice.size() == 1);
        Problem problem = singles && estimate().guarantee() == Guarantee.EXACT ? variants.bind(network) : null;
        double each = problem != null && SharedPasses.suit(problem) ? variants.work(problem, clock) : 0;
        if (each * choices.size() <= WORK_WORTH_SCREENING) {
            return new Screening.Outcome(round.evaluate(choices), List.of(), 0);
        }
        return new Screening(
                        request,
                        round,
                        new SharedPasses(variants, network, estimate(), clock),
                        network,
                        estimate(),
                        choices.stream().map(choice -> choice.get(0)).toList(),
                        taken.isEmpty() && (request.insistsOnListed() || each * choices.size() <= USUAL_STEP_SECONDS)
                                ? Double.POSITIVE_INFINITY
                                : RANKING_WORK / each)
                .run();
    }

    private void noteOrder(List<Move> moves, List<Link> ruledOut) {
        orders.add(Stream.concat(moves.stream().map(move -> move.links().get(0)), ruledOut.stream())
                .toList());
    }

    private void take(Move move) {
        taken.add(move);
        chosen.addAll(move.links());
    }

    /** At most this many, counting the next. */
    private int stepsLeft() {
        double links = request.count() - chosen.size();
        double cheapest =
                open.stream().mapToDouble(link -> link.cost().orElse(0)).min().orElse(0);
        if (request.hasBudget() && cheapest > 0) {
            links = Math.min(links, Math.floor((request.budget() - Move.costOf(chosen)) / cheapest));
        }
        return (int) Math.max(1, Math.ceil(links / request.step()));
    }

    /** The next step's combinations that the budget allows, as far as they are listed before the clock stops. */
    private List<List<Link>> choices() {
        double spent = Move.costOf(chosen);
        int most = Math.min(request.step(), request.count() - chosen.size());
        List<List<Link>> choices = new ArrayList<>();
        for (int size = request.hasBudget() ? 1 : most; size <= most; size++) {
            double count = Combinations.count(open.size(), size);
            if (count > Candidates.MOST) {
                throw new LimitException(
                        size + " of " + open.size() + " candidates make " + Words.brief(count)
                                + " combinations, and the limit is " + Candidates.MOST,
                        "Use a smaller --step, or fewer --candidates.");
            }
        }
        for (int size = request.hasBudget() ? 1 : most; size <= most; size++) {
            for (Iterator<int[]> places = Combinations.of(open.size(), size).iterator();
                    places.hasNext() && !clock.isStopped(); ) {
                int[] place = places.next();
                Link[] links = new Link[size];
                Arrays.setAll(links, i -> open.get(place[i]));
                List<Link> choice = List.of(links);
                if (request.affords(spent + Move.costOf(choice))) {
                    choices.add(choice);
                }
            }
        }
        return choices;
    }

    private void improve() {
        double each = before.guarantee() == Guarantee.EXACT
                ? variants.work(variants.bind(network()), clock)
                : Double.POSITIVE_INFINITY;
        long least = Math.min(MOST_SLOW_EVALUATIONS, IMPROVING_RATIO * evaluations);
        long cheap = Math.max(least, (long) (FULL_SEARCH_WORK / each));
        Completions completions = new Completions(request, byPromise(), clock);
        List<List<Link>> all = completions.of(List.of(), cheap + 1);
        boolean inFull = all.size() <= cheap && !clock.isStopped();
        Round round =
                round(original, before, 1, inFull ? all.size() : Math.max(least, (long) (EXCHANGE_WORK / each)), 1);
        Exchange exchange = new Exchange(completions, round, round.move(List.copyOf(chosen), estimate()));
        if (inFull) {
            exchange.offer(all);
            proved = round.wasThorough();
        } else {
            exchange.climb();
        }
        evaluations += round.evaluations();
        cutShort = round.wasCutShort();
        if (!Set.copyOf(exchange.best().links()).equals(Set.copyOf(chosen))) {
            taken.clear();
            chosen.clear();
            take(exchange.best());
        }
    }

    /** The first of every round's order, then the second, and so on. The first round has all that the budget allows. */
    private List<Link> byPromise() {
        Set<Link> pool = new LinkedHashSet<>();
        for (int place = 0; place < orders.get(0).size(); place++) {
            for (List<Link> order : orders) {
                if (place < order.size()) {
                    pool.add(order.get(place));
                }
            }
        }
        return List.copyOf(pool);
    }

    /**
     * A round that fills its part of the progress bar.
     *
     * @param share of the time that is left, if there is a limit
     * @param roundsLeft counting this one
     */
    private Round round(Network network, Estimate known, double share, long planned, int roundsLeft) {
        double seconds = Double.isFinite(clock.secondsLeft())
                ? share * clock.secondsLeft()
                : known.guarantee() == Guarantee.EXACT ? request.stepSeconds() : USUAL_STEP_SECONDS;
        int roundsDone = taken.size();
        Run run = clock.child(
                clock.arguments(),
                Runs.showing((activity, fraction) ->
                        clock.progress(activity, (roundsDone + fraction) / (roundsDone + roundsLeft))));
        return new Round(
                variants, network, known, request.adding(), new Round.Pace(planned, seconds, leastSeconds), run);
    }
}
