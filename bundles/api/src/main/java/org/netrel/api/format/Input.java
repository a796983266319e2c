package org.netrel.api.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The file that a {@link Format} reads: decompressed, within the size limit, and readable any number of times. */
@ProviderType
public interface Input {
    /** What the user gave, including the values of the format's own parameters. */
    Arguments arguments();

    /** The start of the file, as {@link Format#fit} saw it. */
    String head();

    /** A new stream from the first byte; the caller closes it. */
    InputStream bytes() throws IOException;

    /**
     * A new reader from the first character, in the file's encoding and after any byte-order mark; the caller closes it.
     *
     * @throws InputException if the file is not text
     */
    BufferedReader text() throws IOException;
}
