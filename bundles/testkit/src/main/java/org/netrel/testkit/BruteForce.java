package org.netrel.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;

/** Definitions written out as plainly as possible, for faster methods to be tested against. */
public final class BruteForce {
    private BruteForce() {}

    /** The exact answer, from every state in turn. */
    public static Estimate solve(Problem problem) {
        StateFunction function = problem.function();
        Evaluator evaluator = function.newEvaluator();
        int[] uncertain = problem.uncertainElements();
        State state = problem.bestState();
        double[] outputs = new double[function.outputCount()];
        double[] values = new double[outputs.length];
        double[] shortfalls = new double[outputs.length];
        for (long failures = 0; failures < 1L << uncertain.length; failures++) {
            double mass = 1;
            for (int i = 0; i < uncertain.length; i++) {
                if ((failures >> i & 1) == 1) {
                    state.fail(uncertain[i]);
                    mass *= problem.probability(uncertain[i]).q();
                } else {
                    state.repair(uncertain[i]);
                    mass *= problem.probability(uncertain[i]).p();
                }
            }
            evaluator.evaluate(state, outputs);
            for (int i = 0; i < outputs.length; i++) {
                values[i] += mass * outputs[i];
                shortfalls[i] += mass * (function.outputScale().greatest() - outputs[i]);
            }
        }
        return Estimate.combine(
                function,
                IntStream.range(0, outputs.length)
                        .mapToObj(i -> Estimate.exact(function.outputScale(), values[i], shortfalls[i]))
                        .toList());
    }

    /** The fewest links on a working path from a node to each node; {@link Integer#MAX_VALUE} where there is none. */
    public static int[] hops(Network network, State state, int start) {
        int[] hops = new int[network.nodeCount()];
        Arrays.fill(hops, Integer.MAX_VALUE);
        if (state.nodeWorks(start)) {
            hops[start] = 0;
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int arc = 0; arc < 2 * network.linkCount(); arc++) {
                int link = arc / 2;
                int tail = arc % 2 == 0 ? network.from(link) : network.to(link);
                int head = network.opposite(link, tail);
                boolean passes = tail == start || network.node(tail).isRelay();
                if (passes && state.linkWorks(link) && state.nodeWorks(head) && hops[tail] < hops[head] - 1) {
                    hops[head] = hops[tail] + 1;
                    changed = true;
                }
            }
        }
        return hops;
    }

    /** Whether the terminals work and each pair has a path. */
    public static boolean connected(Network network, State state, int... terminals) {
        for (int start : terminals) {
            int[] hops = hops(network, state, start);
            if (Arrays.stream(terminals).anyMatch(end -> hops[end] == Integer.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }

    /** Whether each node works and has a path to some sink. */
    public static boolean[] served(Network network, State state, int... sinks) {
        boolean[] served = new boolean[network.nodeCount()];
        for (int sink : sinks) {
            int[] hops = hops(network, state, sink);
            for (int node = 0; node < served.length; node++) {
                served[node] |= hops[node] != Integer.MAX_VALUE;
            }
        }
        return served;
    }
}
