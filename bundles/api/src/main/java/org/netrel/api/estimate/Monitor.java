package org.netrel.api.estimate;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches a run and may end it: a progress bar, a chart, a Ctrl-C handler. Any thread may call it. */
@ConsumerType
public interface Monitor {
    /** Watches nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** The current estimate has changed. */
    default void estimate(Estimate estimate) {}

    /**
     * Work has advanced.
     *
     * @param fraction how much of the activity is done, from 0 to 1
     */
    default void progress(String activity, double fraction) {}

    /** Whether to stop with the best answer so far. It is polled often, so it must be cheap. */
    default boolean isCancelled() {
        return false;
    }
}
