package org.netrel.kernel.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Hazard;

/**
 * A problem's exclusive hazards, as users mean them. The elements that stand for them are links of a chain (see {@link
 * CommonCauses}), so their probabilities and derivatives are not those of the scenarios, and an analysis must not report them.
 */
public final class Scenarios {
    private final Problem problem;
    private final @Nullable CommonCauses causes;
    private final List<int[]> sets;
    private final Probability[] chances;

    public Scenarios(Problem problem) {
        this.problem = problem;
        CommonCauses found = CommonCauses.of(problem).orElse(null);
        causes = found;
        sets = found == null
                ? List.of()
                : found.exclusiveSets().stream()
                        .map(set -> Arrays.stream(set).map(found::element).toArray())
                        .toList();
        chances = found == null ? new Probability[0] : found.chances(problem);
    }

    /** The elements of each exclusive set. */
    public List<int[]> sets() {
        return sets;
    }

    private int setOf(int element) {
        return causes == null || causes.hazardAt(element) < 0 ? -1 : causes.exclusiveSetOf(causes.hazardAt(element));
    }

    /** Whether an element is in an exclusive set. */
    public boolean has(int element) {
        return setOf(element) >= 0;
    }

    /** Whether two different elements never fail together. */
    public boolean exclude(int element, int other) {
        return has(element) && setOf(element) == setOf(other);
    }

    /** The probability of any element, as the user stated it. */
    public Probability chance(int element) {
        return causes != null && has(element) ? chances[causes.hazardAt(element)] : problem.probability(element);
    }

    /** The name that an element's set has among groups. */
    public String groupOf(int element) {
        return problem.element(element).attributes().get(Hazard.EXCLUSIVE) + " (exclusive)";
    }

    /** Whether neither a failure nor a scenario ever raises an output. */
    public boolean isMonotone() {
        return (causes == null || sets.isEmpty() ? problem : causes.plain(problem))
                .function()
                .isMonotone();
    }

    /** The problem with the same elements and chances, in which the scenarios can strike together. */
    public Problem independent() {
        return causes == null || sets.isEmpty()
                ? problem
                : causes.keeping(problem, IntStream.range(0, causes.count()).toArray());
    }

    /** The problem in which one scenario of a set strikes, chosen in proportion to some weights; none, if they are all 0. */
    public Problem given(int[] set, IntToDoubleFunction weightOfElement) {
        Map<Integer, Probability> chain = new HashMap<>();
        double later = 0;
        for (int i = set.length - 1; i >= 0; i--) {
            double weight = weightOfElement.applyAsDouble(set[i]);
            chain.put(
                    set[i],
                    weight == 0
                            ? Probability.ALWAYS_WORKS
                            : Probability.of(later / (later + weight), weight / (later + weight)));
            later += weight;
        }
        return problem.withEach(element -> chain.getOrDefault(element, problem.probability(element)));
    }
}
