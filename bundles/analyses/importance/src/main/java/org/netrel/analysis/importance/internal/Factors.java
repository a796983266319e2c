package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.importance.Findings;

/** One element's importance factors.  */
record Factors(int element, double q, Ratio birnbaum, Ratio criticality, Ratio raw, Ratio rrw) {
    static final List<String> NAMES = List.of("birnbaum", "criticality", "raw", "rrw");

    /** The factors of all uncertain elements, the most surely critical first. */
    static List<Factors> ranked(Problem problem, Findings found) {
        Interval shortfall = found.estimate().shortfall();
        int[] elements = problem.uncertainElements();
        boolean monotone = problem.function().isMonotone();
        double leastWorth = monotone ? 1 : 0;
        List<Factors> all = new ArrayList<>();
        for (int i = 0; i < elements.length; i++) {
            Sensitivity sensitivity = found.elements().get(i);
            double q = problem.probability(elements[i]).q();
            all.add(new Factors(
                    elements[i],
                    q,
                    Ratio.of(sensitivity.birnbaum())
                            .within(monotone ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                    Ratio.of(q, sensitivity.birnbaum(), shortfall).within(monotone ? 0 : Double.NEGATIVE_INFINITY, 1),
                    Ratio.of(1, sensitivity.ifFailed(), shortfall).within(leastWorth, Double.POSITIVE_INFINITY),
                    Ratio.of(1, shortfall, sensitivity.ifWorking()).within(leastWorth, Double.POSITIVE_INFINITY)));
        }
        all.sort(Comparator.comparingDouble((Factors factors) -> -factors.q * factors.birnbaum.lower())
                .thenComparingDouble(factors -> -factors.q * factors.birnbaum.value())
                .thenComparingInt(Factors::element));
        return all;
    }

    /** In the order of {@link #NAMES}. */
    List<Ratio> all() {
        return List.of(birnbaum, criticality, raw, rrw);
    }
}
