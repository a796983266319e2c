package org.netrel.analysis.importance.internal;

import java.util.Optional;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.importance.SampledSensitivities;
import org.netrel.kernel.importance.Shortcuts;
import org.netrel.kernel.importance.WeakestOutput;
import org.netrel.kernel.run.Runs;

/**
 * Finds a problem's sensitivities the best way that it allows: by an estimator's own pass back, else by two exact
 * evaluations for each element, else from samples.
 */
final class SensitivitySearch {
    private static final double SHORTCUT_SHARE = 0.6;
    private static final double ANSWER_SHARE = 0.3;

    /** Below this much time for all the exact evaluations, they are tried whatever the first took. */
    private static final double WARM_UP_SECONDS = 0.3;

    private SensitivitySearch() {}

    /** Works within the run's time limit, which must be finite. */
    static Findings find(Task task, Problem problem, Run run) {
        Optional<Findings> quick = byShortcut(task, problem, run);
        if (quick.isPresent()) {
            return quick.get();
        }
        double started = run.secondsElapsed();
        Estimate answer = task.estimate(problem, share(run, ANSWER_SHARE));
        double each = Math.max(0, run.secondsElapsed() - started - WARM_UP_SECONDS);
        boolean affordable = 2 * each * problem.uncertainElements().length < run.secondsLeft();
        Optional<Findings> exact = answer.guarantee() == Guarantee.EXACT && affordable
                ? Conditioning.of(problem, answer, share(run, SHORTCUT_SHARE))
                : Optional.empty();
        if (exact.isPresent()) {
            return exact.get();
        }
        if (problem.function().combination() == StateFunction.Combination.MINIMUM) {
            WeakestOutput weakest = new WeakestOutput(problem, answer);
            quick = byShortcut(task, weakest.problem(), run).map(weakest::widen);
        }
        return quick.orElseGet(() -> SampledSensitivities.of(problem, answer, run));
    }

    private static Optional<Findings> byShortcut(Task task, Problem problem, Run run) {
        return Shortcuts.sensitivities(task.estimator(), problem, share(run, SHORTCUT_SHARE))
                .map(found -> Findings.summing(problem, found));
    }

    private static Run share(Run run, double share) {
        return run.child(
                Runs.within(run.arguments().without(Run.THRESHOLD), share * run.secondsLeft()),
                Runs.showingProgress(run));
    }
}
