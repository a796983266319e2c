package org.netrel.kernel.order;

import org.netrel.kernel.reduction.TerminalGraph;

/** A rough count of the states that a frontier of some width holds, by which orders are compared and times foreseen. */
public final class StateModel {
    /** Counts beyond this are all hopeless; letting them grow slowly keeps sums finite and still comparable. */
    private static final int WIDEST_EXPONENTIAL = 200;

    private static final int MOST_MARKS = 3;

    private final int[] marks;
    private final int marksAtFirst;
    private final double[] partitions = new double[WIDEST_EXPONENTIAL + 1];

    /**
     * Makes a model.
     *
     * @param marks what placing each node adds to the components that a state must tell from the others
     * @param failingShare the share of the nodes that can fail
     */
    private StateModel(int[] marks, int marksAtFirst, double failingShare) {
        this.marks = marks;
        this.marksAtFirst = marksAtFirst;

        // The Catalan numbers, which count the partitions that a planar graph can make; failed nodes add to them.
        partitions[0] = 1;
        for (int width = 1; width <= WIDEST_EXPONENTIAL; width++) {
            partitions[width] = partitions[width - 1] * ((4.0 * width - 2) / (width + 1) + failingShare);
        }
    }

    /** The model for connecting a graph's terminals. */
    public static StateModel connecting(TerminalGraph graph) {
        int[] marks = new int[graph.graph().nodeCount()];
        if (!graph.hasOnlyTerminals()) {
            for (int terminal : graph.terminals()) {
                marks[terminal] = 1;
            }
        }
        return new StateModel(marks, 0, failingShare(graph));
    }

    /** The model for partitions that have no marks. */
    public static StateModel unmarked(TerminalGraph graph) {
        return new StateModel(new int[graph.graph().nodeCount()], 0, failingShare(graph));
    }

    /** The model for an order that will be taken backwards, with the first terminal staying on the frontier to the end. */
    public static StateModel towardsRoot(TerminalGraph graph) {
        int[] marks = new int[graph.graph().nodeCount()];
        marks[graph.terminals()[0]] = -1;
        return new StateModel(marks, 1, failingShare(graph));
    }

    private static double failingShare(TerminalGraph graph) {
        int failing = 0;
        for (int node = 0; node < graph.graph().nodeCount(); node++) {
            failing += graph.node(node).isUncertain() ? 1 : 0;
        }
        return (double) failing / graph.graph().nodeCount();
    }

    /** The marks that placing this node adds. */
    public int marks(int node) {
        // The nodes that stand for hazards come later, and have none.
        return node < marks.length ? marks[node] : 0;
    }

    /** The states of a frontier after this many marks have been added. */
    public double states(int width, int added) {
        double states = partitions[Math.min(width, WIDEST_EXPONENTIAL)] * Math.max(1, width - WIDEST_EXPONENTIAL);
        for (int mark = 1; mark <= Math.min(marksAtFirst + added, MOST_MARKS); mark++) {
            states *= Math.max(1, (width + 1) / (2.0 * mark));
        }
        return states;
    }
}
