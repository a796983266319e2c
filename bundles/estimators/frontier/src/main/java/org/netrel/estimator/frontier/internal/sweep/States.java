package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;

/** A list of states with their probabilities. */
class States {
    final int words;
    long[] keys = {};
    double[] mass = {};
    int size;

    States(int words) {
        this.words = words;
    }

    /** Makes room for this many states in all, keeping those that it has. */
    final void reserve(int states) {
        if (states > mass.length) {
            mass = Arrays.copyOf(mass, states + states / 4);
            keys = Arrays.copyOf(keys, mass.length * words);
        }
    }
}
