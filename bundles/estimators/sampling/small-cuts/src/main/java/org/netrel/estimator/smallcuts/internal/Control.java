package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.graph.PairNumbers;
import org.netrel.kernel.reduction.Exposure;
import org.netrel.kernel.reduction.RootedGraphs;
import org.netrel.kernel.reduction.TerminalGraph;

/**
 * The control variate: what a measure would lose if each node were served whenever it works, unless no source reaches it
 * even with nothing failed. The true loss is never less, and is the same unless some working node is cut off. Thread-safe.
 */
final class Control {
    /** The steps into which the weight that may be lost is divided, where the terms' weights differ. */
    private static final int STEPS = 4096;

    /** The network with the sources as its root. */
    final CutGraph graph;

    private final Needs needs;
    private final boolean namesOutputs;
    private final double span;

    /** For each node, its chance of being served if nothing is cut off. */
    private final Probability[] chances;

    private final double[] losses;
    private double doubt;

    Control(Problem problem, Needs needs) {
        this.needs = needs;
        namesOutputs = !problem.function().outputNames().isEmpty();
        span = problem.scale().span();
        Exposure exposure = new Exposure(problem);
        BitSet sure = new BitSet();
        Arrays.stream(needs.sources()).filter(node -> !exposure.canFail(node)).forEach(sure::set);
        TerminalGraph rooted = RootedGraphs.supplyingEach(
                problem,
                needs.sources(),
                Arrays.stream(needs.nodes()).filter(node -> !sure.get(node)).toArray());
        graph = CutGraph.unreduced(rooted);
        chances = new Probability[problem.network().nodeCount()];
        Arrays.setAll(
                chances,
                node -> sure.get(node) || rooted.graph().degree(node) > 0
                        ? problem.probability(node)
                        : Probability.ALWAYS_FAILS);
        losses = new double[1 + problem.function().outputNames().size()];
        expect(needs.terms().stream().map(this::chance).toList());
    }

    private Probability chance(int[] term) {
        Stream<Probability> nodes = Arrays.stream(term).mapToObj(node -> chances[node]);
        return needs.needsAll()
                ? nodes.reduce(Probability.ALWAYS_WORKS, Probability::and)
                : nodes.reduce(Probability.ALWAYS_FAILS, Probability::or);
    }

    private void expect(List<Probability> terms) {
        if (!Double.isNaN(needs.allowed())) {
            losses[0] = chanceOfLosingTooMuch(terms, false);
            doubt = Math.max(0, chanceOfLosingTooMuch(terms, true) - losses[0]);
            return;
        }
        double lostSoFar = 0;
        for (int i = 0; i < terms.size(); i++) {
            double q = terms.get(i).q();
            // A pair is lost if this one is, or else if the earlier one is.
            losses[0] += needs.ofPairs()
                    ? (i * q + terms.get(i).p() * lostSoFar) / PairNumbers.count(terms.size())
                    : share(needs.weights()[i] * q);
            lostSoFar += q;
            if (namesOutputs) {
                losses[1 + i] = q;
            }
        }
        losses[0] = Math.min(1, losses[0]);
    }

    private double share(double weight) {
        return weight == 0 ? 0 : weight / span;
    }

    /** By convolution, with the weights rounded down or up to whole steps. Equal weights need no rounding. */
    private double chanceOfLosingTooMuch(List<Probability> terms, boolean roundingUp) {
        double[] weights = needs.weights();
        boolean equal = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
        if (needs.allowed() < 0 || weights.length == 0 || (equal && weights[0] == 0)) {
            return needs.allowed() < 0 ? 1 : 0;
        }
        double step = equal ? weights[0] : Math.max(Double.MIN_NORMAL, needs.allowed() / STEPS);
        double[] mass =
                new double[(int) Math.min(equal ? weights.length : STEPS, Math.floor(needs.allowed() / step)) + 1];
        mass[0] = 1;
        int top = 0;
        double beyond = 0;
        for (int i = 0; i < weights.length; i++) {
            int steps = (int)
                    Math.min(mass.length, roundingUp ? Math.ceil(weights[i] / step) : Math.floor(weights[i] / step));
            Probability own = terms.get(i);
            for (int lost = steps == 0 ? -1 : top; lost >= 0; lost--) {
                double moved = mass[lost] * own.q();
                mass[lost] *= own.p();
                if (lost + steps >= mass.length) {
                    beyond += moved;
                } else if (moved > 0) {
                    mass[lost + steps] += moved;
                    top = Math.max(top, lost + steps);
                }
            }
        }
        return Math.min(1, beyond);
    }

    /** The mean loss of each channel, or the least that it can be. */
    double[] expectedLosses() {
        return losses.clone();
    }

    /** How much more the mean loss may be, where weights were rounded. */
    double doubt() {
        return doubt;
    }

    /** Writes each channel's loss in a state. */
    void measure(State state, double[] found) {
        double lost = 0;
        for (int i = 0; i < needs.terms().size(); i++) {
            int[] term = needs.terms().get(i);
            int served = 0;
            for (int node : term) {
                served += chances[node].p() > 0 && state.nodeWorks(node) ? 1 : 0;
            }
            boolean isLost = needs.needsAll() ? served < term.length : served == 0;
            lost += isLost ? needs.weights()[i] : 0;
            if (namesOutputs) {
                found[1 + i] = isLost ? 1 : 0;
            }
        }
        if (needs.ofPairs()) {
            found[0] = (lost * (needs.terms().size() - 1) - lost * (lost - 1) / 2)
                    / PairNumbers.count(needs.terms().size());
        } else {
            found[0] = Double.isNaN(needs.allowed()) ? share(lost) : lost > needs.allowed() ? 1 : 0;
        }
    }
}
