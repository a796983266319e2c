package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.design.Appraiser;
import org.netrel.kernel.design.Judge;
import org.netrel.kernel.design.Merit;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.search.Combinations;

/** One step of the search: every combination of some candidates, tried on the network as it stands. */
final class Round {
    /** With no time limit, what a round may spend in all on variants that are not solved exactly. */
    private static final double INEXACT_SECONDS = 120;

    private final Appraiser appraiser;
    private final Network network;
    private final Estimate before;
    private final boolean adding;
    private final boolean moreNeverHurts;

    Round(Appraiser appraiser, Network network, Estimate before, boolean adding) {
        this.appraiser = appraiser;
        this.network = network;
        this.before = before;
        this.adding = adding;
        moreNeverHurts = Judge.moreNeverHurts(appraiser.bind(network).function());
    }

    /** Every choice of some of the links, in order. */
    static List<List<Link>> combinations(List<Link> links, int size) {
        double count = Combinations.count(links.size(), size);
        if (count > Candidates.MOST) {
            throw new LimitException(
                    size + " of " + links.size() + " candidates make " + Words.brief(count)
                            + " combinations, and the limit is " + Candidates.MOST,
                    "Use a smaller --step, or fewer --candidates.");
        }
        return Combinations.of(links.size(), size)
                .map(chosen -> Arrays.stream(chosen).mapToObj(links::get).toList())
                .toList();
    }

    /**
     * The moves that were evaluated before the run stopped, in the order given.
     *
     * @param leastSeconds what an estimate needs to say anything; too many candidates leave some untried, not all unknown
     */
    List<Move> evaluate(List<List<Link>> choices, double leastSeconds, Run search) {
        boolean exact = before.guarantee() == Guarantee.EXACT;
        double total = Double.isFinite(search.secondsLeft()) || exact ? search.secondsLeft() : INEXACT_SECONDS;
        Run run = search.child(Runs.within(search.arguments(), total), Runs.showingProgress(search));
        double each = exact ? Double.POSITIVE_INFINITY : Math.max(leastSeconds, total * run.threads() / choices.size());
        @Nullable Move[] moves = new Move[choices.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(run.threads(), moves.length, (worker, index) -> {
            if (!run.isStopped()) {
                Estimate estimate = estimate(choices.get(index), run, each).withParts(List.of());
                // An evaluation that was cut short says little.
                if (estimate.guarantee() == Guarantee.EXACT || !run.isStopped()) {
                    moves[index] = move(choices.get(index), estimate);
                }
                run.progress("trying candidates", (double) done.incrementAndGet() / moves.length);
            }
        });
        return Arrays.stream(moves).filter(Objects::nonNull).toList();
    }

    private Move move(List<Link> links, Estimate estimate) {
        Estimate worst = Estimate.exact(
                estimate.scale(), estimate.value().lower(), estimate.shortfall().upper());
        double gain = Merit.gain(before, estimate);
        boolean noisy = before.guarantee() != Guarantee.EXACT || estimate.guarantee() != Guarantee.EXACT;
        // Noise must not make a new link seem to harm, or a lost one to help.
        if (noisy && moreNeverHurts) {
            gain = adding ? Math.max(0, gain) : Math.min(0, gain);
        }
        return new Move(links, estimate, gain, Merit.gain(before, worst));
    }

    Network after(List<Link> links) {
        List<Link> kept = new ArrayList<>(network.links());
        if (adding) {
            kept.addAll(links);
        } else {
            kept.removeAll(new HashSet<>(links));
        }
        return network.withLinks(kept);
    }

    private Estimate estimate(List<Link> links, Run run, double seconds) {
        Problem problem = appraiser.bind(after(links));
        StateFunction function = problem.function();
        // A new link that fails changes nothing, so R(G + e) = p R(G + e | e works) + q R(G), and a sure link is
        // cheaper.
        boolean reusable = adding
                && links.size() == 1
                && before.guarantee() == Guarantee.EXACT
                && function.structure(Connectivity.class).isPresent();
        if (reusable) {
            int element = problem.network().elementCount() - 1;
            Probability link = problem.probability(element);
            Estimate sure = appraiser.estimate(problem.with(element, Probability.ALWAYS_WORKS), run, seconds);
            if (sure.guarantee() == Guarantee.EXACT) {
                return Estimate.exact(
                        problem.scale(),
                        link.p() * sure.value().value()
                                + link.q() * before.value().value(),
                        link.p() * sure.shortfall().value()
                                + link.q() * before.shortfall().value());
            }
        }
        return appraiser.estimate(problem, run, seconds);
    }
}
