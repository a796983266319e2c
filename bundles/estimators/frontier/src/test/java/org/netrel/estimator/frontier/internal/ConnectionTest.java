package org.netrel.estimator.frontier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.estimator.enumeration.internal.Enumeration;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Recorder;

class ConnectionTest {
    private static final Probability NINETY = Probability.working(0.9);

    static Problem connecting(Network network, int... terminals) {
        return Problem.of(
                network,
                terminals.length == 0
                        ? new AllTerminal().bind(network, Arguments.NONE)
                        : new KTerminal().bind(network, Arguments.of("terminals", Networks.names(terminals))));
    }

    static Estimate frontier(Problem problem, String... arguments) {
        return new Frontier().estimate(problem, Run.start(Arguments.of(arguments)));
    }

    private static Estimate failing(double q) {
        return Estimate.exact(Scale.PROBABILITY, 1 - q, q);
    }

    @Property(seed = "1", tries = 1500)
    void agreesWithEnumerationOnRandomMultigraphs(@ForAll long seed, @ForAll boolean allNodes) {
        Network network = Networks.random(seed, 10, 15);
        Problem problem = allNodes ? connecting(network) : connecting(network, Networks.randomNodes(seed, network, 5));
        Run run = Run.start(Arguments.NONE);
        Plan plan = new Frontier().plan(problem, run);

        if (plan.refusal().isPresent()) {
            assertThat(network.nodes()).anyMatch(node -> !node.isRelay());
        } else {
            Agreement.assertExact(plan.execute(run), new Enumeration().estimate(problem, run));
        }
    }

    /** Dense graphs resist the reductions, and leaving most of their elements certain keeps them enumerable. */
    @Property(seed = "2", tries = 150)
    void agreesWithEnumerationOnDenseGraphs(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = Networks.complete(5 + random.nextInt(4), NINETY);
        int[] budget = {14};
        Problem problem = connecting(network, Networks.randomNodes(seed, network, 8))
                .withEach(element -> {
                    if (random.nextInt(network.elementCount()) < 16 && budget[0]-- > 0) {
                        return Probability.working(0.05 + 0.9 * random.nextDouble());
                    }
                    return element < network.nodeCount() || random.nextInt(4) == 0
                            ? Probability.ALWAYS_WORKS
                            : Probability.ALWAYS_FAILS;
                });

        Agreement.assertExact(frontier(problem), BruteForce.solve(problem));
    }

    @Test
    void completeGraphsMatchGilbertsRecurrence() {
        Agreement.assertExact(
                frontier(connecting(Networks.complete(10, Probability.failing(0.3)))), failing(disconnection(10, 0.3)));
    }

    @Test
    void aTinyFailureKeepsItsDigits() {
        Estimate estimate = frontier(connecting(Networks.complete(9, Probability.failing(1e-6)), 0, 1));

        assertThat(estimate.shortfall().value()).isCloseTo(2e-48, withinPercentage(1e-7));
    }

    /** In the graph of two terminals and layers of failing nodes fully joined to the next, each layer needs one node. */
    @Test
    void aFrontierWiderThanOneWordIsExact() {
        int layerSize = 14;
        Network.Builder builder = Network.builder("layers").add(Node.of("0")).add(Node.of("1"));
        for (int i = 0; i < 3 * layerSize; i++) {
            builder.add(
                    Node.builder("n" + i).probability(Probability.failing(0.8)).build());
        }
        for (int i = 0; i < layerSize; i++) {
            builder.link("0", "n" + i, null).link("n" + (2 * layerSize + i), "1", null);
            for (int j = 0; j < layerSize; j++) {
                builder.link("n" + i, "n" + (layerSize + j), null)
                        .link("n" + (layerSize + i), "n" + (2 * layerSize + j), null);
            }
        }

        Estimate estimate = frontier(connecting(builder.build(), 0, 1));

        Agreement.assertExact(estimate, failing(1 - Math.pow(1 - Math.pow(0.8, layerSize), 3)));
    }

    @Test
    void wideBoundsHoldTheTruth() {
        Recorder recorder = new Recorder();

        Estimate estimate = new Frontier()
                .estimate(
                        connecting(Networks.complete(20, Probability.failing(0.3))),
                        recorder.start("memory-limit", "1M"));

        assertThat(estimate.guarantee()).isEqualTo(Guarantee.BOUNDS);
        recorder.assertTightensAround(failing(disconnection(20, 0.3)));
    }

