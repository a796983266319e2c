package org.netrel.kernel.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;

/**
 * A problem's answer, and how it depends on each uncertain element and on each of its {@link Groups}. The groups are
 * kept apart because their intervals do not always follow from the elements'.
 */
public record Findings(Estimate estimate, List<Sensitivity> elements, List<Group> groups) {
    /**
     * The shortfall's derivatives when a group's members change together.
     *
     * @param byShift by an amount that is added to each q: the sum of B
     * @param byScale by the logarithm of a factor on each q: the sum of q B
     */
    public record Group(String id, int size, Interval byShift, Interval byScale) {}

    /** From elements whose intervals are certain, and so hold all at once. */
    public static Findings summing(Problem problem, Sensitivities found) {
        int[] elements = problem.uncertainElements();
        List<Group> groups = new ArrayList<>();
        Groups.of(problem)
                .forEach((id, members) -> groups.add(new Group(
                        id,
                        members.size(),
                        sum(found, members, member -> 1),
                        sum(
                                found,
                                members,
                                member -> problem.probability(elements[member]).q()))));
        return new Findings(found.estimate(), found.elements(), groups);
    }

    private static Interval sum(Sensitivities found, List<Integer> members, IntToDoubleFunction weights) {
        double value = 0;
        double lower = 0;
        double upper = 0;
        for (int member : members) {
            Interval birnbaum = found.elements().get(member).birnbaum();
            double weight = weights.applyAsDouble(member);
            value += weight * birnbaum.value();
            lower += weight * birnbaum.lower();
            upper += weight * birnbaum.upper();
        }
        return new Interval(value, lower, upper);
    }
}
