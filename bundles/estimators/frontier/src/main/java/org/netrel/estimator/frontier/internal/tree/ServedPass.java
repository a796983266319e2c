package org.netrel.estimator.frontier.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.sweep.Mass;

/**
 * The pass back that gives every node's probability of being connected to the root. For each entry it keeps, per slot,
 * the probability that the rest of the graph connects that slot's node to the root, and that it does not.
 */
public final class ServedPass {
    private final Pass pass;
    private final Decomposition tree;

    /** An entry's vector is served and unserved for each slot, then the rest of the graph's whole probability. */
    private final int stride;

    private final double[][] vectors;
    private final double[] served;
    private final double[] unserved;

    private ServedPass(Pass pass) {
        this.pass = pass;
        tree = pass.tree;
        stride = 2 * tree.slotCount() + 1;
        vectors = new double[tree.gates().size()][];
        served = new double[tree.problem().graph().nodeCount()];
        unserved = new double[served.length];
        Arrays.fill(unserved, 1);
    }

    /** For each node but the root, from a pass without marks that kept its heirs; empty if the run was stopped. */
    public static Optional<List<Mass>> run(Pass pass, Run run) {
        ServedPass back = new ServedPass(pass);
        List<Gate> gates = pass.tree.gates();
        double[] atRoot = new double[back.stride];
        atRoot[0] = 1;
        atRoot[back.stride - 1] = 1;
        back.vectors[gates.size() - 1] = atRoot;
        for (int i = gates.size() - 1; i >= 0; i--) {
            if (run.isStopped()) {
                return Optional.empty();
            }
            if (gates.get(i).finishesNodes) {
                back.descend(gates.get(i));
            }
        }
        return Optional.of(IntStream.range(0, back.served.length)
                .mapToObj(node -> pass.mass(back.served[node], back.unserved[node]))
                .toList());
    }

    private void descend(Gate gate) {
        double[] above = vectors[gate.index];
        vectors[gate.index] = new double[0];
        double[] toLeft = vectorsFor(gate.left);
        double[] toRight = vectorsFor(gate.right);
        double[] leftMass = pass.table(gate.left).mass;
        double[] rightMass = pass.table(gate.right).mass;
        int[] slots = tree.slotsOf(gate.leaving);
        Arcs arcs = pass.arcs(gate.index);
        byte[] heirs = arcs.heirs();
        double[] totals = new double[2 * slots.length];
        arcs.forEach((left, right, target, arc) -> {
            // The leaving slots are free in this gate's vectors, so they can hold this pair's values for a moment.
            int at = target * stride;
            double mass = leftMass[left] * rightMass[right];
            for (int i = 0; i < slots.length; i++) {
                int heir = heirs[arc * slots.length + i];
                double yes = heir < 0 ? 0 : above[at + 2 * heir];
                double no = above[heir < 0 ? at + stride - 1 : at + 2 * heir + 1];
                above[at + 2 * slots[i]] = yes;
                above[at + 2 * slots[i] + 1] = no;
                totals[2 * i] += mass * yes;
                totals[2 * i + 1] += mass * no;
            }
            if (toLeft.length > 0) {
                addScaled(toLeft, left * stride, above, at, rightMass[right]);
            }
            if (toRight.length > 0) {
                addScaled(toRight, right * stride, above, at, leftMass[left]);
            }
        });
        for (int i = 0; i < slots.length; i++) {
            served[gate.leaving[i]] = totals[2 * i];
            unserved[gate.leaving[i]] = totals[2 * i + 1];
        }
    }

    private double[] vectorsFor(int gate) {
        vectors[gate] = new double[tree.gates().get(gate).finishesNodes ? pass.table(gate).size * stride : 0];
        return vectors[gate];
    }

    private void addScaled(double[] target, int targetAt, double[] source, int sourceAt, double factor) {
        for (int i = 0; i < stride; i++) {
            target[targetAt + i] += factor * source[sourceAt + i];
        }
    }
}
