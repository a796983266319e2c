package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.Arcs;

/**
 * The greatest volume that a splittable routing carries: the maximum multicommodity flow. A state keeps the paths of a
 * known routing that still work, and sends the rest wherever there is room. That is the best if it loses no more than the
 * known one did, or if prices on a full cut prove it. Only otherwise is a {@link PathProgram} solved. Not thread-safe.
 */
final class OptimalRouting implements Amount, Capacities.Bottlenecks {
    /** A routing that is proved to be within this share of the total volume of the best is taken for it. */
    private static final double PRECISION = 1e-11;

    /** The same, once the solver's rounding leaves no path to try. */
    private static final double LEAST_PRECISION = 1e-8;

    /** A path from an earlier search is good enough for a volume that takes at most this share of its room. */
    private static final double SMALL_SHARE = 0.25;

    /** Among paths of equal price, a cost this small prefers those with room. */
    private static final double TIE_BREAK = 1e-14;

    private final KnownRoutings known;
    private final Matrix matrix;
    private final Network network;
    private final Arcs arcs;
    private final ShortestPaths paths;
    private final double usualCapacity;

    /** For each lane, infinity if the state closes it, else 0. */
    private final double[] closed;

    private final double[] costs;
    private Routing routing;

    OptimalRouting(KnownRoutings known) {
        this.known = known;
        matrix = known.matrix;
        network = matrix.network();
        arcs = Arcs.forward(network);
        paths = new ShortestPaths(network, arcs);
        usualCapacity = Arrays.stream(known.capacity).average().orElse(0);
        closed = new double[known.capacity.length];
        costs = new double[closed.length];
        routing = new Routing(matrix.volumes(), known.capacity);
    }

    @Override
    public double applyAsDouble(State state) {
        return against(Double.NaN, state);
    }

    @Override
    public double against(double target, State state) {
        Routing start = known.nearest(state, this);
        return Math.max(
                0,
                matrix.total()
                        - solve(start, start.lost(), state, matrix.total() - target)
                                .lost());
    }

    /**
     * Finds a state's routing from that of a state with fewer failures.
     *
     * @param leastLoss what the state is known to lose
     * @param allowedLoss unless it is NaN, the search ends once it is known whether the loss is within this
     */
    Routing solve(Routing start, double leastLoss, State state, double allowedLoss) {
        routing = new Routing(start);
        Arrays.fill(closed, 0);
        ShortestPaths.close(network, state, closed);
        liftBroken(state);
        if (leastLoss > allowedLoss) {
            return routing;
        }
        sendGreedily(state);
        double precision = PRECISION * matrix.total();
        if (routing.lost() <= leastLoss + precision || routing.lost() <= allowedLoss) {
            return routing;
        }
        PathProgram program = new PathProgram(known, routing);
        routing.prices = cutPrices(state);
        for (boolean first = true; ; first = false) {
            double gap = gap(program, state);
            if (gap <= precision || routing.lost() - gap > allowedLoss + precision) {
                return routing;
            }
            if (!program.addBestOffers() && !first) {
                if (gap <= LEAST_PRECISION * matrix.total()) {
                    return routing;
                }
                throw PathProgram.unsolved();
            }
            program.solve();
            if (routing.lost() <= leastLoss + precision || routing.lost() <= allowedLoss) {
                routing.prices = start.prices;
                return routing;
            }
        }
    }

    private void liftBroken(State state) {
        for (int demand = 0; demand < matrix.size(); demand++) {
            boolean ended = !state.nodeWorks(matrix.from()[demand]);
            boolean broken = ended;
            for (Routing.Piece piece = routing.pieces[demand]; piece != null; piece = piece.next()) {
                broken |= Routing.along(piece.lanes(), closed) > 0;
            }
            Routing.Piece piece = broken ? routing.lift(demand, matrix.volumes()[demand]) : null;
            for (; piece != null && !ended; piece = piece.next()) {
                if (Routing.along(piece.lanes(), closed) == 0) {
                    routing.send(demand, piece.lanes(), piece.amount());
                }
            }
        }
    }

    /** Each demand takes the least congested paths, so that room is left for the next. */
    private void sendGreedily(State state) {
        for (int[] demands : known.bySource) {
            int source = matrix.from()[demands[0]];
            boolean searched = false;
            boolean fresh = false;
            for (int demand : demands) {
                while (routing.unserved[demand] > known.negligible && state.nodeWorks(source)) {
                    if (!searched) {
                        searchForRoom(source);
                        searched = true;
                        fresh = true;
                    }
                    if (!paths.reached(matrix.to()[demand])) {
                        break;
                    }
                    int[] lanes = paths.path(matrix.to()[demand]);
                    double room = Double.POSITIVE_INFINITY;
                    for (int lane : lanes) {
                        room = Math.min(room, routing.spare[lane]);
                    }
                    searched = fresh || routing.unserved[demand] <= SMALL_SHARE * room;
                    if (searched) {
                        routing.send(demand, lanes, Math.min(room, routing.unserved[demand]));
                        fresh = false;
                    }
                }
                boolean negligible = routing.unserved[demand] <= known.negligible && routing.pieces[demand] != null;
                routing.unserved[demand] = negligible ? 0 : routing.unserved[demand];
            }
        }
    }

