package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.design.EstimateOrder;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Variants;

/** Tries choices of links on one network, within an allowance of time. */
final class Round {
    /**
     * What a round may spend.
     *
     * @param seconds after these no further evaluation is begun, once one has ended
     * @param leastSeconds what an estimate needs to say anything; too many candidates leave some untried, not all unknown
     */
    record Pace(long evaluations, double seconds, double leastSeconds) {}

    private static final int BATCH_PER_THREAD = 16;

    private final Variants variants;
    private final Network network;
    private final Estimate before;
    private final boolean adding;
    private final boolean moreNeverHurts;
    private final Pace pace;
    private final Run run;
    private final AtomicLong done = new AtomicLong();
    private volatile boolean cutShort;
    private volatile boolean inexact;

    /** The round's time counts from the start of its run. */
    Round(Variants variants, Network network, Estimate before, boolean adding, Pace pace, Run run) {
        this.variants = variants;
        this.network = network;
        this.before = before;
        this.adding = adding;
        this.pace = pace;
        this.run = run;
        moreNeverHurts = variants.bind(network).function().isGrowing();
    }

    /** Asked before work that is due, so a yes means that the round is incomplete. */
    boolean isOver() {
        if (run.isStopped() || (done.get() > 0 && run.secondsElapsed() > pace.seconds)) {
            cutShort = true;
        }
        return cutShort;
    }

    boolean wasCutShort() {
        return cutShort;
    }

    /** Whether all that was due was evaluated, and exactly. */
    boolean wasThorough() {
        return !cutShort && !inexact;
    }

    long evaluations() {
        return done.get();
    }

    long evaluationsLeft() {
        return pace.evaluations - done.get();
    }

    /**
     * The moves that were evaluated in the time, in the order given. They are tried in a random order, except that single
     * links which share an end with the best so far go first. So a round that is cut short has climbed to a good one.
     */
    List<Move> evaluate(List<List<Link>> choices) {
        @Nullable Move[] moves = new Move[choices.size()];
        int[] order = Genome.of(IntStream.range(0, moves.length))
                .shuffled(new SplittableRandom(run.arguments().get(Run.SEED)));
        Comparator<Move> bestFirst = Move.bestFirst(false, false);
        Move leader = null;
        for (int next = 0; next < order.length && !isOver(); ) {
            int[] batch =
                    Arrays.copyOfRange(order, next, Math.min(order.length, next + BATCH_PER_THREAD * run.threads()));
            next += batch.length;
            Parallel.forEach(
                    run.threads(), batch.length, (worker, i) -> moves[batch[i]] = attempt(choices.get(batch[i])));
            Move best = Arrays.stream(batch)
                    .mapToObj(index -> moves[index])
                    .filter(Objects::nonNull)
                    .min(bestFirst)
                    .orElse(null);
            if (best != null
                    && best.links().size() == 1
                    && !cutShort
                    && (leader == null || bestFirst.compare(best, leader) < 0)) {
                leader = best;
                bringForward(best.links().get(0), choices, order, next);
            }
        }
        return Arrays.stream(moves).filter(Objects::nonNull).toList();
    }

    private static void bringForward(Link leader, List<List<Link>> choices, int[] order, int from) {
        List<String> ends = List.of(leader.from(), leader.to());
        int front = from;
        for (int i = from; i < order.length; i++) {
            int index = order[i];
            Link link = choices.get(index).get(0);
            if (ends.contains(link.from()) || ends.contains(link.to())) {
                order[i] = order[front];
                order[front++] = index;
            }
        }
    }

    private @Nullable Move attempt(List<Link> links) {
        if (isOver()) {
            return null;
        }
        double seconds = before.guarantee() == Guarantee.EXACT
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        Math.max(pace.leastSeconds, pace.seconds * run.threads() / pace.evaluations),
                        (run.secondsElapsed() + run.secondsLeft()) / 2);
        Estimate estimate = estimate(links, seconds).withParts(List.of());
        if (estimate.guarantee() != Guarantee.EXACT) {
            inexact = true;
            // An evaluation that was cut short says little.
            if (run.isStopped()) {
                cutShort = true;
                return null;
            }
        }
        return counted(links, estimate);
    }

    /** The move for a choice that has been evaluated. */
    Move counted(List<Link> links, Estimate estimate) {
        long count = done.incrementAndGet();
        run.progress(
                "tried " + count + " of " + pace.evaluations + " choices",
                Math.min(1, Math.max(count / (double) pace.evaluations, run.secondsElapsed() / pace.seconds)));
        return move(links, estimate);
    }

    Move move(List<Link> links, Estimate estimate) {
        double gain = EstimateOrder.gain(before, estimate);
        boolean noisy = before.guarantee() != Guarantee.EXACT || estimate.guarantee() != Guarantee.EXACT;
        // Noise must not make a new link seem to harm, or a lost one to help.
        if (noisy && moreNeverHurts) {
            gain = adding ? Math.max(0, gain) : Math.min(0, gain);
        }
        return new Move(links, estimate, gain, EstimateOrder.gain(before, EstimateOrder.atWorst(estimate)));
    }

    static Network changed(Network network, List<Link> links, boolean adding) {
        if (links.isEmpty()) {
            return network;
        }
        List<Link> kept = new ArrayList<>(network.links());
        if (adding) {
            kept.addAll(links);
        } else {
            kept.removeAll(new HashSet<>(links));
        }
        return network.withLinks(kept);
    }

    private Estimate estimate(List<Link> links, double seconds) {
        Problem problem = variants.bind(changed(network, links, adding));
        StateFunction function = problem.function();
        // A new link that fails changes nothing, so R(G + e) = p R(G + e | e works) + q R(G), and a sure link is
        // cheaper.
        boolean reusable = adding
                && links.size() == 1
                && before.guarantee() == Guarantee.EXACT
                && problem.kind(problem.network().elementCount() - 1) == Problem.Kind.LINK
                && function.structure(Connectivity.class).isPresent();
        if (reusable) {
            int element = problem.network().elementCount() - 1;
            Probability link = problem.probability(element);
            Estimate sure = variants.estimate(problem.with(element, Probability.ALWAYS_WORKS), run, seconds);
            if (sure.guarantee() == Guarantee.EXACT) {
                return Estimate.exact(
                        problem.scale(),
                        link.p() * sure.value().value()
                                + link.q() * before.value().value(),
                        link.p() * sure.shortfall().value()
                                + link.q() * before.shortfall().value());
            }
        }
        return variants.estimate(problem, run, seconds);
    }
}
