package org.netrel.estimator.conditioning.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.NamedPlugin;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.run.Stopped;
import org.osgi.service.component.annotations.Component;

/**
 * Conditions on which hazards have struck, likeliest case first, and has another estimator solve each case exactly. The
 * probability of the cases still to come is the gap of certain bounds. It takes one solve for each of k exclusive scenarios,
 * and up to 2^k for k independent hazards, so it leaves those to {@code frontier} where that can carry them.
 */
@Component
public final class Conditioning extends NamedPlugin implements Estimator {
    public Conditioning() {
        super(
                "conditioning",
                "For hazards that are wide or exclusive: exact, or certain bounds, from one solve for each case.");
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        if (CommonCauses.of(problem).isEmpty()) {
            return Plan.unsuitable("it needs a network with hazards");
        }
        return Division.best(problem, run)
                .map(division -> {
                    double seconds = division.seconds(run);
                    return Plan.of(
                            Double.isFinite(seconds) ? Guarantee.EXACT : Guarantee.BOUNDS,
                            seconds,
                            new Mixture(division)::solve);
                })
                .orElseGet(() -> Plan.tooLarge(
                        "no exact method takes the network even when it is known which hazards have struck"));
    }

    @Override
    public Set<Shortcut> shortcuts() {
        return Set.of(Shortcut.SENSITIVITIES);
    }

    @Override
    public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        return problem.function().combination() == StateFunction.Combination.SUM
                ? withinReach(problem, run)
                        .flatMap(division -> Stopped.unless(() -> new ElementDerivatives(division).find(run)))
                : Optional.empty();
    }

    @Override
    public Optional<List<Interval>> partDerivatives(Problem problem, double[] direction, Run run) {
        return problem.function().parts().isPresent()
                ? withinReach(problem, run)
                        .flatMap(division -> Stopped.unless(() -> new PartDerivatives(division, direction).find(run)))
                : Optional.empty();
    }

    private static Optional<Division> withinReach(Problem problem, Run run) {
        return CommonCauses.of(problem)
                .flatMap(causes -> Division.best(problem, run))
                .filter(division -> division.seconds(run) < run.secondsLeft());
    }
}
