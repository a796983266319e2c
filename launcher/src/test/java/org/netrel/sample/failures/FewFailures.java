package org.netrel.sample.failures;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** A measure known only by its state function. */
@Component
public final class FewFailures implements Measure {
    private static final Parameter<Long> MOST =
            Parameter.integer("most-failures", "How many may fail, 100% of the time.", 0, 99);

    @Override
    public String id() {
        return "few-failures";
    }

    @Override
    public String description() {
        return "The probability that few elements fail.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MOST);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        long most = arguments.get(MOST);
        return StateFunction.probability(() -> state -> state.failedCount() <= most)
                .monotone()
                .build();
    }
}
