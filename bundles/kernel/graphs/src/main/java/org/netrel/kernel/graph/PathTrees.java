package org.netrel.kernel.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;

/**
 * Tells for each of some ordered pairs of nodes whether the first has a working path to the second. It makes one search
 * from each first node, so {@link PairPaths} is quicker where all links are two-way. Not thread-safe.
 */
public final class PathTrees implements Evaluator, Supporting {
    private static final double SECONDS_PER_ELEMENT = 6e-9;

    private final Reach reach;
    private final int[] from;
    private final int[][] pairs;
    private final int[][] ends;
    private final IntToDoubleFunction weights;
    private final int[] start = new int[1];

    /** Takes each pair's weight, which is its stake in the elements of its path. */
    public PathTrees(Network network, int[] from, int[] to, IntToDoubleFunction weights) {
        reach = new Reach(network);
        this.from = from;
        this.weights = weights;
        pairs = sharing(network, from);
        ends = Arrays.stream(pairs)
                .map(own -> Arrays.stream(own).map(pair -> to[pair]).toArray())
                .toArray(int[][]::new);
    }

    /** The places in a list of nodes, in one group for each node that it holds. */
    public static int[][] sharing(Network network, int[] nodes) {
        IntList[] places = new IntList[network.nodeCount()];
        Arrays.setAll(places, node -> new IntList());
        for (int place = 0; place < nodes.length; place++) {
            places[nodes[place]].add(place);
        }
        return Arrays.stream(places)
                .filter(own -> !own.isEmpty())
                .map(IntList::toArray)
                .toArray(int[][]::new);
    }

    /** The rough time of one search from each of so many nodes. */
    public static double seconds(Network network, long starts) {
        return SECONDS_PER_ELEMENT * starts * network.elementCount();
    }

    /** The function with one output for each pair. */
    public static StateFunction function(String noun, Network network, int[] from, int[] to) {
        return StateFunction.combining(
                        StateFunction.Combination.SUM,
                        noun,
                        names(network, from, to),
                        () -> new PathTrees(network, from, to, pair -> 1))
                .monotone()
                .supported()
                .secondsPerState(seconds(network, Arrays.stream(from).distinct().count()))
                .build();
    }

    public static List<String> names(Network network, int[] from, int[] to) {
        return IntStream.range(0, from.length)
                .mapToObj(pair -> network.node(from[pair]).id() + "->"
                        + network.node(to[pair]).id())
                .toList();
    }

    @Override
    public void evaluate(State state, double[] outputs) {
        for (int tree = 0; tree < pairs.length; tree++) {
            search(tree, state);
            for (int i = 0; i < ends[tree].length; i++) {
                outputs[pairs[tree][i]] = reach.reached(ends[tree][i]) ? 1 : 0;
            }
        }
    }

    @Override
    public void addSupport(State state, Support support) {
        for (int tree = 0; tree < pairs.length; tree++) {
            int[] own = pairs[tree];
            search(tree, state);
            reach.addPaths(ends[tree], place -> weights.applyAsDouble(own[place]), support);
        }
    }

    private void search(int tree, State state) {
        start[0] = from[pairs[tree][0]];
        reach.search(state, start);
    }
}
