package org.netrel.measure.demand.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Field;
import org.netrel.testkit.Flows;
import org.netrel.testkit.Networks;

class CapacityTest {
    private static final Arguments LIMITED = Arguments.of("capacities", "true");
    private static final int STATES = 6;
    private static final Probability LINK = Probability.working(0.9);

    private static double value(Evaluator evaluator, State state) {
        double[] output = new double[1];
        evaluator.evaluate(state, output);
        return output[0];
    }

    private static Map<Object, Double> limitsAlong(Network network, List<Integer> path, double usual) {
        Map<Object, Double> limits = new HashMap<>();
        path.forEach(step ->
                limits.put(step, Field.CAPACITY.amount(network.link(step / 2)).orElse(usual)));
        return limits;
    }

    /** By a variable for each path from each source or unit to each consumer. */
    private static double supplied(Problem problem, State state, double usual, IntToDoubleFunction demand) {
        Network stated = problem.stated();
        Network network = problem.network();
        PackingProgram program = new PackingProgram();
        for (int source = 0; source < network.nodeCount(); source++) {
            double supply = Field.SUPPLY.amount(network.node(source)).orElse(0);
            int start = source < stated.nodeCount()
                    ? source
                    : stated.indexOf(stated.units()
                                    .get(source - stated.nodeCount())
                                    .node())
                            .orElseThrow();
            for (int end = 0; end < stated.nodeCount() && supply > 0 && state.nodeWorks(source); end++) {
                for (List<Integer> path : Flows.paths(network, state, start, end)) {
                    Map<Object, Double> limits = limitsAlong(network, path, usual);
                    limits.put("from " + source, supply);
                    limits.put("to " + end, demand.applyAsDouble(end));
                    program.add(limits);
                }
            }
        }
        return program.solve();
    }

    private static double carried(Network network, State state) {
        PackingProgram program = new PackingProgram();
        for (int i = 0; i < network.demands().size(); i++) {
            Demand demand = network.demands().get(i);
            for (List<Integer> path : paths(network, state, demand)) {
                Map<Object, Double> limits = limitsAlong(network, path, Double.POSITIVE_INFINITY);
                limits.put("demand " + i, demand.volume());
                program.add(limits);
            }
        }
        return program.solve();
    }

    private static List<List<Integer>> paths(Network network, State state, Demand demand) {
        return Flows.paths(
                network,
                state,
                network.indexOf(demand.from()).orElseThrow(),
                network.indexOf(demand.to()).orElseThrow());
    }

    private static double demandAt(Network network, int node) {
        return Field.DEMAND.amount(network.node(node)).orElse(0);
    }

