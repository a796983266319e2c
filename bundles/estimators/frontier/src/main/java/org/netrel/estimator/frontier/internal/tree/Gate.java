package org.netrel.estimator.frontier.internal.tree;

/**
 * One table of a tree decomposition: the probabilities of the partitions of its <em>scope</em>, the nodes through which
 * its part of the graph meets the rest. A leaf is a single link or node; any other gate joins two earlier ones.
 */
final class Gate {
    static final int NONE = -1;

    final int index;
    final int[] scope;

    /** The larger of the two joined, and the smaller; {@link #NONE} for a leaf. */
    int left = NONE;

    int right = NONE;

    /** A leaf's link, or {@link #NONE} if it stands for its one node. */
    int link = NONE;

    /** The nodes whose last links this join brings in. */
    int[] leaving = {};

    /** The failing nodes of the scope whose own probability is still to come from elsewhere. */
    int[] unweighted = {};

    /** Whether any node leaves here or below. */
    boolean finishesNodes;

    int marks;
    double states;
    double pairs;

    Gate(int index, int[] scope) {
        this.index = index;
        this.scope = scope;
    }

    boolean isLeaf() {
        return left == NONE;
    }

    static boolean contains(int[] nodes, int node) {
        for (int each : nodes) {
            if (each == node) {
                return true;
            }
        }
        return false;
    }
}
