package org.netrel.kernel.cuts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.statistics.Logarithm;

/**
 * The most probable minimal cuts of a monotone measure: the sets of elements whose failure alone lowers some output, and
 * of which no part does. It is a best-first search that branches on a set of elements which every further cut must
 * meet (Lawler's partition). Where terminals must be connected, that set is a path, and a maximum flow gives the best
 * cut within each branch, so the cost is polynomial for each cut. For other measures it can grow exponentially with the
 * size of the cuts.
 */
public final class MinimalCuts {
    private static final int MOST_BRANCHES = 2_000_000;

    /**
     * A minimal cut.
     *
     * @param elements the problem's elements, in rising order
     * @param probability that all of them fail
     */
    public record Cut(int[] elements, double probability) {}

    /**
     * The most probable cuts, in order; no other is more probable than the last.
     *
     * @param cutShort whether the search ended before it had found as many as were wanted, or all that there are
     */
    public record Result(List<Cut> cuts, boolean cutShort) {}

    /** The cuts that hold the failed elements and not the kept ones. Strength is -ln probability, here a lower bound. */
    private record Branch(int terminal, int[] failed, int[] kept, double strength, int @Nullable [] toMeet) {}

    private final Problem problem;
    private final Evaluator evaluator;
    private final State state;
    private final double[] best;
    private final double[] outputs;
    private final int[] likeliestFirst;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>(
            Comparator.comparingDouble(Branch::strength).thenComparingInt(branch -> -branch.failed.length));
    private final @Nullable Paths paths;

    private MinimalCuts(Problem problem) {
        this.problem = problem;
        evaluator = problem.function().newEvaluator();
        state = problem.bestState();
        best = new double[problem.function().outputCount()];
        outputs = new double[best.length];
        evaluator.evaluate(state, best);
        likeliestFirst = Arrays.stream(problem.uncertainElements())
                .boxed()
                .sorted(Comparator.comparingDouble(this::strength))
                .mapToInt(Integer::intValue)
                .toArray();
        paths = best[0] == 0 ? null : TerminalGraphs.of(problem).map(Paths::new).orElse(null);
        if (paths == null) {
            branches.add(new Branch(0, new int[0], new int[0], 0, null));
        }
    }

    /**
     * Finds up to {@code count} cuts, or fewer if told to stop.
     *
     * @throws IllegalArgumentException if the measure is not monotone
     */
    public static Result mostProbable(Problem problem, int count, BooleanSupplier stop) {
        if (!problem.function().isMonotone()) {
            throw new IllegalArgumentException("Only a monotone measure has minimal cuts");
        }
        return new MinimalCuts(problem).search(count, stop);
    }

    private Result search(int count, BooleanSupplier stop) {
        Map<List<Integer>, Cut> found = new LinkedHashMap<>();
        while (found.size() < count && !branches.isEmpty() && branches.size() < MOST_BRANCHES && !stop.getAsBoolean()) {
            Branch branch = branches.remove();
            if (branch.toMeet == null) {
                if (paths == null) {
                    examine(branch);
                } else {
                    paths.examine(branch);
                }
            } else if (branch.toMeet.length > 0) {
                split(branch, branch.toMeet);
            } else if (isMinimal(branch.failed)) {
                int[] cut = Arrays.stream(branch.failed).sorted().toArray();
                double probability = Arrays.stream(cut)
                        .mapToDouble(e -> problem.probability(e).q())
                        .reduce(1, (a, b) -> a * b);
                found.putIfAbsent(Arrays.stream(cut).boxed().toList(), new Cut(cut, probability));
            }
        }
        return new Result(List.copyOf(found.values()), found.size() < count && !branches.isEmpty());
    }

    private void split(Branch branch, int[] toMeet) {
        for (int i = 0; i < toMeet.length; i++) {
            int[] failed = joined(branch.failed, new int[] {toMeet[i]});
            int[] kept = joined(branch.kept, Arrays.copyOf(toMeet, i));
            branches.add(new Branch(branch.terminal, failed, kept, Math.max(branch.strength, strength(failed)), null));
        }
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Fails all that can fail without harm; a cut must then hold one of the rest. */
    private void examine(Branch branch) {
        Arrays.stream(branch.failed).forEach(state::fail);
        boolean isCut = isHarmed();
        IntList needed = new IntList();
        for (int element : isCut ? new int[0] : likeliestFirst) {
            if (state.works(element) && Arrays.stream(branch.kept).noneMatch(kept -> kept == element)) {
                state.fail(element);
                if (isHarmed()) {
                    state.repair(element);
                    needed.add(element);
                }
            }
        }
        Arrays.stream(likeliestFirst).forEach(state::repair);
        if (isCut || !needed.isEmpty()) {
            requeue(branch, isCut ? 0 : strength(needed.get(0)), needed.toArray());
        }
    }

    private void requeue(Branch branch, double furtherStrength, int[] toMeet) {
        branches.add(new Branch(
                branch.terminal, branch.failed, branch.kept, strength(branch.failed) + furtherStrength, toMeet));
    }

    private boolean isMinimal(int[] cut) {
        Arrays.stream(cut).forEach(state::fail);
        boolean minimal = true;
        for (int i = 0; i < cut.length && minimal; i++) {
            state.repair(cut[i]);
            minimal = !isHarmed();
            state.fail(cut[i]);
        }
        Arrays.stream(cut).forEach(state::repair);
        return minimal;
    }

    private boolean isHarmed() {
        evaluator.evaluate(state, outputs);
        // An area is a sum in which equal values may round differently.
        double noise = 1e-13 * problem.function().outputScale().span();
        return IntStream.range(0, best.length).anyMatch(i -> outputs[i] < best[i] - noise);
    }

    private double strength(int element) {
        return -Logarithm.of(
                problem.probability(element).q(), problem.probability(element).p());
    }

    private double strength(int[] elements) {
        return Arrays.stream(elements).mapToDouble(this::strength).sum();
    }

    /** Examines branches by flows. A cut parts some terminal from all earlier ones, or is a terminal itself. */
    private final class Paths {
        private final CutGraph graph;
        private final double[] capacity;
        private final int[] place = new int[problem.network().elementCount()];
        private final MaximumFlow flow;

        Paths(TerminalGraph source) {
            graph = CutGraph.unreduced(source);
            capacity = graph.strengths();
            int[] terminals = graph.terminals();
            flow = new MaximumFlow(graph, graph.ranks(terminals), capacity);
            Arrays.stream(graph.fallible()).forEach(element -> place[graph.cell(element)] = element);
            for (int i = 1; i < terminals.length; i++) {
                branches.add(new Branch(terminals[i], new int[0], new int[0], 0, null));
            }
            for (int node : source.terminals()) {
                if (source.node(node).q() > 0) {
                    int[] alone = {source.nodeCell(node)};
                    branches.add(new Branch(0, alone, new int[0], strength(alone), new int[0]));
                }
            }
        }

        void examine(Branch branch) {
            Arrays.stream(branch.failed).forEach(element -> capacity[place[element]] = 0);
            Arrays.stream(branch.kept).forEach(element -> capacity[place[element]] = Double.POSITIVE_INFINITY);
            double further = flow.maximum(branch.terminal, Double.POSITIVE_INFINITY);
            if (Double.isFinite(further)) {
                int[] path = further == 0 ? new int[0] : flow.paths().get(0).elements();
                requeue(branch, further, Arrays.stream(path).map(graph::cell).toArray());
            }
            Arrays.stream(joined(branch.failed, branch.kept))
                    .forEach(element -> capacity[place[element]] = strength(element));
        }
    }
}
