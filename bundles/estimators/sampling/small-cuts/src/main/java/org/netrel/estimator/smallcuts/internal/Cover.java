package org.netrel.estimator.smallcuts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.statistics.Precision;

/**
 * Events of known probability that between them hold every failure. The network fails when some terminal is the first to
 * be apart from all earlier ones, and for that every path to them must break; with the terminals taken nearest first,
 * those paths are short. Where they are long all the same, waypoints on the way divide the blame.
 *
 * <p>The first steps add one terminal each. Each later step replaces the heaviest event by one for each element of a
 * path, in which that element is the path's first to fail, and finds new paths for them. An event with no path left is a
 * cut. The steps depend on the graph alone.
 */
final class Cover {
    private static final long FIRST_REACH = 2000;
    private static final long REACH_GROWTH = 16;

    /** Events this much lighter than the failure probability, each terminal counted once, need no more paths. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Waypoints are tried when a terminal's paths are this much likelier to break than its weakest strands. */
    private static final double LOOSE = 30;

    private static final int BYTES_PER_LEAF = 260;
    private static final int BYTES_PER_ELEMENT = 12;

    private final CutGraph graph;
    private final int[] terminals;
    private final Packer packer;
    private final PriorityQueue<CoverEvent> open = new PriorityQueue<>((a, b) -> Double.compare(b.mass(), a.mass()));
    private final List<CoverEvent> cuts = new ArrayList<>();

    /** The probability of the likeliest cut known. */
    private double likeliest = Precision.UNDERFLOW;

    private double massOfCuts;
    private long steps;
    private long plantingWork;
    private long bytes;

    /** The terminals start at the root. One that can fail is to blame only if it works. */
    Cover(CutGraph graph, int[] terminals) {
        this.graph = graph;
        this.terminals = terminals;
        packer = new Packer(graph, terminals);
        ArrayGraph links = graph.graph();
        for (int i = 0; i < terminals.length && terminals.length > 1; i++) {
            double isolated = 1;
            for (int arc = links.firstArc(terminals[i]); arc < links.firstArc(terminals[i] + 1); arc++) {
                int link = graph.linkElement(links.link(arc));
                double cut = Math.max(graph.q(link), graph.q(links.head(arc)));
                for (int hazard : graph.hazards(link)) {
                    cut = Math.max(cut, graph.q(hazard));
                }
                isolated *= cut;
            }
            likeliest = Math.max(likeliest, isolated);
        }
    }

    /** Whether every terminal has been added, so that all failures are covered. */
    boolean isWhole() {
        return steps >= terminals.length - 1;
    }

    boolean canRefine() {
        return !open.isEmpty();
    }

    /** Whether the next step of refinement only repeats a search that was cut short. */
    boolean needsWiderSearch() {
        return open.element().paths().cutShort();
    }

    /** Takes one step. If told to stop meanwhile, it may throw {@link Stopped} and leave the cover as it was. */
    void step(BooleanSupplier stop) {
        packer.stopWhen(stop);
        if (isWhole()) {
            List<CoverEvent> parts = partsOf(open.element());
            bytes -= bytes(open.remove());
            parts.forEach(this::add);
        } else {
            plant((int) steps + 1);
            plantingWork = packer.work();
        }
        steps++;
    }

    private void plant(int rank) {
        boolean sparse = terminals.length < graph.nearestFirst().length / 2;
        CoverEvent.Culprit culprit = new CoverEvent.Culprit(rank, new int[] {terminals[rank]}, 0);
        CoverEvent alone = leaf(culprit, null, 1, true, sparse ? Long.MAX_VALUE : FIRST_REACH);
        boolean distant = sparse && alone.paths().looseness() > LOOSE;
        List<CoverEvent> chained = distant ? byWaypoints(rank, packer.firstRoute(), alone.mass()) : List.of(alone);
        (chained.stream().mapToDouble(CoverEvent::mass).sum() < alone.mass() ? chained : List.of(alone))
                .forEach(this::add);
    }

