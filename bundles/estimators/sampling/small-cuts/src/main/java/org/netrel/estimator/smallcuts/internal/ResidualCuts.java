package org.netrel.estimator.smallcuts.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Plan;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.sampling.Costs;
import org.netrel.kernel.sampling.LossEstimates;
import org.netrel.kernel.sampling.SamplingEstimator;
import org.netrel.kernel.sampling.Scheme;
import org.netrel.kernel.statistics.Precision;
import org.osgi.service.component.annotations.Component;

/**
 * For measures of who is served or connected, where nodes fail too. What would be lost if all working nodes stayed connected
 * is computed exactly, as a control variate. The rest is lost only where some working node is cut off, a failure of <em>residual
 * connectedness</em>, and those states are sampled from a {@link Cover} as in {@link SmallCuts}. A sample costs O(elements). It
 * suits large meshes in which failures are rare; where bridges or cut nodes abound, {@code frontier} is better.
 */
@Component(service = Estimator.class)
public final class ResidualCuts extends SamplingEstimator {
    public ResidualCuts() {
        super(
                "residual-cuts",
                "Sampling of the states that cut off a working node, for sensors, supply and traffic in large, reliable meshes.");
    }

    @Override
    public double secondsPerSample(Problem problem) {
        return 2 * Costs.ofSearch(problem);
    }

    @Override
    protected Optional<Plan> refusal(Problem problem) {
        Optional<StateFunction> described = Exposure.described(problem);
        if (described.isEmpty()) {
            return Optional.of(Plan.unsuitable(Exposure.EXCLUSIVE));
        }
        Optional<Needs> needs = Needs.of(problem, described.get());
        if (needs.isEmpty()
                || IntStream.range(0, problem.network().nodeCount())
                        .anyMatch(node -> TerminalGraphs.wouldBeCrossed(problem.network(), node))) {
            return Optional.of(
                    Plan.unsuitable(
                            "it needs a measure of connected terminals, served sensors, supply or traffic, and nodes that all relay"));
        }
        return needs.get().anySource() && !needs.get().areConnected(problem)
                ? Optional.of(Plan.unsuitable(
                        "it needs the nodes that the measure counts to be connected when nothing has failed"))
                : Optional.empty();
    }

    @Override
    public Scheme prepare(Problem problem) {
        Needs needs =
                Needs.of(problem, Exposure.described(problem).orElseThrow()).orElseThrow();
        Control control = new Control(problem, needs);
        double[] known = control.expectedLosses();
        Quarry quarry = new Quarry(
                control.graph,
                control.graph.nearestFirst(),
                LossEstimates.of(problem, Probability.ALWAYS_WORKS),
                known,
                control.doubt(),
                Probability.of(Math.max(Precision.UNDERFLOW, 1 - known[0]), known[0]),
                problem.function().isYesOrNo(),
                events -> new ResidualSampler(problem, control, events));
        return new Refinement(quarry, secondsPerSample(problem));
    }
}
