package org.netrel.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file format. A reader only reports the nodes, links and attributes that it finds. The rules that hold in every
 * format, such as what an attribute's name means, are applied by the {@link Draft}; decompression and decoding by the
 * {@link Input}.
 */
@ConsumerType
public interface Format extends Plugin {
    /** How well the start of a file fits a format. */
    enum Fit {
        NO,
        /** To be tried if no format is certain and none has the file's extension. */
        POSSIBLE,
        CERTAIN
    }

    /** The extensions that mean this format, in lower case and without the dot. */
    List<String> extensions();

    /** Judges a file by up to 65,536 of its first characters; a binary file has one character per byte. */
    Fit fit(String head);

    /**
     * Reads a file into the draft.
     *
     * @throws InputException if it is malformed; give the line, and the caller adds the file
     */
    void read(Input input, Draft draft) throws IOException;

    /** Whether {@link #write} is implemented. */
    default boolean canWrite() {
        return false;
    }

    /** Writes a network, and warns of what the format cannot hold. The stream is flushed and left open. */
    default void write(Network network, OutputStream out, Consumer<String> warnings) throws IOException {
        throw new UnsupportedOperationException(id() + " is only read");
    }
}
