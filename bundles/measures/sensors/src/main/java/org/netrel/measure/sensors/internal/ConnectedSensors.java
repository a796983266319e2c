package org.netrel.measure.sensors.internal;

import java.util.Arrays;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.StateFunction.Combination;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.structure.ServedSensors;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.Reach;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/** The expected number of sensors that work and have a path to a sink. */
@Component
public final class ConnectedSensors extends NamedPlugin implements Measure {
    public ConnectedSensors() {
        super("connected-sensors", "The expected number of sensors that work and have a working path to a sink.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SINKS, SENSORS);
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        if (arguments.has(SINKS) || arguments.has(SENSORS)) {
            return 50;
        }
        return network.nodes().stream().anyMatch(Node::isSink) ? 10 : 0;
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        Roles roles = Roles.of(network, arguments);
        StateFunction.Builder each = eachSensor(Combination.SUM, network, roles);
        int[] sensors = roles.sensors();
        return each.phrasing(Phrasing.counting(network.attributes().getOrDefault(Network.NODE_NOUN, "sensor")))
                .parts(Parts.of("sensor", sensors.length, part -> new int[] {sensors[part]}, part -> 1, each::build))
                .build();
    }

    /** One output for each sensor: whether it is served. */
    static StateFunction.Builder eachSensor(Combination combination, Network network, Roles roles) {
        int[] sensors = roles.sensors();
        List<String> names =
                Arrays.stream(sensors).mapToObj(node -> network.node(node).id()).toList();
        StateFunction.Builder function = StateFunction.combining(
                        combination,
                        "sensor",
                        names,
                        () -> Reach.against(network).reaching(roles.sinks(), sensors))
                .growing()
                .supported()
                .perfectNodes(roles.sinks());
        return Arcs.anyOneWay(network) ? function : function.structure(ServedSensors.of(roles.sinks(), sensors));
    }
}
