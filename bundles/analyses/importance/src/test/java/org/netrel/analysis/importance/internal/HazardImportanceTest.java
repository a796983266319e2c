package org.netrel.analysis.importance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.kernel.report.Words;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.PlainTask;

class HazardImportanceTest {
    @Property(seed = "18", tries = 80)
    void everyCauseIsRankedUnderItsOwnKindAndChance(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase given = HazardCase.random(seed, seed % 2 == 0 ? new KTerminal() : new ConnectedSensors(), exclusive);
        Problem problem = given.problem();
        Estimator estimator = exclusive
                        || new Frontier()
                                .plan(problem, Run.start(Arguments.NONE))
                                .refusal()
                                .isPresent()
                ? new Enumeration()
                : new Frontier();
        Report report =
                new Importance().perform(new PlainTask(given.network(), given.measure(), estimator, given.arguments()));
        Map<String, Map<?, ?>> rows = new HashMap<>();
        for (Object each : (List<?>) PlainTask.at(report, "elements")) {
            Map<?, ?> row = (Map<?, ?>) each;
            rows.put(row.get("kind") + " " + row.get("id"), row);
        }
        for (int element = 0; element < problem.network().elementCount(); element++) {
            boolean hazard = problem.kind(element) == Problem.Kind.HAZARD;
            Probability chance =
                    hazard ? problem.element(element).probability().orElseThrow() : problem.probability(element);
            if (chance.isUncertain()) {
                Map<?, ?> row = rows.remove(Words.kind(problem, element) + " "
                        + problem.element(element).id());
                assertEquals(chance.q(), (double) row.get("q"), 1e-15);
                assertEquals(given.birnbaum(element), (double) row.get("birnbaum"), 1e-12);
            }
        }
        assertEquals(Map.of(), rows);
    }
}
