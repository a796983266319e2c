package org.netrel.api.work;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a {@link Work} from its brief on another machine. Register it as a service; its version is its bundle's. */
@ConsumerType
public interface WorkFactory {
    /** The name that briefs use: lower-case words joined by hyphens. */
    String id();

    /** Makes the work. The brief's plugins are this machine's, at the sender's versions. */
    Work<?, ?> create(Brief brief) throws IOException;
}
