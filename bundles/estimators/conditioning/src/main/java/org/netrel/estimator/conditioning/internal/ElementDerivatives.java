package org.netrel.estimator.conditioning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.Stopped;
import org.netrel.kernel.statistics.Intervals;

/** The sensitivities of a problem as the mean of its cases', each from its own estimator's pass back. */
final class ElementDerivatives {
    private final Division division;
    private final Tally tally;
    private final HazardTerms hazards;

    /** By element of the whole problem, the sums so far. */
    private final Map<Integer, Sensitivity> sums = new HashMap<>();

    /** The uncertain elements of a case's problem, and what was found for them. */
    private record Solved(int[] elements, Sensitivities found) {}

    ElementDerivatives(Division division) {
        this.division = division;
        tally = new Tally(division.problem.function());
        hazards = new HazardTerms(division);
    }

    /** Throws {@link Stopped} unless every case has its sensitivities for certain in time. */
    Sensitivities find(Run run) {
        int[] elements = division.problem.uncertainElements();
        long done = division.forEachCase(each -> solve(each, run), (each, solved) -> add(each, solved, elements), run);
        sums.putAll(hazards.sensitivities());
        return new Sensitivities(
                tally.estimate(0).withExplanation(division.explanation(done)),
                Arrays.stream(elements).mapToObj(sums::get).toList());
    }

    private Solved solve(Cases.Case given, Run run) {
        Stopped.throwIf(run.isStopped());
        Problem own = division.problemOf(given);
        Optional<Sensitivities> found = division.solver()
                .sensitivities(own, Division.alone(run))
                .or(() -> Division.others(run)
                        .flatMap(other -> other.sensitivities(own, Division.alone(run)).stream())
                        .findFirst())
                .filter(each -> each.estimate().guarantee() == Guarantee.EXACT);
        Stopped.throwIf(found.isEmpty());
        return new Solved(
                Arrays.stream(own.uncertainElements()).map(division::wholeOf).toArray(), found.orElseThrow());
    }

    private void add(Cases.Case given, Solved solved, int[] elements) {
        Estimate estimate = solved.found.estimate();
        double weight = given.probability();
        tally.add(estimate, weight);
        hazards.add(given, estimate.shortfall().value());
        // An element that a hazard has taken down makes no difference.
        Sensitivity idle = new Sensitivity(estimate.shortfall(), estimate.shortfall(), Interval.point(0));
        Map<Integer, Sensitivity> own = new HashMap<>();
        for (int i = 0; i < solved.elements.length; i++) {
            own.put(solved.elements[i], solved.found.elements().get(i));
        }
        for (int element : elements) {
            Sensitivity sum = sums.getOrDefault(element, Sensitivity.exact(0, 0, 0));
            Sensitivity term = own.getOrDefault(element, idle);
            DoubleBinaryOperator plus = (before, more) -> before + weight * more;
            sums.put(
                    element,
                    new Sensitivity(
                            Intervals.join(sum.ifWorking(), term.ifWorking(), plus),
                            Intervals.join(sum.ifFailed(), term.ifFailed(), plus),
                            Intervals.join(sum.birnbaum(), term.birnbaum(), plus)));
        }
    }
}
