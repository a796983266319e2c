package org.netrel.estimator.factoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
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

/** Chooses how to split a problem, by its function's structure. The costs were fitted, on the slow side, to the 5x5 grid. */
final class Splittings {
    private Splittings() {}

    static Splitting choose(Problem problem) {
        StateFunction function = problem.function();
        Size size = new Size(problem);
        return TerminalGraphs.of(problem)
                .map(graph -> contracting(graph, size))
                .or(() -> function.structure(ServedSensors.class)
                        .map(sensors -> growing(size, true, 0, () -> new SensorGrowth(problem, sensors))))
                .or(() -> function.structure(ServedCount.class)
                        .filter(count -> CountGrowth.takes(problem.network(), count))
                        .map(count -> counting(problem, count, size)))
                .or(() -> function.structure(ServedGroups.class)
                        .map(groups ->
                                growing(size, true, groups.groupCount(), () -> new GroupGrowth(problem, groups))))
                .or(() -> function.structure(ServedWeight.class).map(weight -> weighing(problem, weight, size)))
                .or(() -> function.structure(ShortPaths.class).map(paths -> alongPaths(problem, paths)))
                .orElseGet(() -> byValues(problem, size));
    }

    private static Splitting contracting(TerminalGraph terminals, Size size) {
        ArrayGraph graph = terminals.graph();
        double cycles = 1;
        for (int node = 0; node < graph.nodeCount(); node++) {
            cycles += Math.max(0, graph.degree(node) - 2) / 2.0;
        }
        Supplier<Reduction> reduction = once(() -> Reduction.of(terminals));
        return new Splitting(
                "with reductions",
                0,
                Math.min(size.uncertain, 1.3 * cycles + 2),
                3e-7,
                bytes -> new Splitting.Parts(
                        reduction.get().factor(),
                        reduction.get().blocks().stream()
                                .<Branching>map(Contraction::new)
                                .toList()));
    }

    /** Keeps what is dear to prepare from one call of a plan to the next. */
    private static <T> Supplier<T> once(Supplier<T> maker) {
        AtomicReference<T> kept = new AtomicReference<>();
        return () -> Objects.requireNonNull(kept.updateAndGet(made -> made == null ? maker.get() : made));
    }

    private static Splitting counting(Problem problem, ServedCount count, Size size) {
        Splitting growth = growing(size, true, 0, () -> new CountGrowth(problem, count));
        if (count.needsSinksConnected()) {
            return growth;
        }
        List<int[]> each = Arrays.stream(count.sensors())
                .mapToObj(sensor -> new int[] {sensor})
                .toList();
        double[] ones = DoubleStream.generate(() -> 1).limit(each.size()).toArray();
        ServedWeight weight = ServedWeight.atLeast(count.required(), ServedGroups.of(count.sinks(), each, ones));
        return orByServedNodes(growth, problem, weight, size);
    }

    private static Splitting weighing(Problem problem, ServedWeight weight, Size size) {
        int groups = weight.groups().groupCount() / 4;
        return orByServedNodes(
                growing(size, false, groups, () -> new WeightGrowth(problem, weight)), problem, weight, size);
    }

    /** Growth branches on the links between relays; where those can fail, {@link ThresholdBranching} splits less. */
    private static Splitting orByServedNodes(Splitting growth, Problem problem, ServedWeight weight, Size size) {
        NodeSequence sequence = size.relayLinks == 0
                ? null
                : NodeSequence.of(problem, weight.groups().sinks()).orElse(null);
        if (sequence == null) {
            return growth;
        }
        Supplier<List<NodeTransition>> transitions = once(() -> NodeTransition.of(sequence));
        Splitting byServedNodes = new Splitting(
                "by the set of served nodes",
                1e-7 * sequence.moves(),
                0.9 * sequence.entries().size(),
                2e-7 + 1e-9 * weight.groups().groupCount(),
                bytes -> Splitting.Parts.of(new ThresholdBranching(size.nodes, weight, transitions.get())));
        return growth.seconds(problem.network()) < byServedNodes.seconds(problem.network()) ? growth : byServedNodes;
    }

    private static Splitting growing(Size size, boolean closedForm, int groups, Supplier<Branching> growth) {
        double ends = closedForm ? 0 : size.endNodes;
        // In a dense network nearly every set of nodes can be the served one.
        double perNode = (closedForm || size.sparse) ? 0.85 : 0.97;
        double doublings = Math.min(size.uncertain, perNode * (size.relays + ends) + 0.6 * size.relayLinks);
        return new Splitting(
                "growing from the sinks",
                0,
                doublings,
                1e-7 + 2e-9 * (groups + size.nodes),
                bytes -> Splitting.Parts.of(growth.get()));
    }

    private static Splitting alongPaths(Problem problem, ShortPaths paths) {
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
                "along short paths",
                0,
                doublings,
                search,
                bytes -> Splitting.Parts.of(new PathBranching(problem, paths, bytes)));
    }

    private static Splitting byValues(Problem problem, Size size) {
        double evaluation =
                3e-9 * (problem.network().elementCount() + problem.function().outputCount());
        evaluation = Math.max(evaluation, problem.function().secondsPerState());
        return new Splitting(
                "on the state function",
                0,
                size.uncertain,
                evaluation,
                bytes -> Splitting.Parts.of(new MonotoneBranching(problem)));
    }

    /** What can fail. A node counts if it can fail itself or lose its links. */
    private static final class Size {
        final int nodes;
        final boolean sparse;
        int relays;
        int endNodes;
        int relayLinks;
        int uncertain;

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
    }
}
