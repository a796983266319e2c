package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.measure.State;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.PathTrees;

/**
 * The best routings of the intact network and of each single failure, from which those of other states start. They are found
 * when first needed, and are the same whichever thread finds them. Thread-safe.
 */
final class KnownRoutings {
    /** Less than this share of the total volume is rounding. */
    private static final double ROUNDING = 1e-13;

    /** With more elements times demands and lanes than this, only the intact routing is kept. */
    private static final double MOST_KEPT = 1e7;

    private static final double SECONDS_PER_STATE = 2e-5;
    private static final double SECONDS_PER_STEP = 6e-8;
    private static final double SECONDS_PER_CELL = 4e-7;

    final Matrix matrix;
    final double negligible;
    final int[][] bySource;

    /** For each lane, its capacity, or the total volume and more if it has none. */
    final double[] capacity;

    /** By failed element, and last the intact one. */
    private final AtomicReferenceArray<@Nullable Routing> routings;

    private final boolean keepsSingles;

    KnownRoutings(Matrix matrix, Capacities capacities) {
        this.matrix = matrix;
        Network network = matrix.network();
        negligible = ROUNDING * matrix.total();
        bySource = PathTrees.sharing(network, matrix.from());
        capacity = new double[2 * network.linkCount()];
        Arrays.setAll(capacity, lane -> Math.min(capacities.of(lane / 2), 2 * matrix.total()));
        routings = new AtomicReferenceArray<>(network.elementCount() + 1);
        keepsSingles = (double) network.elementCount() * (matrix.size() + capacity.length) <= MOST_KEPT;
    }

    /** A state is far dearer where the intact network is so full that the greedy routing fails, since most then need the solver. */
    double seconds() {
        Network network = matrix.network();
        Routing greedy = new OptimalRouting(this)
                .solve(new Routing(matrix.volumes(), capacity), 0, new State(network), Double.POSITIVE_INFINITY);
        boolean full = greedy.lost() > 0
                && IntStream.range(0, capacity.length)
                        .anyMatch(lane -> capacity[lane] > 0 && greedy.spare[lane] <= negligible);
        return SECONDS_PER_STATE
                + SECONDS_PER_STEP * bySource.length * network.elementCount()
                + (full ? SECONDS_PER_CELL * matrix.size() * capacity.length : 0);
    }

    /** The routing to start a state from: that of its failure which alone loses most. No routing of the state loses less. */
    Routing nearest(State state, OptimalRouting solver) {
        int worst = routings.length() - 1;
        Routing nearest = of(worst, solver);
        double most = -1;
        for (int k = 0; keepsSingles && k < state.failedCount(); k++) {
            int element = state.failed(k);
            Routing single = of(element, solver);
            double lost = single.lost();
            if (lost > most || (lost == most && element < worst)) {
                nearest = single;
                most = lost;
                worst = element;
            }
        }
        return nearest;
    }

    private Routing of(int element, OptimalRouting solver) {
        Routing known = routings.get(element);
        if (known == null) {
            State state = new State(matrix.network());
            int intact = routings.length() - 1;
            if (element == intact) {
                known = solver.solve(new Routing(matrix.volumes(), capacity), 0, state, Double.NaN);
            } else {
                Routing start = of(intact, solver);
                state.fail(element);
                known = solver.solve(start, start.lost(), state, Double.NaN);
            }
            routings.set(element, known);
        }
        return known;
    }
}
