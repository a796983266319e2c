package org.netrel.estimator.frontier.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ConnectedDemands;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.SuppliedConsumers;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.GroupTokens;
import org.netrel.estimator.frontier.internal.tree.GroupTokens.Group;
import org.netrel.estimator.frontier.internal.tree.PairTokens;
import org.netrel.estimator.frontier.internal.tree.Tokens;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.graph.PairNumbers;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.RootedGraphs;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/**
 * A measure as a weighted sum of events, its <em>terms</em>. As a rule they all share one pass. A node that does not relay
 * must be missing from the graph of every term but its own, so such terms are set apart.
 */
final class Sum {
    /** Terms that one pass serves. */
    record Shared(Tokens tokens, int[] terms) {
        /** Copies what is known of these terms, in their order, into an array for all the sum's. */
        void scatter(Mass[] own, Mass[] all) {
            for (int i = 0; i < terms.length; i++) {
                all[terms[i]] = own[i];
            }
        }
    }

    /** A term that is a connectivity problem of its own, which is made when it is asked for. */
    record Apart(int term, Supplier<TerminalGraph> graph) {}

    private static final double MOST_COPIED_ELEMENTS = 4e6;

    // What a group costs as a term apart, in a shared pass's multiplications.
    private static final double COST_PER_LINK = 1500;
    private static final double COST_PER_PAIR = 20;

    private final Problem problem;
    private final PlanningClock clock;
    private final Exposure exposure;
    private final List<Shared> shared = new ArrayList<>();
    private final List<Apart> apart = new ArrayList<>();
    private double[] weights = {};
    private Mass[] known = {};
    /** Whether the terms are the function's {@link Parts}. */
    private boolean itemised;

    private int runs = 1;

    private Sum(Problem problem, PlanningClock clock) {
        this.problem = problem;
        this.clock = clock;
        exposure = new Exposure(problem);
    }

    /** Plans the shared passes; empty if the problem is no such sum. Throws as a {@link Planner} does. */
    static Optional<Sum> of(Problem problem, PlanningClock clock) {
        return Exposure.described(problem).flatMap(function -> of(problem, function, clock));
    }

    private static Optional<Sum> of(Problem problem, StateFunction function, PlanningClock clock) {
        Sum sum = new Sum(problem, clock);
        return function.structure(SuppliedConsumers.class)
                .map(supply -> sum.ofConsumers(supply.sources(), supply.consumers(), supply.weights()))
                .or(() -> function.structure(ServedSensors.class)
                        .map(field ->
                                sum.ofConsumers(field.sinks(), field.sensors(), filled(field.sensors().length, 1))))
                .or(() -> function.structure(ServedGroups.class).map(sum::ofGroups))
                .or(() -> function.structure(ConnectedDemands.class).map(sum::ofDemands))
                .or(() -> function.structure(ConnectedPairs.class).map(pairs -> sum.ofPairs(pairs.nodes())));
    }

    /** The sum whose one term is the problem itself. */
    static Sum ofConnection(Problem problem, TerminalGraph graph, PlanningClock clock) {
        Sum sum = new Sum(problem, clock);
        sum.weigh(new double[] {1});
        sum.apart.add(new Apart(0, () -> graph));
        return sum;
    }

    List<Shared> shared() {
        return shared;
    }

    List<Apart> apart() {
        return apart;
    }

    double[] weights() {
        return weights;
    }

    /** About how many graphs share the effort of planning. */
    int runs() {
        return runs;
    }

    /** A new array of what is known of each term without a pass. */
    Mass[] known() {
        return known.clone();
    }

    /** The answer that some knowledge of the terms gives. */
    Estimate estimate(Mass[] masses) {
        if (!problem.function().outputNames().isEmpty()) {
            return Estimate.combine(
                    problem.function(),
                    Arrays.stream(masses).map(Mass::toEstimate).toList());
        }
        double value = problem.scale().least();
        double shortfall = 0;
        double gap = 0;
        boolean exact = true;
        for (int term = 0; term < masses.length; term++) {
            value += weights[term] * masses[term].success();
            shortfall += weights[term] * masses[term].failure();
            gap += weights[term] * masses[term].gap();
            exact &= masses[term].isExact();
        }
        Estimate whole = exact
                ? Estimate.exact(problem.scale(), value, shortfall)
                : Estimate.bounds(problem.scale(), value, shortfall, gap);
        return itemised
                ? whole.withSummands(Arrays.stream(masses).map(Mass::toEstimate).toList())
                : whole;
    }

