package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.Appraiser;
import org.netrel.kernel.design.Money;

/** Takes the best move of each round, until enough links are added or removed. */
final class Search {
    private final Appraiser appraiser;
    private final boolean adding;
    private final Comparator<Move> bestFirst;
    private final List<Link> candidates;
    private Network network;
    private Estimate current;

    final List<Link> chosen = new ArrayList<>();
    final List<Move> taken = new ArrayList<>();

    /** The first round's moves, best first. */
    List<Move> ranking = List.of();

    long evaluations;
    long untried;

    /** Whether every move that was due was evaluated, and exactly. */
    boolean thorough = true;

    Search(
            Appraiser appraiser,
            Network network,
            Estimate before,
            List<Link> candidates,
            boolean adding,
            boolean perCost) {
        this.appraiser = appraiser;
        this.network = network;
        current = before;
        this.candidates = new ArrayList<>(candidates);
        this.adding = adding;
        bestFirst = Move.bestFirst(perCost);
    }

    /** The network as it stands. A file may not give only some links a probability, so the others say that they never fail. */
    Network network() {
        return network.links().stream().allMatch(link -> link.probability().isEmpty())
                ? network
                : DefaultProbabilities.of(Arguments.of(DefaultProbabilities.LINK_P.name(), "1"))
                        .applyTo(network);
    }

    /** Ends early if the run stops or nothing more is within the budget. Under a budget, a step may take fewer links. */
    void run(int count, int step, double budget, double leastSeconds, Run run) {
        while (chosen.size() < count && !run.isStopped() && (taken.isEmpty() || step < count)) {
            double spent = Move.costOf(chosen);
            int most = Math.min(step, count - chosen.size());
            List<List<Link>> choices = IntStream.rangeClosed(Double.isFinite(budget) ? 1 : most, most)
                    .boxed()
                    .flatMap(size -> Round.combinations(candidates, size).stream())
                    .filter(links -> Double.isInfinite(budget) || Money.fits(spent + Move.costOf(links), budget))
                    .toList();
            Round round = new Round(appraiser, network, current, adding);
            List<Move> moves = new ArrayList<>(round.evaluate(choices, leastSeconds, run));
            evaluations += moves.size();
            untried += choices.size() - moves.size();
            thorough &= moves.size() == choices.size()
                    && moves.stream().allMatch(move -> move.estimate().guarantee() == Guarantee.EXACT);
            if (moves.isEmpty()) {
                return;
            }
            moves.sort(bestFirst);
            ranking = taken.isEmpty() ? moves : ranking;
            Move best = moves.get(0);
            taken.add(best);
            chosen.addAll(best.links());
            candidates.removeAll(best.links());
            network = round.after(best.links());
            current = best.estimate();
        }
    }
}
