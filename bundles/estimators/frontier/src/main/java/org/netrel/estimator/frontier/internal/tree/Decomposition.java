package org.netrel.estimator.frontier.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.LimitException;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.order.StateModel;
import org.netrel.kernel.reduction.TerminalGraph;

/**
 * A tree decomposition, as the joins that eliminate a graph's nodes in some order. The last node, the root, is a terminal
 * and never leaves. Parts that hang on one or two nodes become tables of a few entries.
 */
public final class Decomposition {
    /** A table this wide is far beyond exact reach. */
    static final int WIDEST = 40;

    private final TerminalGraph problem;
    private final StateModel model;
    private final int[] order;
    private final int root;
    /** The nodes that have a leaf of their own whether they can fail or not. */
    private final BitSet withLeaves;

    private final int[] leafOf;
    private final List<Gate> gates = new ArrayList<>();
    private final List<List<Gate>> gatesAt = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final int[] openGates;
    private final int[] slotOf;
    private int slotCount = 1;
    private int width;

    private Decomposition(TerminalGraph problem, StateModel model, int[] order, BitSet withLeaves) {
        this.problem = problem;
        this.model = model;
        this.order = order;
        this.withLeaves = withLeaves;
        root = order[order.length - 1];
        leafOf = new int[problem.graph().nodeCount()];
        openGates = new int[problem.graph().nodeCount()];
        slotOf = new int[openGates.length];
        for (int node = 0; node < openGates.length; node++) {
            gatesAt.add(new ArrayList<>());
        }
    }

    /** From an order of one component's nodes; empty if it is too wide. */
    static Optional<Decomposition> of(TerminalGraph problem, StateModel model, int[] order) {
        return of(problem, model, order, new BitSet());
    }

    /** The same order, with a leaf for each of some nodes. Throws {@link LimitException} if that makes it too wide. */
    Decomposition withLeavesFor(BitSet nodes) {
        return of(problem, model, order, nodes).orElseThrow(Decomposition::tooWide);
    }

    /** Throws {@link LimitException} if a link's own table, which doubles with each of its hazards, would be too large. */
    public static void requireFewHazards(TerminalGraph graph) {
        int most = TerminalGraph.MOST_TIED - 2;
        if (IntStream.range(0, graph.graph().linkCount()).anyMatch(link -> graph.hazards(link).length > most)) {
            throw new LimitException("a link and its ends have more than " + most + " hazards", "");
        }
    }

    public static LimitException tooWide() {
        return new LimitException("its frontier would be more than " + WIDEST + " nodes wide", "");
    }

    private static Optional<Decomposition> of(TerminalGraph problem, StateModel model, int[] order, BitSet withLeaves) {
        Decomposition tree = new Decomposition(problem, model, order, withLeaves);
        tree.addLeaves(order);
        for (int node : order) {
            if (!tree.eliminate(node)) {
                return Optional.empty();
            }
        }
        tree.assignSlots();
        return Optional.of(tree);
    }

    public TerminalGraph problem() {
        return problem;
    }

    /** The most nodes in a table. */
    public int width() {
        return width;
    }

    public int slotCount() {
        return slotCount;
    }

    /** The pairs of entries foreseen in all joins, if a table may hold this many states. */
    public double work(long mostStates) {
        double pairs = 0;
        for (Gate gate : gates) {
            if (!gate.isLeaf()) {
                double kept = Math.min(1, mostStates / gates.get(gate.left).states)
                        * Math.min(1, mostStates / gates.get(gate.right).states);
                pairs += Math.min(gate.pairs * kept, (double) Join.PAIRS_PER_STATE * mostStates);
            }
        }
        return pairs;
    }

    /** Children come before their parents, and the root's table is last. */
    List<Gate> gates() {
        return gates;
    }

    int root() {
        return root;
    }

    /** The number of the leaf of a node that was given one. */
    int leafOf(int node) {
        return leafOf[node];
    }

    int slotOf(int node) {
        return slotOf[node];
    }

    int[] slotsOf(int[] nodes) {
        int[] slots = new int[nodes.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = slotOf[nodes[i]];
        }
        return slots;
    }

    /** Terminals are taken to work. */
    boolean canFail(int node) {
        return !problem.isTerminal(node) && problem.node(node).isUncertain();
    }

