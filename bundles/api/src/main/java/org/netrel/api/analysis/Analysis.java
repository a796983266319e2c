package org.netrel.api.analysis;

import java.util.List;
import org.netrel.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A question about one network. Its id is a command, {@code netrel ID NETWORK...}, and a pipeline step. */
@ConsumerType
public interface Analysis extends Plugin {
    /** Does the work. */
    Report perform(Task task);

    /** Other spellings of the command. */
    default List<String> aliases() {
        return List.of();
    }

    /** Whether it works on a measure, and so takes the parameters of measures, estimators and runs. */
    default boolean usesMeasure() {
        return true;
    }

    /** The extensions, such as {@code csv}, of the files that its report can write; empty if it writes none. */
    default List<String> outputExtensions() {
        return List.of();
    }

    /** Example command lines for help, each without the leading {@code netrel}. */
    default List<String> examples() {
        return List.of();
    }
}
