package org.netrel.sample.gated;

import java.io.File;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A measure that waits for a file to appear, deaf to cancellation, and only then needs a further class. */
@Component
public final class Gated implements Measure {
    private static final Parameter<String> GATE = Parameter.text("gate", "The file to wait for.");

    @Override
    public String id() {
        return "gated";
    }

    @Override
    public String description() {
        return "The probability that nothing fails.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GATE);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        String gate = arguments.get(GATE);
        new File(gate + ".reached").mkdir();
        while (!new File(gate).exists() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(10_000_000);
        }
        Predicate<State> test = new Late();
        return StateFunction.probability(() -> test).build();
    }

    private static final class Late implements Predicate<State> {
        @Override
        public boolean test(State state) {
            return state.failedCount() == 0;
        }
    }
}
