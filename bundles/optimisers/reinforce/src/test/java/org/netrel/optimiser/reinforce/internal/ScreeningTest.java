package org.netrel.optimiser.reinforce.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Variants;
import org.netrel.measure.connectivity.internal.AllTerminal;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.Networks;
import org.netrel.testkit.PlainTask;

class ScreeningTest {
    private static final int NODES = 34;

    /** A tree with a few chords, failing nodes and a hazard. */
    private static Network sparse(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ends = IntStream.range(1, NODES + 5)
                .flatMap(link -> link < NODES
                        ? IntStream.of(link, random.nextInt(Math.max(0, link - 4), link))
                        : random.ints(0, NODES).distinct().limit(2))
                .toArray();
        Network network = Networks.of(NODES, Probability.ALWAYS_WORKS, ends);
        return network.withLinks(network.links().stream()
                        .map(link -> link.toBuilder()
                                .probability(Probability.failing(random.nextDouble(0.001, 0.05)))
                                .attributes(Hazard.joining(link, random.nextInt(12) == 0 ? List.of("duct") : List.of()))
                                .build())
                        .toList())
                .withNodes(network.nodes().stream()
                        .map(node -> node.id().equals("0")
                                ? node
                                : node.toBuilder()
                                        .probability(Probability.failing(0.001))
                                        .build())
                        .toList())
                .withHazards(List.of(new Hazard(Node.of("duct")).with(Probability.failing(0.02))));
    }

    @Property(seed = "21", tries = 6)
    void itsRankingIsThatOfSolvingEachCandidate(@ForAll long seed, @ForAll boolean perCost) {
        SplittableRandom random = new SplittableRandom(~seed);
        Network network = sparse(seed);
        List<Link> links = IntStream.range(0, NODES * NODES)
                .filter(pair -> pair / NODES < pair % NODES && (pair / NODES < 2 || random.nextInt(8) == 0))
                .mapToObj(pair -> Link.builder("new" + pair, "" + pair / NODES, "" + pair % NODES)
                        .probability(Probability.failing(random.nextDouble(0.1)))
                        .cost(random.nextDouble(1, 2))
                        .attributes(random.nextInt(5) == 0 ? Map.of("hazards", "duct") : Map.of())
                        .build())
                .toList();
        for (Measure measure : List.of(new AllTerminal(), new KTerminal(), new Supply())) {
            Task task = new PlainTask(network, measure, new Frontier(), "terminals", "3,30", "sources", "0,20");
            Run run = Runs.inFull(task.run());
            Estimate before = task.estimate(task.problem(), Runs.inFull(run));
            Variants variants = new Variants(task, before);
            Round round = new Round(variants, network, before, true, new Round.Pace(links.size(), 1e3, 0), run);
            SharedPasses passes = new SharedPasses(variants, network, before, run);
            List<Move> each = round.evaluate(links.stream().map(List::of).toList());

            List<Estimate> shared = passes.outcomes(links.subList(0, NODES - 1)).orElseThrow();
            IntStream.range(0, shared.size())
                    .forEach(i ->
                            Agreement.assertExact(shared.get(i), each.get(i).estimate()));

            Request request = new Request(true, 1, 1, Double.POSITIVE_INFINITY, perCost, false, 1e3, 3, true);
            Screening.Outcome outcome =
                    new Screening(request, round, passes, network, before, links, Double.POSITIVE_INFINITY).run();
            List<Move> expected =
                    each.stream().sorted(Move.bestFirst(perCost, false)).toList();
            List<Move> found = outcome.moves().stream()
                    .sorted(Move.bestFirst(perCost, false))
                    .toList();
            for (int rank = 0; rank < 3; rank++) {
                assertEquals(expected.get(rank).links(), found.get(rank).links(), measure.id());
            }
            // Between two terminals, most links have an end that could gain all.
            assertTrue(measure instanceof KTerminal || outcome.ruledOut().size() > 10, measure.id());
            assertEquals(
                    links.size(), outcome.moves().size() + outcome.ruledOut().size());
        }
    }
}
