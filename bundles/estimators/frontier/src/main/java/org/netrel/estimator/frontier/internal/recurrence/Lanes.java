package org.netrel.estimator.frontier.internal.recurrence;

/**
 * Packs a partition of the frontier into words, one lane of bits for each slot. A lane is 0 if its slot is free or its
 * node has failed. Otherwise it holds its component's <em>code</em>: the component's lowest slot plus 1, above some tag
 * bits that a recurrence may use. All lanes of a word are compared and rewritten at once.
 */
final class Lanes {
    final int tagBits;
    final int tagMask;
    final int bits;
    final int mask;
    final int perWord;
    final int words;

    /** The lowest bit of each lane. */
    final long ones;

    private final long highBits;
    private final long lowBits;
    private final int[] wordOf;
    private final int[] shiftOf;
    private final int[] laneOfBit = new int[Long.SIZE];

    Lanes(int slots, int tagBits) {
        this.tagBits = tagBits;
        tagMask = (1 << tagBits) - 1;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(slots) + tagBits;
        mask = (1 << bits) - 1;
        perWord = Long.SIZE / bits;
        words = (slots + perWord - 1) / perWord;
        long pattern = 0;
        for (int lane = 0; lane < perWord; lane++) {
            pattern |= 1L << (lane * bits);
        }
        ones = pattern;
        highBits = ones << (bits - 1);
        lowBits = highBits - ones;
        wordOf = new int[slots];
        shiftOf = new int[slots];
        for (int slot = 0; slot < slots; slot++) {
            wordOf[slot] = slot / perWord;
            shiftOf[slot] = slot % perWord * bits;
        }
        for (int bit = 0; bit < Long.SIZE; bit++) {
            laneOfBit[bit] = bit / bits;
        }
    }

    /** The code of a component with this lowest slot and tag. */
    int code(int lowestSlot, int tag) {
        return (lowestSlot + 1) << tagBits | tag;
    }

    /** The lowest bit of each lane of a word that holds a code. */
    long matching(long word, int code) {
        long difference = word ^ (code * ones);
        return (~(((difference & lowBits) + lowBits) | difference) & highBits) >>> (bits - 1);
    }

    /** The first lane that has a bit set. */
    int firstLane(long flags) {
        return laneOfBit[Long.numberOfTrailingZeros(flags)];
    }

    int get(long[] state, int at, int slot) {
        return (int) (state[at + wordOf[slot]] >>> shiftOf[slot]) & mask;
    }

    /** Flips the bits of a code in a lane: fills an empty lane, or empties one that holds the code. */
    void toggle(long[] state, int at, int slot, int code) {
        state[at + wordOf[slot]] ^= (long) code << shiftOf[slot];
    }

    void replace(long[] state, int at, int code, int newCode) {
        for (int word = at; word < at + words && code != newCode; word++) {
            state[word] ^= matching(state[word], code) * (code ^ newCode);
        }
    }

    /** Makes two different components one, with a new tag. */
    void merge(long[] state, int at, int codeA, int codeB, int tag) {
        int merged = (Math.min(codeA, codeB) & ~tagMask) | tag;
        replace(state, at, codeA, merged);
        replace(state, at, codeB, merged);
    }

    /** The lowest slot that holds a code, or {@link Step#NONE}. */
    int find(long[] state, int at, int code) {
        for (int word = 0; word < words; word++) {
            long flags = matching(state[at + word], code);
            if (flags != 0) {
                return word * perWord + firstLane(flags);
            }
        }
        return Step.NONE;
    }

    /** Frees a slot. Returns the code of its component if that has now left the frontier, else 0. */
    int leave(long[] state, int at, int slot) {
        int code = get(state, at, slot);
        toggle(state, at, slot, code);
        if (code >>> tagBits != slot + 1) {
            return 0;
        }
        int heir = find(state, at, code);
        if (heir == Step.NONE) {
            return code;
        }
        replace(state, at, code, code(heir, code & tagMask));
        return 0;
    }
}
