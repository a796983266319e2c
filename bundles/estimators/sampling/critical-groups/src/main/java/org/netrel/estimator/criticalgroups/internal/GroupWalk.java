package org.netrel.estimator.criticalgroups.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.Costs;
import org.netrel.kernel.sampling.Subsets;
import org.netrel.kernel.statistics.Logarithm;

/** Visits, for each number of failures in turn, the states whose failures lie among ever more of the elements. */
final class GroupWalk {
    /** With no time limit, the claimed time that each number of failures may take. */
    private static final double PATIENCE_SECONDS = 4;

    /** With one, the share of the time left that each may take: the fewer the failures, the more they weigh. */
    private static final double TIME_SHARE = 0.75;

    private static final double PUBLISH_SECONDS = 0.1;

    private final Problem problem;
    private final StateFunction function;
    private final int[] order;
    private final double[] logOdds;
    private final double logOfNone;
    private final Evaluator evaluator;
    private final State state;
    private final double[] outputs;
    private final double[] best;

    /** For each number of failures, how many of the first elements all such states have been visited for. */
    private final int[] covered;

    /** Each output's gain and then each one's loss, over the states covered. */
    private final double[] totals;

    private long visits;

    GroupWalk(Problem problem, int[] order, int groupSize) {
        this.problem = problem;
        this.order = order;
        function = problem.function();
        logOdds = Arrays.stream(order)
                .mapToDouble(e -> Math.log(problem.probability(e).q()) - logOfWorking(e))
                .toArray();
        logOfNone = Arrays.stream(order).mapToDouble(this::logOfWorking).sum();
        evaluator = function.newEvaluator();
        state = problem.bestState();
        outputs = new double[function.outputCount()];
        covered = new int[groupSize + 1];
        totals = new double[2 * outputs.length];
        visit(new IntList(), totals);
        best = outputs.clone();
    }

    private double logOfWorking(int element) {
        Probability probability = problem.probability(element);
        return Logarithm.of(probability.p(), probability.q());
    }

    Estimate solve(Run run) {
        run.publish(estimate());
        for (int failures = 1; failures < covered.length && !run.isStopped(); failures++) {
            widen(failures, run);
            run.publish(estimate());
        }
        Estimate estimate = estimate();
        double share = estimate.shortfall().upper() == 0
                ? 1
                : estimate.shortfall().lower() / estimate.shortfall().upper();
        String reach = IntStream.range(1, covered.length)
                .mapToObj(k -> k + " among " + covered[k])
                .collect(Collectors.joining(", "));
        return estimate.withExplanation(String.format(
                Locale.ROOT,
                "failures of %s of the %d elements hold at least %.2f%% of the %s",
                reach.isEmpty() ? "none" : reach,
                order.length,
                Math.floor(1e4 * share) / 100,
                estimate.scale().isProbability() ? "failure probability" : "shortfall"));
    }

    private void widen(int failures, Run run) {
        double share = failures == covered.length - 1 ? 1 : TIME_SHARE;
        double deadline = run.secondsElapsed() + share * run.secondsLeft();
        double mostVisits = Double.isFinite(deadline)
                ? Double.POSITIVE_INFINITY
                : visits + PATIENCE_SECONDS / Costs.ofSearch(problem);
        double published = run.secondsElapsed();
        IntList group = new IntList();
        while (covered[failures] < order.length && visits < mostVisits && run.secondsElapsed() < deadline) {
            double[] added = new double[totals.length];
            group.clear();
            group.add(covered[failures]);
            if (!Subsets.all(covered[failures], failures - 1, group, chosen -> {
                visit(chosen, added);
                return visits % 16 != 0 || !run.isStopped();
            })) {
                return;
            }
            Arrays.setAll(totals, i -> totals[i] + added[i]);
            covered[failures]++;
            if (run.secondsElapsed() > published + PUBLISH_SECONDS) {
                run.publish(estimate());
                run.progress("groups of " + failures, Math.pow((double) covered[failures] / order.length, failures));
                published = run.secondsElapsed();
            }
        }
    }

    private void visit(IntList group, double[] sums) {
        double logMass = logOfNone;
        for (int i = 0; i < group.size(); i++) {
            state.fail(order[group.get(i)]);
            logMass += logOdds[group.get(i)];
        }
        evaluator.evaluate(state, outputs);
        for (int i = 0; i < group.size(); i++) {
            state.repair(order[group.get(i)]);
        }
        double mass = Math.exp(logMass);
        Scale scale = function.outputScale();
        for (int i = 0; i < outputs.length; i++) {
            sums[i] += mass * (outputs[i] - scale.least());
            sums[outputs.length + i] += mass * (scale.greatest() - outputs[i]);
        }
        visits++;
    }

    /** The probability of the states not covered, found by adding only, so that it keeps its digits. */
    private double unvisited() {
        int most = covered.length - 1;
        double[] exactly = new double[most + 1];
        double[] uncovered = new double[most + 1];
        exactly[0] = 1;
        double more = 0;
        for (int i = 0; i < order.length; i++) {
            Probability element = problem.probability(order[i]);
            more += exactly[most] * element.q();
            for (int k = most; k > 0; k--) {
                uncovered[k] = uncovered[k] * element.p() + (i < covered[k] ? 0 : exactly[k - 1] * element.q());
                exactly[k] = exactly[k] * element.p() + exactly[k - 1] * element.q();
            }
            exactly[0] *= element.p();
        }
        return more + Arrays.stream(uncovered).sum();
    }

    private Estimate estimate() {
        Scale scale = function.outputScale();
        boolean complete = covered.length > order.length
                && Arrays.stream(covered).skip(1).allMatch(count -> count == order.length);
        double rest = unvisited();
        List<Estimate> parts = new ArrayList<>();
        for (int i = 0; i < outputs.length; i++) {
            double ceiling = function.isMonotone() ? best[i] : scale.greatest();
            double value = scale.least() + totals[i];
            double shortfall = totals[outputs.length + i] + rest * (scale.greatest() - ceiling);
            parts.add(
                    complete
                            ? Estimate.exact(scale, value, shortfall)
                            : Estimate.bounds(scale, value, shortfall, rest * (ceiling - scale.least())));
        }
        return Estimate.combine(function, parts);
    }
}
