package org.netrel.api.engine;

import org.netrel.api.Arguments;

/**
 * One command with its arguments.
 *
 * @param command an analysis's id or alias
 */
public record Step(String command, Arguments arguments) {}
