package org.netrel.estimator.frontier.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.osgi.service.component.annotations.Component;

/**
 * The frontier method (Hardy, Lucet and Limnios, 2007). It reduces the network, orders what is left, and carries
 * probability over the partitions of the nodes that have links on both sides. The cost is linear in the links and
 * exponential in the frontier's width: about 14 nodes is the most for an exact answer. Beyond that it gives certain bounds,
 * which are tight when failures are rare; otherwise a sampler suits better.
 */
@Component
public final class Frontier implements Estimator {
    @Override
    public String id() {
        return "frontier";
    }

    @Override
    public String description() {
        return "Exact for networks of any length up to a width of about 14 nodes; certain bounds beyond that.";
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        Optional<TerminalGraph> graph = TerminalGraphs.of(problem);
        if (graph.isEmpty()) {
            return Plan.unsuitable(TerminalGraphs.NEEDS);
        }
        Workload workload = new Workload(run);
        try {
            Supplier<Mass> mass = workload.connect(graph.get());
            Widening widening = new Widening(workload.pieces(), () -> mass.get().toEstimate());
            double seconds = widening.seconds(run);
            return Plan.of(Double.isFinite(seconds) ? Guarantee.EXACT : Guarantee.BOUNDS, seconds, widening::solve);
        } catch (LimitException e) {
            return Plan.tooLarge(e.fault());
        }
    }
}
