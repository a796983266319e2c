package org.netrel.analysis.importance.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Runs;

/** Sensitivities from solving the problem with each element working and failed in turn. It suits any measure. */
final class Conditioning {
    /** The rounding of an exact method, relative to its answer. */
    private static final double NOISE = 1e-14;

    private static final double WANTED_PRECISION = 1e-7;

    private Conditioning() {}

    /** By the estimator that gave an exact answer; empty unless it is exact every time. */
    static Optional<Findings> of(Problem problem, Estimate answer, Run run) {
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
        List<Estimate> solved =
                Arrays.stream(given).map(Objects::requireNonNull).toList();
        Estimate explained = answer.withExplanation("each element conditioned on in turn");
        Function<UnaryOperator<Estimate>, Findings> following = output -> Findings.summing(
                problem,
                new Sensitivities(
                        explained,
                        IntStream.range(0, elements.length)
                                .mapToObj(i -> sensitivity(solved.get(2 * i), solved.get(2 * i + 1), output))
                                .toList()));
        boolean hasParts =
                solved.stream().noneMatch(estimate -> estimate.parts().isEmpty());
        return Arrays.stream(hasParts ? weakestOutputs(problem, answer) : new int[0])
                .mapToObj(output -> following.apply(estimate -> estimate.parts().get(output)))
                .reduce(Conditioning::steeper)
                .or(() -> Optional.of(following.apply(UnaryOperator.identity())));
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

    private static Sensitivity sensitivity(Estimate working, Estimate failed, UnaryOperator<Estimate> output) {
        return new Sensitivity(
                working.shortfall(), failed.shortfall(), difference(output.apply(working), output.apply(failed)));
    }

    /**
     * Where outputs tie for the minimum, a rise in q is felt through the one that it hurts most. A group's members may each
     * hurt another, so its derivative can be less than the sum of theirs.
     */
    private static Findings steeper(Findings one, Findings other) {
        return new Findings(
                one.estimate(),
                pairwise(
                        one.elements(),
                        other.elements(),
                        (a, b) -> new Sensitivity(a.ifWorking(), a.ifFailed(), max(a.birnbaum(), b.birnbaum()))),
                pairwise(
                        one.groups(),
                        other.groups(),
                        (a, b) -> new Findings.Group(
                                a.id(), a.size(), max(a.byShift(), b.byShift()), max(a.byScale(), b.byScale()))));
    }

    private static <T> List<T> pairwise(List<T> one, List<T> other, BiFunction<T, T, T> join) {
        return IntStream.range(0, one.size())
                .mapToObj(i -> join.apply(one.get(i), other.get(i)))
                .toList();
    }

    private static Interval max(Interval a, Interval b) {
        return new Interval(
                Math.max(a.value(), b.value()), Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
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
