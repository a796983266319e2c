package org.netrel.kernel.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;

/** Finds out about each of the {@link Parts} that a problem's function is the sum of. */
public final class PartEstimates {
    private PartEstimates() {}

    /**
     * Each part's probability of being served, in order; none if the function has no parts. They come with the answer, or
     * else are solved for in the run's remaining time. Where that fails, they are bounds from 0 to 1.
     */
    public static List<Estimate> of(Problem problem, Estimate answer, Estimator estimator, Run run) {
        int count = problem.function().parts().map(Parts::count).orElse(0);
        List<Estimate> found = problem.function().outputNames().isEmpty() ? answer.summands() : answer.parts();
        if (count == 0 || found.size() == count) {
            return found.subList(0, count);
        }
        // A threshold is about the whole, and says nothing of how well the parts are to be known.
        Run rest = run.child(run.arguments().without(Run.THRESHOLD), Runs.showingProgress(run));
        if (!rest.isStopped()) {
            Plan plan = estimator.plan(problemOf(problem), rest);
            found = plan.refusal().isEmpty() ? plan.execute(rest).parts() : List.of();
        }
        return found.size() == count ? found : Collections.nCopies(count, Estimate.unknown(Scale.PROBABILITY));
    }

    /** For a function that has parts, the problem with one output for each. */
    public static Problem problemOf(Problem problem) {
        Parts parts = problem.function().parts().orElseThrow();
        return problem.withFunction(parts.function());
    }

    /** {@link Estimator#partDerivatives} from the chosen estimator or, if that is a strategy, from any that has them. */
    public static Optional<List<Interval>> derivatives(Problem problem, double[] direction, Estimator chosen, Run run) {
        for (Estimator estimator : chosen.isStrategy() ? run.plugins().all(Estimator.class) : List.of(chosen)) {
            Run inFull = run.child(Runs.withoutGoal(run.arguments()), Runs.showingProgress(run));
            Optional<List<Interval>> found = estimator.partDerivatives(problem, direction, inFull);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
