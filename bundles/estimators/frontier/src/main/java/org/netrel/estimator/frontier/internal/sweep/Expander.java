package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import org.netrel.estimator.frontier.internal.recurrence.Keys;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Step;

/**
 * Takes a share of a level through a step. Probability that stays with its state is updated in place; the other new states
 * are sorted by hash into one outbox for each bucket.
 */
final class Expander {
    /** Short runs get the loop compiled as a whole, and early. */
    private static final int STATES_PER_CALL = 256;

    private final Recurrence recurrence;
    private final int words;
    private final long[] successor;
    final Outbox[] outboxes;

    /** The probability that the last step sent to each verdict. */
    final double[] verdicts = new double[3];

    Expander(Recurrence recurrence, int buckets) {
        this.recurrence = recurrence;
        words = recurrence.words();
        successor = new long[words];
        outboxes = new Outbox[buckets];
        Arrays.setAll(outboxes, bucket -> new Outbox());
    }

    void clear() {
        Arrays.fill(verdicts, 0);
        for (Outbox outbox : outboxes) {
            outbox.end = 0;
        }
    }

    /** With {@code staying} false, all states move out, because the level is getting other buckets. */
    void expand(Step step, Bucket states, boolean staying) {
        int run = STATES_PER_CALL * (words + 1);
        states.vacant = 0;
        for (int from = 0; from < states.end; from += run) {
            states.vacant += expand(step, states.data, from, Math.min(states.end, from + run), staying);
        }
    }

    private int expand(Step step, long[] states, int from, int to, boolean staying) {
        int vacant = 0;
        double open = 0;
        for (int at = from; at < to; at += words + 1) {
            double mass = Double.longBitsToDouble(states[at + words]);
            double stays = 0;
            for (int outcome = 0; outcome < Step.OUTCOMES; outcome++) {
                double share = mass * step.weight(outcome);
                if (share == 0) {
                    continue;
                }
                int verdict = recurrence.advance(step, outcome, states, at, successor, 0);
                if (verdict != Recurrence.OPEN) {
                    verdicts[verdict] += share;
                    continue;
                }
                open += share;
                if (staying && Keys.same(successor, 0, states, at, words)) {
                    stays += share;
                } else {
                    send(share);
                }
            }
            states[at + words] = Double.doubleToRawLongBits(stays);
            vacant += stays == 0 ? 1 : 0;
        }
        verdicts[Recurrence.OPEN] += open;
        return vacant;
    }

    private void send(double mass) {
        Outbox outbox = outboxes[(int) (Keys.hash(successor, 0, words) >>> 52) & (outboxes.length - 1)];
        int end = outbox.end;
        outbox.reserve(end + words + 1);
        Keys.copy(successor, 0, outbox.data, end, words);
        outbox.data[end + words] = Double.doubleToRawLongBits(mass);
        outbox.end = end + words + 1;
    }
}
