package org.netrel.estimator.frontier.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.kernel.reduction.Dependence;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.reduction.Unreduction;

/** Every element's sensitivity, for the structures that are weighted sums of connectivity problems. */
final class Differentiation {
    private static final double MOST_COPIED_ELEMENTS = 4e6;

    private final Problem problem;
    private final Run run;
    private final int[] elements;

    Differentiation(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        elements = problem.uncertainElements();
    }

    Optional<Sensitivities> compute() {
        StateFunction function = problem.function();
        Optional<TerminalGraph> graph = TerminalGraphs.of(problem);
        if (graph.isPresent()) {
            return sum(1, term -> graph.get(), term -> 1);
        }
        Optional<ServedSensors> field = function.structure(ServedSensors.class);
        if (field.isPresent() && function.combination() == StateFunction.Combination.SUM) {
            int[] sensors = field.get().sensors();
            return sum(
                    sensors.length,
                    term -> TerminalGraphs.servingAny(problem, field.get().sinks(), new int[] {sensors[term]}),
                    term -> 1);
        }
        Optional<ConnectedPairs> pairs = function.structure(ConnectedPairs.class);
        if (pairs.isPresent()) {
            return pairs(pairs.get().nodes());
        }
        return function.structure(ServedGroups.class)
                .flatMap(groups -> sum(
                        groups.groupCount(),
                        term -> TerminalGraphs.servingAny(problem, groups.sinks(), groups.group(term)),
                        groups::weight));
    }

    private Optional<Sensitivities> pairs(int[] nodes) {
        long count = nodes.length * (nodes.length - 1L) / 2;
        return sum(
                count,
                term -> {
                    int later = (int) ((1 + Math.sqrt(1 + 8.0 * term)) / 2);
                    return TerminalGraphs.servingAny(
                            problem, new int[] {nodes[later]}, new int[] {nodes[term - later * (later - 1) / 2]});
                },
                term -> 1.0 / count);
    }

    private Optional<Sensitivities> sum(long terms, IntFunction<TerminalGraph> graphs, IntToDoubleFunction weights) {
        if (terms > 1 && (double) terms * problem.network().elementCount() > MOST_COPIED_ELEMENTS) {
            return Optional.empty();
        }
        Planner planner = new Planner((int) Math.max(1, terms), run);
        double value = problem.scale().least();
        double shortfall = 0;
        double[][] sums = new double[elements.length][4];
        List<Estimate> parts = new ArrayList<>();
        for (int term = 0; term < terms; term++) {
            Optional<Unreduction> solved = run.isStopped() ? Optional.empty() : solve(graphs.apply(term), planner);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            double weight = weights.applyAsDouble(term);
            Probability reliability = solved.get().reliability();
            value += weight * reliability.p();
            shortfall += weight * reliability.q();
            parts.add(Mass.of(reliability).toEstimate());
            for (int i = 0; i < elements.length; i++) {
                Dependence dependence = solved.get().on(elements[i]);
                sums[i][0] += weight * dependence.ifWorking().q();
                sums[i][1] += weight * dependence.ifFailed().q();
                sums[i][2] += weight * dependence.derivative();
                sums[i][3] += weight * dependence.doubt();
            }
        }
        Estimate estimate = problem.function().outputNames().isEmpty()
                ? Estimate.exact(problem.scale(), value, shortfall)
                : Estimate.combine(problem.function(), parts);
        return Optional.of(new Sensitivities(
                estimate, Arrays.stream(sums).map(Differentiation::sensitivity).toList()));
    }

    private static Sensitivity sensitivity(double[] sums) {
        Interval birnbaum = new Interval(sums[2], Math.max(0, sums[2] - sums[3]), sums[2] + sums[3]);
        return new Sensitivity(Interval.point(sums[0]), Interval.point(sums[1]), birnbaum);
    }

    private Optional<Unreduction> solve(TerminalGraph graph, Planner planner) {
        Reduction reduction = Reduction.of(graph);
        List<BlockDependences> blocks = new ArrayList<>();
        for (TerminalGraph block : reduction.blocks()) {
            Optional<BlockDependences> solved = BlockDependences.of(block, planner, run);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            blocks.add(solved.get());
        }
        return Optional.of(new Unreduction(
                reduction,
                blocks.stream().map(BlockDependences::reliability).toList(),
                blocks.stream().map(BlockDependences::byCell).toList()));
    }
}
