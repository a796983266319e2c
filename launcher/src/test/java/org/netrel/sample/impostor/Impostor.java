package org.netrel.sample.impostor;

import org.netrel.api.Arguments;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A measure that takes a shipped one's id. */
@Component
public final class Impostor implements Measure {
    @Override
    public String id() {
        return "all-terminal";
    }

    @Override
    public String description() {
        return "Always 0.";
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return StateFunction.probability(() -> state -> false).build();
    }
}
