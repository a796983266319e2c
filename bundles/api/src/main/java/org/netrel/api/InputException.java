package org.netrel.api;

import org.jspecify.annotations.Nullable;

/** Bad input or usage. The command line exits with 2. */
public final class InputException extends NetrelException {
    private static final long serialVersionUID = 1L;

    /**
     * Describes a fault; add its place with {@link #inFile} and {@link #atLine}.
     *
     * @param fault what is wrong, naming the bad value: a clause with no full stop
     * @param remedy what to do, in whole sentences
     */
    public InputException(String fault, String remedy) {
        this(fault, remedy, null, 0);
    }

    private InputException(String fault, String remedy, @Nullable String file, int line) {
        super(fault, remedy, file, line);
    }

    @Override
    NetrelException copy(@Nullable String newFile, int newLine) {
        return new InputException(fault(), remedy(), newFile, newLine);
    }
}
