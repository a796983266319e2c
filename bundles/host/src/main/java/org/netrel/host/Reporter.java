package org.netrel.host;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Draws runs as one self-contained HTML file. It is a service in the registry. */
@ProviderType
public interface Reporter {
    /**
     * Writes the file, and leaves the stream open.
     *
     * @param transcripts the JSON of each run's {@link Transcript#fields}
     */
    void write(List<String> transcripts, OutputStream out) throws IOException;
}
