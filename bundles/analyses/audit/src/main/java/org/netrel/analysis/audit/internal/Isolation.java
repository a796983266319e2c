package org.netrel.analysis.audit.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.WhatIf;

/**
 * Who suffers under a measure that only asks whether some nodes are all connected: the chance of each to be cut off from
 * one of them, the hub. That takes one pass on a network of any size, which the chances of all pairs do not.
 *
 * @param measure the one that the arguments imply, which name the hub as the only sink
 */
record Isolation(Node hub, Measure measure, Arguments arguments) {
    /** With two terminals, one suffers just when the other does. */
    private static final int LEAST_TERMINALS = 3;

    static Optional<Isolation> of(Subject subject) {
        Network network = subject.network();
        int[] terminals = subject.terminals();
        if (terminals.length < LEAST_TERMINALS) {
            return Optional.empty();
        }
        Network standing = WhatIf.of(network, subject.arguments()).cutFrom(network);
        BitSet core = BlockTree.of(standing).largestBlock();
        int hub = Arrays.stream(terminals)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(core::get).thenComparingInt(standing::degree))
                .orElseThrow();
        Arguments arguments = Arguments.NONE
                .with(Measure.SINKS.name(), List.of(network.node(hub).id()))
                .with(
                        Measure.SENSORS.name(),
                        Arrays.stream(terminals)
                                .filter(node -> node != hub)
                                .mapToObj(node -> network.node(node).id())
                                .toList());
        return MeasureChoice.implied(network, arguments, subject.task().run().plugins())
                .map(measure -> new Isolation(network.node(hub), measure, arguments));
    }
}
