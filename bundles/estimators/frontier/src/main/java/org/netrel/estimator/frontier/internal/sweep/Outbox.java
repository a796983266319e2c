package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;

/** A run of states, each stored as its words followed by the bits of its probability. */
class Outbox {
    long[] data = {};

    /** The words in use. */
    int end;

    /** Makes room for this many words in all. */
    final void reserve(int words) {
        if (words > data.length) {
            data = Arrays.copyOf(data, words + words / 4 + 16);
        }
    }
}
