package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;

/** A run of states, each stored as its words followed by the bits of its probability. */
final class Bucket {
    long[] data = {};

    /** The words in use. */
    int end;

    /** Makes room for this many words in all. */
    void reserve(int words) {
        if (words > data.length) {
            data = Arrays.copyOf(data, words + words / 4 + 16);
        }
    }

    static long hash(long[] states, int at, int words) {
        long hash = states[at] * 0x9E3779B97F4A7C15L;
        for (int word = 1; word < words; word++) {
            hash = (Long.rotateLeft(hash, 29) ^ states[at + word]) * 0x9E3779B97F4A7C15L;
        }
        return (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    }

    static boolean same(long[] a, int atA, long[] b, int atB, int words) {
        return a[atA] == b[atB] && (words == 1 || Arrays.equals(a, atA + 1, atA + words, b, atB + 1, atB + words));
    }

    static void copy(long[] source, int sourceAt, long[] target, int targetAt, int words) {
        if (words == 1) {
            target[targetAt] = source[sourceAt];
        } else {
            System.arraycopy(source, sourceAt, target, targetAt, words);
        }
    }
}
