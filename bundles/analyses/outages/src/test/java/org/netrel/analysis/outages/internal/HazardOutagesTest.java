package org.netrel.analysis.outages.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

class HazardOutagesTest {
    @Property(seed = "18", tries = 60)
    void outagesBeginAtEachCausesRateTimesItsImportance(@ForAll long seed, @ForAll boolean exclusive) {
        HazardCase random = HazardCase.random(seed, seed % 2 == 0 ? new KTerminal() : new Supply(), exclusive);
        // With a weight of 1 for each consumer, the mean over them is the whole's derivative over their count.
        Network network = random.network()
                .withNodes(random.network().nodes().stream()
                        .map(node -> node.toBuilder()
                                .attributes(Elements.joined(node.attributes(), Map.of("demand", "1")))
                                .build())
                        .toList());
        HazardCase given =
                new HazardCase(network, random.measure(), random.arguments().with("repair-hours", "12"));
        Problem problem = given.problem();
        double expected = 0;
        for (int element = 0; element < problem.network().elementCount(); element++) {
            Element stated = problem.element(element);
            Probability chance = problem.kind(element) == Problem.Kind.HAZARD
                    ? stated.probability().orElseThrow()
                    : problem.probability(element);
            expected += chance.isUncertain()
                    ? 8766 * chance.q() / Field.MTTR.amount(stated).orElse(12) * given.birnbaum(element)
                    : 0;
        }
        Report report =
                new Outages().perform(new PlainTask(network, given.measure(), new Enumeration(), given.arguments()));
        double found = problem.function().isYesOrNo()
                ? (double) PlainTask.at(report, "frequency", "value")
                : network.nodeCount() * (double) PlainTask.at(report, "perCustomer", "interruptions", "value");
        assertEquals(expected, found, 1e-8);
    }

    @Test
    void aSegmentGoesDownWhenAnyOfItsLinksDoes() {
        Network path = Networks.of(3, Probability.failing(0.1), 0, 1, 1, 2);
        Network segmented = path.withLinks(path.links().stream()
                        .map(link -> link.toBuilder()
                                .attributes(Map.of(
                                        "hazards", "s", "mttr", link.from().equals("0") ? "4" : "9"))
                                .build())
                        .toList())
                .withHazards(List.of(new Hazard(Node.builder("s")
                        .attributes(Map.of(Hazard.SEGMENT, "true"))
                        .build())));
        Report report =
                new Outages().perform(new PlainTask(segmented, new KTerminal(), new Frontier(), "terminals", "0,1"));
        assertEquals(0.9 * (876.6 / 4 + 876.6 / 9), (double) PlainTask.at(report, "frequency", "value"), 1e-9);
    }
}
