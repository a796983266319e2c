package org.netrel.estimator.frontier.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.tree.SumPasses;
import org.netrel.kernel.reduction.Dependence;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.ReverseReduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.run.PartEstimates;
import org.netrel.kernel.run.Stopped;

/**
 * The derivatives of a {@link Sum}: the whole's by every element, or every part's in one direction. Each takes a constant
 * number of passes.
 */
final class Differentiation {
    /** What the terms so far add up to for one element. */
    private static final class Tally {
        double ifWorking;
        double ifFailed;
        double derivative;
        double doubt;

        void add(double working, double failed, double difference, double noise) {
            ifWorking += working;
            ifFailed += failed;
            derivative += difference;
            doubt += noise;
        }

        Sensitivity toSensitivity() {
            double shown = doubt > BlockDependences.WANTED_PRECISION * derivative ? doubt : 0;
            Interval birnbaum = new Interval(derivative, Math.max(0, derivative - shown), derivative + shown);
            return new Sensitivity(Interval.point(ifWorking), Interval.point(ifFailed), birnbaum);
        }
    }

    private final Problem problem;
    private final Sum sum;
    private final Run run;
    private final Planner planner;
    private final int[] elements;

    private Differentiation(Problem problem, Sum sum, PlanningClock clock, Run run) {
        this.problem = problem;
        this.sum = sum;
        this.run = run;
        planner = new Planner(sum.runs(), clock);
        elements = problem.uncertainElements();
    }

    private static Optional<Differentiation> of(Problem problem, Run run) {
        PlanningClock clock = new PlanningClock(run);
        try {
            return TerminalGraphs.withHazards(problem)
                    .map(graph -> Sum.ofConnection(problem, graph, clock))
                    .or(() -> Sum.of(problem, clock))
                    .map(sum -> new Differentiation(problem, sum, clock, run));
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    /** Empty if the problem is no sum, or is beyond the run's limits. */
    static Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        return problem.function().combination() == StateFunction.Combination.SUM
                ? of(problem, run).flatMap(Differentiation::byElement)
                : Optional.empty();
    }

    /** Empty if the function has no parts, they make no sum, or it is beyond the run's limits. */
    static Optional<List<Interval>> partDerivatives(Problem problem, double[] direction, Run run) {
        return problem.function().parts().isEmpty()
                ? Optional.empty()
                : of(PartEstimates.problemOf(problem), run).flatMap(parts -> parts.byTerm(direction));
    }

    private Optional<List<Interval>> byTerm(double[] direction) {
        double[] slopes = new double[sum.weights().length];
        for (Sum.Shared shared : sum.shared()) {
            Optional<double[]> found = ExactPass.of(shared, passes -> slopes(passes, direction), run);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            for (int i = 0; i < shared.terms().length; i++) {
                slopes[shared.terms()[i]] = found.get()[i];
            }
        }
        for (Sum.Apart apart : sum.apart()) {
            Optional<ReverseReduction> solved = solve(apart.graph().get(), false);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            for (int element : elements) {
                slopes[apart.term()] +=
                        direction[element] * solved.get().on(element).derivative();
            }
        }
        return Optional.of(Arrays.stream(slopes).mapToObj(Interval::point).toList());
    }

    /** Empty if what the pass has set aside could show in them. */
    private Optional<double[]> slopes(SumPasses passes, double[] direction) {
        double error = Arrays.stream(elements)
                .mapToDouble(element -> passes.gap()
                        * direction[element]
                        / Math.min(
                                problem.probability(element).p(),
                                problem.probability(element).q()))
                .sum();
        return passes.gap() > SharedDependences.UNSEEN * SharedDependences.UNSEEN
                ? Optional.empty()
                : Optional.of(passes.slopes(direction))
                        .filter(slopes ->
                                Arrays.stream(slopes).allMatch(slope -> error <= SharedDependences.UNSEEN * slope));
    }

    /** A derivative that one run leaves in doubt seldom shows in the sum of several, so many digits are a second resort. */
    private Optional<Sensitivities> byElement() {
        boolean single = sum.shared().size() + sum.apart().size() == 1;
        Optional<Sensitivities> quick = byElement(single);
        boolean inDoubt = !single
                && quick.stream()
                        .flatMap(found -> found.elements().stream())
                        .anyMatch(element -> element.birnbaum().width() > 0);
        return inDoubt
                ? Stopped.unless(() -> byElement(true)).flatMap(found -> found).or(() -> quick)
                : quick;
    }

    private Optional<Sensitivities> byElement(boolean resolving) {
        Mass[] masses = sum.known();
        double surelyLost = 0;
        for (int term = 0; term < masses.length; term++) {
            surelyLost += sum.weights()[term] * masses[term].failure();
        }
        Tally[] tallies = new Tally[elements.length];
        for (int i = 0; i < tallies.length; i++) {
            tallies[i] = new Tally();
            tallies[i].add(surelyLost, surelyLost, 0, 0);
        }
        boolean solved = sum.shared().stream().allMatch(shared -> add(shared, resolving, masses, tallies))
                && sum.apart().stream().allMatch(apart -> add(apart, resolving, masses, tallies));
        return solved
                ? Optional.of(new Sensitivities(
                        sum.estimate(masses),
                        Arrays.stream(tallies).map(Tally::toSensitivity).toList()))
                : Optional.empty();
    }

    private boolean add(Sum.Shared shared, boolean resolving, Mass[] masses, Tally[] tallies) {
        SharedDependences found = ExactPass.of(
                        shared,
                        passes -> SharedDependences.of(problem, passes, sum.weights(), shared.terms(), resolving),
                        run)
                .orElse(null);
        if (found == null) {
            return false;
        }
        shared.scatter(found.masses(), masses);
        for (int i = 0; i < elements.length; i++) {
            int element = elements[i];
            tallies[i].add(
                    found.ifWorking(element), found.ifFailed(element), found.derivative(element), found.doubt(element));
        }
        return true;
    }

    private boolean add(Sum.Apart apart, boolean resolving, Mass[] masses, Tally[] tallies) {
        ReverseReduction solved = solve(apart.graph().get(), resolving).orElse(null);
        if (solved == null) {
            return false;
        }
        run.progress("differentiating", (apart.term() + 1.0) / masses.length);
        masses[apart.term()] = Mass.of(solved.reliability());
        double weight = sum.weights()[apart.term()];
        for (int i = 0; i < elements.length; i++) {
            Dependence on = solved.on(elements[i]);
            tallies[i].add(
                    weight * on.ifWorking().q(),
                    weight * on.ifFailed().q(),
                    weight * on.derivative(),
                    weight * on.doubt());
        }
        return true;
    }

    private Optional<ReverseReduction> solve(TerminalGraph graph, boolean resolving) {
        Stopped.throwIf(run.isStopped());
        Reduction reduction = Reduction.of(graph);
        List<BlockDependences> blocks = new ArrayList<>();
        for (TerminalGraph block : reduction.blocks()) {
            Optional<BlockDependences> solved = BlockDependences.of(block, planner, resolving, run);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            blocks.add(solved.get());
        }
        return Optional.of(new ReverseReduction(
                reduction,
                blocks.stream().map(BlockDependences::reliability).toList(),
                blocks.stream().map(BlockDependences::byCell).toList()));
    }
}