    private static double[] filled(int count, double weight) {
        double[] weights = new double[count];
        Arrays.fill(weights, weight);
        return weights;
    }

    private void weigh(double[] termWeights) {
        weights = termWeights;
        known = Collections.nCopies(weights.length, Mass.UNKNOWN).toArray(new Mass[0]);
    }

    /** A plugin may list its parts in another order than its structure's, or list something else. */
    private void itemiseIfParts(int[]... nodes) {
        Parts parts = problem.function().parts().orElse(null);
        itemised = parts != null && parts.count() == weights.length;
        for (int term = 0; parts != null && itemised && term < weights.length; term++) {
            int[] own = parts.nodes(term);
            itemised = own.length == nodes.length;
            for (int end = 0; itemised && end < own.length; end++) {
                itemised = own[end] == nodes[end][term];
            }
        }
    }

    /** Each separate run copies the network, so their number times its size is limited. */
    private void expectRuns(long count) {
        if (count > 1 && (double) count * problem.network().elementCount() > MOST_COPIED_ELEMENTS) {
            throw new LimitException(
                    "it would take " + count + " runs over " + problem.network().linkCount() + " links each", "");
        }
        runs = (int) Math.max(runs, count);
    }

    /** Whether a node's own probability says for certain what it does. */
    private boolean isSettled(int node) {
        return !problem.probability(node).isUncertain() && !exposure.touches(node);
    }

    private boolean wouldBeCrossed(int node) {
        return TerminalGraphs.wouldBeCrossed(problem.network(), node);
    }

    private Sum ofConsumers(int[] sources, int[] consumers, double[] demands) {
        weigh(demands);
        itemiseIfParts(consumers);
        supply(
                sources,
                IntStream.range(0, consumers.length)
                        .mapToObj(term -> new Group(term, new int[] {consumers[term]}))
                        .toList());
        return this;
    }

    private Sum ofGroups(ServedGroups groups) {
        weigh(IntStream.range(0, groups.groupCount())
                .mapToDouble(groups::weight)
                .toArray());
        supply(
                groups.sinks(),
                IntStream.range(0, weights.length)
                        .mapToObj(term -> new Group(term, groups.group(term)))
                        .toList());
        return this;
    }

    /** Adds the terms that some member of a group is supplied. Only sources that cannot fail come with groups of several. */
    private void supply(int[] sources, List<Group> groups) {
        BitSet isSource = RootedGraphs.setOf(sources);
        List<Group> together = new ArrayList<>();
        for (Group group : groups) {
            int[] members = group.members();
            if (members.length == 1 && isSource.get(members[0]) && isSettled(members[0])) {
                known[group.part()] = Mass.of(problem.probability(members[0]));
            } else if (Arrays.stream(members).anyMatch(node -> !isSource.get(node) && wouldBeCrossed(node))) {
                setApart(sources, group);
            } else {
                together.add(group);
            }
        }
        expectRuns(1L + shared.size() + apart.size());
        int[] kept = together.stream()
                .flatMapToInt(group -> Arrays.stream(group.members()))
                .toArray();
        TerminalGraph graph = RootedGraphs.supplyingEach(problem, sources, kept);
        List<Group> reached = new ArrayList<>();
        for (Group group : together) {
            int[] members = Arrays.stream(group.members())
                    .filter(node -> graph.graph().degree(node) > 0)
                    .distinct()
                    .toArray();
            if (members.length == 0) {
                known[group.part()] = Mass.of(Probability.ALWAYS_FAILS);
            } else {
                reached.add(new Group(group.part(), members));
            }
        }
        if (!reached.isEmpty() && !share(graph, reached)) {
            reached.forEach(group -> setApart(sources, group));
            expectRuns(apart.size());
        }
    }

