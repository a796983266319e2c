package org.netrel.kernel.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.structure.AllSupplied;
import org.netrel.api.structure.Connectivity;
import org.netrel.api.structure.ServedCount;

/**
 * States problems as {@link TerminalGraph}s. Nodes keep their numbers; those that cannot matter lose their links. Sinks
 * are merged into the first of them.
 */
public final class TerminalGraphs {
    /** Why {@link #of} gives nothing, as the reason for a refusal. */
    public static final String NEEDS =
            "it needs a measure that asks for terminals to be connected, and with more than two they must relay";

    private static final int[] NO_NODES = {};

    private TerminalGraphs() {}

    /** The problem itself, if its structure is or comes down to connecting terminals. */
    public static Optional<TerminalGraph> of(Problem problem) {
        return of(problem, problem.function());
    }

    /** The same for a method that can carry hazards, unless some of them exclude each other. */
    public static Optional<TerminalGraph> withHazards(Problem problem) {
        return Exposure.described(problem).flatMap(described -> of(problem, described));
    }

    private static Optional<TerminalGraph> of(Problem problem, StateFunction described) {
        Optional<Connectivity> connectivity = described.structure(Connectivity.class);
        if (connectivity.isPresent()) {
            return joining(problem, NO_NODES, connectivity.get().terminals());
        }
        Optional<AllSupplied> supply = described.structure(AllSupplied.class);
        if (supply.isPresent()) {
            return RootedGraphs.supplyingAll(
                    problem, supply.get().sources(), supply.get().consumers());
        }
        return described
                .structure(ServedCount.class)
                .filter(count -> count.required() == count.sensors().length)
                .flatMap(count -> allServed(problem, count));
    }

    private static Optional<TerminalGraph> allServed(Problem problem, ServedCount count) {
        int[] sinks = count.sinks();
        if (!count.needsSinksConnected() || sinks.length == 1) {
            return joining(problem, sinks, count.sensors());
        }
        if (!Arrays.stream(sinks).allMatch(sink -> problem.network().node(sink).isRelay())) {
            return Optional.empty();
        }
        return joining(
                problem,
                NO_NODES,
                IntStream.concat(Arrays.stream(sinks), Arrays.stream(count.sensors()))
                        .toArray());
    }

    /**
     * The problem of connecting terminals to each other or, where sinks are given, each to some sink. Empty if a terminal
     * that does not relay could lie on a path between two others, which a plain graph cannot forbid.
     */
    public static Optional<TerminalGraph> joining(Problem problem, int[] sinks, int[] terminals) {
        return keeping(problem, sinks, terminals, NO_NODES);
    }

    /** As {@link #joining}, but some further nodes keep their links even if they do not relay; a path must not be able to cross those. */
    public static Optional<TerminalGraph> keeping(Problem problem, int[] sinks, int[] terminals, int[] kept) {
        Network network = problem.network();
        boolean justOnePair = terminals.length + Math.min(1, sinks.length) <= 2;
        for (int[] nodes : justOnePair ? List.of(kept) : List.of(kept, terminals)) {
            for (int node : nodes) {
                if (wouldBeCrossed(network, node)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(start(problem, new ReductionLog(problem), sinks, terminals, kept)
                .build());
    }

    /** The problem of serving at least one sensor of a group. */
    public static TerminalGraph servingAny(Problem problem, int[] sinks, int[] group) {
        ReductionLog log = new ReductionLog(problem);
        TerminalGraph.Builder builder = start(problem, log, sinks, group.length == 1 ? group : NO_NODES, group);
        if (group.length != 1) {
            int any = builder.addNode(log.perfect(), true);
            for (int sensor : group) {
                builder.addLink(sensor, any, log.perfect());
            }
        }
        return builder.build();
    }

    /** The relay nodes and the given others, with the merged sinks as the one terminal. */
    public static TerminalGraph rootedAt(Problem problem, int[] sinks, int[] kept) {
        return start(problem, new ReductionLog(problem), sinks, NO_NODES, kept).build();
    }

    /** Whether a node does not relay, yet a plain graph would let paths through it. */
    public static boolean wouldBeCrossed(Network network, int node) {
        return !network.node(node).isRelay() && hasSeveralNeighbours(network, node);
    }

    /** Whether links lead from a node to two or more different nodes, so that a path could pass through it. */
    private static boolean hasSeveralNeighbours(Network network, int node) {
        for (int k = 1; k < network.degree(node); k++) {
            if (network.opposite(network.incidentLink(node, k), node)
                    != network.opposite(network.incidentLink(node, 0), node)) {
                return true;
            }
        }
        return false;
    }

    static TerminalGraph.Builder start(Problem problem, ReductionLog log, int[] sinks, int[] terminals, int[] kept) {
        Network network = problem.network();
        boolean[] isTerminal = new boolean[network.nodeCount()];
        for (int terminal : terminals) {
            isTerminal[terminal] = true;
        }
        int[] standIn = new int[network.nodeCount()];
        Arrays.setAll(standIn, node -> isTerminal[node] || network.node(node).isRelay() ? node : -1);
        for (int node : kept) {
            standIn[node] = node;
        }
        for (int sink : sinks) {
            standIn[sink] = sinks[0];
        }
        TerminalGraph.Builder builder = new TerminalGraph.Builder(log);
        for (int node = 0; node < standIn.length; node++) {
            builder.addNode(log.cellOf(node), isTerminal[node] || (sinks.length > 0 && node == sinks[0]));
        }
        Arrays.stream(terminals).forEach(builder::requireHazardsOf);
        for (int link = 0; link < network.linkCount(); link++) {
            int a = standIn[network.from(link)];
            int b = standIn[network.to(link)];
            if (a >= 0 && b >= 0) {
                // A node that a hazard has struck is as good as one whose links it has all taken down.
                int element = network.linkElement(link);
                builder.addLink(
                        a, b, log.cellOf(element), builder.hazardsOf(element, network.from(link), network.to(link)));
            }
        }
        return builder;
    }
}
