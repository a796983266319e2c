package org.netrel.optimiser.topology.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netrel.testkit.PlainTask.at;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.State;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.estimator.factoring.internal.Factoring;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.estimator.montecarlo.internal.MonteCarlo;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.sensors.internal.WeakestSensor;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.NothingFails;
import org.netrel.testkit.PlainTask;
import org.netrel.testkit.Problems;

class TopologyTest {
    private record Choice(double cost, int diameter, double value) {}

    private static Network candidates(long seed, int nodes, int links, boolean oddities) {
        Random random = new Random(seed);
        Network.Builder network = Network.builder("candidates");
        for (int node = 0; node < nodes; node++) {
            network.add(Node.builder("" + node)
                    .relay(!oddities || random.nextInt(6) > 0)
                    .build());
        }
        for (int link = 0; link < links; link++) {
            int from = link < nodes ? link : random.nextInt(nodes);
            int to = (from + 1 + (link < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            network.add(Link.builder("e" + link, "" + from, "" + to)
                    .probability(Probability.failing((1 + random.nextInt(30)) / 100.0))
                    .cost((double) random.nextInt(oddities ? 0 : 1, 10))
                    .existing(oddities && random.nextInt(8) == 0)
                    .build());
        }
        return network.build();
    }

    private static int diameter(Network network) {
        int most = 0;
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int hops : BruteForce.hops(network, new State(network), node)) {
                most = Math.max(most, hops < 0 ? Integer.MAX_VALUE : hops);
            }
        }
        return most;
    }

    private static Choice choice(Network design, Measure measure) {
        return new Choice(
                design.links().stream()
                        .filter(link -> !link.isExisting())
                        .mapToDouble(link -> link.cost().orElseThrow())
                        .sum(),
                diameter(design),
                BruteForce.solve(Problems.of(design, measure, "sinks", "0"))
                        .value()
                        .value());
    }

    private static List<Choice> everyDesign(Network network, Measure measure, int hops) {
        return IntStream.range(0, 1 << network.linkCount())
                .mapToObj(bits -> IntStream.range(0, network.linkCount())
                        .filter(link ->
                                (bits >> link & 1) == 1 || network.link(link).isExisting())
                        .mapToObj(network::link)
                        .toList())
                .distinct()
                .map(network::withLinks)
                .filter(design -> diameter(design) <= hops)
                .map(design -> choice(design, measure))
                .toList();
    }

    private static Report run(Network network, Measure measure, Estimator estimator, String line) {
        return new Topology().perform(new PlainTask(network, measure, estimator, ("sinks 0 " + line).split(" ")));
    }

    @Property(seed = "6", tries = 120)
    void bothQuestionsMatchBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = candidates(seed, 5, 8, true);
        Measure measure = List.of(new AllTerminal(), new WeakestSensor(), new NothingFails())
                .get(random.nextInt(3));
        int hops = 2 + random.nextInt(3);
        int budget = 8 + random.nextInt(22);
        String limits = "max-diameter " + hops + " budget " + budget + " search "
                + (random.nextBoolean() ? "auto" : "exhaustive");
        List<Choice> allowed = everyDesign(network, measure, hops).stream()
                .filter(each -> each.cost <= budget)
                .toList();
        if (allowed.isEmpty()) {
            assertThatThrownBy(() -> run(network, measure, new Factoring(), limits))
                    .isInstanceOf(InputException.class);
            return;
        }
        Report best = run(network, measure, new Factoring(), limits);
        Choice made = choice(best.network().orElseThrow(), measure);
        assertThat(made.cost).isLessThanOrEqualTo(budget);
        assertThat(made.diameter).isLessThanOrEqualTo(hops);
        assertThat(made.value)
                .isCloseTo(allowed.stream().mapToDouble(Choice::value).max().orElseThrow(), within(1e-12));
        assertThat((double) at(best, "result", "value")).isCloseTo(made.value, within(1e-12));
        assertThat(at(best, "solution", "diameter")).isEqualTo(made.diameter);
        assertThat(at(best, "optimal")).isEqualTo(true);

