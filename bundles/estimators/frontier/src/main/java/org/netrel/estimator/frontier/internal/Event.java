package org.netrel.estimator.frontier.internal;

import org.netrel.estimator.frontier.internal.sweep.Mass;

/** A piece that is one yes-or-no event. */
interface Event extends Piece {
    /** What is known of its probability so far. */
    Mass mass();

    @Override
    default boolean isExact() {
        return mass().isExact();
    }
}
