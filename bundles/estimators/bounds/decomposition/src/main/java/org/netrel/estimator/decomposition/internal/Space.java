package org.netrel.estimator.decomposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.Probability;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.Interchangeable;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.Costs;
import org.netrel.kernel.statistics.Precision;

/**
 * The independent variables that are split on, and what valuing their states costs. Immutable.
 *
 * <p>As a rule they are the problem's elements. Where n {@link Interchangeable} ones have one probability, they may be merged
 * into a chain, whose ith variable fails with the chance that i of them have failed given that i - 1 have. Only a chain's
 * unbroken run of failures counts, so it has n + 1 outcomes in place of 2^n.
 */
final class Space {
    /** The boxes of a whole split grow about as this power of the states. */
    private static final double BOX_EXPONENT = 0.9;

    private static final double SECONDS_PER_BOX = 2e-6;
    private static final double SECONDS_PER_SUPPORTING_ELEMENT = 4e-8;
    private static final double SECONDS_PER_DRAWN_ELEMENT = 2e-9;
    private static final double START_SECONDS = 2e-3;

    /** Longer chains could underflow. */
    private static final int LONGEST_CHAIN = 50;

    final Problem problem;
    final StateFunction function;
    final int[] uncertain;
    final double[] p;
    final double[] q;
    private final List<int[]> chains;

    private Space(Problem problem, List<int[]> chains) {
        this.problem = problem;
        this.chains = chains;
        function = problem.function();
        uncertain = problem.uncertainElements();
        p = new double[problem.network().elementCount()];
        q = new double[p.length];
        Arrays.setAll(p, element -> problem.probability(element).p());
        Arrays.setAll(q, element -> problem.probability(element).q());
        chains.forEach(this::condition);
    }

    static Space of(Problem problem) {
        return new Space(problem, List.of());
    }

    static Space merging(Problem problem) {
        CommonCauses causes = CommonCauses.of(problem).orElse(null);
        List<int[]> groups = (causes == null ? problem : causes.plain(problem))
                .function()
                .structure(Interchangeable.class)
                .map(Interchangeable::groups)
                .orElse(List.of());
        BitSet exposed = new BitSet();
        for (int hazard = 0; causes != null && !groups.isEmpty() && hazard < causes.count(); hazard++) {
            Arrays.stream(causes.members(hazard)).forEach(exposed::set);
        }
        List<int[]> chains = new ArrayList<>();
        for (int[] group : groups) {
            Map<Probability, IntList> alike = new LinkedHashMap<>();
            Arrays.stream(group)
                    .filter(plain -> !exposed.get(plain))
                    .map(plain -> causes == null ? plain : causes.fromPlain(plain))
                    .forEach(element -> alike.computeIfAbsent(problem.probability(element), key -> new IntList())
                            .add(element));
            alike.forEach((probability, elements) -> {
                double rarest = StrictMath.pow(Math.min(probability.p(), probability.q()), elements.size());
                if (elements.size() > 1 && elements.size() <= LONGEST_CHAIN && rarest > Precision.UNDERFLOW) {
                    chains.add(elements.toArray());
                }
            });
        }
        return new Space(problem, chains);
    }

    private void condition(int[] chain) {
        int size = chain.length;
        double odds = q[chain[0]] / p[chain[0]];
        double exactly = StrictMath.pow(q[chain[0]], size);
        double atLeast = exactly;
        for (int failed = size; failed > 0; failed--) {
            exactly *= failed / ((size - failed + 1) * odds);
            q[chain[failed - 1]] = atLeast / (atLeast + exactly);
            p[chain[failed - 1]] = exactly / (atLeast + exactly);
            atLeast += exactly;
        }
    }

    boolean isMerged() {
        return !chains.isEmpty();
    }

    /** A supporting evaluator of the variables' states, for one thread. */
    Evaluator newEvaluator() {
        return chains.isEmpty() ? function.newEvaluator() : new ChainEvaluator(problem, chains);
    }

    private double secondsPerState() {
        return Math.max(function.secondsPerState(), Costs.ofSearch(problem));
    }

    double secondsPerSample() {
        return secondsPerState() + SECONDS_PER_DRAWN_ELEMENT * uncertain.length;
    }

    double secondsPerBox() {
        return secondsPerState() + SECONDS_PER_BOX + SECONDS_PER_SUPPORTING_ELEMENT * p.length;
    }

    double secondsToFinish() {
        double doublings = uncertain.length;
        for (int[] chain : chains) {
            doublings += Math.log(chain.length + 1) / Math.log(2) - chain.length;
        }
        return START_SECONDS + secondsPerBox() * Math.pow(2, BOX_EXPONENT * doublings);
    }
}
