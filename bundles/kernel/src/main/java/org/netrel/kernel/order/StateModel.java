package org.netrel.kernel.order;

/** A rough count of the states that a frontier of some width holds, by which orders are compared and times foreseen. */
public final class StateModel {
    /** Counts beyond this are all hopeless; letting them grow slowly keeps sums finite and still comparable. */
    private static final int WIDEST_EXPONENTIAL = 200;

    private static final int MOST_MARKS = 3;

    private final boolean[] marked;
    private final double[] partitions = new double[WIDEST_EXPONENTIAL + 1];

    /**
     * Models a sweep.
     *
     * @param marked the nodes whose components a state must tell from the others
     * @param failingShare the share of the nodes that can fail
     */
    public StateModel(boolean[] marked, double failingShare) {
        this.marked = marked;
        // The Catalan numbers, which count the partitions that a planar graph can make; failed nodes add to them.
        partitions[0] = 1;
        for (int width = 1; width <= WIDEST_EXPONENTIAL; width++) {
            partitions[width] = partitions[width - 1] * ((4.0 * width - 2) / (width + 1) + failingShare);
        }
    }

    /** 1 if placing this node adds a mark, else 0. */
    public int marks(int node) {
        return marked[node] ? 1 : 0;
    }

    /** The states of a frontier after this many marked nodes have been placed. */
    public double states(int width, int marks) {
        double states = partitions[Math.min(width, WIDEST_EXPONENTIAL)] * Math.max(1, width - WIDEST_EXPONENTIAL);
        for (int mark = 1; mark <= Math.min(marks, MOST_MARKS); mark++) {
            states *= Math.max(1, (width + 1) / (2.0 * mark));
        }
        return states;
    }
}
