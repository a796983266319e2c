package org.netrel.measure.sensors.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ServedCount;
import org.netrel.kernel.graph.AllReached;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.AtLeast;
import org.netrel.kernel.graph.Reach;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/** The probability that enough sensors are served and, if asked, that the sinks reach each other. */
@Component
public final class SensorThreshold extends NamedPlugin implements Measure {
    private static final Parameter<Long> MIN_SENSORS =
            Parameter.integer("min-sensors", "How many sensors must be served; by default all.", 0, Integer.MAX_VALUE);
    private static final Parameter<Boolean> SINKS_CONNECTED =
            Parameter.flag("sinks-connected", "Also require the sinks to reach each other.");

    public SensorThreshold() {
        super(
                "sensor-threshold",
                "The probability that at least a given number of sensors work and have a working path to a sink.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SINKS, SENSORS, MIN_SENSORS, SINKS_CONNECTED);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        Roles roles = Roles.of(network, arguments);
        int sensors = roles.sensors().length;
        int required = arguments.find(MIN_SENSORS).map(Long::intValue).orElse(sensors);
        if (required > sensors) {
            throw new InputException(
                    MIN_SENSORS + " is " + required + ", but the number of sensors is " + sensors,
                    "Give at most " + sensors + "; sinks are not counted as sensors.");
        }
        boolean joined = arguments.get(SINKS_CONNECTED) && roles.sinks().length > 1;
        ServedCount count = ServedCount.atLeast(required, roles.sinks(), roles.sensors());
        double[] ones = DoubleStream.generate(() -> 1).limit(sensors).toArray();
        StateFunction.Builder function = StateFunction.probability(() -> {
                    Evaluator served = Reach.against(network).reaching(roles.sinks(), roles.sensors());
                    AtLeast enough = new AtLeast(network, Amount.summing(served, ones), required);
                    return joined ? new Both(enough, AllReached.eachOther(network, roles.sinks())) : enough;
                })
                .growing()
                .supported()
                .perfectNodes(roles.sinks());
        return (Arcs.anyOneWay(network) ? function : function.structure(joined ? count.withSinksConnected() : count))
                .build();
    }

    private record Both(AtLeast enough, AllReached sinks) implements Predicate<State>, Supporting {
        @Override
        public boolean test(State state) {
            return enough.test(state) && sinks.test(state);
        }

        @Override
        public void addSupport(State state, Support support) {
            enough.addSupport(state, support);
            sinks.addSupport(state, support);
        }
    }
}
