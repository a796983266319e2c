package org.netrel.kernel.cuts;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.reduction.Reduction;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.kernel.statistics.Logarithm;

/**
 * A connectivity problem as one flat graph, times a factor. Its <em>elements</em> are its nodes, then its links, then any hazards, which take links down. The
 * terminals never fail, and all are connected when everything works; node 0, the <em>root</em>, is one. Immutable.
 */
public final class CutGraph {
    /** Several estimators try one problem in turn, and reducing a large network takes seconds. */
    private static final Map<Problem, SoftReference<CutGraph>> REDUCED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private static final int[] NONE = {};
    private static final int WORTH_KEEPING = 2000;

    private final Probability factor;
    private final ArrayGraph graph;
    private final boolean[] terminal;
    private final double[] p;
    private final double[] q;
    private final int[] cells;
    private final int[] nearestFirst;

    /** For a link, its hazards; for a hazard, its links. */
    private final int[][] related;

    /** Joins the pieces at one terminal each, which keeps them independent. */
    private CutGraph(Probability factor, List<TerminalGraph> pieces) {
        this.factor = factor;
        int nodes = 1
                + pieces.stream()
                        .mapToInt(piece -> piece.graph().nodeCount() - 1)
                        .sum();
        int[] from = new int
                [pieces.stream().mapToInt(piece -> piece.graph().linkCount()).sum()];
        int[] to = new int[from.length];
        terminal = new boolean[nodes];
        Map<Integer, Integer> hazardElements = new HashMap<>();
        for (TerminalGraph piece : pieces) {
            for (int link = 0; link < piece.graph().linkCount(); link++) {
                for (int cell : piece.hazards(link)) {
                    hazardElements.putIfAbsent(cell, nodes + from.length + hazardElements.size());
                }
            }
        }
        p = new double[nodes + from.length + hazardElements.size()];
        related = new int[p.length][];
        Arrays.fill(related, NONE);
        Map<Integer, IntList> members = new HashMap<>();
        q = new double[p.length];
        cells = new int[p.length];
        terminal[0] = true;
        p[0] = 1;
        int nextNode = 1;
        int nextLink = 0;
        for (TerminalGraph piece : pieces) {
            int root = bestLinkedTerminal(piece);
            int[] renumbered = new int[piece.graph().nodeCount()];
            for (int node = 0; node < renumbered.length; node++) {
                if (node != root) {
                    // A node with no links makes no difference here. It may be a hazard's, which is an element further
                    // on.
                    boolean isSure = piece.isTerminal(node) || piece.graph().degree(node) == 0;
                    renumbered[node] = nextNode;
                    terminal[nextNode] = piece.isTerminal(node);
                    set(nextNode++, piece.nodeCell(node), isSure ? Probability.ALWAYS_WORKS : piece.node(node));
                }
            }
            for (int link = 0; link < piece.graph().linkCount(); link++) {
                from[nextLink] = renumbered[piece.graph().from(link)];
                to[nextLink] = renumbered[piece.graph().to(link)];
                int[] hazards = piece.hazards(link);
                related[nodes + nextLink] = hazards.length == 0 ? NONE : new int[hazards.length];
                for (int i = 0; i < hazards.length; i++) {
                    int hazard = Objects.requireNonNull(hazardElements.get(hazards[i]));
                    related[nodes + nextLink][i] = hazard;
                    members.computeIfAbsent(hazard, key -> new IntList()).add(nodes + nextLink);
                    set(hazard, hazards[i], piece.cell(hazards[i]));
                }
                set(nodes + nextLink++, piece.linkCell(link), piece.link(link));
            }
        }
        members.forEach((hazard, links) -> related[hazard] = links.toArray());
        graph = new ArrayGraph(nodes, from, to);
        nearestFirst = graph.breadthFirst(0);
    }

    private void set(int element, int cell, Probability probability) {
        cells[element] = cell;
        p[element] = probability.p();
        q[element] = probability.q();
    }

