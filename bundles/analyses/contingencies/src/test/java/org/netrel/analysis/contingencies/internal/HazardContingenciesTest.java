package org.netrel.analysis.contingencies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.kernel.run.Scenarios;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.PlainTask;

class HazardContingenciesTest {
    @Property(seed = "18", tries = 60)
    void findsWhatTryingEveryPossiblePairFinds(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase given = HazardCase.random(seed, new Supply(), exclusive);
        Problem stated = given.problem();
        Scenarios scenarios = new Scenarios(stated);
        Problem problem = scenarios.independent();
        int[] tried = IntStream.range(0, problem.network().elementCount())
                .filter(element -> problem.probability(element).isUncertain()
                        || (problem.kind(element) == Problem.Kind.LINK
                                && problem.probability(element).p() > 0))
                .toArray();
        double rounding = 1e-9 * problem.scale().span();
        long harmful = 0;
        for (int first : tried) {
            harmful += loss(problem, first) > rounding ? 1 : 0;
            for (int second : tried) {
                harmful += first < second
                                && !scenarios.exclude(first, second)
                                && loss(problem, first, second)
                                        > loss(problem, first) + loss(problem, second) + rounding
                        ? 1
                        : 0;
            }
        }
        Report report = new Contingencies()
                .perform(new PlainTask(given.network(), given.measure(), new Enumeration(), given.arguments()));
        assertEquals(harmful, PlainTask.at(report, "harmful"));
    }

    private static double loss(Problem problem, int... failed) {
        State state = problem.bestState();
        double[] before = new double[1];
        double[] after = new double[1];
        problem.function().newEvaluator().evaluate(state, before);
        Arrays.stream(failed).forEach(state::fail);
        problem.function().newEvaluator().evaluate(state, after);
        return before[0] - after[0];
    }
}
