package org.netrel.kernel.importance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Runs;

/** Sensitivities from solving the problem with each element working and failed in turn. It suits any measure. */
public final class Conditioning {
    /** The rounding of an exact method, relative to its answer. */
    private static final double NOISE = 1e-14;

    private static final double WANTED_PRECISION = 1e-7;

    private Conditioning() {}

    /** By the estimator that gave an exact answer; empty unless it is exact every time. */
    public static Optional<List<Sensitivity>> of(Problem problem, Estimate answer, Run run) {
        Estimator estimator =
                run.plugins().require(Estimator.class, answer.estimator().orElseThrow());
        Arguments alone = Runs.withoutGoal(run.arguments()).with(Run.THREADS.name(), "1");
        int[] elements = problem.uncertainElements();
        @Nullable Estimate[] given = new Estimate[2 * elements.length];
        AtomicInteger exact = new AtomicInteger();
        Parallel.forEach(run.threads(), given.length, (worker, task) -> {
            Problem conditioned = problem.with(
                    elements[task / 2], task % 2 == 0 ? Probability.ALWAYS_WORKS : Probability.ALWAYS_FAILS);
            Run own = run.child(alone, Monitor.NONE);
            Plan plan = run.isStopped() ? null : estimator.plan(conditioned, own);
            Estimate estimate = plan == null || plan.refusal().isPresent() ? null : plan.execute(own);
            if (estimate != null && estimate.guarantee() == Guarantee.EXACT) {
                given[task] = estimate;
                run.progress("conditioning on each element", (double) exact.incrementAndGet() / given.length);
            }
        });
        if (exact.get() < given.length) {
            return Optional.empty();
        }
        int[] weakest = weakestOutputs(problem, answer);
        return Optional.of(IntStream.range(0, elements.length)
                .mapToObj(i -> sensitivity(
                        Objects.requireNonNull(given[2 * i]), Objects.requireNonNull(given[2 * i + 1]), weakest))
                .toList());
    }

    /** The outputs that a minimum follows; none if the function is no minimum. */
    private static int[] weakestOutputs(Problem problem, Estimate answer) {
        boolean minimum = problem.function().combination() == StateFunction.Combination.MINIMUM;
        return IntStream.range(0, minimum ? answer.parts().size() : 0)
                .filter(i -> {
                    Estimate part = answer.parts().get(i);
                    return part.shortfall().value()
                                    >= (1 - 1e-12) * answer.shortfall().value()
                            && part.value().value()
                                    <= (1 + 1e-12) * answer.value().value();
                })
                .toArray();
    }

    private static Sensitivity sensitivity(Estimate working, Estimate failed, int[] weakest) {
        // Where outputs tie for the minimum, a rise in q is felt through the one that it hurts most.
        Interval birnbaum = Arrays.stream(
                        working.parts().isEmpty() || failed.parts().isEmpty() ? new int[0] : weakest)
                .mapToObj(i -> difference(working.parts().get(i), failed.parts().get(i)))
                .max(Comparator.comparingDouble(Interval::value))
                .orElseGet(() -> difference(working, failed));
        return new Sensitivity(working.shortfall(), failed.shortfall(), birnbaum);
    }

    private static Interval difference(Estimate working, Estimate failed) {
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
