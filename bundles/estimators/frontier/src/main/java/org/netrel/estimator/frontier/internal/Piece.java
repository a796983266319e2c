package org.netrel.estimator.frontier.internal;

import org.netrel.api.estimate.Run;

/** A part of a problem that is solved by itself, and more closely the more states it may keep. */
interface Piece {
    /** The width of its frontier. */
    int width();

    /** The work foreseen, in states of a plain sweep, if a level may hold this many. */
    double work(long mostStates);

    /** The most states in a level that fit some memory. */
    long statesFitting(long bytes);

    /** Solves the piece again with at most this many states in a level, and keeps the better result. */
    void refine(long mostStates, Run run);

    boolean isExact();
}
