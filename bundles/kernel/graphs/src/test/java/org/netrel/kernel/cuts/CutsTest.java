package org.netrel.kernel.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.graph.AllReached;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.reduction.TerminalGraphs;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class CutsTest {
    private static Problem problem(long seed, boolean withStructure) {
        Network network = Networks.random(seed, 7, 10);
        int[] terminals = Networks.randomNodes(seed, network, 7);
        StateFunction.Builder function = StateFunction.probability(
                        () -> state -> BruteForce.connected(network, state, terminals))
                .monotone();
        return Problem.of(network, (withStructure ? function.structure(Connectivity.of(terminals)) : function).build());
    }

    private static boolean works(Problem problem, int[] elements, int failures) {
        State state = problem.bestState();
        IntStream.range(0, elements.length)
                .filter(i -> (failures >> i & 1) == 1)
                .forEach(i -> state.fail(elements[i]));
        double[] output = new double[1];
        problem.function().newEvaluator().evaluate(state, output);
        return output[0] == 1;
    }

    @Property(seed = "1", tries = 400)
    void findsEveryMinimalCutInOrder(@ForAll long seed, @ForAll boolean withStructure) {
        Problem problem = problem(seed, withStructure);
        int[] elements = problem.uncertainElements();
        List<List<Integer>> expected = new ArrayList<>();
        for (int failures = 1; failures < 1 << elements.length; failures++) {
            int set = failures;
            int[] members = IntStream.range(0, elements.length)
                    .filter(i -> (set >> i & 1) == 1)
                    .toArray();
            if (!works(problem, elements, set)
                    && Arrays.stream(members).allMatch(i -> works(problem, elements, set ^ (1 << i)))) {
                expected.add(Arrays.stream(members).mapToObj(i -> elements[i]).toList());
            }
        }
        MinimalCuts.Result result = MinimalCuts.mostProbable(problem, 1000, () -> false);
        assertThat(result.cutShort()).isFalse();
        assertThat(result.cuts().stream()
                        .map(cut -> Arrays.stream(cut.elements()).boxed().toList()))
                .containsExactlyInAnyOrderElementsOf(expected);
        for (int i = 1; i < result.cuts().size(); i++) {
            assertThat(result.cuts().get(i).probability())
                    .isLessThanOrEqualTo(result.cuts().get(i - 1).probability() * (1 + 1e-9));
        }
    }

    @Test
    void findsTheCornersOfALargeGrid() {
        Network grid = Networks.grid(30, 30, Probability.failing(1e-3));
        int[] all = IntStream.range(0, grid.nodeCount()).toArray();
        Problem problem = Problem.of(
                grid,
                StateFunction.probability(() -> AllReached.eachOther(grid, all))
                        .monotone()
                        .structure(Connectivity.of(all))
                        .build());
        assertThat(MinimalCuts.mostProbable(problem, 6, () -> false).cuts().stream()
                        .map(cut -> cut.elements().length))
                .containsExactly(2, 2, 2, 2, 3, 3);
        assertThat(MinimalCuts.mostProbable(problem, 6, () -> true).cutShort()).isTrue();
    }

    @Property(seed = "2", tries = 100)
    void waysRoundFailuresAgreeWithAWholeSearch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network grid = Networks.withFailingNodes(
                Networks.grid(2 + random.nextInt(3), 14, Probability.failing(0.1)), Probability.failing(0.1));
        int[] named = Networks.randomNodes(seed, grid, 30);
        Problem problem = Problem.of(
                grid,
                StateFunction.probability(() -> AllReached.eachOther(grid, named))
                        .structure(Connectivity.of(named))
                        .build());
        CutGraph graph = CutGraph.unreduced(TerminalGraphs.of(problem).orElseThrow());
        int[] terminals = graph.terminals();
        int[] original = Arrays.stream(terminals).map(graph::cell).toArray();
        // The root has no cell of its own.
        original[0] = Arrays.stream(named)
                .filter(node -> Arrays.stream(original).skip(1).noneMatch(other -> other == node))
                .findFirst()
                .orElseThrow();
        ConnectionCheck connection = new ConnectionCheck(graph, terminals);
        for (int trial = 0; trial < 100; trial++) {
            State state = problem.bestState();
            boolean[] down = new boolean[graph.elementCount()];
            IntList failed = new IntList();
            for (int element : graph.fallible()) {
                if (random.nextDouble() < 0.06) {
                    down[element] = true;
                    failed.add(element);
                    state.fail(graph.cell(element));
                }
            }
            int count = 1 + random.nextInt(terminals.length);
            assertThat(connection.holds(down, failed, count))
                    .isEqualTo(AllReached.eachOther(grid, Arrays.copyOf(original, count))
                            .test(state));
        }
    }
}