    @Property(seed = "19", tries = 150)
    void supplyIsTheOptimumOfItsLinearProgram(@ForAll long seed, @ForAll boolean units) {
        Network plain = Flows.random(seed, 7, 20);
        Network network = units ? Flows.withUnits(plain, seed) : plain;
        Problem problem = Problem.of(network, new Supply(), LIMITED.with("link-capacity", "2"));
        Evaluator evaluator = problem.function().newEvaluator();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < STATES; i++) {
            State state = Flows.randomState(problem, 0.06 * i, random);
            assertThat(value(evaluator, state))
                    .isCloseTo(supplied(problem, state, 2, node -> demandAt(network, node)), within(1e-9));
        }
    }

    @Property(seed = "20", tries = 150)
    void aShortageIsSharedAsEvenlyAsTheLinksAllow(@ForAll long seed) {
        Network network = Flows.random(seed, 7, 20);
        Problem problem = Problem.of(network, new Supply(), LIMITED);
        Parts parts = problem.function().parts().orElseThrow();
        State state = Flows.randomState(problem, 0.1, new SplittableRandom(seed));
        double[] shares = new double[parts.count()];
        parts.function().newEvaluator().evaluate(state, shares);
        // For each share, those who get no more than it get all that the network could bring them alone.
        for (double most : shares) {
            double[] asked = new double[network.nodeCount()];
            double[] given = new double[asked.length];
            for (int part = 0; part < shares.length; part++) {
                boolean among = shares[part] <= most + 1e-9;
                asked[parts.nodes(part)[0]] = among ? parts.weight(part) : 0;
                given[parts.nodes(part)[0]] = among ? parts.weight(part) * shares[part] : 0;
            }
            for (double[] demands : List.of(asked, given)) {
                assertThat(supplied(problem, state, Double.POSITIVE_INFINITY, node -> demands[node]))
                        .isCloseTo(Arrays.stream(given).sum(), within(1e-8));
            }
        }
    }

    @Property(seed = "21", tries = 100)
    void withoutCapacitiesAnyUnitServesAllThatItsNodeReaches(@ForAll long seed) {
        Network network = Flows.withUnits(Flows.random(seed, 6, 20), seed);
        Problem problem = Problem.of(network, new Supply(), Arguments.NONE);
        State state = Flows.randomState(problem, 0.3, new SplittableRandom(seed));
        double served = IntStream.range(0, network.nodeCount())
                .filter(node -> IntStream.range(0, network.units().size())
                        .anyMatch(unit -> state.nodeWorks(network.nodeCount() + unit)
                                && !Flows.paths(
                                                problem.network(),
                                                state,
                                                Integer.parseInt(network.units()
                                                        .get(unit)
                                                        .node()),
                                                node)
                                        .isEmpty()))
                .mapToDouble(node -> demandAt(network, node))
                .sum();
        assertThat(value(problem.function().newEvaluator(), state)).isCloseTo(served, within(1e-9));
    }

    @Property(seed = "22", tries = 100)
    void theBestRoutingIsTheOptimumOfItsLinearProgram(@ForAll long seed) {
        Network network = Flows.random(seed, 9, 30);
        Problem problem = Problem.of(network, new Traffic(), LIMITED);
        Evaluator evaluator = problem.function().newEvaluator();
        double total = problem.scale().greatest();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < STATES; i++) {
            State state = Flows.randomState(problem, 0.04 * i, random);
            double best = carried(network, state);
            assertThat(value(evaluator, state)).isCloseTo(best, within(1e-8));
            for (double off : new double[] {0, 1e-6}) {
                double share = Math.min(1, Math.max(0, best / total) + off);
                StateFunction reaching = new Traffic().bind(network, LIMITED.with("share", Double.toString(share)));
                assertThat(value(reaching.newEvaluator(), state)).isEqualTo(share * total < best + 1e-8 ? 1 : 0);
            }
        }
    }

    @Property(seed = "23", tries = 150)
    void shortestRoutingSplitsAtEachHop(@ForAll long seed) {
        Network network = Flows.random(seed, 8, 30);
        Problem problem = Problem.of(network, new Traffic(), LIMITED.with("routing", "shortest"));
        State state = Flows.randomState(problem, 0.1, new SplittableRandom(seed));
        Map<Integer, Double> loads = new HashMap<>();
        List<List<List<Integer>>> shortest = new ArrayList<>();
        for (Demand demand : network.demands()) {
            ToIntFunction<List<Integer>> tenths = path -> path.stream()
                    .mapToInt(step ->
                            network.link(step / 2).attributes().get("metric").charAt(2) - '0')
                    .sum();
            List<List<Integer>> all = paths(network, state, demand);
            int least = all.stream().mapToInt(tenths).min().orElse(0);
            shortest.add(all.stream()
                    .filter(path -> tenths.applyAsInt(path) == least)
                    .toList());
            split(shortest.get(shortest.size() - 1), 0, demand.volume(), loads);
        }
        double served = IntStream.range(0, shortest.size())
                .filter(i -> !shortest.get(i).isEmpty()
                        && shortest.get(i).stream()
                                .flatMap(List::stream)
                                .allMatch(step -> loads.get(step)
                                        <= Field.CAPACITY
                                                        .amount(network.link(step / 2))
                                                        .orElse(1e9)
                                                + 1e-10))
                .mapToDouble(i -> network.demands().get(i).volume())
                .sum();
        assertThat(value(problem.function().newEvaluator(), state)).isCloseTo(served, within(1e-9));
    }

    private static void split(List<List<Integer>> paths, int hop, double volume, Map<Integer, Double> loads) {
        Map<Integer, List<List<Integer>>> onward =
                paths.stream().filter(path -> path.size() > hop).collect(Collectors.groupingBy(path -> path.get(hop)));
        onward.forEach((step, own) -> {
            loads.merge(step, volume / onward.size(), Double::sum);
            split(own, hop + 1, volume / onward.size(), loads);
        });
    }

    /** A line a - b - c, whose second link has room for 3 of the 5 that c wants from a. */
    private static Network narrowLine() {
        return Network.builder("line")
                .add(Node.builder("a").attributes(Map.of("supply", "9")).build())
                .add(Node.of("b"))
                .add(Node.builder("c").attributes(Map.of("demand", "5")).build())
                .add(Link.builder("wide", "a", "b")
                        .probability(LINK)
                        .attributes(Map.of("capacity", "8"))
                        .build())
                .add(Link.builder("narrow", "b", "c")
                        .probability(LINK)
                        .attributes(Map.of("capacity", "3"))
                        .build())
                .add(new Demand("a", "c", 5))
                .build();
    }

    @Test
    void anIntactNetworkThatFallsShortSaysWhere() {
        Network line = narrowLine();
        for (StateFunction function : List.of(
                new Supply().bind(line, LIMITED),
                new Traffic().bind(line, LIMITED.with("share", "1")),
                new Traffic().bind(line, LIMITED.with("routing", "shortest")))) {
            assertThat(function.warnings()).singleElement().asString().contains("c. ", "limit it: b - c.");
            assertThat(function.assumption().orElseThrow()).contains("transport model");
            double[] limiting = new double[2];
            function.bottlenecks().orElseThrow().newEvaluator().evaluate(new State(line), limiting);
            assertThat(limiting).containsExactly(0, 1);
        }
    }

    @Test
    void capacitiesThatAreNotUsedAreWarnedOf() {
        for (Measure measure : List.of(new Supply(), new Traffic())) {
            assertThat(measure.bind(narrowLine(), Arguments.NONE).warnings())
                    .singleElement()
                    .asString()
                    .contains("--capacities");
            assertThatThrownBy(() -> measure.bind(narrowLine(), Arguments.of("link-capacity", "1")))
                    .hasMessageContaining("without --capacities");
        }
    }

    @Test
    void theDefaultMeasureFollowsTheData() {
        Network both = narrowLine();
        Network ofNodes = Flows.withUnits(Networks.grid(2, 2, LINK), 1);
        assertThat(new Traffic().preference(both, LIMITED)).isGreaterThan(new Supply().preference(both, LIMITED));
        assertThat(new Traffic().preference(both, Arguments.NONE)).isZero();
        assertThat(new Supply().preference(both, Arguments.NONE)).isZero();
        assertThat(new Supply().preference(Flows.oneWay(both, 1), Arguments.NONE))
                .isGreaterThan(10);
        assertThat(new Supply().preference(ofNodes, Arguments.NONE)).isGreaterThan(50);
    }
}
