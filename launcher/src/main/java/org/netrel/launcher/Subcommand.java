package org.netrel.launcher;

import java.util.List;

/** One command of the command line. */
interface Subcommand {
    /** The command's name, then its aliases. */
    List<String> names();

    String description();

    /** Adds the command's operands and options. */
    void declare(Options options);

    ExitCode run(Given given);
}
