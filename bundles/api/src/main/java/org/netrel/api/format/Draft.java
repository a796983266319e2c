package org.netrel.api.format;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Receives what a {@link Format} finds in a file. Lines count from 1; 0 means unknown. */
@ProviderType
public interface Draft {
    /** A node, with its attributes as the file names and writes them. */
    void node(String id, Map<String, String> attributes, int line);

    /** A link, with its attributes as the file names and writes them. */
    void link(String from, String to, Map<String, String> attributes, int line);

    void warn(String warning);
}
