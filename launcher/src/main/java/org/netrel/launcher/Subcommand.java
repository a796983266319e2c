package org.netrel.launcher;

import java.util.List;

/** One command of the command line. */
interface Subcommand {
    /** The command's name, then its aliases. */
    List<String> names();

    String description();

    /** The command that the remaining words choose within this one. It takes the word that it used out of the list. */
    default Subcommand narrowedBy(List<String> words) {
        return this;
    }

    /** Adds the command's operands and options. */
    void declare(Options options);

    ExitCode run(Given given);
}
