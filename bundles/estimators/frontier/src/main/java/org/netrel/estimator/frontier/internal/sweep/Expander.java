package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import org.netrel.estimator.frontier.internal.recurrence.Keys;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Step;

/** Takes a share of a level through a step, and sorts the new states by hash into one outbox for each bucket of the next level. */
final class Expander {
    /** Short runs get the loop compiled as a whole, and early. */
    private static final int STATES_PER_CALL = 256;

    private final Recurrence recurrence;
    private final int words;
    private final long[] successors;
    final Bucket[] outboxes;

    /** The probability that the last step sent to each verdict. */
    final double[] verdicts = new double[3];

    Expander(Recurrence recurrence, int buckets) {
        this.recurrence = recurrence;
        words = recurrence.words();
        successors = new long[2 * words];
        outboxes = new Bucket[buckets];
        Arrays.setAll(outboxes, bucket -> new Bucket());
    }

    void clear() {
        Arrays.fill(verdicts, 0);
        for (Bucket outbox : outboxes) {
            outbox.end = 0;
        }
    }

    void expand(Step step, Bucket states) {
        int run = STATES_PER_CALL * (words + 1);
        for (int from = 0; from < states.end; from += run) {
            expand(step, states.data, from, Math.min(states.end, from + run));
        }
    }

    private void expand(Step step, long[] states, int from, int to) {
        for (int at = from; at < to; at += words + 1) {
            double mass = Double.longBitsToDouble(states[at + words]);
            // Outcomes often lead to the same state, so each is held back until the next is known to differ.
            double held = 0;
            int heldAt = 0;
            for (int outcome = 0; outcome < Step.OUTCOMES; outcome++) {
                double share = mass * step.weight(outcome);
                if (share == 0) {
                    continue;
                }
                int freeAt = words - heldAt;
                int verdict = recurrence.advance(step, outcome, states, at, successors, freeAt);
                verdicts[verdict] += share;
                if (verdict != Recurrence.OPEN) {
                    continue;
                }
                if (held != 0 && !Keys.same(successors, 0, successors, words, words)) {
                    send(heldAt, held);
                    held = 0;
                }
                held += share;
                heldAt = freeAt;
            }
            if (held != 0) {
                send(heldAt, held);
            }
        }
    }

    private void send(int at, double mass) {
        Bucket outbox = outboxes[(int) (Keys.hash(successors, at, words) >>> 52) & (outboxes.length - 1)];
        int end = outbox.end;
        outbox.reserve(end + words + 1);
        Keys.copy(successors, at, outbox.data, end, words);
        outbox.data[end + words] = Double.doubleToRawLongBits(mass);
        outbox.end = end + words + 1;
    }
}
