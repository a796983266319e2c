package org.netrel.kernel.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.netrel.api.Probability;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.Blocks;

/**
 * A connectivity problem, exactly restated as a factor times the reliabilities of independent blocks.
 * {@link LocalRules} and {@link Blocks} take turns, each in O(n + m). Each block is biconnected, has no parallel links,
 * and has two or more terminals, which never fail. One with hazards
 * may have cut nodes and parallel links.
 */
public final class Reduction {
    private final ReductionLog log;
    private final List<TerminalGraph> blocks = new ArrayList<>();
    private boolean disconnected;

    private Reduction(TerminalGraph graph) {
        log = new ReductionLog(graph.reductionLog());
        Deque<TerminalGraph> pending = new ArrayDeque<>();
        pending.add(LocalRules.apply(graph, log));
        while (!pending.isEmpty() && !disconnected) {
            TerminalGraph next = pending.poll();
            List<TerminalGraph> pieces = next.graph().nodeCount() == 0 ? List.of() : split(next);
            if (pieces.size() == 1
                    && pieces.get(0).graph().linkCount() == next.graph().linkCount()) {
                blocks.add(next);
            } else {
                pieces.forEach(piece -> pending.add(LocalRules.apply(piece, log)));
            }
        }
        if (disconnected) {
            blocks.clear();
        }
    }

    public static Reduction of(TerminalGraph graph) {
        return new Reduction(graph);
    }

    /** The probability that all that was reduced away does its part. */
    public Probability factor() {
        return disconnected ? Probability.ALWAYS_FAILS : log.required();
    }

    /** What is left to solve; none if the factor is the answer. */
    public List<TerminalGraph> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** Whether the terminals cannot be connected in any state. */
    public boolean isDisconnected() {
        return disconnected;
    }

    /** How the blocks' cells and the factor came from the problem's elements. */
    ReductionLog reductionLog() {
        return log;
    }

    /** The blocks that lie between terminals. Each has as terminals its own and the cut nodes that lead to others. */
    private List<TerminalGraph> split(TerminalGraph whole) {
        // Parts that share a hazard are not independent, and its ties keep them in one block.
        ArrayGraph graph = whole.withHazardNodes().graph();
        int[] terminals = whole.terminals();
        Blocks search = new Blocks(graph);
        List<Blocks.Block> found = search.search(terminals[0]);
        boolean[] needed = new boolean[graph.nodeCount()];
        for (int terminal : terminals) {
            needed[terminal] = true;
            disconnected |= !search.wasReached(terminal);
        }
        List<TerminalGraph> pieces = new ArrayList<>();
        int[] renumbered = new int[graph.nodeCount()];
        for (Blocks.Block block : found) {
            if (leadsToTerminal(graph, block, needed)) {
                needed[block.top()] = true;
                pieces.add(extract(whole, block, needed, renumbered));
            }
        }
        return pieces;
    }

    private static boolean leadsToTerminal(ArrayGraph graph, Blocks.Block block, boolean[] needed) {
        for (int link : block.links()) {
            int a = graph.from(link);
            int b = graph.to(link);
            if ((needed[a] && a != block.top()) || (needed[b] && b != block.top())) {
                return true;
            }
        }
        return false;
    }

    private TerminalGraph extract(TerminalGraph whole, Blocks.Block block, boolean[] needed, int[] renumbered) {
        ArrayGraph graph = whole.graph();
        TerminalGraph.Builder builder = new TerminalGraph.Builder(log);
        int[] links = whole.hasHazards()
                ? Arrays.stream(block.links())
                        .filter(link -> link < graph.linkCount())
                        .toArray()
                : block.links();
        for (int link : links) {
            renumbered[graph.from(link)] = -1;
            renumbered[graph.to(link)] = -1;
        }
        // A cut node's failure is counted once, in the block above it.
        renumbered[block.top()] = builder.addNode(log.perfect(), true);
        for (int link : links) {
            for (int end : new int[] {graph.from(link), graph.to(link)}) {
                if (renumbered[end] < 0) {
                    renumbered[end] = builder.addNode(whole.nodeCell(end), needed[end]);
                }
            }
            builder.addLink(
                    renumbered[graph.from(link)],
                    renumbered[graph.to(link)],
                    whole.linkCell(link),
                    whole.hazards(link));
        }
        return builder.build();
    }
}
