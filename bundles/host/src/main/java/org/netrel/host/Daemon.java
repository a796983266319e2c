package org.netrel.host;

import java.nio.file.Path;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A command that runs until it is stopped, such as a server. Its id is the command, {@code netrel ID}, and its
 * parameters are the command's flags. The engine does not track daemons, so a daemon may require the {@link HostEngine}.
 */
@ConsumerType
public interface Daemon extends Plugin {
    /** What the host gives a daemon. */
    @ProviderType
    interface Context {
        /** The values of the daemon's parameters, already checked. */
        Arguments arguments();

        /** The folder for its data; it may not exist yet. */
        Path home();

        /** Prints a line on standard output, such as the one that says where it listens. */
        void announce(String line);

        void warn(String warning);

        /** Waits until the user asks for the end. The daemon then has a few seconds to return. */
        void awaitStop();
    }

    /**
     * Starts up, announces itself, waits for {@link Context#awaitStop} and shuts down.
     *
     * @throws NetrelException if it cannot start
     */
    void run(Context context);

    /** Example command lines for help, each without the leading {@code netrel}. */
    default List<String> examples() {
        return List.of();
    }
}
