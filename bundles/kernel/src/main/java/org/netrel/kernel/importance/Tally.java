package org.netrel.kernel.importance;

import java.util.Arrays;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.statistics.MeanBounds;

/** Sums over weighted states, from which the sensitivity of each element and group follows. Not thread-safe. */
final class Tally {
    /** Per element, the sum and the sum of squares of the loss where it has failed, then of the loss that it alone causes. */
    private static final int SUMS = 4;

    private final Evaluator evaluator;
    private final double[] outputs;
    private final double span;
    private final double[] best;
    private final int[] indexOf;
    private final boolean monotone;
    private final double[] sums;
    private final IntList failed = new IntList();
    private final GroupSums groups;

    /** The state's sample of each of the groups' sums, while it is being added up. */
    private final double[] groupSamples;

    private final int firstGroupSum;

    Tally(Problem problem, GroupSums groups) {
        this.groups = groups;
        groupSamples = new double[groups.count()];
        StateFunction function = problem.function();
        evaluator = function.newEvaluator();
        outputs = new double[function.outputCount()];
        span = problem.scale().span();
        monotone = function.isMonotone();
        best = new double[outputs.length];
        Arrays.fill(best, function.outputScale().greatest());
        if (monotone) {
            evaluator.evaluate(problem.bestState(), best);
        }
        int[] elements = problem.uncertainElements();
        indexOf = new int[problem.network().elementCount()];
        Arrays.fill(indexOf, -1);
        for (int i = 0; i < elements.length; i++) {
            indexOf[elements[i]] = i;
        }
        firstGroupSum = SUMS * elements.length;
        sums = new double[firstGroupSum + 2 * groups.count() + 2];
    }

    /** The shortfall that no state escapes; losses are counted beyond it. */
    double floor(StateFunction function) {
        return Arrays.stream(best)
                .map(output -> function.outputScale().greatest() - output)
                .sum();
    }

    private double loss(State state) {
        evaluator.evaluate(state, outputs);
        double loss = 0;
        for (int i = 0; i < outputs.length; i++) {
            loss += best[i] - outputs[i];
        }
        return span == 0 ? 0 : loss / span;
    }

    /** Adds a state whose weight is at most 1 if it has a loss. Once the run has stopped, the sums are of no use. */
    void add(State state, double weight, Run run) {
        double loss = run.isStopped() ? 0 : loss(state);
        if (loss <= 0) {
            return;
        }
        addAt(sums.length - 2, weight * loss);
        failed.clear();
        for (int k = 0; k < state.failedCount(); k++) {
            if (indexOf[state.failed(k)] >= 0) {
                failed.add(state.failed(k));
            }
        }
        for (int k = 0; k < failed.size() && !run.isStopped(); k++) {
            int element = failed.get(k);
            int index = indexOf[element];
            double term = weight * loss;
            addAt(SUMS * index, term);
            if (monotone) {
                state.repair(element);
                term = weight * Math.max(0, loss - loss(state));
                state.fail(element);
                addAt(SUMS * index + 2, term);
            }
            for (int kind = 0; kind < GroupSums.PER_GROUP; kind++) {
                groupSamples[groups.firstOf(index) + kind] += groups.share(index, kind) * term;
            }
        }
        addGroupSamples();
    }

    private void addGroupSamples() {
        for (int k = 0; k < failed.size(); k++) {
            int first = groups.firstOf(indexOf[failed.get(k)]);
            for (int sum = first; sum < first + GroupSums.PER_GROUP; sum++) {
                addAt(firstGroupSum + 2 * sum, groupSamples[sum]);
                groupSamples[sum] = 0;
            }
        }
    }

    private void addAt(int at, double sample) {
        sums[at] += sample;
        sums[at + 1] += sample * sample;
    }

    /** Moves this tally's sums into another's. */
    void drainInto(Tally total) {
        for (int i = 0; i < sums.length; i++) {
            total.sums[i] += sums[i];
        }
        Arrays.fill(sums, 0);
    }

    Interval meanLoss(long samples, double risk) {
        return mean(sums.length - 2, samples, risk);
    }

    /** The mean of the loss in the states where an element has failed, and of 0 in the others. */
    Interval meanWhereFailed(int index, long samples, double risk) {
        return mean(SUMS * index, samples, risk);
    }

    Interval meanWhereWorking(int index, long samples, double risk) {
        int all = sums.length - 2;
        return MeanBounds.of(
                samples,
                Math.max(0, sums[all] - sums[SUMS * index]),
                Math.max(0, sums[all + 1] - sums[SUMS * index + 1]),
                risk);
    }

    /** The mean of the loss that repairing an element would undo. */
    Interval meanCaused(int index, long samples, double risk) {
        return mean(SUMS * index + 2, samples, risk);
    }

    /** The mean sample of one of the {@link GroupSums}. */
    Interval meanOfGroup(int sum, long samples, double risk) {
        return mean(firstGroupSum + 2 * sum, samples, risk);
    }

    private Interval mean(int at, long samples, double risk) {
        return MeanBounds.of(samples, sums[at], sums[at + 1], risk);
    }
}
