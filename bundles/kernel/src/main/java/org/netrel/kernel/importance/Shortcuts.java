package org.netrel.kernel.importance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.Runs;

/** Asks estimators for what only some can give, such as derivatives or counts. */
public final class Shortcuts {
    private Shortcuts() {}

    /** The answer of the given estimator or, if that is a strategy, of the first to have one, cheapest claim first. */
    public static <T> Optional<T> ask(
            Estimator chosen, Problem problem, Run run, BiFunction<Estimator, Run, Optional<T>> question) {
        Monitor progressOnly = Runs.showingProgress(run);
        for (Estimator estimator : chosen.isStrategy() ? cheapestFirst(problem, run) : List.of(chosen)) {
            Optional<T> answer = question.apply(estimator, run.child(Runs.withoutGoal(run.arguments()), progressOnly));
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private static List<Estimator> cheapestFirst(Problem problem, Run run) {
        Run planning = run.child(run.arguments().with(Run.TIME_LIMIT.name(), "20ms"), Monitor.NONE);
        Map<Estimator, Double> seconds = new LinkedHashMap<>();
        for (Estimator estimator : run.plugins().all(Estimator.class)) {
            if (!estimator.isStrategy()) {
                // Only the order matters, so a hurried plan will do.
                Plan plan = estimator.plan(problem, planning.child(run.arguments(), Monitor.NONE));
                seconds.put(estimator, plan.guarantee() == Guarantee.EXACT ? plan.seconds() : Double.POSITIVE_INFINITY);
            }
        }
        return seconds.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
