package org.netrel.optimiser.sinks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.estimator.frontier.internal.Frontier;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.design.Score;
import org.netrel.kernel.search.Combinations;
import org.netrel.kernel.search.Scored;
import org.netrel.measure.sensors.internal.ConnectedSensors;
import org.netrel.testkit.Networks;

class ForecastTest {
    /** A ring with chords, whose nodes fail, and some of whose links do. */
    private static Network field(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = 12;
        int[] ends = IntStream.range(0, nodes + 6)
                .flatMap(link -> link < nodes
                        ? IntStream.of(link, (link + 1) % nodes)
                        : random.ints(0, nodes).distinct().limit(2))
                .toArray();
        Network network = Networks.withFailingNodes(
                Networks.of(nodes, Probability.ALWAYS_WORKS, ends), Probability.failing(0.002));
        return network.withLinks(network.links().stream()
                .map(link -> link.toBuilder()
                        .probability(Probability.failing(0.003 * random.nextInt(2)))
                        .build())
                .toList());
    }

    private static Problem problem(Network field, Genome sinks) {
        return Problem.of(field, new ConnectedSensors(), Arguments.of("sinks", Networks.names(sinks.toArray())));
    }

    private static Estimate solve(Network field, Genome sinks) {
        return new Frontier().estimate(problem(field, sinks), Run.start(Arguments.of("threads", "1")));
    }

    @Property(seed = "21", tries = 8)
    void whereFailuresAreRareItsFavouriteIsAsGoodAsTheBestOfAll(@ForAll long seed) {
        Network field = field(seed);
        Genome all = Genome.of(IntStream.range(0, field.nodeCount()));
        Genome first = Genome.of(0, 1);
        Run run = Run.start(Arguments.NONE);
        Forecast forecast = Forecast.of(field, problem(field, first), all, Genome.EMPTY, run)
                .orElseThrow();
        Genome favourite =
                forecast.promising(first, 1, new SplittableRandom(1), run).get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int[] sinks : Combinations.of(field.nodeCount(), 2).toList()) {
            least = Math.min(least, solve(field, Genome.of(sinks)).shortfall().value());
        }
        double shortfall = solve(field, favourite).shortfall().value();
        assertThat(shortfall - 10 * 0.002).isCloseTo(least - 10 * 0.002, withinPercentage(3));
        assertThat(forecast.explains(
                        new Scored(favourite, new Score(Score.Kind.EXACT, 10 - shortfall, shortfall, 10, 0, 0, 1))))
                .isTrue();
        assertThat(forecast.explains(new Scored(favourite, new Score(Score.Kind.EXACT, 9, 1, 10, 0, 0, 1))))
                .isFalse();
    }
}
