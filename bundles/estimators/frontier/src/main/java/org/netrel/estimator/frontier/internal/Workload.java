package org.netrel.estimator.frontier.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ServedCount;
import org.netrel.estimator.frontier.internal.recurrence.CountingConnection;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.tree.TwoNodeCuts;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;

/**
 * Turns a problem's structure into pieces. Each method adds its pieces and returns what is known of its answer whenever
 * asked. All throw {@link LimitException} for a problem that is too large.
 */
final class Workload {
    /** About an hour's work; when many runs would each be cut short, their bounds are of no use. */
    private static final double MOST_WORK_OF_MANY = 2e11;

    private final Problem problem;
    private final Run run;
    private final PlanningClock clock;
    private final List<Piece> pieces = new ArrayList<>();
    private int runs = 1;

    Workload(Problem problem, PlanningClock clock, Run run) {
        this.clock = clock;
        this.problem = problem;
        this.run = run;
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Plans the problem; empty if it has no structure that the frontier knows. */
    Optional<Supplier<Estimate>> plan() {
        Optional<Supplier<Mass>> event = TerminalGraphs.withHazards(problem)
                .map(this::connect)
                .or(() -> Exposure.described(problem)
                        .flatMap(function -> function.structure(ServedCount.class))
                        .flatMap(this::count));
        if (event.isPresent()) {
            return Optional.of(() -> event.get().get().toEstimate());
        }
        return Sum.of(problem, clock).map(this::sum);
    }

    /** The mean q of the elements that can both work and fail. */
    double meanFailure() {
        return Arrays.stream(problem.uncertainElements())
                .mapToDouble(element -> problem.probability(element).q())
                .average()
                .orElse(0);
    }

    /** Why there is no plan, as a clause. */
    String refusal() {
        Optional<StateFunction> described = Exposure.described(problem);
        if (described.isEmpty()) {
            return Exposure.EXCLUSIVE;
        }
        return "it needs a measure of connected terminals, served sensors, supply or traffic, and where several must be connected at once they must relay"
                + (CommonCauses.of(problem).isPresent() ? "; with hazards, a threshold must ask for all" : "");
    }

    private <T extends Piece> T add(T piece) {
        if (runs > 1 && piece.work(Long.MAX_VALUE) * runs > MOST_WORK_OF_MANY) {
            throw new LimitException(
                    "it would take " + runs + " runs with a frontier of " + piece.width() + " nodes", "");
        }
        pieces.add(piece);
        return piece;
    }

    private Supplier<Mass> connect(TerminalGraph graph) {
        List<Event> blocks = new ArrayList<>();
        Mass factor = Mass.of(addBlocks(graph, true, blocks));
        return () -> {
            Mass product = factor;
            for (Event block : blocks) {
                product = product.and(block.mass());
            }
            return product;
        };
    }

    /** Adds the blocks that a graph reduces to, and returns the factor that their product needs. */
    private Probability addBlocks(TerminalGraph graph, boolean cutting, List<Event> blocks) {
        clock.beforeStep(graph);
        Reduction reduction = Reduction.of(graph);
        Probability factor = reduction.factor();
        Planner planner = new Planner(runs, clock);
        for (TerminalGraph block : reduction.blocks()) {
            if (block.hasHazards()) {
                blocks.add(add(new TreePiece.Connection(planner.tree(block))));
                continue;
            }
            BlockPlan plan = planner.connecting(block);
            clock.beforeStep(block);
            Optional<TwoNodeCuts> cuts = cutting ? plan.cut(run) : Optional.empty();
            if (cuts.isPresent()) {
                factor =
                        factor.and(cuts.get().factor()).and(addBlocks(cuts.get().rest(), false, blocks));
            } else {
                blocks.add(add(plan.finish()));
            }
        }
        return factor;
    }

    private Optional<Supplier<Mass>> count(ServedCount count) {
        int[] none = {};
        int[] sinks = count.sinks();
        int[] sensors = count.sensors();
        boolean apart = count.needsSinksConnected();
        return TerminalGraphs.keeping(problem, apart ? none : sinks, apart ? sinks : none, sensors)
                .filter(graph -> !graph.hasHazards())
                .map(graph -> {
                    Schedule schedule = new Planner(runs, clock).path(graph, false);
                    double variety = Math.pow(1 + Math.min(count.required(), sensors.length - count.required()), 1.5);
                    return add(new SweptPiece(
                            schedule, new CountingConnection(schedule, sensors, count.required()), variety))::mass;
                });
    }

    private Supplier<Estimate> sum(Sum sum) {
        runs = sum.runs();
        List<TreePiece.Terms> shared = sum.shared().stream()
                .map(terms -> add(new TreePiece.Terms(terms)))
                .toList();
        List<Supplier<Mass>> apart =
                sum.apart().stream().map(term -> connect(term.graph().get())).toList();
        return () -> {
            Mass[] masses = sum.known();
            shared.forEach(terms -> terms.tell(masses));
            for (int i = 0; i < apart.size(); i++) {
                masses[sum.apart().get(i).term()] = apart.get(i).get();
            }
            return sum.estimate(masses);
        };
    }
}
