package org.netrel.api.network;

import org.netrel.api.Arguments;
import org.netrel.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a network from parameters, for {@code netrel generate}. */
@ConsumerType
public interface Generator extends Plugin {
    /** The network; the same arguments give the same one. */
    Network generate(Arguments arguments);
}
