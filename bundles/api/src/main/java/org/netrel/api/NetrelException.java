package org.netrel.api;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A failure that the user can act on. It is shown as one message, without a stack trace. */
public abstract sealed class NetrelException extends RuntimeException permits InputException, LimitException {
    private static final long serialVersionUID = 1L;

    private final String fault;
    private final String remedy;
    private final @Nullable String file;
    private final int line;

    NetrelException(String fault, String remedy, @Nullable String file, int line) {
        super(place(file, line) + fault + (remedy.isEmpty() ? "." : ". " + remedy));
        this.fault = fault;
        this.remedy = remedy;
        this.file = file;
        this.line = line;
    }

    private static String place(@Nullable String file, int line) {
        if (file == null) {
            return line > 0 ? "line " + line + ": " : "";
        }
        return line > 0 ? file + ", line " + line + ": " : file + ": ";
    }

    /** What is wrong, naming the bad value: a clause with no full stop. */
    public final String fault() {
        return fault;
    }

    /** What to do about it, in whole sentences. */
    public final String remedy() {
        return remedy;
    }

    public final Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** The line, counted from 1. */
    public final OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** The same failure in a file, unless it names one already. */
    public final NetrelException inFile(String name) {
        return file == null ? copy(name, line) : this;
    }

    /** The same failure on a line, unless it names one already. */
    public final NetrelException atLine(int number) {
        return line > 0 ? this : copy(file, number);
    }

    abstract NetrelException copy(@Nullable String newFile, int newLine);
}
