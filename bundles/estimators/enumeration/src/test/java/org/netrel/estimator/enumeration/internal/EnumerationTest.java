package org.netrel.estimator.enumeration.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Recorder;

class EnumerationTest {
    private static Problem atMostTwoFail(Network network) {
        return Problem.of(
                network,
                StateFunction.probability(() -> state -> state.failedCount() <= 2)
                        .build());
    }

    @Property(seed = "5", tries = 100)
    void agreesWithBruteForceOnAFunctionThatIsNotMonotone(@ForAll long seed) {
        Network network = Networks.random(seed, 8, 15);
        Problem problem = Problem.of(
                network,
                StateFunction.expectation(Scale.of(2, 6), () -> state -> 2 + state.failedCount() % 5)
                        .build());

        Agreement.assertExact(
                new Enumeration().estimate(problem, Run.start(Arguments.NONE)), BruteForce.solve(problem));
    }

    @Test
    void aMinimumIsTakenOverExpectationsNotStates() {
        Network network = Networks.of(3, Probability.working(0.9), 0, 1, 1, 2);
        Evaluator links = (state, outputs) -> Arrays.setAll(outputs, link -> state.linkWorks(link) ? 1 : 0);
        Problem problem = Problem.of(
                network,
                StateFunction.combining(StateFunction.Combination.MINIMUM, "link", List.of("a", "b"), () -> links)
                        .build());

        Estimate estimate = new Enumeration().estimate(problem, Run.start(Arguments.NONE));

        assertThat(estimate.value().value()).isCloseTo(0.9, within(1e-15));
        assertThat(estimate.parts()).hasSize(2);
    }

    @Test
    void boundsTightenAroundTheBinomialValue() {
        double q = 0.1;
        double p = 0.9;
        double truth = Math.pow(p, 21) + 21 * q * Math.pow(p, 20) + 210 * q * q * Math.pow(p, 19);
        Recorder recorder = new Recorder();

        new Enumeration().estimate(atMostTwoFail(Networks.complete(7, Probability.failing(q))), recorder.start());

        assertThat(recorder.estimates()).hasSizeGreaterThan(2);
        recorder.assertTightensAround(Estimate.exact(Scale.PROBABILITY, truth, 1 - truth));
    }

    @Test
    void refusesWhatItCannotFinish() {
        Plan plan = new Enumeration()
                .plan(atMostTwoFail(Networks.complete(10, Probability.working(0.5))), Run.start(Arguments.NONE));

        assertThat(plan.refusal().orElseThrow())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("45");
    }

    @Property(seed = "9", tries = 100)
    void sensitivitiesAgreeWithConditioning(@ForAll long seed) {
        Problem problem = atMostTwoFail(Networks.random(seed, 6, 8));
        int[] elements = problem.uncertainElements();

        List<Sensitivity> found = new Enumeration()
                .sensitivities(problem, Run.start(Arguments.NONE))
                .orElseThrow()
                .elements();

        for (int i = 0; i < elements.length; i++) {
            double working = BruteForce.solve(problem.with(elements[i], Probability.ALWAYS_WORKS))
                    .shortfall()
                    .value();
            double failed = BruteForce.solve(problem.with(elements[i], Probability.ALWAYS_FAILS))
                    .shortfall()
                    .value();
            assertThat(found.get(i).ifWorking().value()).isCloseTo(working, within(1e-12 * working));
            assertThat(found.get(i).ifFailed().value()).isCloseTo(failed, within(1e-12 * failed));
            assertThat(found.get(i).birnbaum().value()).isCloseTo(failed - working, within(1e-12 * failed));
        }
    }

    @Test
    void countsAreBinomialCoefficients() {
        Problem problem = atMostTwoFail(Networks.grid(1, 17, Probability.working(0.9)));

        List<BigInteger> counts = new Enumeration()
                .countStates(problem, Run.start(Arguments.NONE))
                .orElseThrow();

        assertThat(counts.subList(13, 17)).map(BigInteger::intValue).containsExactly(0, 120, 16, 1);
    }

    @Test
    void doesNotCountTheStatesOfAFunctionThatIsNeitherMetNorMissed() {
        Network ring = Networks.of(3, Probability.working(0.9), 0, 1, 1, 2, 2, 0);
        StateFunction share = StateFunction.expectation(Scale.PROBABILITY, () -> state -> 1 - state.failedCount() / 3.0)
                .build();

        assertThat(new Enumeration().countStates(Problem.of(ring, share), Run.start(Arguments.NONE)))
                .isEmpty();
    }
}
