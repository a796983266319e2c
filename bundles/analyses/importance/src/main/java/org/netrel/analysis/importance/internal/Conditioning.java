package org.netrel.analysis.importance.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.importance.WeakestOutputs;
import org.netrel.kernel.run.Variants;
import org.netrel.kernel.statistics.Intervals;

/** Sensitivities from solving the problem with each element working and failed in turn. It suits any measure. */
final class Conditioning {
    /** The rounding of an exact method, relative to its answer. */
    private static final double NOISE = 1e-14;

    private static final double WANTED_PRECISION = 1e-7;

    private Conditioning() {}

    /** By the estimator that gave an exact answer; empty unless it is exact every time. */
    static Optional<Findings> of(Task task, Problem problem, Estimate answer, Run run) {
        int[] elements = problem.uncertainElements();
        IntFunction<Problem> conditioned = number -> problem.with(
                elements[number / 2], number % 2 == 0 ? Probability.ALWAYS_WORKS : Probability.ALWAYS_FAILS);
        return new Variants(task, answer)
                .exactly(2 * elements.length, conditioned, "conditioning on each element", run)
                .map(solved -> findings(problem, answer, solved));
    }

    private static Findings findings(Problem problem, Estimate answer, List<Estimate> solved) {
        Estimate explained = answer.withExplanation("each element conditioned on in turn");
        Function<UnaryOperator<Estimate>, Findings> following = output -> Findings.summing(
                problem,
                new Sensitivities(
                        explained,
                        IntStream.range(0, solved.size() / 2)
                                .mapToObj(i -> sensitivity(solved.get(2 * i), solved.get(2 * i + 1), output))
                                .toList()));
        boolean hasParts =
                solved.stream().noneMatch(estimate -> estimate.parts().isEmpty());
        return Arrays.stream(hasParts ? weakestOutputs(problem, answer) : new int[0])
                .mapToObj(output -> following.apply(estimate -> estimate.parts().get(output)))
                .reduce(Findings::steeper)
                .orElseGet(() -> following.apply(UnaryOperator.identity()));
    }

    /** The outputs that a minimum follows; none if the function is no minimum. */
    private static int[] weakestOutputs(Problem problem, Estimate answer) {
        boolean minimum = problem.function().combination() == StateFunction.Combination.MINIMUM;
        return minimum ? WeakestOutputs.contenders(answer.parts()) : new int[0];
    }

    private static Sensitivity sensitivity(Estimate working, Estimate failed, UnaryOperator<Estimate> output) {
        return new Sensitivity(
                working.shortfall(), failed.shortfall(), difference(output.apply(working), output.apply(failed)));
    }

    /** How much the second's shortfall exceeds the first's. */
    static Interval difference(Estimate working, Estimate failed) {
        if (working.guarantee() != Guarantee.EXACT || failed.guarantee() != Guarantee.EXACT) {
            return Intervals.join(failed.shortfall(), working.shortfall().subtractedFrom(0), Double::sum);
        }
        double shortfall = failed.shortfall().value();
        double value = working.value().value();
        double difference = shortfall < value
                ? shortfall - working.shortfall().value()
                : value - failed.value().value();
        double doubt = NOISE * Math.min(shortfall, Math.abs(value));
        return doubt > WANTED_PRECISION * Math.abs(difference)
                ? new Interval(difference, difference - doubt, difference + doubt)
                : Interval.point(difference);
    }
}
