package org.netrel.measure.area.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ServedWeight;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.AtLeast;
import org.osgi.service.component.annotations.Component;

/** The probability that the covered area is at least a share of the region, or of the area with nothing failed. */
@Component
public final class CoverageThreshold extends NamedPlugin implements Measure {
    private static final Parameter<Double> SHARE = Parameter.number(
            "share",
            "The share to cover, such as 0.9 or 90%: of the region, or else of the area with nothing failed.",
            0,
            1);

    /** An area that equals the target but for rounding meets it. */
    private static final double ROUNDING = 1e-11;

    public CoverageThreshold() {
        super(
                "coverage-threshold",
                "The probability that the sinks and the served sensors cover at least a given share of the ground.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SINKS, SENSORS, CoveredArea.RADIUS, CoveredArea.REGION, SHARE);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        double share = arguments.get(SHARE);
        Coverage coverage = new Coverage(network, arguments);
        double whole = coverage.regionArea()
                .orElseGet(() -> coverage.newServedArea(coverage.sinkArea()).applyAsDouble(new State(network)));
        double required = share * whole * (1 - ROUNDING) - coverage.sinkArea();
        StateFunction.Builder function = StateFunction.probability(
                        () -> new AtLeast(network, coverage.newServedArea(0), required))
                .growing()
                .supported()
                .perfectNodes(coverage.sinks());
        return (Arcs.anyOneWay(network)
                        ? function
                        : function.structure(ServedWeight.atLeast(required, coverage.groups())))
                .build();
    }
}
