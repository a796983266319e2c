package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Keys;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Step;
import org.netrel.kernel.run.Parallel;

/**
 * One pass of a recurrence over its steps, keeping a single level of states. A level is split by hash into buckets small
 * enough for the cache. Each step first expands all buckets, sending the states that change to outboxes, then adds
 * those to their buckets; both phases are parallel without locks. The split depends only on the number of states, so any
 * thread count gives the same bits.
 */
public final class Sweep {
    private static final int STATES_PER_BUCKET = 1 << 13;
    private static final int MOST_BUCKETS = 1 << 12;
    private static final int MOST_EXPANDERS = 16;

    /** A level, outboxes for three outcomes and the next level before pruning, with room to grow. */
    private static final int COPIES_PER_STATE = 9;

    private final Recurrence recurrence;
    private final int stride;
    private final long mostStates;
    private final Run run;
    private final int threads;
    private Bucket[] level;
    private Expander[] expanders = {};
    private final Pruning heaviest = new Pruning();
    private long states = 1;
    private double success;
    private double failure;
    private double open = 1;
    private double setAside;
    private boolean pruned;
    private volatile boolean stopped;

    private Sweep(Recurrence recurrence, long mostStates, Run run) {
        this.recurrence = recurrence;
        this.mostStates = mostStates;
        this.run = run;
        stride = recurrence.words() + 1;
        threads = run.threads();
        level = new Bucket[] {new Bucket(stride - 1)};
        level[0].reserve(stride);
        level[0].data[stride - 1] = Double.doubleToRawLongBits(1);
        level[0].end = stride;
    }

    /** The most states in a level that fit some memory. */
    public static long statesFitting(Recurrence recurrence, long bytes) {
        return Math.max(1, bytes / ((long) COPIES_PER_STATE * Long.BYTES * (recurrence.words() + 1)));
    }

    /** Sweeps, setting the lightest states aside wherever a level has too many. If stopped, the rest is undecided. */
    public static Mass run(List<Step> steps, Recurrence recurrence, long mostStates, Run run) {
        Sweep sweep = new Sweep(recurrence, mostStates, run);
        String activity = "sweeping the frontier";
        for (int done = 0; done < steps.size() && sweep.states > 0; done++) {
            if (!sweep.advance(steps.get(done))) {
                return new Mass(sweep.success, sweep.failure, sweep.setAside + sweep.open, false);
            }
            run.progress(activity, (done + 1.0) / steps.size());
        }
        return new Mass(sweep.success, sweep.failure, sweep.setAside, !sweep.pruned);
    }

    /** Takes one step; false if the run was stopped, with the totals still true. */
    private boolean advance(Step step) {
        resize();
        Bucket[] source = level;
        boolean staying = level.length == expanders[0].outboxes.length;
        Parallel.forEach(threads, expanders.length, (worker, index) -> {
            expanders[index].clear();
            for (int bucket = index; bucket < source.length && !checkStopped(); bucket += expanders.length) {
                expanders[index].expand(step, source[bucket], staying);
            }
        });
        if (stopped) {
            return false;
        }
        open = 0;
        for (Expander expander : expanders) {
            success += expander.verdicts[Recurrence.SUCCESS];
            failure += expander.verdicts[Recurrence.FAILURE];
            open += expander.verdicts[Recurrence.OPEN];
        }
        if (!staying) {
            level = new Bucket[expanders[0].outboxes.length];
            Arrays.setAll(level, bucket -> new Bucket(stride - 1));
        }
        Parallel.forEach(threads, level.length, (worker, bucket) -> {
            if (level.length == 1 || !checkStopped()) {
                level[bucket].collect(expanders, bucket);
            }
        });
        if (stopped) {
            return false;
        }
        states = 0;
        for (Bucket bucket : level) {
            states += bucket.end / stride;
        }
        if (states > mostStates) {
            prune();
        }
        return true;
    }

    private boolean checkStopped() {
        if (run.isStopped()) {
            stopped = true;
        }
        return stopped;
    }

    /** Chooses the number of buckets for the next level, changing it only when it is well off. */
    private void resize() {
        int wanted = (int) Math.min(MOST_BUCKETS, Long.highestOneBit(Math.max(1, 2 * states / STATES_PER_BUCKET)));
        if (expanders.length == 0 || wanted > level.length || wanted < level.length / 4) {
            expanders = new Expander[Math.min(wanted, MOST_EXPANDERS)];
            Arrays.setAll(expanders, index -> new Expander(recurrence, wanted));
        }
    }

    private void prune() {

        for (Bucket bucket : level) {
            for (int at = stride - 1; at < bucket.end; at += stride) {
                heaviest.count(Double.longBitsToDouble(bucket.data[at]));
            }
        }
        heaviest.keepAtMost(mostStates);
        open = 0;
        for (Bucket bucket : level) {
            prune(bucket);
        }
        states = mostStates;
    }

    private void prune(Bucket bucket) {
        int end = 0;
        double kept = 0;
        double dropped = 0;
        for (int at = 0; at < bucket.end; at += stride) {
            double mass = Double.longBitsToDouble(bucket.data[at + stride - 1]);
            if (heaviest.keeps(mass)) {
                Keys.copy(bucket.data, at, bucket.data, end, stride - 1);
                bucket.data[end + stride - 1] = bucket.data[at + stride - 1];
                end += stride;
                kept += mass;
            } else {
                dropped += mass;
            }
        }
        bucket.cutAt(end);
        pruned |= dropped > 0;
        open += kept;
        setAside += dropped;
    }
}