    private void addLeaves(int[] nodes) {
        ArrayGraph graph = problem.graph();
        for (int node : nodes) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (graph.head(arc) > node && !problem.isTie(graph.link(arc))) {
                    Gate leaf = leaf(scope(node, graph.head(arc), problem.hazards(graph.link(arc))));
                    leaf.link = graph.link(arc);
                    leaf.unweighted =
                            Arrays.stream(leaf.scope).filter(this::canFail).toArray();
                    leaf.states = (problem.link(leaf.link).q() > 0 ? 1 : 0) + (1 << leaf.unweighted.length);
                }
            }
        }
        // A node with one link must not leave when its neighbour's probability is joined before its own.
        for (int node : nodes) {
            openGates[node] += canFail(node) || withLeaves.get(node) ? 1 : 0;
        }
        // A node's probability costs least when it is joined to a single link.
        for (int node : nodes) {
            if (canFail(node) || withLeaves.get(node)) {
                openGates[node]--;
                leafOf[node] = gates.size();
                join(open(node).get(0), leaf(node));
            }
        }
    }

    /** A hazard is in the scope like a node that can fail, from its first member to its last, but is never joined. */
    private int[] scope(int from, int to, int[] hazards) {
        int[] scope = Arrays.copyOf(new int[] {from, to}, 2 + hazards.length);
        for (int i = 0; i < hazards.length; i++) {
            scope[2 + i] = problem.nodeOfHazard(hazards[i]);
        }
        return scope;
    }

    private Gate leaf(int... scope) {
        Gate leaf = add(scope);
        leaf.states = canFail(scope[0]) ? 2 : 1;
        return leaf;
    }

    private Gate add(int[] scope) {
        Gate gate = new Gate(gates.size(), scope);
        gates.add(gate);
        for (int node : scope) {
            gatesAt.get(node).add(gate);
            openGates[node]++;
        }
        return gate;
    }

    private List<Gate> open(int node) {
        List<Gate> open = new ArrayList<>();
        for (Gate gate : gatesAt.get(node)) {
            if (!used.get(gate.index)) {
                open.add(gate);
            }
        }
        return open;
    }

    private boolean eliminate(int node) {
        List<Gate> bucket = open(node);
        if (bucket.size() == 1 || node == root) {
            bucket.add(leaf(node));
        }
        if (bucket.isEmpty()) {
            return true;
        }
        bucket.sort((a, b) -> Double.compare(b.states, a.states));
        Gate joined = bucket.remove(0);
        // Large tables meet first, while they are smallest; of the small ones, those that add no node go first.
        int[] first = joined.scope;
        bucket.sort(Comparator.comparingInt(gate -> gate.scope.length > 2 ? 0 : isWithin(gate.scope, first) ? 1 : 2));
        for (int i = 0; i < bucket.size() && width < WIDEST; i++) {
            joined = join(joined, bucket.get(i));
        }
        return width < WIDEST;
    }

    private static boolean isWithin(int[] part, int[] whole) {
        for (int node : part) {
            if (!Gate.contains(whole, node)) {
                return false;
            }
        }
        return true;
    }

    private Gate join(Gate left, Gate right) {
        IntList union = new IntList();
        int sharedFailing = 0;
        for (int node : left.scope) {
            union.add(node);
            openGates[node]--;
        }
        for (int node : right.scope) {
            openGates[node]--;
            if (!Gate.contains(left.scope, node)) {
                union.add(node);
            } else if (canFail(node)) {
                sharedFailing++;
            }
        }
        used.set(left.index);
        used.set(right.index);
        IntList staying = new IntList();
        IntList leaving = new IntList();
        IntList unweighted = new IntList();
        int marks = left.marks + right.marks;
        int hazards = 0;
        for (int node : union.toArray()) {
            boolean leaves = openGates[node] == 0 && node != root;
            (leaves ? leaving : staying).add(node);
            marks += leaves ? model.marks(node) : 0;
            hazards += !leaves && problem.isHazard(node) ? 1 : 0;
            if (canFail(node) && !weighs(left, node) && !weighs(right, node)) {
                unweighted.add(node);
            }
        }
        Gate gate = add(staying.toArray());
        gate.left = left.index;
        gate.right = right.index;
        gate.leaving = leaving.toArray();
        gate.unweighted = unweighted.toArray();
        gate.finishesNodes = !leaving.isEmpty() || left.finishesNodes || right.finishesNodes;
        gate.marks = marks;
        // Most states have most nodes working, so a shared node rules out fewer than half the pairs.
        gate.pairs = Math.max(left.states, left.states * right.states * Math.pow(0.6, sharedFailing));
        gate.states = Math.min(gate.pairs, Math.scalb(model.states(staying.size() - hazards, marks) + 1, hazards));
        width = Math.max(width, staying.size());
        return gate;
    }

    private static boolean weighs(Gate gate, int node) {
        return Gate.contains(gate.scope, node) && !Gate.contains(gate.unweighted, node);
    }

    /** A node keeps one slot in all tables, so that joins need not move lanes. Going down from the root needs no extra ones. */
    private void assignSlots() {
        BitSet taken = new BitSet();
        for (int i = gates.size() - 1; i >= 0; i--) {
            Gate gate = gates.get(i);
            taken.clear();
            for (int node : gate.scope) {
                taken.set(slotOf[node]);
            }
            for (int node : gate.leaving) {
                slotOf[node] = taken.nextClearBit(0);
                taken.set(slotOf[node]);
            }
            slotCount = Math.max(slotCount, taken.length());
        }
    }
}