    /** Takes as waypoints those nodes of a route that are seldom cut off from the ones before. */
    private List<CoverEvent> byWaypoints(int rank, int[] route, double directMass) {
        IntList chain = new IntList();
        List<Packing> packings = new ArrayList<>();
        for (int i = route.length - 2; i >= -1; i--) {
            int node = i < 0 ? terminals[rank] : route[i];
            if (i < 0 || (graph.q(node) == 0 && !graph.isTerminal(node))) {
                chain.add(node);
                CoverEvent trial = leaf(
                        new CoverEvent.Culprit(rank, withTerminal(chain, rank), chain.size() - 1),
                        null,
                        1,
                        false,
                        Long.MAX_VALUE);
                if (i < 0 || trial.mass() * 4 * route.length < directMass) {
                    packings.add(trial.paths());
                } else {
                    chain.pop();
                }
            }
        }
        int[] nodes = chain.toArray();
        return IntStream.range(0, nodes.length)
                .mapToObj(place -> new CoverEvent(
                        new CoverEvent.Culprit(rank, nodes, place),
                        null,
                        1,
                        false,
                        Long.MAX_VALUE,
                        packings.get(place)))
                .toList();
    }

    private int[] withTerminal(IntList chain, int rank) {
        return IntStream.concat(Arrays.stream(chain.toArray()), IntStream.of(terminals[rank]))
                .distinct()
                .toArray();
    }

    private List<CoverEvent> partsOf(CoverEvent leaf) {
        if (leaf.paths().cutShort()) {
            return List.of(
                    leaf(leaf.culprit(), leaf.fixed(), leaf.prior(), leaf.direct(), leaf.reach() * REACH_GROWTH));
        }
        if (leaf.paths().isCut()) {
            // The waypoint is cut off, but that is a failure only if the terminal is too.
            return List.of(leaf(leaf.culprit(), leaf.fixed(), leaf.prior(), true, Long.MAX_VALUE));
        }
        List<CoverEvent> parts = new ArrayList<>();
        CoverEvent.Fixed working = leaf.fixed();
        double prior = leaf.prior();
        for (int element : leaf.paths().loosestPath()) {
            CoverEvent.Fixed fixed = new CoverEvent.Fixed(element, true, working);
            parts.add(leaf(leaf.culprit(), fixed, prior * graph.q(element), leaf.direct(), leaf.reach()));
            working = new CoverEvent.Fixed(element, false, working);
            prior *= graph.p(element);
        }
        return parts;
    }

    private CoverEvent leaf(
            CoverEvent.Culprit culprit, CoverEvent.@Nullable Fixed fixed, double prior, boolean direct, long reach) {
        double negligible = NEGLIGIBLE * likeliest / terminals.length / prior;
        return new CoverEvent(
                culprit, fixed, prior, direct, reach, packer.pack(culprit, direct, fixed, reach, negligible));
    }

    private void add(CoverEvent leaf) {
        if (leaf.mass() == 0) {
            return;
        }
        bytes += bytes(leaf);
        if (leaf.paths().isCut()
                && (leaf.direct() || leaf.culprit().node() == leaf.culprit().terminal())) {
            cuts.add(leaf);
            massOfCuts += leaf.mass();
            likeliest = Math.max(likeliest, leaf.mass());
        } else {
            open.add(leaf);
        }
    }

    private static long bytes(CoverEvent leaf) {
        return BYTES_PER_LEAF + (long) BYTES_PER_ELEMENT * leaf.paths().size();
    }

    List<CoverEvent> leaves() {
        return Stream.concat(open.stream(), cuts.stream()).toList();
    }

    /** The sum of the events' probabilities: a certain upper bound on that of failure. */
    double mass() {
        double mass = massOfCuts;
        for (CoverEvent leaf : open) {
            mass += leaf.mass();
        }
        return mass;
    }

    /** What the cuts found so far suggest for the probability of failure. */
    double guess() {
        return Math.max(likeliest, massOfCuts);
    }

    int size() {
        return open.size() + cuts.size();
    }

    int cutCount() {
        return cuts.size();
    }

    /** The share of the terminals that have been added. */
    double wholeness() {
        return isWhole() ? 1 : (double) steps / (terminals.length - 1);
    }

    long steps() {
        return steps;
    }

    long refiningWork() {
        return packer.work() - plantingWork;
    }

    long bytes() {
        return bytes;
    }
}
