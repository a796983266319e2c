package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netrel.kernel.cuts.Capacities;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.cuts.MaximumFlow;

/** Finds a {@link Packing} that is unlikely to break, from a flow whose capacities are the elements' -ln q. */
final class Packer {
    /** About what it costs to keep an element of a path, and a packing, in arcs looked at. */
    private static final int WORK_PER_ELEMENT = 10;

    private static final int WORK_PER_PACKING = 400;

    /** Guards are sought for a packing this loose, and this many times above negligible. */
    private static final double LOOSE = 100;

    private static final double WORTH_GUARDING = 1e3;

    /** The work that guards may take, as a multiple of that for the paths. */
    private static final int GUARDING_SHARE = 4;

    private final CutGraph graph;
    private final int[] rank;
    private final Capacities capacities;
    private final double[] carried;
    private final MaximumFlow flow;

    /** Paths at least this wide are sought first, since each narrow one takes a share of the elements that it crosses. */
    private final double usualRoom;

    private final Guarding guarding;
    private List<MaximumFlow.Path> bestRoutes = List.of();
    private long ownWork;

    Packer(CutGraph graph, int[] terminals) {
        this.graph = graph;
        rank = graph.ranks(terminals);
        capacities = new Capacities(graph, false);
        double[] capacity = capacities.byElement();
        carried = new double[capacity.length];
        flow = new MaximumFlow(graph, rank, capacity);
        double[] finite =
                Arrays.stream(capacity).filter(Double::isFinite).sorted().toArray();
        usualRoom = finite.length == 0 ? 1 : finite[finite.length / 2] / 2;
        guarding = new Guarding(graph, rank, capacity, usualRoom / 2);
    }

    /**
     * Paths from a culprit's node to the earlier terminals and the earlier nodes of its chain.
     *
     * @param direct whether to go instead from its terminal to the earlier terminals
     * @param negligible a chance of breaking at which no more paths are needed
     */
    Packing pack(
            CoverEvent.Culprit culprit,
            boolean direct,
            CoverEvent.@Nullable Fixed fixed,
            long reach,
            double negligible) {
        for (CoverEvent.Fixed at = fixed; at != null; at = at.next()) {
            capacities.fix(at.element(), at.failed());
            ownWork++;
        }
        int[] chain = culprit.chain();
        for (int i = 0; !direct && i <= culprit.place(); i++) {
            rank[chain[i]] = i < culprit.place() ? 0 : culprit.rank();
        }
        int source = direct ? culprit.terminal() : culprit.node();
        long began = flow.work();
        flow.start(source);
        try {
            Packing packing = fill(reach, negligible);
            ownWork += WORK_PER_PACKING;
            return !packing.cutShort()
                            && packing.allBroken() > WORTH_GUARDING * negligible
                            && packing.looseness() > LOOSE
                    ? guarding.guard(packing, source, bestRoutes, GUARDING_SHARE * (flow.work() - began))
                    : packing;
        } finally {
            for (int i = 0; i < chain.length - 1; i++) {
                rank[chain[i]] = Integer.MAX_VALUE;
            }
            for (CoverEvent.Fixed at = fixed; at != null; at = at.next()) {
                capacities.release(at.element());
            }
        }
    }

    /** Has a long search throw {@link Stopped} once a test says so; the packer stays fit for use. */
    void stopWhen(BooleanSupplier stop) {
        flow.stopWhen(stop);
    }

    /** Adds ever narrower paths, and keeps the best packing met on the way. */
    private Packing fill(long reach, double negligible) {
        Packing best = null;
        double roughlyBroken = 1;
        double room = usualRoom;
        while (true) {
            boolean grew = false;
            for (double sent; (sent = flow.augment(room, reach)) > 0; ) {
                if (Double.isInfinite(sent)) {
                    return Packing.UNBREAKABLE;
                }
                grew = true;
                roughlyBroken *= Math.min(1, flow.hops() * StrictMath.exp(-sent));
                if (roughlyBroken <= negligible) {
                    break;
                }
            }
            boolean cutShort = flow.wasCutShort();
            double refused = flow.widestRefused();
            if (grew) {
                List<MaximumFlow.Path> routes = flow.paths();
                Packing packing = strands(routes);
                if (best == null || packing.allBroken() < best.allBroken()) {
                    best = packing;
                    bestRoutes = routes;
                }
            }
            if (cutShort) {
                return best == null ? Packing.UNKNOWN : best.asCutShort();
            }
            if (best == null ? refused == 0 : roughlyBroken <= negligible || refused < Math.min(1, usualRoom)) {
                return best == null ? Packing.NONE : best;
            }
            room = refused / 2;
        }
    }

    /** Shares each element and hazard among the routes that cross it, in proportion to what they carry. */
    private Packing strands(List<MaximumFlow.Path> routes) {
        int length = 0;
        int[][] causes = new int[routes.size()][];
        for (int path = 0; path < causes.length; path++) {
            causes[path] = capacities.causes(routes.get(path));
            length += causes[path].length;
            for (int element : causes[path]) {
                carried[element] += routes.get(path).amount();
            }
        }
        int[] elements = new int[length];
        double[] chances = new double[length];
        int[] ends = new int[routes.size()];
        int at = 0;
        for (int path = 0; path < ends.length; path++) {
            for (int element : causes[path]) {
                double share = routes.get(path).amount() / carried[element];
                elements[at] = element;
                chances[at++] = share == 1 ? graph.q(element) : StrictMath.exp(-capacities.strength(element) * share);
            }
            ends[path] = at;
        }
        for (int element : elements) {
            carried[element] = 0;
        }
        ownWork += (long) WORK_PER_ELEMENT * length;
        return Packing.of(elements, chances, ends, null);
    }

    /** The nodes after the source on the shortest path of the last packing that had any. */
    int[] firstRoute() {
        return bestRoutes.get(0).nodes();
    }

    long work() {
        return flow.work() + guarding.work() + ownWork;
    }
}