    private static int bestLinkedTerminal(TerminalGraph piece) {
        int[] terminals = piece.terminals();
        int best = terminals[0];
        for (int node : terminals) {
            best = piece.graph().degree(node) > piece.graph().degree(best) ? node : best;
        }
        return best;
    }

    /** Whether a problem comes down to connecting terminals. It is quick enough for planning. */
    public static boolean suits(Problem problem) {
        Optional<Connectivity> structure = problem.function().structure(Connectivity.class);
        IntPredicate relays = node -> problem.network().node(node).isRelay();
        return (structure.isPresent()
                        && Arrays.stream(structure.get().terminals()).allMatch(relays))
                || TerminalGraphs.of(problem).isPresent();
    }

    /** What the exact reductions leave of a problem that {@link #suits}, or that would but for hazards which the caller can carry. */
    public static CutGraph reduced(Problem problem) {
        SoftReference<CutGraph> kept = REDUCED.get(problem);
        CutGraph reduced = kept == null ? null : kept.get();
        if (reduced == null) {
            Reduction reduction =
                    Reduction.of(TerminalGraphs.withHazards(problem).orElseThrow());
            reduced = new CutGraph(reduction.factor(), reduction.blocks());
            if (problem.network().linkCount() >= WORTH_KEEPING) {
                REDUCED.put(problem, new SoftReference<>(reduced));
            }
        }
        return reduced;
    }

    /** A graph whose terminals can be connected, as it is, but that they are taken to work. */
    public static CutGraph unreduced(TerminalGraph graph) {
        return new CutGraph(Probability.ALWAYS_WORKS, List.of(graph));
    }

    /** The probability that all that was reduced away does its part. */
    public Probability factor() {
        return factor;
    }

    public ArrayGraph graph() {
        return graph;
    }

    public int elementCount() {
        return q.length;
    }

    public int linkElement(int link) {
        return terminal.length + link;
    }

    public boolean isHazard(int element) {
        return element >= terminal.length + graph.linkCount();
    }

    /** The hazards that take a node or link down. The array is shared. */
    public int[] hazards(int element) {
        return isHazard(element) ? NONE : related[element];
    }

    /** The links that an element takes down if it is a hazard. The array is shared. */
    public int[] members(int element) {
        return isHazard(element) ? related[element] : NONE;
    }

    public boolean isTerminal(int node) {
        return terminal[node];
    }

    /** The terminals, nearest to the root first. */
    public int[] terminals() {
        return Arrays.stream(nearestFirst).filter(node -> terminal[node]).toArray();
    }

    /** The elements that can fail. */
    public int[] fallible() {
        return IntStream.range(0, q.length).filter(element -> q[element] > 0).toArray();
    }

    public double p(int element) {
        return p[element];
    }

    public double q(int element) {
        return q[element];
    }

    /** Each element's -ln q. These add up over a cut, so the most probable cut is a minimum cut. */
    public double[] strengths() {
        double[] strengths = new double[q.length];
        for (int i = 0; i < q.length; i++) {
            if (i > 0 && q[i] == q[i - 1] && p[i] == p[i - 1]) {
                strengths[i] = strengths[i - 1];
            } else {
                strengths[i] = -Logarithm.of(q[i], p[i]);
            }
        }
        return strengths;
    }

    /** Each node's place in a list; {@link Integer#MAX_VALUE} for those not in it. */
    public int[] ranks(int[] nodes) {
        int[] ranks = new int[terminal.length];
        Arrays.fill(ranks, Integer.MAX_VALUE);
        for (int rank = 0; rank < nodes.length; rank++) {
            ranks[nodes[rank]] = rank;
        }
        return ranks;
    }

    /** An element's cell; in an unreduced graph, that of one which can both work and fail is its number in the problem. */
    public int cell(int element) {
        return cells[element];
    }

    /** The nodes that the root can reach, nearest first. The array is shared. */
    public int[] nearestFirst() {
        return nearestFirst;
    }
}
