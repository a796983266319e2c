package org.netrel.kernel.graph;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Connectivity;

/** Tests whether each of some starts has a working path to every terminal, in O(n + m) a start. Not thread-safe. */
public final class AllReached implements Predicate<State>, Supporting {
    private final Reach reach;
    private final int[] terminals;
    private final int[][] starts;

    private AllReached(Network network, IntStream starts, int[] terminals) {
        reach = new Reach(network);
        this.terminals = terminals;
        this.starts = starts.mapToObj(node -> new int[] {node}).toArray(int[][]::new);
    }

    /** The probability that terminals are connected or, with one-way links, that the first reaches the others. */
    public static StateFunction connecting(Network network, int[] terminals) {
        boolean oneWay = Arcs.anyOneWay(network);
        StateFunction.Builder function = StateFunction.probability(() -> oneWay
                        ? new AllReached(network, IntStream.of(terminals[0]), terminals)
                        : eachOther(network, terminals))
                .growing()
                .supported();
        return (oneWay ? function : function.structure(Connectivity.of(terminals))).build();
    }

    /** Whether the terminals work, and each has a path to every other. */
    public static AllReached eachOther(Network network, int[] terminals) {
        if (Arcs.anyOneWay(network)) {
            return new AllReached(network, Arrays.stream(terminals), terminals);
        }
        // Paths that meet at a relay join up, so one search from it serves all pairs. Without one, each needs its own.
        OptionalInt relay = Arrays.stream(terminals)
                .filter(node -> network.node(node).isRelay())
                .findFirst();
        return new AllReached(
                network,
                relay.isPresent() ? relay.stream() : Arrays.stream(terminals).limit(Math.max(1, terminals.length - 1)),
                terminals);
    }

    @Override
    public boolean test(State state) {
        for (int[] start : starts) {
            if (reach.search(state, start) < terminals.length) {
                return false;
            }
            for (int terminal : terminals) {
                if (!reach.reached(terminal)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void addSupport(State state, Support support) {
        for (int[] start : starts) {
            if (starts.length > 1) {
                reach.search(state, start);
            }
            reach.addPaths(terminals, place -> 1, support);
        }
    }
}
