package org.netrel.analysis.outages.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.report.PartTable;

/**
 * The frequency of outages as an expectation, which any estimator can take. In the long run outages end as often as they
 * begin, and in a state they end at the summed rate of the repairs that would each restore service. An evaluation costs one
 * of the measure for each failed element, in the states that have a loss.
 */
final class Restorations implements Evaluator {
    private static final double ROUNDING = 1e-12;

    private final Evaluator measure;
    private final double[] repairShares;
    private final State own;
    private final double[] now;
    private final double[] repaired;

    private Restorations(Problem problem, double[] repairShares) {
        measure = problem.function().newEvaluator();
        this.repairShares = repairShares;
        own = new State(problem.network());
        now = new double[problem.function().outputCount()];
        repaired = new double[now.length];
    }

    /** How often each output of a monotone function of noughts and ones goes to 0, a year, and how well that is known. */
    record Frequencies(List<Interval> each, Guarantee guarantee) {
        /** Intervals no wider than the rounding of a sum are exact. */
        static Frequencies certain(List<Interval> each) {
            boolean exact = each.stream().allMatch(interval -> interval.width() <= ROUNDING * interval.upper());
            return new Frequencies(each, exact ? Guarantee.EXACT : Guarantee.BOUNDS);
        }
    }

    static Frequencies solve(Problem problem, double[] failuresAYear, Task task, Run run) {
        double[] rates = new double[failuresAYear.length];
        for (int element : problem.uncertainElements()) {
            rates[element] =
                    failuresAYear[element] / problem.probability(element).q();
        }
        double total = Arrays.stream(rates).sum();
        if (total == 0) {
            return Frequencies.certain(Collections.nCopies(problem.function().outputCount(), Interval.point(0)));
        }
        double[] shares =
                Arrays.stream(rates).map(rate -> rate == 0 ? 0 : rate / total).toArray();
        List<String> names = IntStream.range(0, problem.function().outputCount())
                .mapToObj(Integer::toString)
                .toList();
        StateFunction ending = StateFunction.combining(
                        StateFunction.Combination.SUM, "outage", names, () -> new Restorations(problem, shares))
                .build();
        Estimate estimate = task.estimate(problem.withFunction(ending), run);
        return new Frequencies(
                outputs(estimate, names.size()).stream()
                        .map(part -> PartTable.times(total, part.shortfall()))
                        .toList(),
                estimate.guarantee());
    }

    /** What an estimate says of each of its function's outputs. */
    static List<Estimate> outputs(Estimate estimate, int count) {
        List<Estimate> parts = count == 1 ? List.of(estimate) : estimate.parts();
        return parts.isEmpty() ? Collections.nCopies(count, Estimate.unknown(Scale.PROBABILITY)) : parts;
    }

    /** Each output is 1 less its rate's share of all repairs, so that an outage is a rare loss, as samplers expect. */
    @Override
    public void evaluate(State state, double[] outputs) {
        Arrays.fill(outputs, 0, now.length, 1);
        measure.evaluate(state, now);
        if (Arrays.stream(now).allMatch(output -> output == 1)) {
            return;
        }
        while (own.failedCount() > 0) {
            own.repair(own.failed(own.failedCount() - 1));
        }
        for (int k = 0; k < state.failedCount(); k++) {
            own.fail(state.failed(k));
        }
        for (int k = 0; k < state.failedCount(); k++) {
            int element = state.failed(k);
            if (repairShares[element] > 0) {
                own.repair(element);
                measure.evaluate(own, repaired);
                own.fail(element);
                for (int i = 0; i < now.length; i++) {
                    outputs[i] = Math.max(0, outputs[i] - repairShares[element] * (repaired[i] - now[i]));
                }
            }
        }
    }
}
