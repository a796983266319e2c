package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import org.netrel.estimator.frontier.internal.recurrence.Keys;

/**
 * A share of a level: distinct states with a hash index, small enough for the cache. The index lasts from step to step.
 * A state that loses all its probability stays as a vacant entry until there are many such.
 */
final class Bucket extends States {
    private static final int INTS_PER_CACHE_LINE = 16;
    private static final int LONGS_PER_CACHE_LINE = 8;

    /** For each hash, 0 or a state's number plus 1. */
    private int[] index = {};

    private boolean indexed;
    private int expected;
    /** The entries that the last expansion left with no probability. */
    int vacant;
    /** Keeps the compiler from dropping the reads of {@link #preload}. */
    @SuppressWarnings("UnusedVariable")
    private long preloaded;

    Bucket(int words) {
        super(words);
    }

    void clear(int expectedStates) {
        size = 0;
        vacant = 0;
        indexed = false;
        expected = expectedStates;
    }

    /** Adds the states that were sent to the bucket of this number. */
    void collect(Outbox[] outboxes, int number) {
        if (4 * vacant > size) {
            size = vacant == size ? 0 : size;
            dropVacant();
        }
        int most = size;
        for (Outbox outbox : outboxes) {
            most += outbox.start[number + 1] - outbox.start[number];
        }
        reserve(expected);
        if (!indexed || index.length < most + most / 4 + 1) {
            reindex(Integer.highestOneBit(Math.max(most, expected) + 1) * 4);
        } else {
            preload();
        }
        for (Outbox outbox : outboxes) {
            int end = outbox.start[number + 1];
            for (int from = outbox.start[number]; from < end; from += Expander.BATCH) {
                int to = Math.min(end, from + Expander.BATCH);
                reserve(size + to - from);
                add(outbox, from, to);
            }
        }
    }

    /** Reading in order brings the bucket into the cache far sooner than the random probes would. */
    private void preload() {
        long sum = 0;
        for (int i = 0; i < index.length; i += INTS_PER_CACHE_LINE) {
            sum += index[i];
        }
        for (int i = 0; i < size; i += LONGS_PER_CACHE_LINE) {
            sum += keys[i * words] + Double.doubleToRawLongBits(mass[i]);
        }
        preloaded = sum;
    }

    void offerTo(Pruning heaviest) {
        for (int i = 0; i < size; i++) {
            heaviest.count(mass[i]);
        }
    }

    /** Keeps the states that a pruning chooses, and returns the probability of the others. */
    double prune(Pruning heaviest) {
        double dropped = 0;
        for (int i = 0; i < size; i++) {
            if (!heaviest.keeps(mass[i])) {
                dropped += mass[i];
                mass[i] = 0;
            }
        }
        dropVacant();
        return dropped;
    }

    private void dropVacant() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Keys.copy(keys, i * words, keys, kept * words, words);
            mass[kept] = mass[i];
            kept += (int) (-Double.doubleToRawLongBits(mass[i]) >>> 63);
        }
        size = kept;
        vacant = 0;
        indexed = false;
    }

    private void reindex(int length) {
        if (index.length < length || index.length > 4 * length) {
            index = new int[length];
        } else {
            Arrays.fill(index, 0);
        }
        for (int i = 0; i < size; i++) {
            int probe = Keys.probe(keys, i * words, words) & (index.length - 1);
            while (index[probe] != 0) {
                probe = (probe + 1) & (index.length - 1);
            }
            index[probe] = i + 1;
        }
        indexed = true;
    }

    private void add(States sent, int from, int to) {
        for (int i = from; i < to; i++) {
            int probe = Keys.probe(sent.keys, i * words, words) & (index.length - 1);
            int found = index[probe] - 1;
            while (found >= 0 && Keys.difference(sent.keys, i * words, keys, found * words, words) != 0) {
                probe = (probe + 1) & (index.length - 1);
                found = index[probe] - 1;
            }
            if (found >= 0) {
                mass[found] += sent.mass[i];
            } else {
                Keys.copy(sent.keys, i * words, keys, size * words, words);
                mass[size] = sent.mass[i];
                index[probe] = ++size;
            }
        }
    }
}
