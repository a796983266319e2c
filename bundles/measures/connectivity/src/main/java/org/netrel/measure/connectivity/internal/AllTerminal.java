package org.netrel.measure.connectivity.internal;

import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.AllReached;
import org.osgi.service.component.annotations.Component;

/** The probability that all nodes work and are connected. */
@Component
public final class AllTerminal extends NamedPlugin implements Measure {
    public AllTerminal() {
        super("all-terminal", "The probability that all nodes work and are connected.");
    }

    @Override
    public int preference(Network network, Arguments arguments) {
        return 1;
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        return AllReached.connecting(
                network, IntStream.range(0, network.nodeCount()).toArray());
    }
}
