package org.netrel.kernel.cuts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.run.Stopped;

/**
 * The leading minimal cuts of a monotone measure: the sets of elements whose failure alone lowers some output, and of
 * which no part does. It is a best-first search that branches on a set of elements which every further cut must meet
 * (Lawler, 1972). Where harm means that terminals come apart, that set is a path and a branch costs one flow, in
 * O(n m²). For other measures the cost can grow exponentially with the size of the cuts.
 */
public final class MinimalCuts {
    private static final int MOST_BRANCHES = 2_000_000;

    /** Cuts whose logarithms differ by less than this tie. */
    private static final double ROUNDING = 1e-10;

    /**
     * A minimal cut.
     *
     * @param elements the problem's elements, in rising order
     * @param probability that all of them fail
     * @param weight what it was chosen by
     */
    public record Cut(int[] elements, double probability, double weight) {}

    /**
     * Cuts by falling weight.
     *
     * @param cutShort whether the search ended early; if not, no other cut weighs more than the last
     */
    public record Result(List<Cut> cuts, boolean cutShort) {}

    /** A cut with its -ln weight, which does not underflow, and its place in the order of finding. */
    private record Ranked(Cut cut, double lightness, int number) {}

    private final Problem problem;
    private final int count;
    private final Failures failures;
    private final ToDoubleFunction<int[]> harm;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>(
            Comparator.comparingDouble(Branch::strength).thenComparingInt(branch -> -branch.failed().length));
    private final TreeSet<Ranked> leading =
            new TreeSet<>(Comparator.comparingDouble(Ranked::lightness).thenComparingInt(Ranked::number));
    private final Set<List<Integer>> met = new HashSet<>();

    private final Scenarios scenarios;

    private MinimalCuts(Problem given, int count, boolean byRisk, BooleanSupplier stop) {
        scenarios = new Scenarios(given);
        if (!scenarios.isMonotone()) {
            throw new IllegalArgumentException("Only a monotone measure has minimal cuts");
        }
        problem = scenarios.independent();
        this.count = count;
        failures = new Failures(problem, stop);
        harm = byRisk ? failures::harm : elements -> 1;
    }

    /** Finds up to {@code count} cuts, weighed by their probability. */
    public static Result mostProbable(Problem problem, int count, BooleanSupplier stop) {
        return new MinimalCuts(problem, count, false, stop).search(stop);
    }

    /** Finds up to {@code count} cuts, weighed by their probability times the shortfall that they add. */
    public static Result riskiest(Problem problem, int count, BooleanSupplier stop) {
        return new MinimalCuts(problem, count, true, stop).search(stop);
    }

    private Result search(BooleanSupplier stop) {
        boolean finished = Stopped.unless(() -> explore(stop)).orElse(false);
        return new Result(leading.stream().map(Ranked::cut).toList(), !finished);
    }

    /** Goes on until no cut that is left could lead even by doing all the harm that there is; false if memory is full. */
    private boolean explore(BooleanSupplier stop) {
        Stopped.throwIf(stop.getAsBoolean());
        double logMostHarm = Math.log(harm.applyAsDouble(problem.uncertainElements()));
        Branch.Examiner examiner =
                FlowExaminer.of(problem, failures, stop).orElseGet(() -> new GreedyExaminer(problem, failures));
        branches.addAll(examiner.roots());
        while (!branches.isEmpty() && wouldLead(branches.element().strength() - logMostHarm)) {
            Stopped.throwIf(stop.getAsBoolean());
            if (branches.size() > MOST_BRANCHES) {
                return false;
            }
            Branch branch = branches.remove();
            int[] toMeet = branch.toMeet();
            if (toMeet == null) {
                examiner.examine(branch).ifPresent(branches::add);
            } else if (toMeet.length > 0) {
                split(branch, toMeet);
            } else {
                offer(Arrays.stream(branch.failed()).sorted().toArray());
            }
        }
        return true;
    }

    private boolean wouldLead(double lightness) {
        return leading.size() < count || (count > 0 && lightness < leading.last().lightness - ROUNDING);
    }

    private void split(Branch branch, int[] toMeet) {
        for (int i = 0; i < toMeet.length; i++) {
            int next = toMeet[i];
            if (Arrays.stream(branch.failed()).anyMatch(element -> scenarios.exclude(element, next))) {
                continue;
            }
            int[] failed = Arrays.copyOf(branch.failed(), branch.failed().length + 1);
            failed[failed.length - 1] = toMeet[i];
            double strength = Math.max(branch.strength(), failures.strength(failed));
            branches.add(
                    new Branch(branch.terminal(), failed, new Branch.Kept(toMeet, i, branch.kept()), strength, null));
        }
    }

    private void offer(int[] cut) {
        if (!met.add(Arrays.stream(cut).boxed().toList())) {
            return;
        }
        double added = harm.applyAsDouble(cut);
        double lightness = failures.strength(cut) - Math.log(added);
        if (wouldLead(lightness) && failures.isMinimal(cut)) {
            double probability = Arrays.stream(cut)
                    .mapToDouble(element -> problem.probability(element).q())
                    .reduce(1, (a, b) -> a * b);
            leading.add(new Ranked(new Cut(cut, probability, probability * added), lightness, met.size()));
            if (leading.size() > count) {
                leading.pollLast();
            }
        }
    }
}
