package org.netrel.measure.connectivity.internal;

import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.AllReached;
import org.osgi.service.component.annotations.Component;

/** The probability that some named nodes work and are connected. */
@Component
public final class KTerminal extends NamedPlugin implements Measure {
    public KTerminal() {
        super("k-terminal", "The probability that the terminals work and each pair of them has a working path.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TERMINALS);
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        return arguments.has(TERMINALS) ? 100 : 0;
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return AllReached.connecting(network, network.resolve(arguments.get(TERMINALS)));
    }
}
