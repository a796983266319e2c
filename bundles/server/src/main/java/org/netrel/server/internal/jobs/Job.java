package org.netrel.server.internal.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.netrel.host.Transcript;

/** A job that is queued or running. Once its end is safely stored, only the store knows it. */
public final class Job {
    private final JobView accepted;
    private final boolean inherited;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final List<String> results = new CopyOnWriteArrayList<>();
    private volatile boolean running;
    private volatile boolean cancelled;
    private volatile @Nullable Transcript transcript;
    private volatile @Nullable JobView outcome;

    Job(JobView accepted, boolean inherited) {
        this.accepted = accepted;
        this.inherited = inherited;
    }

    /** Whether an earlier server left it unfinished. */
    boolean isInherited() {
        return inherited;
    }

    String id() {
        return accepted.id();
    }

    /** Takes the job out of the queue. Only the first caller gets it, and must then see it to its end. */
    boolean claim() {
        return claimed.compareAndSet(false, true);
    }

    void begin() {
        running = true;
    }

    void follow(Transcript started) {
        transcript = started;
    }

    void add(String result) {
        results.add(result);
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    void end(JobView last) {
        outcome = last;
        // The transcript holds plugins, which must not outlive their bundles.
        transcript = null;
        ended.countDown();
    }

    /** Waits for the end, and gives the job as it ended if that has come. */
    public Optional<JobView> awaitEnd(Duration patience) {
        try {
            return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS)
                    ? Optional.ofNullable(outcome)
                    : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault(500, "The server is stopping.");
        }
    }

    public Optional<Transcript> transcript() {
        return Optional.ofNullable(transcript);
    }

    public JobState state() {
        return running ? JobState.RUNNING : JobState.QUEUED;
    }

    JobView view() {
        return view(state(), "[]", null);
    }

    JobView view(JobState state, String files, @Nullable Fault fault) {
        return accepted.with(state, "[" + String.join(",", results) + "]", files, fault);
    }
}