        double target = 0.999 * allowed.get(random.nextInt(allowed.size())).value;
        Report cheapest = run(network, measure, new Factoring(), limits + " target " + target);
        made = choice(cheapest.network().orElseThrow(), measure);
        assertThat(made.value).isGreaterThanOrEqualTo(target);
        assertThat(made.cost)
                .isEqualTo(allowed.stream()
                        .filter(each -> each.value >= target)
                        .mapToDouble(Choice::cost)
                        .min()
                        .orElseThrow());
        assertThat(at(cheapest, "optimal")).isEqualTo(true);
    }

    @Property(seed = "7", tries = 6)
    void neitherScreeningByBoundsNorThreadsChangeTheDesign(@ForAll long seed) {
        Network network = candidates(seed, 10, 22, false);
        String line = "budget 65 search genetic population 10 generations 6 seed " + seed;
        Report plain = run(network, new AllTerminal(), new Factoring(), line + " screening none threads 1");
        Report screened = run(network, new AllTerminal(), new Factoring(), line + " screening bounds threads 3");
        assertThat(at(screened, "solution")).isEqualTo(at(plain, "solution"));
        assertThat(at(plain, "screened")).isEqualTo(0L);
        assertThat(at(plain, "optimal")).isEqualTo(false);
    }

    @Test
    void theHeuristicFindsWhatBranchAndBoundProves() {
        Network network = candidates(3, 11, 21, false);
        Report proved = run(network, new AllTerminal(), new Frontier(), "budget 70 search exhaustive");
        Report found = run(network, new AllTerminal(), new Frontier(), "budget 70");
        assertThat(at(proved, "optimal")).isEqualTo(true);
        assertThat((double) at(found, "result", "value"))
                .isCloseTo((double) at(proved, "result", "value"), within(1e-12));
    }

    @Test
    void samplesProveNothingAndTheWinnerIsSampledAfresh() {
        Network network = candidates(4, 6, 13, false);
        PlainTask task = new PlainTask(
                network,
                new WeakestSensor(),
                new MonteCarlo(),
                "sinks",
                "0",
                "budget",
                "45",
                "samples",
                "2000",
                "search",
                "exhaustive");
        Report report = new Topology().perform(task);
        Estimate again = new MonteCarlo()
                .estimate(
                        Problems.of(report.network().orElseThrow(), new WeakestSensor(), "sinks", "0"),
                        Run.start(Arguments.of("samples", "2000")));
        assertThat(at(report, "result", "guarantee")).isEqualTo("confidence");
        assertThat(at(report, "result", "value")).isEqualTo(again.value().value());
        assertThat(at(report, "optimal")).isEqualTo(false);
        assertThat(task.warnings()).anyMatch(warning -> warning.contains("compared by samples"));
    }

    @Test
    void aTimeLimitKeepsAnAllowedDesign() {
        PlainTask task = new PlainTask(
                candidates(5, 30, 60, false), new AllTerminal(), new Frontier(), "budget", "170", "time-limit", "1ms");
        Report report = new Topology().perform(task);
        assertThat(((BigDecimal) at(report, "solution", "cost")).doubleValue()).isLessThanOrEqualTo(170);
        assertThat((double) at(report, "result", "value")).isPositive();
        assertThat(at(report, "optimal")).isEqualTo(false);
        assertThat(task.warnings()).anyMatch(warning -> warning.contains("stopped"));
    }

    @Test
    void eachPointOfTheCurveIsTheBestForItsBudget() {
        Network network = candidates(8, 5, 8, false);
        Report report = run(network, new AllTerminal(), new Frontier(), "budget 40 curve 4");
        List<Choice> all = everyDesign(network, new AllTerminal(), 4);
        for (int point = 0; point < 4; point++) {
            double budget = ((BigDecimal) at(report, "curve", point, "budget")).doubleValue();
            assertThat((double) at(report, "curve", point, "value"))
                    .isCloseTo(
                            all.stream()
                                    .filter(each -> each.cost <= budget)
                                    .mapToDouble(Choice::value)
                                    .max()
                                    .orElseThrow(),
                            within(1e-12));
        }
    }

    @Test
    void anInfeasibleProblemNamesItsConstraint() {
        Network square = Networks.complete(4, Probability.working(0.9));
        Map<String, String> faults = Map.of(
                "budget 2", "The least budget that connects the network is 3.",
                "budget 5 max-diameter 1", "That diameter needs a budget of 6.",
                "target 0.9999", "no design reaches --target 0.9999",
                "seed 1", "neither a budget nor a target");
        faults.forEach((line, message) -> assertThatThrownBy(() -> run(square, new AllTerminal(), new Frontier(), line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
        assertThatThrownBy(() -> run(
                        Networks.grid(1, 4, Probability.working(0.9)),
                        new AllTerminal(),
                        new Frontier(),
                        "budget 9 max-diameter 2"))
                .hasMessageContaining("the diameter is 3");
    }
}
