package org.netrel.estimator.auto.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;

class ResidualCutsTest {
    private static final String[] SURELY = {"samples", "3000", "confidence", "0.9999999", "threads", "1"};

    /** Where failures are rare its interval is narrow, so a small fault in the control or the cover shows. */
    @Property(seed = "21", tries = 40)
    void isRightOnEveryMeasureThatItTakes(@ForAll long seed, @ForAll boolean rare) {
        List<Problem> problems = new ArrayList<>(Problems.random(seed, 8, 10, Problems.bundledMeasures()));
        problems.addAll(Problems.randomDemands(seed, 8, 10));
        for (Problem given : problems) {
            Problem problem =
                    given.withEach(element -> rare && given.probability(element).isUncertain()
                            ? Probability.failing(given.probability(element).q() / 1000)
                            : given.probability(element));
            if (Cases.ALL
                    .require(Estimator.class, "residual-cuts")
                    .plan(problem, Run.start(Arguments.NONE))
                    .refusal()
                    .isEmpty()) {
                Agreement.assertHolds(Cases.solve("residual-cuts", problem, SURELY), BruteForce.solve(problem));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "connected-sensors,1",
        "weakest-sensor,1",
        "sensor-threshold,46",
        "sensor-threshold,40",
        "k-terminal,1",
        "pairwise,1",
        "covered-area,1"
    })
    void isCloseOnAMeshWhoseNodesAndLinksRarelyFail(String id, String least) {
        Probability rare = Probability.failing(1e-4);
        Measure measure = Problems.bundledMeasures().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Problem problem = Problem.of(
                Networks.withFailingNodes(Networks.grid(4, 12, rare), rare),
                measure,
                Arguments.of("sinks", "0", "min-sensors", least, "radius", "0.6")
                        .with(id.equals("k-terminal") ? "terminals" : "unused", "0,47"));
        Estimate sampled = Cases.solve("residual-cuts", problem, "samples", "20000", "confidence", "0.99999");
        Agreement.assertHolds(sampled, Cases.solve("frontier", problem));
        assertTrue(sampled.shortfall().width() < 0.2 * sampled.shortfall().value(), sampled::toString);
    }
}
