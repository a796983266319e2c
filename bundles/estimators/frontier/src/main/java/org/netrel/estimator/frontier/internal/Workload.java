package org.netrel.estimator.frontier.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.netrel.api.LimitException;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;

/** The pieces of one problem, as they are planned. */
final class Workload {
    /** Beyond this a state is hundreds of bytes, and too few fit for useful bounds. */
    static final int WIDEST = 250;

    private final Run run;
    private final List<Piece> pieces = new ArrayList<>();

    Workload(Run run) {
        this.run = run;
    }

    List<Piece> pieces() {
        return pieces;
    }

    <T extends Piece> T add(T piece) {
        pieces.add(piece);
        return piece;
    }

    /**
     * Orders a graph.
     *
     * @throws LimitException if its frontier is too wide
     */
    Schedule schedule(TerminalGraph graph) {
        return Schedule.of(graph, WIDEST, run::isStopped)
                .orElseThrow(() -> new LimitException("its frontier would be more than " + WIDEST + " nodes wide", ""));
    }

    /** Adds a connectivity problem's blocks, and returns what is known of its answer whenever asked. */
    Supplier<Mass> connect(TerminalGraph graph) {
        Reduction reduction = Reduction.of(graph);
        Mass factor = Mass.of(reduction.factor());
        List<SweptPiece> blocks = new ArrayList<>();
        for (TerminalGraph block : reduction.blocks()) {
            Schedule schedule = schedule(block);
            blocks.add(add(new SweptPiece(schedule, Recurrence.connecting(schedule))));
        }
        return () -> {
            Mass product = factor;
            for (SweptPiece block : blocks) {
                product = product.and(block.mass());
            }
            return product;
        };
    }
}
