package org.netrel.kernel.run;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Estimator.Shortcut;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;

/**
 * Solves many variants of a task's problem, such as the network with each candidate link or without each element: one by
 * one through an {@link EstimatorChoice}, or all at once by an estimator's {@link Shortcut}. Thread-safe.
 */
public final class Variants {
    /** What a shortcut gave, and whose it is. */
    public record Found<T>(Estimator estimator, T result) {}

    /** Only the order of the claims matters, so a hurried plan will do. */
    private static final double PLANNING_SECONDS = 0.02;

    private final Task task;
    private final EstimatorChoice choice;

    /** Takes the task's estimate of a typical variant. */
    public Variants(Task task, Estimate typical) {
        this.task = task;
        choice = EstimatorChoice.like(task, typical);
    }

    /** The task's measure on a network whose probabilities are complete. */
    public Problem bind(Network network) {
        return Problem.of(network, task.measure(), task.run().arguments());
    }

    /** The seconds that an estimate is reckoned to take. */
    public double work(Problem problem, Run run) {
        return choice.plan(problem, alone(run), run).work();
    }

    /** The user's threshold is for the final answer, and is not applied. */
    private static Arguments alone(Run run) {
        return run.arguments().without(Run.THRESHOLD).with(Run.THREADS.name(), "1");
    }

    /** An estimate on the calling thread, in at most some time. */
    public Estimate estimate(Problem problem, Run run, double seconds) {
        Run own = run.child(Runs.within(alone(run), seconds), Monitor.NONE);
        Plan plan = choice.hasFallback() ? choice.usual().plan(problem, own) : null;
        return plan != null && EstimatorChoice.claims(plan, Guarantee.EXACT, own.secondsLeft())
                ? plan.execute(own)
                : task.estimate(problem, own);
    }

    /** The exact answers of numbered variants, on all of a run's threads; empty as soon as one cannot be had. */
    public Optional<List<Estimate>> exactly(int count, IntFunction<Problem> variants, String activity, Run run) {
        @Nullable Estimate[] answers = new Estimate[count];
        AtomicInteger done = new AtomicInteger();
        return Stopped.unless(() -> {
            Parallel.forEach(run.threads(), count, (worker, number) -> {
                Stopped.throwIf(run.isStopped());
                Run own = run.child(Runs.withoutGoal(alone(run)), Monitor.NONE);
                Estimate answer =
                        attempt(choice.usual(), variants.apply(number), own).orElse(null);
                Stopped.throwIf(answer == null || answer.guarantee() != Guarantee.EXACT);
                answers[number] = answer;
                run.progress(activity, (double) done.incrementAndGet() / count);
            });
            return Arrays.stream(answers).map(Objects::requireNonNull).toList();
        });
    }

    /** A variant's derivatives by every element, if the estimator that solves the variants has a pass back. */
    public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        return sensitivities(choice.usual(), problem, run.child(run.arguments(), Monitor.NONE))
                .map(Found::result);
    }

    /** An estimator's answer; empty if it refuses. */
    public static Optional<Estimate> attempt(Estimator estimator, Problem problem, Run run) {
        Plan plan = estimator.plan(problem, run);
        return plan.refusal().isPresent() ? Optional.empty() : Optional.of(plan.execute(run));
    }

    /** The derivatives by every element from an estimator's own pass back, if one has it. */
    public static Optional<Found<Sensitivities>> sensitivities(Estimator chosen, Problem problem, Run run) {
        return first(
                toAsk(Shortcut.SENSITIVITIES, chosen, problem, run),
                each -> each.sensitivities(problem, Runs.inFull(run)));
    }

    /** The states that meet a measure, by their number of working elements. */
    public static Optional<Found<List<BigInteger>>> counts(Estimator chosen, Problem problem, Run run) {
        return first(
                toAsk(Shortcut.STATE_COUNTS, chosen, problem, run),
                each -> each.countStates(problem, Runs.inFull(run)));
    }

    private static <T> Optional<Found<T>> first(List<Estimator> estimators, Function<Estimator, Optional<T>> ask) {
        return estimators.stream()
                .flatMap(each -> ask.apply(each).map(result -> new Found<>(each, result)).stream())
                .findFirst();
    }

    /** The chosen estimator or, if that is a strategy, all that may offer the shortcut, cheapest claim first. */
    private static List<Estimator> toAsk(Shortcut shortcut, Estimator chosen, Problem problem, Run run) {
        if (!chosen.isStrategy()) {
            return List.of(chosen);
        }
        List<Estimator> all = run.plugins().all(Estimator.class).stream()
                .filter(each -> !each.isStrategy())
                .toList();
        List<Estimator> offering =
                all.stream().filter(each -> each.shortcuts().contains(shortcut)).toList();
        Map<Estimator, Double> claims = new HashMap<>();
        for (Estimator estimator : offering) {
            // A plan is thrown away, so the last is spared its own where no other could come before it.
            boolean unrivalled = claims.size() == offering.size() - 1
                    && claims.values().stream().noneMatch(Double::isFinite);
            claims.put(estimator, unrivalled ? 0 : exactSeconds(estimator, problem, run));
        }
        // One that declares nothing may predate declarations. If it has no shortcut, it says so at once.
        return Stream.concat(
                        all.stream().filter(each -> each.shortcuts().isEmpty()),
                        offering.stream().sorted(Comparator.comparing(claims::get)))
                .toList();
    }

    private static double exactSeconds(Estimator estimator, Problem problem, Run run) {
        Plan plan = estimator.plan(problem, run.child(Runs.within(run.arguments(), PLANNING_SECONDS), Monitor.NONE));
        return plan.guarantee() == Guarantee.EXACT ? plan.seconds() : Double.POSITIVE_INFINITY;
    }
}