    private void searchForRoom(int source) {
        for (int lane = 0; lane < costs.length; lane++) {
            costs[lane] = closed[lane] + congestion(lane);
        }
        paths.search(source, costs);
    }

    private double congestion(int lane) {
        return routing.spare[lane] > known.negligible
                ? (known.capacity[lane] + usualCapacity) / routing.spare[lane]
                : Double.POSITIVE_INFINITY;
    }

    /** A price of 1 on the full lanes out of what the sources of unserved demands can reach. */
    private double[] cutPrices(State state) {
        double[] prices = new double[closed.length];
        double[] barred = closed.clone();
        for (int[] demands : known.bySource) {
            int source = matrix.from()[demands[0]];
            if (!state.nodeWorks(source) || Arrays.stream(demands).allMatch(demand -> routing.unserved[demand] == 0)) {
                continue;
            }
            paths.search(source, barred);
            if (Arrays.stream(demands)
                    .noneMatch(demand -> routing.unserved[demand] > 0 && paths.reached(matrix.to()[demand]))) {
                continue;
            }
            searchForRoom(source);
            for (int i = 0; i < paths.count(); i++) {
                int node = paths.settled(i);
                for (int arc = arcs.first(node); paths.passes(node) && arc < arcs.first(node + 1); arc++) {
                    if (!paths.reached(arcs.head(arc)) && closed[arcs.lane(arc)] == 0) {
                        prices[arcs.lane(arc)] = 1;
                        barred[arcs.lane(arc)] = Double.POSITIVE_INFINITY;
                    }
                }
            }
        }
        return prices;
    }

    /**
     * The duality gap: the most that any routing can carry beyond this one, whatever its prices. Leaving a unit unserved costs
     * 1. Each demand that pays more than it needs to offers the program its cheapest path.
     */
    private double gap(PathProgram program, State state) {
        double[] prices = routing.prices;
        double gap = 0;
        for (int lane = 0; lane < costs.length; lane++) {
            costs[lane] = closed[lane] + prices[lane] + TIE_BREAK * Math.min(100, congestion(lane));
            gap += closed[lane] == 0 ? prices[lane] * Math.max(0, routing.spare[lane]) : 0;
        }
        for (int[] demands : known.bySource) {
            int source = matrix.from()[demands[0]];
            boolean searched = false;
            for (int demand : demands) {
                double paid = routing.unserved[demand];
                for (Routing.Piece piece = routing.pieces[demand]; piece != null; piece = piece.next()) {
                    paid += piece.amount() * Routing.along(piece.lanes(), prices);
                }
                if (paid == 0 || !state.nodeWorks(source)) {
                    continue;
                }
                if (!searched) {
                    paths.search(source, costs);
                    searched = true;
                }
                if (paths.reached(matrix.to()[demand])) {
                    int[] lanes = paths.path(matrix.to()[demand]);
                    double excess = paid - matrix.volumes()[demand] * Math.min(1, Routing.along(lanes, prices));
                    gap += Math.max(0, excess);
                    if (excess > known.negligible || routing.unserved[demand] > 0) {
                        program.offer(demand, lanes, excess);
                    }
                }
            }
        }
        return gap;
    }

    @Override
    public void addSupport(State state, Support support) {
        for (int lane = 0; lane < closed.length; lane++) {
            double load = known.capacity[lane] - routing.spare[lane];
            if (closed[lane] == 0 && load > known.negligible) {
                support.add(network.linkElement(lane / 2), load);
                support.add(Arcs.start(network, lane ^ 1), load);
            }
        }
        for (int demand = 0; demand < matrix.size(); demand++) {
            if (routing.pieces[demand] != null) {
                support.add(matrix.from()[demand], Math.max(0, matrix.volumes()[demand] - routing.unserved[demand]));
            }
        }
    }

    /** The working links that have a price. */
    @Override
    public int[] in(State state) {
        applyAsDouble(state);
        return IntStream.range(0, closed.length)
                .filter(lane -> closed[lane] == 0 && routing.prices[lane] > LEAST_PRECISION && routing.lost() > 0)
                .map(lane -> lane / 2)
                .distinct()
                .toArray();
    }

    Shortage shortage() {
        int[] links = in(new State(network));
        return matrix.shortage(demand -> routing.unserved[demand], links);
    }
}
