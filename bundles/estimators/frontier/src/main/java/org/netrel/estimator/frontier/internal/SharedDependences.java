package org.netrel.estimator.frontier.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.tree.SumPasses;
import org.netrel.estimator.frontier.internal.tree.SumPasses.Conditional;
import org.netrel.kernel.arithmetic.WideVector;
import org.netrel.kernel.run.Stopped;

/**
 * How the lost weight of the terms that share a pass depends on each element. As in {@link BlockDependences}, a derivative
 * is a difference that may be tiny next to its two sides, so the passes use 30 digits, and more where that is too few.
 */
final class SharedDependences {
    private static final int DOUBLE_DOUBLE_BYTES = 16;
    private static final int BIG_INTEGER_BYTES = 64;
    private static final double MOST_PRODUCTS_FOR_MORE_BITS = 2e6;

    /** What a pass has set aside may be this share of a result. */
    static final double UNSEEN = 1e-13;

    private final SumPasses passes;
    private final double[] weights;
    private final Mass[] masses;
    private final @Nullable Conditional[] ofLost;
    private final double[] derivatives;
    private final double[] doubts;
    private double lost;
    private double served;

    private SharedDependences(SumPasses passes, double[] weights, int[] terms, Mass[] masses, int elements) {
        this.passes = passes;
        this.weights = weights;
        this.masses = masses;
        for (int i = 0; i < terms.length; i++) {
            lost += weights[terms[i]] * masses[i].failure();
            served += weights[terms[i]] * masses[i].success();
        }
        derivatives = new double[elements];
        doubts = new double[elements];
        Arrays.fill(doubts, Double.POSITIVE_INFINITY);
        ofLost =
                improve(false, WideVector::doubleDoubles, DOUBLE_DOUBLE_BYTES, BlockDependences.DOUBLE_DOUBLE_NOISE, 0);
    }

    /**
     * Empty if the pass has set aside too much, or its numbers would not fit the memory.
     *
     * @param resolving whether to use more digits for derivatives that are in doubt
     */
    static Optional<SharedDependences> of(
            Problem problem, SumPasses passes, double[] weights, int[] terms, boolean resolving) {
        if (passes.gap() > UNSEEN * UNSEEN || !passes.fits(DOUBLE_DOUBLE_BYTES)) {
            return Optional.empty();
        }
        Mass[] masses = passes.masses();
        if (!Arrays.stream(masses).allMatch(Mass::isExact)) {
            return Optional.empty();
        }
        SharedDependences found = new SharedDependences(
                passes, weights, terms, masses, problem.network().elementCount());
        if (passes.gap() > 0) {
            return Optional.of(found).filter(pruned -> pruned.hidesGap(problem));
        }
        if (found.isInDoubt() && found.served < found.lost) {
            found.improve(
                    true, WideVector::doubleDoubles, DOUBLE_DOUBLE_BYTES, BlockDependences.DOUBLE_DOUBLE_NOISE, 0);
        }
        for (int bits : BlockDependences.MORE_BITS) {
            int bytes = BIG_INTEGER_BYTES + bits / Byte.SIZE;
            if (resolving
                    && found.isInDoubt()
                    && passes.products() <= MOST_PRODUCTS_FOR_MORE_BITS
                    && passes.fits(bytes)) {
                double noise = Math.scalb(Math.max(1, found.lost + found.served), BlockDependences.SPOILT_BITS - bits);
                Stopped.unless(() -> found.improve(false, size -> WideVector.fixedPoints(size, bits), bytes, 0, noise));
            }
        }
        return Optional.of(found);
    }

    /** Makes the passes in some arithmetic, and keeps each derivative that it leaves less in doubt. */
    private @Nullable Conditional[] improve(
            boolean ofServed, IntFunction<WideVector> zeros, int bytes, double relativeNoise, double noise) {
        @Nullable Conditional[] found = passes.conditionals(weights, doubts.length, ofServed, zeros, bytes);
        for (int element = 0; element < doubts.length; element++) {
            Conditional given = found[element];
            double doubt = given == null ? 0 : noise + relativeNoise * Math.max(given.ifWorking(), given.ifFailed());
            if (doubt < doubts[element]) {
                derivatives[element] =
                        given == null ? 0 : Math.max(0, ofServed ? -given.difference() : given.difference());
                doubts[element] = doubt;
            }
        }
        return found;
    }

    private boolean isInDoubt() {
        for (int element = 0; element < doubts.length; element++) {
            if (doubts[element] > BlockDependences.WANTED_PRECISION * derivatives[element]) {
                return true;
            }
        }
        return false;
    }

    /** Given an element's state, what was set aside is likelier by at most the inverse of that state's probability. */
    private boolean hidesGap(Problem problem) {
        for (int element = 0; element < doubts.length; element++) {
            Probability probability = problem.probability(element);
            double error = passes.gap() * (lost + served) / Math.min(probability.p(), probability.q());
            if (ofLost[element] != null
                    && (error > UNSEEN * ifWorking(element)
                            || error > Math.max(UNSEEN * derivatives[element], doubts[element] / 2))) {
                return false;
            }
        }
        return true;
    }

    /** For each of the terms, in their order. */
    Mass[] masses() {
        return masses;
    }

    double ifWorking(int element) {
        Conditional given = ofLost[element];
        return given == null ? lost : given.ifWorking();
    }

    double ifFailed(int element) {
        Conditional given = ofLost[element];
        return given == null ? lost : given.ifFailed();
    }

    double derivative(int element) {
        return derivatives[element];
    }

    /** How far the derivative may be off. */
    double doubt(int element) {
        return doubts[element];
    }
}
