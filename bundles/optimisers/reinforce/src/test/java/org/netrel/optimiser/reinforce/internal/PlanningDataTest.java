package org.netrel.optimiser.reinforce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Flows;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

/** Reinforcing networks that have hazards, units, capacities or one-way links. */
class PlanningDataTest {
    private static final Probability LINK = Probability.working(0.9);

    /** A task that binds its measure as the engine does. */
    private static Report reinforce(Network network, Measure measure, Network offers, Arguments arguments) {
        Arguments all = offers == null ? arguments : arguments.with("candidates", Source.ofText("offers", ""));
        return new Reinforce()
                .perform(new PlainTask(network, measure, new Enumeration(), all).reading("offers", offers));
    }

    private static double shortfall(Report report) {
        return ((Number) PlainTask.at(report, "result", "shortfall")).doubleValue();
    }

    @Property(seed = "19", tries = 60)
    void theBestCandidateIsThatOfExhaustiveSearch(@ForAll long seed, @ForAll boolean units) {
        SplittableRandom random = new SplittableRandom(seed);
        HazardCase given = HazardCase.random(seed, units ? new Supply() : new KTerminal(), false);
        Network limited = Flows.limited(given.network(), seed);
        Network network = units
                ? Flows.withUnits(limited.withHazards(List.of(limited.hazards().get(0))), seed)
                : limited;
        Arguments arguments = given.arguments().with("capacities", "true").with("hazard-q", "0.2");
        Network.Builder offers = Network.builder("offers").aspect(Aspect.ONE_WAY);
        network.nodes().forEach(offers::add);
        for (int i = 0; i < 3; i++) {
            int from = random.nextInt(network.nodeCount());
            int to = (from + 1 + random.nextInt(network.nodeCount() - 1)) % network.nodeCount();
            offers.add(Link.builder("offer" + i, "" + from, "" + to)
                    .probability(LINK)
                    .attributes(Map.of(
                            "capacity", "" + (1 + random.nextInt(9)),
                            "directed", "" + random.nextBoolean(),
                            "hazards", List.of("", "1", "new").get(i)))
                    .build());
        }
        double best = offers.build().links().stream()
                .map(link ->
                        network.toBuilder().aspect(Aspect.ONE_WAY).add(link).build())
                .map(DefaultProbabilities.of(arguments)::applyTo)
                .mapToDouble(design -> BruteForce.solve(Problem.of(design, given.measure(), arguments))
                        .shortfall()
                        .value())
                .min()
                .orElseThrow();
        Report report = reinforce(network, given.measure(), offers.build(), arguments);
        assertThat(shortfall(report)).isCloseTo(best, within(1e-10));
        assertThat(report.network().orElseThrow().nodeCount()).isEqualTo(network.nodeCount());
        assertThat(report.network().orElseThrow().units()).isEqualTo(network.units());
    }

    @Test
    void aListedCandidateThatCrossesADiscIsItsMember() {
        // Nodes 0 and 3 are opposite corners of a square, and the disc lies on the diagonal between them.
        Network square = Networks.grid(2, 2, LINK).toBuilder()
                .add(new Hazard(Node.builder("flood")
                        .position(Position.of(0.5, 0.5))
                        .attributes(Map.of("radius", "0.1"))
                        .probability(Probability.failing(0.5))
                        .build()))
                .build();
        Network offers = Network.builder("offers")
                .link("0", "3", Probability.ALWAYS_WORKS)
                .build();
        assertThat(shortfall(reinforce(square, new KTerminal(), offers, Arguments.of("terminals", "0,3"))))
                .isCloseTo(0.5 * 0.19 * 0.19, within(1e-15));
    }

    @Test
    void underCapacitiesASecondLinkBesideAnOldOneIsACandidate() {
        Network pair = Network.builder("pair")
                .add(Node.of("a"))
                .add(Node.builder("b").attributes(Map.of("demand", "10")).build())
                .add(Link.builder("old", "a", "b")
                        .probability(LINK)
                        .attributes(Map.of("capacity", "5"))
                        .build())
                .build();
        Report report = reinforce(pair, new Supply(), null, Arguments.of("sources", "a", "capacities", "true"));
        assertThat(PlainTask.at(report, "solution", "add")).isEqualTo(List.of(List.of("a", "b")));
        assertThat(shortfall(report)).isCloseTo(1, within(1e-12));
    }
}
