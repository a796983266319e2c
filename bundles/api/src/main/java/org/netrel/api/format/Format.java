package org.netrel.api.format;

import java.io.IOException;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.Source;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file format. A reader only reports the nodes, links and attributes that it finds; the rules that hold in every
 * format, such as what an attribute's name means, are applied by the {@link Draft}.
 */
@ConsumerType
public interface Format extends Plugin {
    /** How well the start of a file fits a format. */
    enum Fit {
        NO,
        POSSIBLE,
        CERTAIN
    }

    /** The usual file extensions, in lower case and without the dot. */
    List<String> extensions();

    /** Judges a file by its first few thousand characters. */
    Fit fit(String head);

    /**
     * Reads a file into the draft.
     *
     * @throws InputException if it is malformed
     */
    void read(Source source, Arguments arguments, Draft draft) throws IOException;
}
