package org.netrel.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;

/** The estimates that runs publish, kept for a CSV file. */
final class Trace {
    /** Every estimate is kept at first; after this many, only those a thousandth of the run apart. */
    private static final int DENSE_ROWS = 1000;

    private final StringBuilder rows = new StringBuilder();
    private @Nullable String skipped;
    private int result;
    private int count;
    private long startNanos;
    private double lastKept;

    /** Starts the next result's clock. */
    synchronized void begin() {
        keepSkipped();
        result += count > 0 || result == 0 ? 1 : 0;
        count = 0;
        startNanos = System.nanoTime();
    }

    synchronized void add(Estimate estimate) {
        double seconds = Math.round((System.nanoTime() - startNanos) / 1e3) / 1e6;
        skipped = result + "," + seconds + "," + cells(estimate.value()) + "," + cells(estimate.shortfall()) + ","
                + (estimate.trend().isPresent()
                        ? Double.toString(estimate.trend().getAsDouble())
                        : "") + ","
                + estimate.guarantee().id() + "\n";
        if (count++ < DENSE_ROWS || seconds > lastKept * (1 + 1.0 / DENSE_ROWS)) {
            lastKept = seconds;
            keepSkipped();
        }
    }

    private void keepSkipped() {
        rows.append(skipped == null ? "" : skipped);
        skipped = null;
    }

    private static String cells(Interval interval) {
        return interval.value() + "," + interval.lower() + "," + interval.upper();
    }

    synchronized boolean isEmpty() {
        return rows.isEmpty();
    }

    synchronized void writeTo(OutputStream out) throws IOException {
        keepSkipped();
        String header = "result,seconds,value,lower,upper,failure,failure_lower,failure_upper,trend,guarantee\n";
        out.write((header + rows).getBytes(StandardCharsets.UTF_8));
    }
}
