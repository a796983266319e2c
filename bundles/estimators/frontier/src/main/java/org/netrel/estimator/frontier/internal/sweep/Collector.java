package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import org.netrel.estimator.frontier.internal.recurrence.Keys;

/** Fills one bucket of a level from its outboxes, adding up the probabilities of equal states. Its table stays in the cache. */
final class Collector {
    private static final int STATES_PER_CALL = 256;

    private final int words;

    /** For each hash, 0 or the place just after a state in the bucket. */
    private int[] table = {};

    private int tableMask;

    Collector(int words) {
        this.words = words;
    }

    void collect(Expander[] expanders, int index, Bucket bucket) {
        int incoming = 0;
        for (Expander expander : expanders) {
            incoming += expander.outboxes[index].end / (words + 1);
        }
        int size = Integer.highestOneBit(incoming + 1) * 4;
        if (table.length < size) {
            table = new int[size];
        } else {
            Arrays.fill(table, 0, size, 0);
        }
        tableMask = size - 1;
        bucket.end = 0;
        int run = STATES_PER_CALL * (words + 1);
        for (Expander expander : expanders) {
            Bucket outbox = expander.outboxes[index];
            for (int from = 0; from < outbox.end; from += run) {
                bucket.reserve(bucket.end + run);
                bucket.end = add(outbox.data, from, Math.min(outbox.end, from + run), bucket.data, bucket.end);
            }
        }
    }

    private int add(long[] states, int from, int to, long[] kept, int keptEnd) {
        int end = keptEnd;
        for (int at = from; at < to; at += words + 1) {
            int probe = (int) (Keys.hash(states, at, words) >>> 24) & tableMask;
            int after = table[probe];
            while (after != 0 && !Keys.same(states, at, kept, after - words - 1, words)) {
                probe = (probe + 1) & tableMask;
                after = table[probe];
            }
            if (after == 0) {
                Keys.copy(states, at, kept, end, words);
                kept[end + words] = states[at + words];
                end += words + 1;
                table[probe] = end;
            } else {
                kept[after - 1] = Double.doubleToRawLongBits(
                        Double.longBitsToDouble(kept[after - 1]) + Double.longBitsToDouble(states[at + words]));
            }
        }
        return end;
    }
}
