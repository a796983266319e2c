package org.netrel.measure.demand.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.LimitException;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The restricted master program of column generation for multicommodity flow (Ford and Fulkerson, 1958), solved by ojAlgo.
 * It holds only the demands that were offered a better path. Its variables move volume from where the routing has it to
 * another of the demand's paths, so each solve starts from the last one's solution. The path with no lanes, kept as null,
 * stands for going unserved.
 */
final class PathProgram {
    static {
        // On a machine that it has no profile for, ojAlgo would say so on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** Small programs, even if more of them, are the quicker. */
    private static final int NEW_PER_ROUND = 40;

    private static final long MOST_CELLS = 20_000_000;

    /** The share of the total volume by which a solution may pass a capacity before it is refused. */
    private static final double TOLERANCE = 1e-9;

    private record Offer(int demand, int[] lanes, double excess) {}

    /** One place for a demand's volume, and how much is there. */
    private static final class Option {
        final int @Nullable [] lanes;
        double amount;

        Option(int @Nullable [] lanes) {
            this.lanes = lanes;
        }
    }

    private record Move(Option from, Option to, int row) {}

    private final KnownRoutings known;
    private final Routing routing;
    private final List<Offer> offers = new ArrayList<>();

    /** By demand; the first option is to go unserved. */
    private final Map<Integer, List<Option>> options = new TreeMap<>();

    PathProgram(KnownRoutings known, Routing routing) {
        this.known = known;
        this.routing = routing;
    }

    static LimitException unsolved() {
        return new LimitException(
                "the linear program of a routing could not be solved to full precision",
                "Check for volumes or capacities that differ by a factor of a billion or more, or try --routing shortest.");
    }

    /** Offers a demand a path, by which it would pay so much less. */
    void offer(int demand, int[] lanes, double excess) {
        offers.add(new Offer(demand, lanes, excess));
    }

    /** Takes in the best of the offers, and says whether any was new. */
    boolean addBestOffers() {
        offers.sort(Comparator.comparingDouble(offer -> -offer.excess));
        int added = 0;
        for (int i = 0; i < offers.size() && added < NEW_PER_ROUND; i++) {
            List<Option> own = options.computeIfAbsent(offers.get(i).demand, demand -> new ArrayList<>());
            int had = own.size();
            if (had == 0) {
                int demand = offers.get(i).demand;
                find(own, null).amount = routing.unserved[demand];
                for (Routing.Piece piece = routing.pieces[demand]; piece != null; piece = piece.next()) {
                    find(own, piece.lanes()).amount += piece.amount();
                }
            }
            find(own, offers.get(i).lanes);
            added += own.size() > had ? 1 : 0;
        }
        offers.clear();
        return added > 0;
    }

    private static Option find(List<Option> own, int @Nullable [] lanes) {
        for (Option option : own) {
            if (Arrays.equals(option.lanes, lanes)) {
                return option;
            }
        }
        own.add(new Option(lanes));
        return own.get(own.size() - 1);
    }

    /** Makes the routing the best that these paths allow, and sets its prices. */
    void solve() {
        List<Move> moves = new ArrayList<>();
        List<Option> origins = new ArrayList<>();
        for (List<Option> own : options.values()) {
            for (Option from : own) {
                if (from.amount > known.negligible) {
                    own.stream()
                            .filter(to -> !to.equals(from))
                            .forEach(to -> moves.add(new Move(from, to, origins.size())));
                    origins.add(from);
                }
            }
        }
        int[] lanes = lanesAtRisk();
        Optimisation.Result result = program(moves, origins, lanes).build().solve();
        if (!result.getState().isOptimal()) {
            throw unsolved();
        }
        for (int column = 0; column < moves.size(); column++) {
            double amount = result.doubleValue(column) * unit();
            moves.get(column).from.amount -= amount;
            moves.get(column).to.amount += amount;
        }
        options.forEach(this::reroute);
        Access1D<?> duals = result.getMultipliers().orElseThrow(PathProgram::unsolved);
        routing.prices = new double[routing.spare.length];
        for (int i = 0; i < lanes.length; i++) {
            routing.prices[lanes[i]] = Math.max(0, duals.doubleValue(origins.size() + i));
            if (routing.spare[lanes[i]] < -TOLERANCE * known.matrix.total()) {
                throw unsolved();
            }
        }
    }

    /** Volumes are scaled to about 1 for the solver. */
    private double unit() {
        return known.matrix.total() / known.matrix.size();
    }

    /** The lanes that some moves could fill. Any other needs no row. */
    private int[] lanesAtRisk() {
        double[] most = new double[routing.spare.length];
        int[] counted = new int[most.length];
        options.forEach((demand, own) -> {
            for (Option option : own) {
                for (int lane : option.lanes == null ? new int[0] : option.lanes) {
                    most[lane] +=
                            (counted[lane] == demand + 1 ? 0 : known.matrix.volumes()[demand]) - option.amount;
                    counted[lane] = demand + 1;
                }
            }
        });
        return IntStream.range(0, most.length)
                .filter(lane -> most[lane] > Math.max(0, routing.spare[lane]) + known.negligible)
                .toArray();
    }

    private LinearSolver.Builder program(List<Move> moves, List<Option> origins, int[] lanes) {
        int rows = origins.size() + lanes.length;
        if ((long) rows * (rows + moves.size()) > MOST_CELLS) {
            throw new LimitException(
                    "the best routing needs a linear program of " + rows + " rows and " + moves.size()
                            + " columns, which is past the limit",
                    "Merge small demands, or try --routing shortest.");
        }
        R064Store body = R064Store.FACTORY.make(rows, moves.size());
        R064Store limits = R064Store.FACTORY.make(rows, 1);
        int[] rowOf = new int[routing.spare.length];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < rows; row++) {
            int place = row - origins.size();
            limits.set(
                    row, 0, (place < 0 ? origins.get(row).amount : Math.max(0, routing.spare[lanes[place]])) / unit());
            if (place >= 0) {
                rowOf[lanes[place]] = row;
            }
        }
        double[] losses = new double[moves.size()];
        for (int column = 0; column < losses.length; column++) {
            Move move = moves.get(column);
            body.set(move.row, column, 1);
            losses[column] = enter(move.to, 1, body, rowOf, column) + enter(move.from, -1, body, rowOf, column);
        }
        return LinearSolver.newBuilder().objective(losses).inequalities(body, limits);
    }

    /** Enters an option's lanes in a column, and returns its part in the loss. */
    private static double enter(Option option, double sign, R064Store body, int[] rowOf, int column) {
        if (option.lanes == null) {
            return sign;
        }
        for (int lane : option.lanes) {
            if (rowOf[lane] >= 0) {
                body.add(rowOf[lane], column, sign);
            }
        }
        return 0;
    }

    private void reroute(int demand, List<Option> own) {
        routing.lift(demand, known.matrix.volumes()[demand]);
        for (Option option : own) {
            if (option.lanes != null && option.amount > known.negligible) {
                routing.send(demand, option.lanes, option.amount);
            } else {
                option.amount = 0;
            }
        }
        routing.unserved[demand] = routing.unserved[demand] > known.negligible ? routing.unserved[demand] : 0;
        own.get(0).amount = routing.unserved[demand];
    }
}
