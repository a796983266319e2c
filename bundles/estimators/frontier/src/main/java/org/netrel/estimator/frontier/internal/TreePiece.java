package org.netrel.estimator.frontier.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Lanes;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.tree.Decomposition;
import org.netrel.estimator.frontier.internal.tree.Pass;
import org.netrel.estimator.frontier.internal.tree.ServedPass;

/** A piece that is solved over a tree decomposition. */
abstract class TreePiece implements Piece {
    /** What a pair of entries costs in states of a sweep, which also has all cores to itself. */
    private static final double PAIR_COST = 2;

    private final Decomposition tree;
    private final Lanes lanes;
    private final Pass.Keeping keeping;

    TreePiece(Decomposition tree, Lanes lanes, Pass.Keeping keeping) {
        this.tree = tree;
        this.lanes = lanes;
        this.keeping = keeping;
    }

    /** Takes what a finished forward pass shows. */
    abstract void learn(Pass pass, Run run);

    @Override
    public final int width() {
        return tree.width();
    }

    @Override
    public final double work(long mostStates) {
        return tree.work(mostStates) * PAIR_COST * lanes.words() * (keeping == Pass.Keeping.NOTHING ? 1 : 2);
    }

    @Override
    public final long statesFitting(long bytes) {
        return Pass.statesFitting(tree, lanes, keeping, bytes);
    }

    @Override
    public final void refine(long mostStates, Run run) {
        Pass.run(tree, lanes, keeping, mostStates, run).ifPresent(pass -> learn(pass, run));
    }

    /** That a block's terminals are connected. */
    static final class Connection extends TreePiece implements Event {
        private Mass mass = Mass.UNKNOWN;

        Connection(Decomposition tree) {
            super(tree, Lanes.connecting(tree.slotCount(), tree.problem()), Pass.Keeping.NOTHING);
        }

        @Override
        void learn(Pass pass, Run run) {
            mass = mass.better(pass.mass());
        }

        @Override
        public Mass mass() {
            return mass;
        }
    }

    /** For every node at once, that it is connected to the one terminal. */
    static final class Service extends TreePiece {
        private List<Mass> masses;

        Service(Decomposition tree) {
            super(tree, Lanes.unmarked(tree.slotCount()), Pass.Keeping.HEIRS);
            masses = Collections.nCopies(tree.problem().graph().nodeCount(), Mass.UNKNOWN);
        }

        @Override
        void learn(Pass pass, Run run) {
            ServedPass.run(pass, run)
                    .ifPresent(found -> masses = IntStream.range(0, found.size())
                            .mapToObj(node -> masses.get(node).better(found.get(node)))
                            .toList());
        }

        Mass mass(int node) {
            return masses.get(node);
        }

        @Override
        public boolean isExact() {
            return masses.stream().allMatch(Mass::isExact);
        }
    }
}
