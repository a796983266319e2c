package org.netrel.sample.faulty;

import org.netrel.api.Arguments;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A measure that throws on every state, and when it is asked whether it should be the default. */
@Component
public final class Brittle implements Measure {
    @Override
    public String id() {
        return "brittle";
    }

    @Override
    public String description() {
        return "Throws.";
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        throw new IllegalStateException("no opinion");
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return StateFunction.probability(() -> state -> {
                    throw new ArithmeticException("snapped");
                })
                .build();
    }
}
