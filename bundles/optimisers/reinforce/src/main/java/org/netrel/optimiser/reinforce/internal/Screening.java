package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.IntList;

/**
 * Finds the best of very many single links without a solve for each. It takes them by falling bound on their gain, scores those
 * at one node in a {@link SharedPasses shared pass}, and stops once no bound beats what the ranking holds.
 */
final class Screening {
    /**
     * What was found.
     *
     * @param ruledOut the links that cannot be the best, the most promising first
     * @param bestLeftOut the greatest merit that one of those can have
     */
    record Outcome(List<Move> moves, List<Link> ruledOut, double bestLeftOut) {}

    /** A shared pass takes about as long as this many solves. */
    private static final int SOLVES_PER_PASS = 30;

    private static final int BATCH = 16;
    private static final double ROUNDING = 1e-12;

    private final Request request;
    private final Round round;
    private final SharedPasses passes;
    private final Network network;
    private final Estimate before;
    private final List<Link> links;
    private final double[] toRoot;
    private final BitSet scored = new BitSet();
    private final IdentityHashMap<Link, Integer> places = new IdentityHashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final List<Move> leaders = new ArrayList<>();

    /** The solves that may still go into completing the ranking, once the best link is known. */
    private double solvesForRanking;

    private boolean sharing = true;

    Screening(
            Request request,
            Round round,
            SharedPasses passes,
            Network network,
            Estimate before,
            List<Link> links,
            double solvesForRanking) {
        this.request = request;
        this.round = round;
        this.passes = passes;
        this.network = network;
        this.before = before;
        this.links = links;
        this.solvesForRanking = solvesForRanking;
        toRoot = passes.gainsFromRoot()
                .orElseGet(() -> DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                        .limit(network.nodeCount())
                        .toArray());
    }

    Outcome run() {
        double[] bounds =
                links.stream().mapToDouble(link -> merit(link, mostGain(link))).toArray();
        int[] order = IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -bounds[place]))
                .mapToInt(Integer::intValue)
                .toArray();
        IntList[] atNode =
                Stream.generate(IntList::new).limit(network.nodeCount()).toArray(IntList[]::new);
        for (int place : order) {
            atNode[from(links.get(place))].add(place);
            atNode[to(links.get(place))].add(place);
        }
        for (int next = 0; next < order.length && !round.isOver(); next++) {
            Link link = links.get(order[next]);
            if (isOpen(order[next])) {
                int centre = toRoot[from(link)] >= toRoot[to(link)] ? from(link) : to(link);
                int[] star = sharing && leaders.size() >= request.listed()
                        ? Arrays.stream(atNode[centre].toArray())
                                .filter(this::isOpen)
                                .toArray()
                        : new int[0];
                boolean forRanking = !leaders.isEmpty() && !mayBeat(link, leaders.get(0));
                boolean shared = star.length >= SOLVES_PER_PASS && share(star);
                int solves = shared
                        ? SOLVES_PER_PASS
                        : solve(Arrays.stream(order, next, order.length)
                                .filter(this::isOpen)
                                .limit(BATCH)
                                .toArray());
                solvesForRanking -= forRanking ? solves : 0;
            }
        }
        int[] left = Arrays.stream(order)
                .filter(place -> !scored.get(place) && !leaders.isEmpty() && !mayBeat(links.get(place), leaders.get(0)))
                .toArray();
        return new Outcome(
                moves, Arrays.stream(left).mapToObj(links::get).toList(), left.length == 0 ? 0 : bounds[left[0]]);
    }

    private int from(Link link) {
        return network.indexOf(link.from()).orElseThrow();
    }

    private int to(Link link) {
        return network.indexOf(link.to()).orElseThrow();
    }

    private static Probability chance(Link link) {
        return link.probability().orElse(Probability.ALWAYS_WORKS);
    }

    /** The most that a link gains while it works. */
    private double mostIfWorking(Link link) {
        return Math.min(before.shortfall().value(), (1 + ROUNDING) * (toRoot[from(link)] + toRoot[to(link)]));
    }

    private double mostGain(Link link) {
        return chance(link).p() * mostIfWorking(link);
    }

    private double merit(Link link, double gain) {
        return request.perCost() && gain > 0 ? gain / link.cost().orElseThrow() : gain;
    }

    /** What moves are ranked by. */
    static double merit(Move move, Request request) {
        return request.perCost() ? move.gainPerCost() : move.gain();
    }

    private boolean isOpen(int place) {
        if (scored.get(place)) {
            return false;
        }
        int rank = solvesForRanking > 0 ? request.listed() - 1 : 0;
        return leaders.size() <= rank || mayBeat(links.get(place), leaders.get(rank));
    }

    private boolean mayBeat(Link link, Move rival) {
        double gain = mostGain(link);
        if (gain == 0 || merit(link, gain) < (1 - ROUNDING) * merit(rival, request)) {
            return false;
        }
        // A gain has too few digits to tell a tie where little is left to lose, but a small shortfall has them.
        double shortfall = before.shortfall().value();
        double least = chance(link).q() * shortfall + chance(link).p() * (shortfall - mostIfWorking(link));
        double reached = rival.estimate().shortfall().value();
        return request.hasBudget()
                || request.perCost()
                || reached > rival.estimate().value().value()
                || least < (1 - ROUNDING) * reached;
    }

    private boolean share(int[] star) {
        List<Link> chosen = Arrays.stream(star).mapToObj(links::get).toList();
        List<Estimate> outcomes = passes.outcomes(chosen).orElse(List.of());
        sharing = !outcomes.isEmpty();
        for (int i = 0; i < outcomes.size(); i++) {
            scored.set(star[i]);
            take(round.counted(List.of(chosen.get(i)), outcomes.get(i)));
        }
        return sharing;
    }

    private int solve(int[] batch) {
        Arrays.stream(batch).forEach(place -> places.put(links.get(place), place));
        for (Move move : round.evaluate(Arrays.stream(batch)
                .mapToObj(place -> List.of(links.get(place)))
                .toList())) {
            scored.set(Objects.requireNonNull(places.get(move.links().get(0))));
            take(move);
        }
        return batch.length;
    }

    private void take(Move move) {
        moves.add(move);
        int place = Collections.binarySearch(leaders, move, Move.bestFirst(request.perCost(), request.hasBudget()));
        leaders.add(place < 0 ? -place - 1 : place + 1, move);
        if (leaders.size() > request.listed()) {
            leaders.remove(leaders.size() - 1);
        }
    }
}
