package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.graph.PathTrees;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;

/**
 * Equal-cost multipath routing: at each hop, traffic is split equally over the links on shortest paths. A demand is carried
 * if it has a path and none of its links is over capacity. That is not monotone, but a link or node that carries nothing
 * can fail without moving any traffic, which gives the support. A state costs a search for each destination. Not thread-safe.
 */
final class ShortestRouting implements Evaluator, Supporting, Capacities.Bottlenecks {
    /** Lengths that differ by this share are equal. */
    private static final double TIE = 1e-12;

    /** A load may pass a capacity by this share of it. */
    private static final double ROUNDING = 1e-9;

    private static final double SECONDS_PER_ELEMENT = 3e-8;

    private final Matrix matrix;
    private final Network network;
    private final Capacities capacities;
    private final double[] metrics;
    private final int[][] byDestination;
    private final Arcs arcs;
    private final ShortestPaths paths;
    private final double[] costs;
    private final double[] load;
    private final double[] passing;
    private final int[] rank;
    private final boolean[] blocked;

    /** The lanes that carry traffic to each destination, the farthest from it first, and where each one's list ends. */
    private final IntList used = new IntList();

    private final int[] usedEnd;

    ShortestRouting(Matrix matrix, Capacities capacities, double[] metrics) {
        this.matrix = matrix;
        this.capacities = capacities;
        this.metrics = metrics;
        network = matrix.network();
        byDestination = PathTrees.sharing(network, matrix.to());
        arcs = Arcs.forward(network);
        paths = new ShortestPaths(network, Arcs.backward(network));
        costs = new double[metrics.length];
        load = new double[metrics.length];
        passing = new double[network.nodeCount()];
        rank = new int[passing.length];
        blocked = new boolean[passing.length];
        usedEnd = new int[byDestination.length + 1];
    }

    /** The metric of each lane. */
    static double[] metrics(Network network) {
        double[] metrics = new double[2 * network.linkCount()];
        for (int lane = 0; lane < metrics.length; lane++) {
            Link link = network.link(lane / 2);
            metrics[lane] = Field.METRIC.amount(link).orElse(1);
            if (metrics[lane] == 0) {
                throw new InputException(
                        Elements.inWords(link) + " has the metric 0, so shortest paths could run in circles",
                        "Give every link a metric above 0.");
            }
        }
        return metrics;
    }

    static double seconds(Matrix matrix) {
        return SECONDS_PER_ELEMENT
                * Arrays.stream(matrix.to()).distinct().count()
                * matrix.network().elementCount();
    }

    @Override
    public void evaluate(State state, double[] outputs) {
        System.arraycopy(metrics, 0, costs, 0, costs.length);
        ShortestPaths.close(network, state, costs);
        Arrays.fill(load, 0);
        used.clear();
        for (int group = 0; group < byDestination.length; group++) {
            route(byDestination[group], state, outputs);
            usedEnd[group + 1] = used.size();
        }
        for (int group = 0; group < byDestination.length; group++) {
            Arrays.fill(blocked, false);
            for (int i = usedEnd[group + 1] - 1; i >= usedEnd[group]; i--) {
                int lane = used.get(i);
                if (isOver(lane) || blocked[Arcs.start(network, lane ^ 1)]) {
                    blocked[Arcs.start(network, lane)] = true;
                }
            }
            for (int demand : byDestination[group]) {
                outputs[demand] = blocked[matrix.from()[demand]] ? 0 : outputs[demand];
            }
        }
    }

    private void route(int[] demands, State state, double[] outputs) {
        int destination = matrix.to()[demands[0]];
        paths.search(destination, costs);
        Arrays.fill(passing, 0);
        for (int demand : demands) {
            boolean routed = state.nodeWorks(destination) && paths.reached(matrix.from()[demand]);
            outputs[demand] = routed ? 1 : 0;
            passing[matrix.from()[demand]] += routed ? matrix.volumes()[demand] : 0;
        }
        for (int i = 0; i < paths.count(); i++) {
            rank[paths.settled(i)] = i;
        }
        for (int i = paths.count() - 1; i > 0; i--) {
            if (passing[paths.settled(i)] > 0) {
                split(paths.settled(i));
            }
        }
    }

    private void split(int node) {
        int first = used.size();
        double longest = paths.distance(node) * (1 + TIE);
        for (int arc = arcs.first(node), last = arcs.first(node + 1); arc < last; arc++) {
            int head = arcs.head(arc);
            if (costs[arcs.lane(arc)] + paths.distance(head) <= longest
                    && rank[head] < rank[node]
                    && paths.passes(head)) {
                used.add(arcs.lane(arc));
            }
        }
        double each = passing[node] / (used.size() - first);
        for (int i = first; i < used.size(); i++) {
            load[used.get(i)] += each;
            passing[Arcs.start(network, used.get(i) ^ 1)] += each;
        }
    }

    private boolean isOver(int lane) {
        return load[lane] > capacities.of(lane / 2) * (1 + ROUNDING);
    }

    @Override
    public void addSupport(State state, Support support) {
        for (int lane = 0; lane < load.length; lane++) {
            if (load[lane] > 0) {
                support.add(network.linkElement(lane / 2));
                support.add(network.from(lane / 2));
                support.add(network.to(lane / 2));
            }
        }
        for (int demand = 0; demand < matrix.size(); demand++) {
            if (matrix.from()[demand] == matrix.to()[demand] && state.nodeWorks(matrix.to()[demand])) {
                support.add(matrix.to()[demand]);
            }
        }
    }

    /** The links that are over capacity. */
    @Override
    public int[] in(State state) {
        evaluate(state, new double[matrix.size()]);
        return overloaded();
    }

    private int[] overloaded() {
        return IntStream.range(0, network.linkCount())
                .filter(link -> isOver(2 * link) || isOver(2 * link + 1))
                .toArray();
    }

    Shortage shortage() {
        double[] carried = new double[matrix.size()];
        evaluate(new State(network), carried);
        return matrix.shortage(demand -> (1 - carried[demand]) * matrix.volumes()[demand], overloaded());
    }
}
