package org.netrel.estimator.frontier.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.netrel.api.LimitException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.run.Stopped;
import org.osgi.service.component.annotations.Component;

/**
 * The frontier method (Hardy, Lucet and Limnios, 2007). It reduces the network, lays what is left along a path or over a
 * tree, and carries probability over the partitions of the nodes that have links on both sides. The cost is linear in
 * the links and exponential in the frontier's width: about 15 nodes is the most for an exact answer. Beyond that it gives
 * certain bounds, which are tight when failures are rare; otherwise a sampler suits better.
 */
@Component
public final class Frontier extends NamedPlugin implements Estimator {
    public Frontier() {
        super(
                "frontier",
                "Exact for networks of any length up to a width of about 15 nodes; certain bounds beyond that.");
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        PlanningClock clock = new PlanningClock(run);
        return Stopped.unless(() -> plan(new Workload(problem, clock, run), clock, run))
                .orElseGet(() -> postponed(problem));
    }

    /** Claims nothing, and plans again if it is given more time. */
    private Plan postponed(Problem problem) {
        return Plan.of(Guarantee.BOUNDS, Double.POSITIVE_INFINITY, run -> {
            Plan again = run.isStopped() ? null : plan(problem, run);
            if (again != null && again.refusal().isEmpty()) {
                return again.execute(run);
            }
            Estimate unknown = Estimate.unknown(problem.scale()).withExplanation("stopped while planning");
            run.publish(unknown);
            return run.isCancelled()
                    ? unknown
                    : unknown.withWarning(
                            "The time ran out while the frontier was being planned. Allow more with --time-limit.");
        });
    }

    private static Plan plan(Workload workload, PlanningClock clock, Run run) {
        try {
            Optional<Supplier<Estimate>> answer = workload.plan();
            if (answer.isEmpty()) {
                return Plan.unsuitable(workload.refusal());
            }
            IterativeWidening widening = new IterativeWidening(workload.pieces(), answer.get());
            double seconds = widening.seconds(run);
            return Plan.of(Double.isFinite(seconds) ? Guarantee.EXACT : Guarantee.BOUNDS, seconds, widening::solve)
                    .hoping(widening.luckySeconds(workload.meanFailure()));
        } catch (LimitException e) {
            // A search that was cut short may have missed a narrow frontier.
            Stopped.throwIf(clock.isUp());
            return Plan.tooLarge(e.fault());
        }
    }

    @Override
    public Set<Shortcut> shortcuts() {
        return Set.of(Shortcut.SENSITIVITIES, Shortcut.STATE_COUNTS);
    }

    @Override
    public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        return unlessCutShort(() -> Differentiation.sensitivities(problem, run));
    }

    @Override
    public Optional<List<Interval>> partDerivatives(Problem problem, double[] direction, Run run) {
        return unlessCutShort(() -> Differentiation.partDerivatives(problem, direction, run));
    }

    @Override
    public Optional<List<BigInteger>> countStates(Problem problem, Run run) {
        return unlessCutShort(
                () -> TerminalGraphs.withHazards(problem).flatMap(graph -> StateCounts.of(problem, graph, run)));
    }

    private static <T> Optional<T> unlessCutShort(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError | Stopped e) {
            return Optional.empty();
        }
    }
}
