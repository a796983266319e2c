package org.netrel.measure.hops.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ShortPaths;
import org.netrel.kernel.graph.AllReached;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/** The probability that the terminals work and each pair of them has a short enough path. */
@Component
public final class HopLimited extends NamedPlugin implements Measure {
    private static final Parameter<Long> MAX_HOPS =
            Parameter.integer("max-hops", "The most links that a path may have.", 1, Integer.MAX_VALUE);

    public HopLimited() {
        super(
                "hop-limited",
                "The probability that the terminals, by default all nodes, work and each pair has a short working path.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TERMINALS, MAX_HOPS);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        int maxHops = arguments.get(MAX_HOPS).intValue();
        int[] terminals = Roles.terminalsOrAll(network, arguments);
        if (maxHops >= network.nodeCount() - 1) {
            // No path is longer than that, so every method for plain connectivity applies.
            return AllReached.connecting(network, terminals);
        }
        StateFunction.Builder function = StateFunction.probability(() -> new WithinHops(network, terminals, maxHops))
                .growing()
                .supported();
        return (Arcs.anyOneWay(network) ? function : function.structure(ShortPaths.within(maxHops, terminals))).build();
    }
}
