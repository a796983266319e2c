package org.netrel.api.analysis;

import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/** Implemented by an {@link Operation} that has a rule of its own for its measure, where the user names none. */
@ConsumerType
public interface MeasureChooser {
    /** The measure for {@link Task#measure}; empty for the one that any other operation would get. */
    Optional<Measure> chooseMeasure(Network network, Arguments arguments, Plugins plugins);
}