    /** False if groups of several nodes are better off apart, as they can be in a wide network. */
    private boolean share(TerminalGraph graph, List<Group> groups) {
        Decomposition tree;
        try {
            tree = new Planner(runs, clock).rootedTree(graph);
        } catch (LimitException tooWide) {
            if (groups.stream().allMatch(group -> group.members().length == 1)) {
                throw tooWide;
            }
            return false;
        }
        double costApart = COST_PER_LINK * graph.graph().linkCount() + COST_PER_PAIR * tree.work(Long.MAX_VALUE);
        Optional<Tokens> tokens = GroupTokens.of(tree, groups, groups.size() * costApart);
        tokens.ifPresent(found -> shared.add(
                new Shared(found, groups.stream().mapToInt(Group::part).toArray())));
        return tokens.isPresent();
    }

    private void setApart(int[] sources, Group group) {
        int[] members = group.members();
        apart.add(new Apart(
                group.part(),
                () -> members.length == 1
                        ? RootedGraphs.supplyingAll(problem, sources, members).orElseThrow()
                        : TerminalGraphs.servingAny(problem, sources, members)));
    }

    private Sum ofDemands(ConnectedDemands demands) {
        int[] from = demands.from();
        int[] to = demands.to();
        weigh(demands.volumes());
        itemiseIfParts(from, to);
        connect(0, from, to);
        return this;
    }

    /** The pairs that can share a pass make one term, the first. */
    private Sum ofPairs(int[] nodes) {
        int[] crossed = Arrays.stream(nodes).filter(this::wouldBeCrossed).toArray();
        int[] others =
                Arrays.stream(nodes).filter(node -> !wouldBeCrossed(node)).toArray();
        expectRuns(1 + crossed.length + PairNumbers.count(crossed.length));
        IntList from = new IntList();
        IntList to = new IntList();
        from.add(0);
        to.add(0);
        for (int i = 0; i < crossed.length; i++) {
            for (int j = 0; j < others.length + i; j++) {
                from.add(crossed[i]);
                to.add(j < others.length ? others[j] : crossed[j - others.length]);
            }
        }
        weigh(filled(from.size(), 1.0 / PairNumbers.count(nodes.length)));
        weights[0] = (double) PairNumbers.count(others.length) / PairNumbers.count(nodes.length);
        if (others.length < 2) {
            known[0] = Mass.of(Probability.ALWAYS_WORKS);
        } else {
            shared.add(new Shared(PairTokens.among(treeBetween(others), others, 0), new int[] {0}));
        }
        connect(1, from.toArray(), to.toArray());
        return this;
    }

    /** Adds the terms, from some number on, that two nodes are connected. An end that would be crossed is made a source. */
    private void connect(int firstTerm, int[] from, int[] to) {
        boolean[] crossed = new boolean[problem.network().nodeCount()];
        for (int node = 0; node < crossed.length; node++) {
            crossed[node] = wouldBeCrossed(node);
        }
        IntList together = new IntList();
        BitSet ends = new BitSet();
        Map<Integer, List<Group>> bySource = new TreeMap<>();
        long separate = 1;
        for (int term = firstTerm; term < from.length; term++) {
            int a = from[term];
            int b = to[term];
            if (a == b && isSettled(a)) {
                known[term] = Mass.of(problem.probability(a));
            } else if (a == b || crossed[a] || crossed[b]) {
                int source = crossed[a] ? a : b;
                bySource.computeIfAbsent(source, node -> new ArrayList<>())
                        .add(new Group(term, new int[] {a ^ b ^ source}));
                separate += a != b && crossed[a] && crossed[b] ? 1 : 0;
            } else {
                together.add(term);
                ends.set(a);
                ends.set(b);
            }
        }
        expectRuns(separate + bySource.size());
        if (!together.isEmpty()) {
            int[] terms = together.toArray();
            shared.add(new Shared(PairTokens.between(treeBetween(ends.stream().toArray()), terms, from, to), terms));
        }
        bySource.forEach((source, groups) -> supply(new int[] {source}, groups));
    }

    private Decomposition treeBetween(int[] nodes) {
        return new Planner(runs, clock).rootedTree(RootedGraphs.between(problem, nodes));
    }
}
