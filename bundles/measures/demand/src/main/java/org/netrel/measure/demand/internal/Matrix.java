package org.netrel.measure.demand.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/** The demands between a network's nodes, each with a volume above 0. */
record Matrix(Network network, int[] from, int[] to, double[] volumes, double total) {
    int size() {
        return volumes.length;
    }

    /** From the volume that each demand loses. */
    Shortage shortage(IntToDoubleFunction lost, int[] links) {
        List<String> losers = IntStream.range(0, size())
                .filter(demand -> lost.applyAsDouble(demand) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(demand -> -lost.applyAsDouble(demand)))
                .map(demand -> Words.name(network.node(from[demand])) + " to " + Words.name(network.node(to[demand])))
                .toList();
        return new Shortage(IntStream.range(0, size()).mapToDouble(lost).sum(), total, losers, links);
    }
}
