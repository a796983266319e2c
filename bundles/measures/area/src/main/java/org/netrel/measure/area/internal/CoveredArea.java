package org.netrel.measure.area.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.network.Position;
import org.netrel.kernel.graph.Arcs;
import org.osgi.service.component.annotations.Component;

/** The expected area of the union of the discs around the sinks and the served sensors. */
@Component
public final class CoveredArea extends NamedPlugin implements Measure {
    static final Parameter<Double> RADIUS = Parameter.number(
            "radius",
            "How far a node senses, unless it has its own 'radius'; in km with latitude and longitude.",
            0,
            1e100);
    static final Parameter<List<String>> REGION = Parameter.list(
            "region",
            "The ground that counts: two opposite corners x,y,x,y of a rectangle, or the corners of a polygon in order.");

    public CoveredArea() {
        super("covered-area", "The expected area within sensing radius of a served sensor or a sink.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SINKS, SENSORS, RADIUS, REGION);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        Coverage coverage = new Coverage(network, arguments);
        double certain = coverage.sinkArea();
        boolean onEarth = network.nodes().stream()
                .flatMap(node -> node.position().stream())
                .anyMatch(Position::isGeographic);
        StateFunction.Builder function = StateFunction.expectation(
                        Scale.of(certain, certain + coverage.sensorArea()), () -> coverage.newServedArea(certain))
                .growing()
                .supported()
                .phrasing(new Phrasing(onEarth ? "km²" : "", "is not covered", "Covered"))
                .perfectNodes(coverage.sinks());
        return (Arcs.anyOneWay(network) ? function : function.structure(coverage.groups())).build();
    }
}
