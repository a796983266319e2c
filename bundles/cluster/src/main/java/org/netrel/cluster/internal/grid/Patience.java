package org.netrel.cluster.internal.grid;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for workers that may still be starting, but leaves time to tell the user within 15 s. */
final class Patience {
    static final int SECONDS = 9;

    private static final long PAUSE_NANOS = 50_000_000;

    private final long start = System.nanoTime();

    /** Whether the condition came true in time. */
    boolean await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (isOver()) {
                return false;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return true;
    }

    boolean isOver() {
        return System.nanoTime() - start > TimeUnit.SECONDS.toNanos(SECONDS);
    }
}
