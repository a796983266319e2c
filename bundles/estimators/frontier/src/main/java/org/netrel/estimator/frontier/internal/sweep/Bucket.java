package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import org.netrel.estimator.frontier.internal.recurrence.Keys;

/**
 * A share of a level: a run of distinct states with a hash index, small enough for the cache. The index lasts from step to
 * step. A state that loses all its probability stays as a vacant entry until there are many such.
 */
final class Bucket extends Outbox {
    private static final int STATES_PER_CALL = 256;

    private final int words;

    /** For each hash, 0 or the place just after a state. */
    private int[] index = {};

    private boolean indexed;

    /** The entries that the last expansion left with no probability. */
    int vacant;

    Bucket(int words) {
        this.words = words;
    }

    /** Ends the run at a place, after states have been moved. */
    void cutAt(int newEnd) {
        end = newEnd;
        indexed = false;
    }

    /** Adds what the expanders sent to the bucket of this number. */
    void collect(Expander[] expanders, int number) {
        int stride = words + 1;
        if (4 * vacant > end / stride) {
            dropVacant();
        }
        int most = end / stride;
        for (Expander expander : expanders) {
            most += expander.outboxes[number].end / stride;
        }
        if (!indexed || index.length < most + most / 2 + 1) {
            reindex(Integer.highestOneBit(most + 1) * 4);
        }
        int run = STATES_PER_CALL * stride;
        for (Expander expander : expanders) {
            Outbox outbox = expander.outboxes[number];
            for (int from = 0; from < outbox.end; from += run) {
                int to = Math.min(outbox.end, from + run);
                reserve(end + to - from);
                add(outbox.data, from, to);
            }
        }
    }

    private void dropVacant() {
        int kept = 0;
        for (int at = 0; at < end; at += words + 1) {
            long mass = data[at + words];
            Keys.copy(data, at, data, kept, words);
            data[kept + words] = mass;
            kept += mass == 0 ? 0 : words + 1;
        }
        cutAt(kept);
    }

    private void reindex(int size) {
        if (index.length < size || index.length > 2 * size) {
            index = new int[size];
        } else {
            Arrays.fill(index, 0);
        }
        for (int at = 0; at < end; at += words + 1) {
            int probe = firstProbe(data, at);
            while (index[probe] != 0) {
                probe = (probe + 1) & (index.length - 1);
            }
            index[probe] = at + words + 1;
        }
        indexed = true;
    }

    private int firstProbe(long[] states, int at) {
        return (int) (Keys.hash(states, at, words) >>> 24) & (index.length - 1);
    }

    private void add(long[] states, int from, int to) {
        for (int at = from; at < to; at += words + 1) {
            int probe = firstProbe(states, at);
            int after = index[probe];
            while (after != 0 && !Keys.same(states, at, data, after - words - 1, words)) {
                probe = (probe + 1) & (index.length - 1);
                after = index[probe];
            }
            if (after == 0) {
                Keys.copy(states, at, data, end, words);
                data[end + words] = states[at + words];
                end += words + 1;
                index[probe] = end;
            } else {
                data[after - 1] = Double.doubleToRawLongBits(
                        Double.longBitsToDouble(data[after - 1]) + Double.longBitsToDouble(states[at + words]));
            }
        }
    }
}
