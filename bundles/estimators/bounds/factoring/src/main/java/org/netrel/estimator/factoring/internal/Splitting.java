package org.netrel.estimator.factoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.ServedWeight;
import org.netrel.api.structure.ShortPaths;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/**
 * How a problem is to be split, and what that should cost. The exponents were fitted, on the slow side, to the
 * 5x5 grid.
 *
 * @param doublings the logarithm to base 2 of the number of subproblems
 * @param stepSeconds the time for one subproblem
 * @param parts makes the parts, given the bytes that they may use for tables
 */
record Splitting(String name, double doublings, double stepSeconds, LongFunction<Parts> parts) {
    private static final double HOPELESS_SECONDS = 1e6;

    /** Independent problems whose probabilities multiply, with a factor. A value that is no probability has one part. */
    record Parts(Probability factor, List<Branching> branchings) {
        static Parts of(Branching only) {
            return new Parts(Probability.ALWAYS_WORKS, List.of(only));
        }
    }

    /** The time to finish, on the slow side; infinite if that is out of reach. */
    double seconds(Network network) {
        double seconds = 1e-3 + 4e-6 * network.elementCount() + Math.pow(2, doublings) * stepSeconds;
        return seconds > HOPELESS_SECONDS ? Double.POSITIVE_INFINITY : seconds;
    }

    /** Chooses by the function's structure, in linear time. */
    static Splitting of(Problem problem) {
        StateFunction function = problem.function();
        Network network = problem.network();
        Size size = new Size(problem);
        Optional<TerminalGraph> graph = TerminalGraphs.of(problem);
        if (graph.isPresent()) {
            return new Splitting("with reductions", contractionDoublings(graph.get(), size), 3e-7, bytes -> {
                Reduction reduction = Reduction.of(graph.get());
                return new Parts(
                        reduction.factor(),
                        reduction.blocks().stream()
                                .<Branching>map(Contraction::new)
                                .toList());
            });
        }
        return function.structure(ServedSensors.class)
                .map(sensors -> growing(size, true, 0, () -> new SensorGrowth(problem, sensors)))
                .or(() -> function.structure(ServedCount.class)
                        .filter(count -> CountGrowth.takes(network, count))
                        .map(count -> growing(size, true, 0, () -> new CountGrowth(problem, count))))
                .or(() -> function.structure(ServedGroups.class)
                        .map(groups ->
                                growing(size, true, groups.groupCount(), () -> GroupGrowth.expected(problem, groups))))
                .or(() -> function.structure(ServedWeight.class)
                        .map(weight -> growing(
                                size,
                                false,
                                weight.groups().groupCount() / 4,
                                () -> GroupGrowth.atLeast(problem, weight))))
                .or(() -> function.structure(ShortPaths.class).map(paths -> tracing(problem, paths)))
                .orElseGet(() -> probing(problem, size));
    }

    private static double contractionDoublings(TerminalGraph terminals, Size size) {
        ArrayGraph graph = terminals.graph();
        double cycles = 1;
        for (int node = 0; node < graph.nodeCount(); node++) {
            cycles += Math.max(0, graph.degree(node) - 2) / 2.0;
        }
        return Math.min(size.uncertain(), 1.3 * cycles + 2);
    }

    private static Splitting growing(Size size, boolean closedForm, int groups, Supplier<Branching> growth) {
        double ends = closedForm ? 0 : size.endNodes;
        // In a dense network nearly every set of nodes can be the served one.
        double perNode = (closedForm || size.sparse) ? 0.85 : 0.97;
        double doublings = Math.min(size.uncertain(), perNode * (size.relays + ends) + 0.6 * size.relayLinks);
        return new Splitting(
                "growing from the sinks",
                doublings,
                1e-7 + 2e-9 * (groups + size.nodes),
                bytes -> Parts.of(growth.get()));
    }

    private static Splitting tracing(Problem problem, ShortPaths paths) {
        Network network = problem.network();
        int[] terminals = paths.terminals();
        // A short path stays within half the limit of a terminal.
        int[] hops = new int[network.nodeCount()];
        Arrays.fill(hops, -1);
        int[] nearest = new int[hops.length];
        IntList near = new IntList();
        for (int terminal : terminals) {
            hops[terminal] = 0;
            nearest[terminal] = terminal;
            near.add(terminal);
        }
        int nodes = 0;
        int links = 0;
        int shortest = paths.maxHops();
        for (int next = 0; next < near.size(); next++) {
            int node = near.get(next);
            nodes += hops[node] > 0 && problem.probability(node).isUncertain() ? 1 : 0;
            for (int k = 0; k < network.degree(node); k++) {
                int link = network.incidentLink(node, k);
                int other = network.opposite(link, node);
                if (hops[other] < 0 && hops[node] < paths.maxHops() / 2) {
                    hops[other] = hops[node] + 1;
                    nearest[other] = nearest[node];
                    near.add(other);
                }
                boolean usable = hops[other] >= 0 && hops[node] + hops[other] < paths.maxHops();
                links += usable
                                && node < other
                                && problem.probability(network.linkElement(link))
                                        .isUncertain()
                        ? 1
                        : 0;
                if (usable && nearest[other] != nearest[node]) {
                    shortest = Math.min(shortest, hops[node] + hops[other] + 1);
                }
            }
        }
        // The hops to spare, and more terminals, both make more subproblems that differ.
        double perLink = terminals.length == 2
                ? Math.min(0.55, 0.22 + 0.05 * (paths.maxHops() - shortest))
                : Math.min(0.7, 0.3 + 0.05 * terminals.length);
        double doublings = 2 + 0.5 * nodes + perLink * links;
        double search = 8e-9 * network.elementCount() * terminals.length;
        return new Splitting(
                "along short paths", doublings, search, bytes -> Parts.of(new Tracing(problem, paths, bytes)));
    }

    private static Splitting probing(Problem problem, Size size) {
        double evaluation =
                3e-9 * (problem.network().elementCount() + problem.function().outputCount());
        return new Splitting(
                "on the state function", size.uncertain(), evaluation, bytes -> Parts.of(new Probing(problem)));
    }

    /** What can fail. A node counts if it can fail itself or lose its links. */
    private static final class Size {
        final int nodes;
        final boolean sparse;
        int relays;
        int endNodes;
        int relayLinks;
        private int uncertain;

        Size(Problem problem) {
            Network network = problem.network();
            nodes = network.nodeCount();
            sparse = network.linkCount() <= 2 * nodes;
            for (int node = 0; node < nodes; node++) {
                boolean relay = network.node(node).isRelay();
                boolean fails = problem.probability(node).isUncertain();
                uncertain += fails ? 1 : 0;
                for (int k = 0; k < network.degree(node); k++) {
                    int link = network.incidentLink(node, k);
                    if (problem.probability(network.linkElement(link)).isUncertain()) {
                        fails = true;
                        int other = network.opposite(link, node);
                        uncertain += node < other ? 1 : 0;
                        relayLinks +=
                                node < other && relay && network.node(other).isRelay() ? 1 : 0;
                    }
                }
                relays += fails && relay ? 1 : 0;
                endNodes += fails && !relay ? 1 : 0;
            }
        }

        int uncertain() {
            return uncertain;
        }
    }
}
