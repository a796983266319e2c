package org.netrel.estimator.frontier.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.tree.Circuit;
import org.netrel.estimator.frontier.internal.tree.Pass;
import org.netrel.kernel.arithmetic.WideVector;
import org.netrel.kernel.reduction.Dependence;
import org.netrel.kernel.reduction.TerminalGraph;
import org.netrel.kernel.run.Stopped;

/**
 * How a block's reliability depends on each of its cells, from one pass forward and one back.
 *
 * <p>A derivative is the difference of two conditional probabilities, and in a reliable network it can be smaller than
 * they are by dozens of orders of magnitude. So the passes use 30 digits, and on request are repeated with hundreds if that
 * leaves a derivative unresolved and the block is small enough.
 */
record BlockDependences(Probability reliability, Map<Integer, Dependence> byCell) {
    static final double DOUBLE_DOUBLE_NOISE = 1e-28;

    /** About 90 digits, and then all that a double can show. */
    static final List<Integer> MORE_BITS = List.of(320, 1200);

    /** The last bits of those, which the rounding of all their products may spoil. */
    static final int SPOILT_BITS = 32;

    static final double WANTED_PRECISION = 1e-10;
    private static final double MOST_PAIRS_FOR_MANY_DIGITS = 500_000;
    private static final double PAIR_COST = 3;

    static Optional<BlockDependences> of(TerminalGraph block, Planner planner, boolean resolving, Run run) {
        return ExactPass.of(block, planner, PAIR_COST, run).map(pass -> {
            BlockDependences found = of(pass, run);
            for (int bits : MORE_BITS) {
                if (resolving && found.isInDoubt() && pass.arcCount() <= MOST_PAIRS_FOR_MANY_DIGITS) {
                    BlockDependences rough = found;
                    found = Stopped.unless(() -> rough.resolved(pass, bits, run))
                            .orElse(rough);
                }
            }
            return found;
        });
    }

    private boolean isInDoubt() {
        return byCell.values().stream().anyMatch(dependence -> dependence.doubt() > 0);
    }

    private static Circuit evaluated(Pass pass, IntFunction<WideVector> zeros, Run run) {
        Circuit circuit = new Circuit(pass, zeros, run);
        circuit.evaluate((probability, works) -> new BigDecimal(works ? probability.p() : probability.q()), true);
        return circuit;
    }

    private static BlockDependences of(Pass pass, Run run) {
        Circuit circuit = evaluated(pass, WideVector::doubleDoubles, run);
        Map<Integer, Circuit.Conditional> failures = circuit.passBack(true);
        Map<Integer, Circuit.Conditional> successes = circuit.passBack(false);
        Map<Integer, Dependence> byCell = new HashMap<>();
        failures.forEach(
                (cell, failure) -> byCell.put(cell, dependence(Objects.requireNonNull(successes.get(cell)), failure)));
        return new BlockDependences(
                Probability.of(pass.mass().success(), pass.mass().failure()), byCell);
    }

    /** These dependences, with each derivative that some bits after the point leave less in doubt. */
    private BlockDependences resolved(Pass pass, int bits, Run run) {
        double noise = Math.scalb(1.0, SPOILT_BITS - bits);
        Map<Integer, Dependence> better = new HashMap<>(byCell);
        evaluated(pass, size -> WideVector.fixedPoints(size, bits), run)
                .passBack(true)
                .forEach((cell, failure) -> {
                    Dependence rough = Objects.requireNonNull(byCell.get(cell));
                    if (noise < rough.doubt()) {
                        double derivative = Math.max(
                                0,
                                failure.ifFailed().subtract(failure.ifWorking()).doubleValue());
                        better.put(
                                cell,
                                new Dependence(
                                        rough.ifWorking(),
                                        rough.ifFailed(),
                                        derivative,
                                        noise > WANTED_PRECISION * derivative ? noise : 0));
                    }
                });
        return new BlockDependences(reliability, better);
    }

    private static Dependence dependence(Circuit.Conditional success, Circuit.Conditional failure) {
        Probability ifWorking = Probability.of(
                success.ifWorking().doubleValue(), failure.ifWorking().doubleValue());
        Probability ifFailed = Probability.of(
                success.ifFailed().doubleValue(), failure.ifFailed().doubleValue());
        BigDecimal difference = ifFailed.q() < ifWorking.p()
                ? failure.ifFailed().subtract(failure.ifWorking())
                : success.ifWorking().subtract(success.ifFailed());
        double derivative = Math.max(0, difference.doubleValue());
        double doubt = DOUBLE_DOUBLE_NOISE * Math.min(ifFailed.q(), ifWorking.p());
        return new Dependence(ifWorking, ifFailed, derivative, doubt > WANTED_PRECISION * derivative ? doubt : 0);
    }
}
