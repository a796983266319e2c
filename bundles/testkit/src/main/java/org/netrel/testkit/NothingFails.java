package org.netrel.testkit;

import org.netrel.api.Arguments;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;

/** A measure that prefers fewer links, though it is monotone in their states. */
public final class NothingFails implements Measure {
    @Override
    public String id() {
        return "nothing-fails";
    }

    @Override
    public String description() {
        return "No element fails.";
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return StateFunction.probability(() -> state -> state.failedCount() == 0)
                .monotone()
                .build();
    }
}
