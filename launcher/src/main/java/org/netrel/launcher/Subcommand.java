package org.netrel.launcher;

import java.util.List;
import java.util.Map;

/** One command of the command line. */
interface Subcommand {
    /** The command's name, then its aliases. */
    List<String> names();

    String description();

    /** The command that the remaining words choose within this one. It takes the word that it used out of the list. */
    default Subcommand narrowedBy(List<String> words) {
        return this;
    }

    /** The commands that {@link #narrowedBy} can lead to, by the word that chooses each. */
    default Map<String, Subcommand> choices() {
        return Map.of();
    }

    /** Adds the command's operands and options. */
    void declare(Options options);

    ExitCode run(Given given);
}
