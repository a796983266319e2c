package org.netrel.api.format;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Receives the rows of a table as they stand in the file, with any title, header, padding and empty rows. */
@ProviderType
public interface Table {
    /** What a table holds. */
    enum Layout {
        /** Whatever its header or its cells show. */
        ANY,
        /** Links or nodes as its header says; a table with no such header is passed over. */
        HEADED,
        /** A link in each row. */
        LINKS,
        /** A node in each row. */
        NODES,
        /** An adjacency matrix. */
        MATRIX
    }

    void row(List<String> cells, int line);

    /** The words of a comment, without its mark. One above the first row may be the header. */
    void comment(List<String> words, int line);

    /** Ends the table, and says whether it held links, nodes or a matrix; empty if nothing was read. */
    Optional<Layout> end();
}
