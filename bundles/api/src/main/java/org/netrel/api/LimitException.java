package org.netrel.api;

import org.jspecify.annotations.Nullable;

/** Valid input that is beyond a limit of size, time or memory. The command line exits with 3. */
public final class LimitException extends NetrelException {
    private static final long serialVersionUID = 1L;

    /**
     * Describes what was too large.
     *
     * @param fault what was too large, and the limit: a clause with no full stop
     * @param remedy what would serve instead, in whole sentences
     */
    public LimitException(String fault, String remedy) {
        this(fault, remedy, null, 0);
    }

    private LimitException(String fault, String remedy, @Nullable String file, int line) {
        super(fault, remedy, file, line);
    }

    @Override
    NetrelException copy(@Nullable String newFile, int newLine) {
        return new LimitException(fault(), remedy(), newFile, newLine);
    }
}
