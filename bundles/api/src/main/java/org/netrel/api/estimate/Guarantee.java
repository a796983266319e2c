package org.netrel.api.estimate;

import java.util.Locale;

/** How far an estimate can be trusted, strongest first. All hold up to floating-point rounding. */
public enum Guarantee {
    /** The value is the true one. */
    EXACT,
    /** The true value is certainly in the interval. */
    BOUNDS,
    /** The interval holds the true value with a stated confidence. */
    CONFIDENCE,
    /** Nothing is promised about the value; the interval is only what is known otherwise. */
    HEURISTIC;

    /** Whether the interval is certain. */
    public boolean isCertain() {
        return this == EXACT || this == BOUNDS;
    }

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
