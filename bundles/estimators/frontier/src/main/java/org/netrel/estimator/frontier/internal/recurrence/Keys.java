package org.netrel.estimator.frontier.internal.recurrence;

/** Hashing, comparing and copying of states that lie in arrays of words. */
public final class Keys {
    private Keys() {}

    public static long hash(long[] states, int at, int words) {
        long hash = states[at] * 0x9E3779B97F4A7C15L;
        for (int word = 1; word < words; word++) {
            hash = (Long.rotateLeft(hash, 29) ^ states[at + word]) * 0x9E3779B97F4A7C15L;
        }
        return (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    }

    public static boolean same(long[] a, int atA, long[] b, int atB, int words) {
        for (int word = words - 1; word > 0; word--) {
            if (a[atA + word] != b[atB + word]) {
                return false;
            }
        }
        return a[atA] == b[atB];
    }

    public static void copy(long[] source, int sourceAt, long[] target, int targetAt, int words) {
        if (words == 1) {
            target[targetAt] = source[sourceAt];
        } else {
            System.arraycopy(source, sourceAt, target, targetAt, words);
        }
    }
}
