package org.netrel.estimator.decomposition.internal;

import java.util.Optional;
import java.util.Set;
import org.netrel.api.NamedPlugin;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.osgi.service.component.annotations.Component;

/**
 * State-space decomposition (Jane and Laih, 2008; Steffen et al., 2020). It values the best state of a box of states, which
 * decides all those in which that value's {@link org.netrel.api.measure.Support} works, and splits the rest into one box for
 * each element of it. What is undecided gives certain bounds, and is sampled where splitting it would take longer. There are
 * O(2^k) boxes for k elements that can fail, but few hold nearly all the probability where failures are rare.
 */
@Component
public final class StateDecomposition extends NamedPlugin implements Estimator {
    /** Beyond this claim, it does not set out to finish. */
    private static final double MOST_EXACT_SECONDS = 20;

    private static final double USUAL_SAMPLES = 1e6;

    public StateDecomposition() {
        super(
                "decomposition",
                "For capacities and one-way links: exact on a small network, else certain bounds or samples of what they leave open.");
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        if (!problem.function().isSupported()) {
            return Plan.unsuitable("it needs a measure that says which elements its value rests on");
        }
        Space merged = Space.merging(problem);
        if (merged.secondsToFinish() <= MOST_EXACT_SECONDS) {
            return Plan.of(Guarantee.EXACT, merged.secondsToFinish(), new Solver(this, merged, true)::solve);
        }
        // Merged twins have larger stakes, which costs a sampler more than the fewer boxes save.
        Space space = Space.of(problem);
        double samples =
                run.arguments().find(Run.SAMPLES).map(Long::doubleValue).orElse(USUAL_SAMPLES);
        return Plan.of(
                Guarantee.CONFIDENCE,
                samples * space.secondsPerSample() * (1 + Solver.SPLITTING_SHARE),
                new Solver(this, space, false)::solve);
    }

    @Override
    public Set<Shortcut> shortcuts() {
        return Set.of(Shortcut.SENSITIVITIES);
    }

    @Override
    public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        if (!problem.function().isSupported() || problem.function().combination() != StateFunction.Combination.SUM) {
            return Optional.empty();
        }
        Space space = Space.of(problem);
        return Derivatives.of(space, space.secondsToFinish() <= MOST_EXACT_SECONDS, run);
    }
}
