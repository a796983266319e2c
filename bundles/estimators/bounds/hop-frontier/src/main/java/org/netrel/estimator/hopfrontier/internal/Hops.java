package org.netrel.estimator.hopfrontier.internal;

import java.util.Arrays;

/**
 * Eight hop counts in the bytes of a word, one for each slot of the frontier. A count is at most {@link #FAR}, so the sum
 * of two leaves each byte's top bit free for comparing. A <em>mask</em> has the seven low bits set in some bytes.
 */
final class Hops {
    static final int SLOTS = Long.BYTES;

    /** No path, or none that could matter. */
    static final int FAR = 63;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;

    static final long ALL_FAR = FAR * ONES;

    private Hops() {}

    static long all(int hops) {
        return hops * ONES;
    }

    static int get(long counts, int slot) {
        return (int) (counts >>> (Byte.SIZE * slot)) & 0xFF;
    }

    /** A count in one slot, and all others far. */
    static long only(int slot, int hops) {
        return ALL_FAR ^ ((long) (FAR ^ hops) << (Byte.SIZE * slot));
    }

    static long mask(int slot) {
        return 0x7FL << (Byte.SIZE * slot);
    }

    /** The mask of the slots in which the first count is at most the second. */
    static long atMost(long a, long b) {
        long tops = ((b | TOPS) - a) & TOPS;
        return tops - (tops >>> 7);
    }

    /** The counts within a mask, and all others far. */
    static long keep(long counts, long mask) {
        return counts | (ALL_FAR & ~mask);
    }

    static long min(long a, long b) {
        return b ^ ((a ^ b) & atMost(a, b));
    }

    static int least(long counts) {
        long half = min(counts, counts >>> 32);
        long quarter = min(half, half >>> 16);
        return get(min(quarter, quarter >>> 8), 0);
    }

    /** The counts after one more leg, whose hops from each slot are a row. */
    static long onward(long counts, long[] rows) {
        long best = ALL_FAR;
        for (long near = ~atMost(ALL_FAR, counts) & ONES; near != 0; near &= near - 1) {
            int slot = Long.numberOfTrailingZeros(near) / Byte.SIZE;
            best = min(best, rows[slot] + all(get(counts, slot)));
        }
        return best;
    }

    /** Adds a number, which may be negative, to the counts that are not far. */
    static long shifted(long counts, int by) {
        return min(ALL_FAR, keep(counts + all(by), ~atMost(ALL_FAR, counts)));
    }

    /** Whether the first counts are far only where the second are. */
    static boolean covers(long a, long b) {
        return (atMost(ALL_FAR, a) & ~atMost(ALL_FAR, b)) == 0;
    }

    /** The least that the second counts exceed the first by, in the slots where they are not far. */
    static int leastLead(long a, long b) {
        return least((b + ALL_FAR - a) | atMost(ALL_FAR, b)) - FAR;
    }

    /** Moves to the front, in order, the rows that no other is at least as far as in every slot, and returns their number. */
    static int keepFarthest(long[] rows, int count) {
        // A row that is as far in every slot is also the greater number, so it comes later.
        Arrays.sort(rows, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int other = i + 1;
            while (other < count && min(rows[i], rows[other]) != rows[i]) {
                other++;
            }
            if (other == count) {
                rows[kept++] = rows[i];
            }
        }
        return kept;
    }
}
