package org.netrel.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A question about one network. Its id is a command, {@code netrel ID NETWORK...}, and a pipeline step. */
@ConsumerType
public interface Analysis extends Operation {
    /** Other spellings of the command. */
    default List<String> aliases() {
        return List.of();
    }
}
