package org.netrel.estimator.frontier.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.kernel.run.Parallel;

/**
 * The pass back that gives every node's probability of being connected to the root, or of not being so. For each entry it
 * keeps a vector: for each slot the probability that the rest of the graph brings that about for the slot's node, then
 * the same for a node that is cut off from all slots.
 */
public final class ServedPass {
    /** Up to this, subtracting from 1 costs at most a digit. */
    private static final double MOST_TO_SUBTRACT = 0.9;

    private static final int ENTRIES_PER_TASK = 2048;
    private static final double[] NONE = {};

    private final Pass pass;
    private final Decomposition tree;
    private final Run run;
    private final int stride;
    private final double[][] vectors;
    /** The vectors of the last gate that was finished, whose memory is still in the cache. */
    private double[] spare = NONE;

    private ServedPass(Pass pass, Run run) {
        this.pass = pass;
        this.run = run;
        tree = pass.tree;
        stride = tree.slotCount() + 1;
        vectors = new double[tree.gates().size()][];
    }

    /** For each node but the root, from a pass without marks that kept its heirs; empty if the run was stopped. */
    public static Optional<List<Mass>> run(Pass pass, Run run) {
        ServedPass back = new ServedPass(pass, run);
        return back.probabilities(false)
                .flatMap(unserved -> back.served(unserved)
                        .map(served -> IntStream.range(0, served.length)
                                .mapToObj(node -> pass.mass(served[node], unserved[node]))
                                .toList()));
    }

    private Optional<double[]> served(double[] unserved) {
        boolean keepsDigits = pass.isExact()
                && tree.gates().stream()
                        .flatMapToInt(gate -> Arrays.stream(gate.leaving))
                        .allMatch(node -> unserved[node] <= MOST_TO_SUBTRACT);
        return keepsDigits ? Optional.of(Arrays.stream(unserved).map(q -> 1 - q).toArray()) : probabilities(true);
    }

    private Optional<double[]> probabilities(boolean ofServed) {
        double[] found = new double[tree.problem().graph().nodeCount()];
        Arrays.fill(found, ofServed ? 0 : 1);
        double[] atRoot = new double[stride];
        atRoot[ofServed ? 0 : stride - 1] = 1;
        vectors[vectors.length - 1] = atRoot;
        for (int index = vectors.length - 1; index >= 0; index--) {
            if (run.isStopped()) {
                return Optional.empty();
            }
            if (tree.gates().get(index).finishesNodes) {
                new Descent(tree.gates().get(index)).perform(found);
            }
        }
        return Optional.of(found);
    }

    private double[] vectorsFor(int gate) {
        int length = tree.gates().get(gate).finishesNodes ? pass.table(gate).size * stride : 0;
        if (length == 0) {
            vectors[gate] = NONE;
        } else if (spare.length >= length && spare.length < 2L * length) {
            Arrays.fill(spare, 0, length, 0);
            vectors[gate] = spare;
            spare = NONE;
        } else {
            vectors[gate] = new double[length];
        }
        return vectors[gate];
    }

    /** Carries one gate's vectors to its two children. */
    private final class Descent {
        private final Gate gate;
        private final Arcs arcs;
        private final int[] leavingSlots;
        /** The places in a vector that mean the same in the gate and in its children. */
        private final int[] keptPlaces;

        private final double[] above;
        private final double[] toLeft;
        private final double[] toRight;
        private final double[] leftMass;
        private final double[] rightMass;

        Descent(Gate gate) {
            this.gate = gate;
            arcs = pass.arcs(gate.index);
            leavingSlots = tree.slotsOf(gate.leaving);
            keptPlaces = Arrays.copyOf(tree.slotsOf(gate.scope), gate.scope.length + 1);
            keptPlaces[gate.scope.length] = stride - 1;
            above = vectors[gate.index];
            toLeft = vectorsFor(gate.left);
            toRight = vectorsFor(gate.right);
            leftMass = pass.table(gate.left).mass;
            rightMass = pass.table(gate.right).mass;
        }

        /** Also gives the probabilities of the nodes that leave here. */
        void perform(double[] found) {
            // Tasks share out the left entries, so they would collide on the right ones.
            int share = toRight.length == 0 ? ENTRIES_PER_TASK : Math.max(1, leftMass.length);
            double[][] totals = new double[(leftMass.length + share - 1) / share][];
            Parallel.forEach(run.threads(), totals.length, (worker, task) -> {
                double[] sums = new double[leavingSlots.length];
                arcs.forEach(
                        task * share,
                        (task + 1) * share,
                        (left, right, target, arc) -> carry(left, right, target, arc, sums));
                totals[task] = sums;
            });
            for (int i = 0; i < leavingSlots.length; i++) {
                found[gate.leaving[i]] = 0;
                for (double[] sums : totals) {
                    found[gate.leaving[i]] += sums[i];
                }
            }
            vectors[gate.index] = NONE;
            spare = above;
        }

        private void carry(int left, int right, int target, int arc, double[] sums) {
            if (toLeft.length > 0) {
                add(toLeft, left * stride, target * stride, arc, rightMass[right]);
            }
            if (toRight.length > 0) {
                add(toRight, right * stride, target * stride, arc, leftMass[left]);
            }
            for (int i = 0; i < sums.length; i++) {
                sums[i] += leftMass[left] * rightMass[right] * above[target * stride + heir(arc, i)];
            }
        }

        /** The place in a vector that speaks for a leaving node. */
        private int heir(int arc, int leaving) {
            int heir = arcs.heirs()[arc * leavingSlots.length + leaving];
            return heir < 0 ? stride - 1 : heir;
        }

        private void add(double[] child, int childAt, int at, int arc, double factor) {
            for (int slot : keptPlaces) {
                child[childAt + slot] += factor * above[at + slot];
            }
            for (int i = 0; i < leavingSlots.length; i++) {
                child[childAt + leavingSlots[i]] += factor * above[at + heir(arc, i)];
            }
        }
    }
}
