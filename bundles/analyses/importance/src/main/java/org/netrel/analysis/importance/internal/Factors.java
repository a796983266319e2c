package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.kernel.run.Scenarios;

/** One element's importance factors.  */
record Factors(int element, double q, Ratio birnbaum, Ratio criticality, Ratio raw, Ratio rrw) {
    static final List<String> NAMES = List.of("birnbaum", "criticality", "raw", "rrw");

    /** The factors of some elements, the most surely critical first. */
    static List<Factors> ranked(Scenarios scenarios, Interval shortfall, Map<Integer, Sensitivity> byElement) {
        boolean monotone = scenarios.isMonotone();
        double leastWorth = monotone ? 1 : 0;
        List<Factors> all = new ArrayList<>();
        for (Map.Entry<Integer, Sensitivity> entry : byElement.entrySet()) {
            Sensitivity sensitivity = entry.getValue();
            double q = scenarios.chance(entry.getKey()).q();
            all.add(new Factors(
                    entry.getKey(),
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
