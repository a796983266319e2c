package org.netrel.launcher;

import java.nio.file.Path;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.host.Daemon;

/** The command of a daemon, which runs until the process is asked to end. */
final class DaemonCommand implements Subcommand {
    private final Daemon daemon;
    private final Path home;
    private final Terminal terminal;

    DaemonCommand(Daemon daemon, Path home, Terminal terminal) {
        this.daemon = daemon;
        this.home = home;
        this.terminal = terminal;
    }

    @Override
    public List<String> names() {
        return List.of(daemon.id());
    }

    @Override
    public String description() {
        return daemon.description();
    }

    @Override
    public void declare(Options options) {
        options.section("Options of " + daemon.id(), daemon.parameters());
        options.examples(daemon.examples());
    }

    @Override
    public ExitCode run(Given given) {
        Arguments arguments = given.arguments();
        for (Parameter<?> parameter : daemon.parameters()) {
            if (arguments.has(parameter)) {
                arguments.get(parameter);
            }
        }
        daemon.run(new Daemon.Context() {
            @Override
            public Arguments arguments() {
                return arguments;
            }

            @Override
            public Path home() {
                return home;
            }

            @Override
            public void announce(String line) {
                terminal.print(line);
            }

            @Override
            public void warn(String warning) {
                terminal.warn(warning);
            }

            @Override
            public void awaitStop() {
                terminal.awaitInterrupt();
            }
        });
        return ExitCode.ANSWERED;
    }
}
