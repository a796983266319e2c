package org.netrel.estimator.smallcuts.internal;

import java.util.Optional;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Plan;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.sampling.Costs;
import org.netrel.kernel.sampling.SamplingEstimator;
import org.netrel.kernel.sampling.Scheme;
import org.osgi.service.component.annotations.Component;

/**
 * Karp and Luby's (1983) sampling of a union, over a {@link Cover} of all failures by events of known probability.
 * Refining the cover turns its heaviest events into the most probable cuts, and what it leaves unrefined is still sampled,
 * so no cut is ever left out. A sample costs at most a few searches of O(elements); it is 0 or 1, and its mean is Q over
 * the cover's mass. It is at its best when failures are rare, at any size; where they are common, {@code monte-carlo} is
 * quicker.
 */
@Component(service = Estimator.class)
public final class SmallCuts extends SamplingEstimator {
    public SmallCuts() {
        super(
                "small-cuts",
                "Sampling led by the most probable cuts, for connected terminals in large, reliable networks.");
    }

    @Override
    public double secondsPerSample(Problem given) {
        Problem problem =
                CommonCauses.of(given).map(causes -> causes.marginal(given)).orElse(given);
        int nodes = problem.network().nodeCount();
        boolean allTerminal = problem.function()
                .structure(Connectivity.class)
                .filter(structure -> structure.terminals().length == nodes)
                .isPresent();
        // Between distant terminals every sample searches much of the network.
        return Costs.ofState(problem, 2) + (allTerminal ? 0 : Costs.ofSearch(problem) / 2);
    }

    @Override
    protected Optional<Plan> refusal(Problem problem) {
        Problem plain =
                CommonCauses.of(problem).map(causes -> causes.marginal(problem)).orElse(problem);
        if (Exposure.described(problem).isEmpty()) {
            return Optional.of(Plan.unsuitable(Exposure.EXCLUSIVE));
        }
        return CutGraph.suits(plain) ? Optional.empty() : Optional.of(Plan.unsuitable(TerminalGraphs.NEEDS));
    }

    @Override
    public Scheme prepare(Problem problem) {
        return new Refinement(Quarry.disconnection(problem), secondsPerSample(problem));
    }
}
