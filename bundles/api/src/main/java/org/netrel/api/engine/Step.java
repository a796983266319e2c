package org.netrel.api.engine;

import org.netrel.api.Arguments;
import org.netrel.api.Parameter;

/**
 * One command with its arguments.
 *
 * @param command an analysis's id or alias, or {@link #OPTIMISE} with the argument {@link #OPTIMISER}
 */
public record Step(String command, Arguments arguments) {
    /** The command that runs an optimiser. */
    public static final String OPTIMISE = "optimise";

    /** Which optimiser {@link #OPTIMISE} runs. */
    public static final Parameter<String> OPTIMISER =
            Parameter.text("optimiser", "What to design; 'netrel plugins' lists the choices.");

    public Step {
        command = command.equals("optimize") ? OPTIMISE : command;
    }
}
