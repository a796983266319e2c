package org.netrel.api.estimate;

import java.util.Locale;

/** Where a value stands against a threshold. */
public enum Decision {
    /** At least the threshold. */
    ABOVE,
    BELOW,
    UNDECIDED;

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
