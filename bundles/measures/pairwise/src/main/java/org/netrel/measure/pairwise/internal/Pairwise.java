package org.netrel.measure.pairwise.internal;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.netrel.api.structure.ConnectedPairs;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.PairNumbers;
import org.netrel.kernel.graph.PairPaths;
import org.netrel.kernel.graph.PathTrees;
import org.netrel.kernel.sensor.Roles;
import org.osgi.service.component.annotations.Component;

/** The mean two-terminal reliability over all pairs of nodes, or of the terminals. */
@Component
public final class Pairwise extends NamedPlugin implements Measure {
    /** The pairs of 2,000 nodes; a list of more would not fit an ordinary heap. */
    private static final long MOST_PARTS = 2_000_000;

    public Pairwise() {
        super(
                "pairwise",
                "The mean two-terminal reliability over all pairs of nodes, or of the terminals if they are named.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TERMINALS);
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Aspect.ONE_WAY);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        int[] nodes = Roles.terminalsOrAll(network, arguments);
        if (nodes.length < 2) {
            throw new InputException(
                    "pairwise needs two or more nodes, and has " + nodes.length,
                    "Name two or more with --terminals a,b, or none to take every node of the network.");
        }
        boolean oneWay = Arcs.anyOneWay(network);
        StateFunction.Builder mean = StateFunction.expectation(Scale.PROBABILITY, () -> new PairShare(network, nodes))
                .growing();
        if (oneWay) {
            mean.supported().secondsPerState(PathTrees.seconds(network, nodes.length));
        } else {
            mean.structure(ConnectedPairs.among(nodes));
        }
        long count = PairNumbers.count(nodes.length) * (oneWay ? 2 : 1);
        return count > MOST_PARTS
                ? mean.build()
                : mean.parts(pairs(network, nodes, (int) count, oneWay)).build();
    }

    /** With one-way links, the pairs are followed by the same ones the other way round. */
    private static Parts pairs(Network network, int[] nodes, int count, boolean oneWay) {
        int forth = oneWay ? count / 2 : count;
        IntUnaryOperator from =
                pair -> nodes[pair < forth ? PairNumbers.earlier(pair) : PairNumbers.later(pair - forth)];
        IntUnaryOperator to = pair -> nodes[pair < forth ? PairNumbers.later(pair) : PairNumbers.earlier(pair - forth)];
        return Parts.of(
                "pair",
                count,
                pair -> new int[] {from.applyAsInt(pair), to.applyAsInt(pair)},
                pair -> 1.0 / count,
                () -> {
                    int[] starts = IntStream.range(0, count).map(from).toArray();
                    int[] ends = IntStream.range(0, count).map(to).toArray();
                    return oneWay
                            ? PathTrees.function("pair", network, starts, ends)
                            : PairPaths.function("pair", network, starts, ends);
                });
    }
}
