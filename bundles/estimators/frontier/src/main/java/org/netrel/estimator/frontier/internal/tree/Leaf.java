package org.netrel.estimator.frontier.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.netrel.api.Probability;
import org.netrel.estimator.frontier.internal.recurrence.Lanes;
import org.netrel.estimator.frontier.internal.recurrence.Overlay;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.reduction.TerminalGraph;

/**
 * The table of one link or node.
 *
 * @param cell the element's cell in the graph's ledger
 * @param cases for each entry, what the element does in it
 */
record Leaf(int cell, Probability probability, GateTable table, List<Case> cases) {
    /** What an element does in an entry. */
    enum Case {
        WORKS,
        FAILS,
        /** It makes no difference: an end of the link has failed, a hazard has struck it, or the element cannot fail. */
        EITHER
    }

    static Leaf of(Gate gate, Decomposition tree, Lanes lanes) {
        TerminalGraph problem = tree.problem();
        int a = gate.scope[0];
        boolean isLink = gate.link != Gate.NONE;
        boolean uncertain = isLink ? problem.link(gate.link).isUncertain() : tree.canFail(a);
        Leaf leaf = new Leaf(
                isLink ? problem.linkCell(gate.link) : problem.nodeCell(a),
                uncertain ? (isLink ? problem.link(gate.link) : problem.node(a)) : Probability.ALWAYS_WORKS,
                new GateTable(lanes.words(), 4),
                new ArrayList<>());
        boolean joins = !isLink || problem.link(gate.link).p() > 0;
        leaf.add(state(tree, lanes, joins, gate.scope), uncertain ? Case.WORKS : Case.EITHER);
        if (uncertain) {
            leaf.add(isLink ? state(tree, lanes, false, gate.scope) : state(tree, lanes, false), Case.FAILS);
        }
        for (int failed = 1; failed < 1 << gate.unweighted.length; failed++) {
            leaf.add(state(tree, lanes, false, working(gate, failed)), Case.EITHER);
        }
        return leaf;
    }

    /** The scope without those of its unweighted nodes whose bits are set. */
    private static int[] working(Gate gate, int failed) {
        IntList working = new IntList();
        int bit = 1;
        for (int node : gate.scope) {
            boolean canFail = Gate.contains(gate.unweighted, node);
            if (!canFail || (failed & bit) == 0) {
                working.add(node);
            }
            bit <<= canFail ? 1 : 0;
        }
        return working.toArray();
    }

    private static long[] state(Decomposition tree, Lanes lanes, boolean joined, int... working) {
        int lowest = Integer.MAX_VALUE;
        boolean anyTerminal = false;
        for (int node : working) {
            lowest = tree.problem().isHazard(node) ? lowest : Math.min(lowest, tree.slotOf(node));
            anyTerminal |= tree.problem().isTerminal(node);
        }
        long[] state = new long[lanes.words()];
        for (int node : working) {
            int slot = tree.slotOf(node);
            boolean inLink = joined && !tree.problem().isHazard(node);
            Overlay.place(
                    lanes,
                    state,
                    slot,
                    inLink ? lowest : slot,
                    inLink ? anyTerminal : tree.problem().isTerminal(node));
        }
        return state;
    }

    private void add(long[] state, Case what) {
        table.add(
                state,
                0,
                what == Case.EITHER ? 1 : what == Case.WORKS ? probability.p() : probability.q(),
                Integer.MAX_VALUE);
        cases.add(what);
    }
}