    @Test
    void theMemoryLimitGivesBoundsThatHoldTheExactValue() {
        Problem problem = connecting(Networks.grid(9, 9, NINETY), 0, 80);

        Estimate bounded = frontier(problem, "memory-limit", "1M");

        assertThat(bounded.guarantee()).isEqualTo(Guarantee.BOUNDS);
        assertThat(bounded.warnings()).singleElement().asString().contains("memory limit");
        assertThat(bounded.relativeError()).isLessThan(1e-3);
        Agreement.assertHolds(bounded, frontier(problem));
    }

    @Test
    void stoppingAtAnyMomentLeavesTrueBounds() {
        Problem problem = connecting(Networks.grid(6, 6, NINETY), 0, 35);
        Estimate truth = frontier(problem);
        for (int polls = 0; polls < 80; polls += 7) {
            AtomicInteger left = new AtomicInteger(polls);
            Monitor impatient = new Monitor() {
                @Override
                public boolean isCancelled() {
                    return left.decrementAndGet() < 0;
                }
            };

            Agreement.assertHolds(
                    new Frontier().estimate(problem, Run.start(Arguments.NONE, Plugins.of(), impatient)), truth);
        }
    }

    @Test
    void aThresholdEndsTheRunBeforeItIsExact() {
        Estimate estimate = frontier(connecting(Networks.grid(16, 16, Probability.working(0.99))), "threshold", "0.99");

        assertThat(estimate.guarantee()).isEqualTo(Guarantee.BOUNDS);
        assertThat(estimate.decide(new BigDecimal("0.99"))).isEqualTo(Decision.ABOVE);
    }

    @Test
    void threadsDoNotChangeABit() {
        Problem problem = connecting(Networks.grid(9, 9, NINETY), 0, 80);

        assertThat(frontier(problem, "threads", "3").shortfall())
                .isEqualTo(frontier(problem, "threads", "1").shortfall());
    }

    @Test
    void theOrderOfTheFileDoesNotMatter() {
        Network grid = Networks.grid(7, 20, NINETY);

        Estimate shuffled = frontier(connecting(Networks.shuffled(grid, 3)));

        Agreement.assertExact(shuffled, frontier(connecting(grid)));
        assertThat(shuffled.explanation()).contains("width 7");
    }

    /** Every link of a grid becomes a bridge network, whose reliability has a closed form. */
    @Test
    void aHardGraphIsRidOfThePartsThatHangOnTwoNodes() {
        Network grid = Networks.grid(10, 10, NINETY);
        Probability each = Probability.working(0.6);
        Network.Builder bridges = Network.builder("bridges");
        for (Link link : grid.links()) {
            String a = link.id() + "a";
            String b = link.id() + "b";
            bridges.link(link.from(), a, each)
                    .link(link.from(), b, each)
                    .link(a, b, each)
                    .link(a, link.to(), each)
                    .link(b, link.to(), each);
        }
        double p = each.p();
        Probability bridge = Probability.working(p * p * (2 + p * (2 + p * (2 * p - 5))));

        Run run = Run.start(Arguments.NONE);

        Plan hard = new Frontier().plan(connecting(bridges.build(), 0, 99), run);
        Plan plain = new Frontier().plan(connecting(Networks.grid(10, 10, bridge), 0, 99), run);

        assertThat(hard.seconds()).isLessThan(2 * plain.seconds());
        Agreement.assertExact(hard.execute(Run.start(Arguments.NONE)), plain.execute(run));
    }

    @Test
    void aLadderOfAHundredThousandLinksMatchesItsTransferMatrix() {
        int rungs = 33_334;
        double p = 0.999;
        double q = 0.001;
        // The chances that the start reaches both ends of the current rung, the near end alone, or the far end alone.
        double both = p;
        double near = q;
        double far = 0;
        for (int rung = 1; rung < rungs; rung++) {
            double onlyNear = both * p * q + near * p;
            double onlyFar = both * p * q + far * p;
            both = both * p * p + (onlyNear + onlyFar) * p;
            near = onlyNear * q;
            far = onlyFar * q;
        }

        Estimate estimate = frontier(connecting(Networks.grid(rungs, 2, Probability.working(p)), 0, 2 * rungs - 1));

        assertThat(estimate.guarantee()).isEqualTo(Guarantee.EXACT);
        assertThat(estimate.value().value()).isCloseTo(both + far, withinPercentage(1e-7));
    }

    /** Gilbert (1959): sum over the size of the component that holds the first node. */
    private static double disconnection(int nodes, double q) {
        double[] split = new double[nodes + 1];
        for (int n = 2; n <= nodes; n++) {
            double choices = 1;
            for (int k = 1; k < n; k++) {
                split[n] += choices * (1 - split[k]) * Math.pow(q, k * (n - k));
                choices = choices * (n - k) / k;
            }
        }
        return split[nodes];
    }
}
