package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;

/** All that one bucket gave up in a step: states, sorted by the bucket that each goes to, and decided probability. */
final class Outbox extends States {
    /** Where each bucket's states begin; one more entry ends the last. */
    int[] start = {};

    double success;
    double failure;
    /** The probability of the states that were too light to follow. */
    double neglected;

    Outbox(int words) {
        super(words);
    }

    void clear(int buckets) {
        if (start.length == buckets + 1) {
            Arrays.fill(start, 0);
        } else {
            start = new int[buckets + 1];
        }
        size = 0;
        success = 0;
        failure = 0;
        neglected = 0;
    }
}
