package org.netrel.optimiser.budget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

class HazardBudgetTest {
    private static Network twins(Hazard... hazards) {
        Network twins = Networks.of(2, Probability.failing(0.01), 0, 1, 0, 1);
        List<String> ids = Arrays.stream(hazards).map(Hazard::id).toList();
        return twins.withLinks(twins.links().stream()
                        .map(link -> link.toBuilder()
                                .attributes(Hazard.joining(link, ids))
                                .build())
                        .toList())
                .withHazards(List.of(hazards));
    }

    private static Hazard hazard(String id, Probability probability, Map<String, String> attributes) {
        return new Hazard(
                Node.builder(id).probability(probability).attributes(attributes).build());
    }

    private static Report spendOneOn(Network network) {
        return new Budget()
                .perform(new PlainTask(network, new AllTerminal(), new Enumeration(), "budget", "1", "per", "element"));
    }

    @Test
    void moneyHardensADuctButMakesNoScenarioRarer() {
        Hazard quake = hazard("quake", Probability.failing(0.3), Map.of(Hazard.EXCLUSIVE, "ground"));
        Hazard slide = hazard("slide", Probability.failing(0.2), Map.of(Hazard.EXCLUSIVE, "ground"));
        Report report = spendOneOn(twins(hazard("duct", Probability.failing(0.1), Map.of()), quake, slide));
        List<Hazard> after = report.network().orElseThrow().hazards();
        assertEquals(0.01, after.get(0).probability().orElseThrow().q(), 1e-9);
        assertEquals(List.of(quake, slide), after.subList(1, 3));
        assertEquals(0.5 * 0.99 * (1 - 1e-4), (double) PlainTask.at(report, "result", "value"), 1e-9);
    }

    @Test
    void moneyForASegmentImprovesItsLinks() {
        Report report = spendOneOn(twins(hazard("s", null, Map.of(Hazard.SEGMENT, "true"))));
        assertEquals((1 - 0.99 * 0.99) / 10, (double) PlainTask.at(report, "result", "shortfall"), 1e-12);
        assertEquals(
                1 - Math.sqrt(1 - 0.00199),
                report.network()
                        .orElseThrow()
                        .link(1)
                        .probability()
                        .orElseThrow()
                        .q(),
                1e-12);
    }
}
