package org.netrel.kernel.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.Blocks;

/**
 * States problems of supply and traffic as {@link TerminalGraph}s with a <em>root</em>: a terminal that never fails, and
 * is added after the network's nodes if need be.
 */
public final class RootedGraphs {
    private static final int[] NO_NODES = {};

    private RootedGraphs() {}

    /** The problem of supplying all of some consumers. Empty if a path could cross one that does not relay. */
    public static Optional<TerminalGraph> supplyingAll(Problem problem, int[] sources, int[] consumers) {
        BitSet isSource = setOf(sources);
        Exposure exposure = new Exposure(problem);
        int[] open = Arrays.stream(consumers)
                .filter(node -> !isSource.get(node) || exposure.canFail(node))
                .toArray();
        boolean crossed = open.length > 1
                && Arrays.stream(open)
                        .anyMatch(
                                node -> !isSource.get(node) && TerminalGraphs.wouldBeCrossed(problem.network(), node));
        return crossed ? Optional.empty() : Optional.of(supplying(problem, sources, open, NO_NODES));
    }

    /**
     * The graph in which those of some nodes are connected to the root that are supplied. It has only the links on paths
     * from the root to them. None may be a source that cannot fail, and no path may be able to cross one that does not relay.
     */
    public static TerminalGraph supplyingEach(Problem problem, int[] sources, int[] nodes) {
        return towards(supplying(problem, sources, NO_NODES, nodes), nodes);
    }

    /** Sources that cannot fail are merged into the root, and the others have a perfect link to it. */
    private static TerminalGraph supplying(Problem problem, int[] sources, int[] terminals, int[] kept) {
        ReductionLog log = new ReductionLog(problem);
        int[] perfect = Arrays.stream(sources)
                .filter(node -> !log.exposure().canFail(node))
                .toArray();
        int[] failing = Arrays.stream(sources).filter(log.exposure()::canFail).toArray();
        // A source may as well relay, since what reaches it from another is no more than it has.
        int[] passable =
                IntStream.concat(Arrays.stream(kept), Arrays.stream(failing)).toArray();
        TerminalGraph.Builder builder = TerminalGraphs.start(problem, log, perfect, terminals, passable);
        int root = perfect.length > 0 ? perfect[0] : builder.addNode(log.perfect(), true);
        for (int source : failing) {
            builder.addLink(root, source, log.perfect(), builder.hazardsOf(source));
        }
        TerminalGraph graph = builder.build();
        BitSet isSource = setOf(sources);
        BitSet useful = new BitSet();
        for (int link = 0; link < graph.graph().linkCount(); link++) {
            useful.set(
                    link,
                    graph.linkCell(link) == log.perfect()
                            || !isSource.get(graph.graph().from(link))
                            || !isSource.get(graph.graph().to(link)));
        }
        return graph.copy(useful).build();
    }

    /**
     * The graph of the paths between some nodes, none of which a path could cross unless it relays. A link that never works
     * ties each component to the root, so that one pass covers all.
     */
    public static TerminalGraph between(Problem problem, int[] nodes) {
        ReductionLog log = new ReductionLog(problem);
        TerminalGraph.Builder builder = TerminalGraphs.start(problem, log, NO_NODES, NO_NODES, nodes);
        ArrayGraph graph = builder.build().graph();
        int root = builder.addNode(log.perfect(), true);
        int never = log.unrecorded(Probability.ALWAYS_FAILS);
        Blocks reached = new Blocks(graph);
        Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -graph.degree(node)))
                .forEachOrdered(node -> {
                    if (!reached.wasReached(node)) {
                        reached.search(node);
                        builder.addLinkAsItIs(root, node, never);
                    }
                });
        return towards(builder.build(), nodes);
    }

    /** Drops the blocks that lie on no path from the root to one of some nodes. Their derivatives are then exactly 0. */
    private static TerminalGraph towards(TerminalGraph graph, int[] nodes) {
        ArrayGraph links = graph.graph();
        BitSet needed = setOf(nodes);
        BitSet useful = new BitSet();
        for (Blocks.Block block : new Blocks(links).search(graph.terminals()[0])) {
            boolean leads = false;
            for (int link : block.links()) {
                leads |= links.from(link) != block.top() && needed.get(links.from(link));
                leads |= links.to(link) != block.top() && needed.get(links.to(link));
            }
            if (leads) {
                needed.set(block.top());
                for (int link : block.links()) {
                    useful.set(link);
                }
            }
        }
        return graph.copy(useful).build();
    }

    /** Some nodes as a set. */
    public static BitSet setOf(int[] nodes) {
        BitSet set = new BitSet();
        for (int node : nodes) {
            set.set(node);
        }
        return set;
    }
}
