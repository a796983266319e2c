package org.netrel.estimator.hopfrontier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.measure.hops.internal.HopLimited;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;
import org.netrel.testkit.Recorder;

class HopFrontierTest {
    private static final Probability GOOD = Probability.working(0.9);

    private static Plan plan(Network network, String... arguments) {
        return new HopFrontier().plan(Problems.of(network, new HopLimited(), arguments), Run.start(Arguments.NONE));
    }

    private static void assertSolves(Problem problem) {
        Recorder recorder = new Recorder();
        Plan plan = new HopFrontier().plan(problem, Run.start(Arguments.NONE));
        if (plan.refusal().isEmpty()) {
            Estimate truth = BruteForce.solve(problem);
            Agreement.assertExact(plan.execute(recorder.start()), truth);
            recorder.assertTightensAround(truth);
        } else {
            assertThat(plan.refusal().get()).hasMessageMatching(".*(must relay|could exceed).*");
        }
    }

    @Property(seed = "1", tries = 300)
    void agreesWithBruteForce(@ForAll long seed) {
        Problems.random(seed, 10, 10, List.of(new HopLimited())).forEach(HopFrontierTest::assertSolves);
    }

    /** In grids, paths go back and forth across the frontier. A few links are left uncertain, and the rest are fixed. */
    @Property(seed = "2", tries = 150)
    void agreesWithBruteForceOnGrids(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network grid = Networks.shuffled(Networks.grid(4, 4, GOOD), seed);
        String terminals = Networks.names(Networks.randomNodes(seed, grid, random.nextBoolean() ? 4 : 16));
        Problem problem =
                Problems.of(grid, new HopLimited(), "terminals", terminals, "max-hops", "" + (4 + random.nextInt(6)));
        Set<Integer> uncertain =
                random.ints(12, 10, grid.elementCount()).boxed().collect(Collectors.toSet());
        assertSolves(problem.withEach(element ->
                uncertain.contains(element) ? Probability.working(random.nextDouble()) : Probability.ALWAYS_WORKS));
    }

    @Test
    void boundsTightenAsMoreStatesAreKept() {
        Plan plan = plan(Networks.grid(4, 4, GOOD), "max-hops", "7");
        Recorder recorder = new Recorder();
        Estimate exact = plan.execute(recorder.start("rel-error", "1e-300"));

        assertThat(exact.guarantee()).isEqualTo(Guarantee.EXACT);
        assertThat(recorder.estimates()).hasSizeGreaterThan(1);
        recorder.assertTightensAround(exact);
    }

    @Test
    void tooLittleMemoryLeavesTrueBounds() {
        Plan plan = plan(Networks.grid(5, 5, GOOD), "terminals", "0,24", "max-hops", "16");
        Estimate bounds = plan.execute(Run.start(Arguments.of("memory-limit", "1M")));

        assertThat(bounds.warnings()).singleElement().asString().contains("--memory-limit");
        Agreement.assertHolds(bounds, plan.execute(Run.start(Arguments.NONE)));
    }

    @Test
    void looksOnlyAtTheShortPathsOfAWideNetwork() {
        Network grid = Networks.grid(30, 30, GOOD);
        Estimate estimate = plan(grid, "terminals", "465,466", "max-hops", "3").execute(Run.start(Arguments.NONE));

        assertThat(estimate.shortfall().value()).isCloseTo(0.1 * Math.pow(1 - 0.729, 2), within(1e-15));
        assertThat(plan(grid, "terminals", "0,899", "max-hops", "58").refusal().orElseThrow())
                .hasMessageContaining("wide");
        assertThat(plan(grid, "terminals", "0,899", "max-hops", "63").refusal().orElseThrow())
                .hasMessageContaining("62");
    }
}
