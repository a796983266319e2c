package org.netrel.server.internal.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Deletes jobs some time after they have ended. Until it is started, every job is kept. */
public final class Retention implements AutoCloseable {
    private static final long MINUTES_BETWEEN_SWEEPS = 10;
    private static final int DELETED_AT_ONCE = 500;

    private final JobStore store;
    private final Consumer<String> warnings;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    public Retention(JobStore store, Consumer<String> warnings) {
        this.store = store;
        this.warnings = warnings;
    }

    public void start(Duration keep) {
        var unused = clock.scheduleWithFixedDelay(() -> sweep(keep), 0, MINUTES_BETWEEN_SWEEPS, TimeUnit.MINUTES);
    }

    private void sweep(Duration keep) {
        try {
            store.deleteEndedBefore(Instant.now().minus(keep), DELETED_AT_ONCE);
        } catch (RuntimeException e) {
            // A sweep that the server's stop cuts short goes on at the next start.
            if (!clock.isShutdown()) {
                warnings.accept("Old jobs could not be deleted. " + e.getMessage());
            }
        }
    }

    @Override
    public void close() {
        clock.shutdown();
    }
}
