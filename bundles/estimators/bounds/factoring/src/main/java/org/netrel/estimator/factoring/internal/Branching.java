package org.netrel.estimator.factoring.internal;

/**
 * One way to split a problem in two, again and again. It stands at one place in the tree of subproblems, and must choose
 * the same pivot whenever it comes back there.
 */
abstract class Branching {
    final Trail trail = new Trail();
    final Totals totals;

    /**
     * After a call that returned true, the chances of the pivot's two outcomes. They sum to less than 1 where reductions
     * have settled the rest.
     */
    double works;

    double fails;

    Branching(Totals totals) {
        this.totals = totals;
    }

    /** Credits the totals with what is certain from the start. True if something is open, and a pivot was chosen. */
    abstract boolean start();

    /**
     * Moves to one outcome of the pivot, and credits what that settles. True if something is open, and a pivot was chosen.
     *
     * @param mass the subproblem's probability; 0 if an earlier visit has credited it
     */
    abstract boolean decide(boolean pivotWorks, double mass);

    /** Takes back what the last decision changed outside the trail, which has been taken back already. */
    void retreat() {}

    /** Whether it reuses finished subproblems, which pays far more in one plain pass than when the likeliest go first. */
    boolean remembers() {
        return false;
    }
}
