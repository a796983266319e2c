package org.netrel.measure.sensors.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/** The least, over the sensors, of the probability of being served. */
@Component
public final class WeakestSensor extends NamedPlugin implements Measure {
    public WeakestSensor() {
        super("weakest-sensor", "The probability of being served for the sensor that is least likely to be.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SINKS, SENSORS);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return ConnectedSensors.eachSensor(StateFunction.Combination.MINIMUM, network, Roles.of(network, arguments))
                .build();
    }
}
