package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.importance.Findings;
import org.netrel.kernel.importance.SampledSensitivities;
import org.netrel.kernel.importance.WeakestOutputs;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Variants;

/**
 * Finds a problem's sensitivities the best way that it allows: by an estimator's own pass back, else by two exact
 * evaluations for each element, else from samples.
 */
final class SensitivitySearch {
    private static final double SHORTCUT_SHARE = 0.6;
    private static final double ANSWER_SHARE = 0.3;

    /** Below this much time for all the exact evaluations, they are tried whatever the first took. */
    private static final double WARM_UP_SECONDS = 0.3;

    /** The most sensitivities of single outputs that are held at once. */
    private static final double MOST_KEPT = 3e6;

    /** The answer, and its sensitivities unless the run was stopped before anything was known of them. */
    record Outcome(Estimate answer, Optional<Findings> findings) {}

    private SensitivitySearch() {}

    /** Works within the run's time limit, which must be finite. */
    static Outcome find(Task task, Problem problem, Run run) {
        Optional<Findings> quick = task.shared(
                        List.of(Estimator.Shortcut.SENSITIVITIES, problem),
                        () -> Variants.sensitivities(task.estimator(), problem, share(run, SHORTCUT_SHARE)))
                .map(found -> findings(problem, found));
        if (quick.isPresent()) {
            return new Outcome(quick.get().estimate(), quick);
        }
        boolean minimum = problem.function().combination() == StateFunction.Combination.MINIMUM;
        double started = run.secondsElapsed();
        Estimate answer = task.estimate(
                problem,
                part(run, minimum ? WeakestOutputs.sharingRisk(run.arguments()) : run.arguments(), ANSWER_SHARE));
        double each = Math.max(0, run.secondsElapsed() - started - WARM_UP_SECONDS);
        boolean affordable = 2 * each * problem.uncertainElements().length < run.secondsLeft();
        Optional<Findings> found = answer.guarantee() == Guarantee.EXACT && affordable
                ? Conditioning.of(task, problem, answer, share(run, SHORTCUT_SHARE))
                : Optional.empty();
        if (found.isEmpty() && minimum) {
            found = byEachOutput(task, new WeakestOutputs(problem, answer), share(run, SHORTCUT_SHARE));
        }
        found = found.or(() -> SampledSensitivities.ifAnyIsDrawn(problem, answer, run));
        return new Outcome(found.map(Findings::estimate).orElse(answer), found);
    }

    /** By a pass back for each output that may be the weakest; it gives up once they would not all be done in time. */
    private static Optional<Findings> byEachOutput(Task task, WeakestOutputs weakest, Run run) {
        List<Findings> each = new ArrayList<>();
        while (each.size() < weakest.count()) {
            double pace = Math.max(0, run.secondsElapsed() - WARM_UP_SECONDS) / Math.max(1, each.size());
            if (run.isStopped() || pace * (weakest.count() - each.size()) > run.secondsLeft()) {
                return Optional.empty();
            }
            Problem output = weakest.problem(each.size());
            Optional<Findings> found =
                    Variants.sensitivities(task.estimator(), output, run).map(own -> findings(output, own));
            if (found.isEmpty()
                    || (!each.isEmpty()
                            && (double) weakest.count() * found.get().elements().size() > MOST_KEPT)) {
                return Optional.empty();
            }
            each.add(found.get());
        }
        return Optional.of(weakest.ofEach(each, run));
    }

    private static Findings findings(Problem problem, Variants.Found<Sensitivities> found) {
        Estimate named = found.result()
                .estimate()
                .withEstimator(found.estimator().id())
                .withExplanation("all derivatives by a pass back");
        return Findings.summing(problem, new Sensitivities(named, found.result().elements()));
    }

    private static Run share(Run run, double share) {
        return part(run, run.arguments(), share);
    }

    private static Run part(Run run, Arguments arguments, double share) {
        return Runs.part(run, arguments.without(Run.THRESHOLD), share * run.secondsLeft());
    }
}
