package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.report.Words;

/** One element's importance factors. A ratio of 0 to 0 is undefined, and NaN here. */
record Factors(int element, double q, Ratio birnbaum, Ratio criticality, Ratio raw, Ratio rrw) {
    static final List<String> NAMES = List.of("birnbaum", "criticality", "raw", "rrw");

    /** A value that may be infinite or undefined, and the range that holds it. */
    record Ratio(double value, double lower, double upper) {
        static Ratio of(Interval x) {
            return new Ratio(x.value(), x.lower(), x.upper());
        }

        /** The interval of {@code factor * a / b}, for a factor and a {@code b} that are not negative. */
        static Ratio of(double factor, Interval a, Interval b) {
            double lower = factor * a.lower() / (a.lower() < 0 ? b.lower() : b.upper());
            double upper = factor * a.upper() / (a.upper() < 0 ? b.upper() : b.lower());
            return new Ratio(factor * a.value() / b.value(), lower, upper);
        }

        Ratio within(double least, double greatest) {
            return new Ratio(
                    Math.max(least, Math.min(greatest, value)),
                    Math.max(least, Math.min(greatest, lower)),
                    Math.max(least, Math.min(greatest, upper)));
        }

        boolean isPoint() {
            return Double.compare(lower, upper) == 0;
        }

        String text() {
            return lower <= value && value <= upper
                    ? Words.brief(new Interval(value, lower, upper))
                    : Words.brief(value);
        }
    }

    /** The factors of all uncertain elements, the most surely critical first. */
    static List<Factors> ranked(Problem problem, Sensitivities found) {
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
        all.sort(Comparator.comparingDouble((Factors factors) -> -factors.q * factors.birnbaum.lower)
                .thenComparingDouble(factors -> -factors.q * factors.birnbaum.value)
                .thenComparingInt(Factors::element));
        return all;
    }

    /** In the order of {@link #NAMES}. */
    List<Ratio> all() {
        return List.of(birnbaum, criticality, raw, rrw);
    }
}
