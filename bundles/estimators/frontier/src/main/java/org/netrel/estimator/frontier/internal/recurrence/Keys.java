package org.netrel.estimator.frontier.internal.recurrence;

/** Hashing, comparing and copying of states that lie in arrays of words. */
public final class Keys {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Keys() {}

    private static long mix(long[] states, int at, int words) {
        long hash = states[at] * MIXER;
        for (int word = 1; word < words; word++) {
            hash = (Long.rotateLeft(hash, 29) ^ states[at + word]) * MIXER;
        }
        return hash;
    }

    /** A hash of eight bits, by which states are shared out. */
    public static int bucket(long[] states, int at, int words) {
        return (int) (mix(states, at, words) >>> 56);
    }

    /** A hash for a table's index, which is even also among the states of one bucket. */
    public static int probe(long[] states, int at, int words) {
        long hash = mix(states, at, words);
        return (int) (((hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
    }

    /** 0 if two states are the same. */
    public static long difference(long[] a, int atA, long[] b, int atB, int words) {
        long difference = a[atA] ^ b[atB];
        for (int word = 1; word < words; word++) {
            difference |= a[atA + word] ^ b[atB + word];
        }
        return difference;
    }

    public static void copy(long[] source, int sourceAt, long[] target, int targetAt, int words) {
        target[targetAt] = source[sourceAt];
        for (int word = 1; word < words; word++) {
            target[targetAt + word] = source[sourceAt + word];
        }
    }
}
