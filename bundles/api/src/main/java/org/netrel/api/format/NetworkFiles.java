package org.netrel.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes networks in whichever formats are installed. The engine registers it as a service. */
@ProviderType
public interface NetworkFiles {
    /** The parameters of reading that hold for every format; each {@link Format} may add its own. */
    List<Parameter<?>> parameters();

    /**
     * Reads a network, finding its format by content unless the arguments name one.
     *
     * @throws NetrelException if it is malformed or too large; it names the file
     */
    Network read(Source source, Arguments arguments, Plugins plugins, Consumer<String> warnings);

    /**
     * As {@link #read}, for a command that needs probabilities: a link that has none, when others do and the arguments
     * give no default, is refused with its line.
     */
    default Network readComplete(Source source, Arguments arguments, Plugins plugins, Consumer<String> warnings) {
        return read(source, arguments, plugins, warnings);
    }

    /**
     * Writes a network, and warns of what the format cannot hold.
     *
     * @param format a format's id or a file extension
     * @throws InputException if no such format can be written; nothing has been written then
     */
    void write(Network network, String format, OutputStream out, Plugins plugins, Consumer<String> warnings)
            throws IOException;
}
