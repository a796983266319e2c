package org.netrel.kernel.importance;

import java.util.List;
import java.util.Optional;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.run.Runs;

/**
 * Finds a problem's sensitivities the best way that it allows: by an estimator's own pass back, else by two exact
 * evaluations for each element, else from samples.
 */
public final class SensitivitySearch {
    private static final double SHORTCUT_SHARE = 0.6;
    private static final double ANSWER_SHARE = 0.3;

    /** Below this much time for all the exact evaluations, they are tried whatever the first took. */
    private static final double WARM_UP_SECONDS = 0.3;

    private SensitivitySearch() {}

    /** An estimator's own pass back, if one has it. */
    public static Optional<Sensitivities> byShortcut(Task task, Problem problem, Run run) {
        return Shortcuts.ask(
                task.estimator(),
                problem,
                run,
                (estimator, own) -> estimator
                        .sensitivities(problem, own)
                        .map(found -> new Sensitivities(
                                found.estimate()
                                        .withEstimator(estimator.id())
                                        .withExplanation("all derivatives by a pass back"),
                                found.elements())));
    }

    /** Works within the run's time limit, which must be finite. */
    public static Sensitivities find(Task task, Problem problem, Run run) {
        Optional<Sensitivities> quick = byShortcut(task, problem, share(run, SHORTCUT_SHARE));
        if (quick.isPresent()) {
            return quick.get();
        }
        double started = run.secondsElapsed();
        Estimate answer = task.estimate(problem, share(run, ANSWER_SHARE));
        double each = Math.max(0, run.secondsElapsed() - started - WARM_UP_SECONDS);
        boolean affordable = 2 * each * problem.uncertainElements().length < run.secondsLeft();
        Optional<List<Sensitivity>> exact = answer.guarantee() == Guarantee.EXACT && affordable
                ? Conditioning.of(problem, answer, share(run, SHORTCUT_SHARE))
                : Optional.empty();
        if (exact.isPresent()) {
            return new Sensitivities(answer.withExplanation("each element conditioned on in turn"), exact.get());
        }
        if (problem.function().combination() == StateFunction.Combination.MINIMUM) {
            WeakestOutput weakest = new WeakestOutput(problem, answer);
            quick = byShortcut(task, weakest.problem(), share(run, SHORTCUT_SHARE))
                    .map(weakest::widen);
        }
        return quick.orElseGet(() -> SampledSensitivities.of(problem, answer, run));
    }

    private static Run share(Run run, double share) {
        return run.child(
                Runs.within(run.arguments().without(Run.THRESHOLD), share * run.secondsLeft()),
                Runs.showingProgress(run));
    }
}
