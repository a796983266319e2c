package org.netrel.estimator.pathcut.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.network.Network;
import org.netrel.measure.connectivity.internal.KTerminal;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;
import org.netrel.testkit.Problems;

class PathCutBoundsTest {
    @Property(seed = "1", tries = 400)
    void holdsTheTruthForEveryMeasure(@ForAll long seed) {
        Problems.assertBoundsHold(new PathCutBounds(), seed);
    }

    /** The product, over the minimal sets of elements that decide the outcome by all failing or all working, of their not doing so. */
    private static double noMinimalSetOccurs(Problem problem, boolean cuts) {
        int[] elements = problem.uncertainElements();
        boolean[] decides = new boolean[1 << elements.length];
        double product = 1;
        for (int set = 0; set < decides.length; set++) {
            State state = problem.bestState();
            double chance = 1;
            boolean minimal = true;
            for (int i = 0; i < elements.length; i++) {
                boolean member = (set >> i & 1) == 1;
                if (member == cuts) {
                    state.fail(elements[i]);
                }
                if (member) {
                    chance *= cuts
                            ? problem.probability(elements[i]).q()
                            : problem.probability(elements[i]).p();
                    minimal &= !decides[set ^ (1 << i)];
                }
            }
            decides[set] = BruteForce.connected(problem.network(), state, 0, 8) != cuts;
            product *= decides[set] && minimal ? 1 - chance : 1;
        }
        return product;
    }

    @ParameterizedTest
    @CsvSource({"0.99, 1", "1, 0.99", "0.2, 1", "1, 0.1"})
    void reachesEsaryAndProschansBounds(double link, double node) {
        Network grid = Networks.grid(3, 3, Probability.working(link));
        Problem problem = Problems.of(grid, new KTerminal(), "terminals", "0,8")
                .withEach(element -> Probability.working(element >= 9 ? link : element % 8 == 0 ? 1 : node));

        Interval value =
                new PathCutBounds().estimate(problem, Run.start(Arguments.NONE)).value();

        if (link * node > 0.5) {
            assertThat(value.lower()).isCloseTo(noMinimalSetOccurs(problem, true), within(1e-14));
        } else {
            assertThat(value.upper()).isCloseTo(1 - noMinimalSetOccurs(problem, false), within(1e-14));
        }
    }

    @Test
    void findsTheLikeliestCutWhereverItLies() {
        Network grid = Networks.grid(15, 15, Probability.failing(1e-6));
        Problem problem = Problems.of(grid, new KTerminal(), "terminals", "105,119");
        Problem weakened = problem.withEach(
                element -> element >= 225 && grid.from(element - 225) % 15 == 7 && grid.to(element - 225) % 15 == 8
                        ? Probability.failing(0.5)
                        : problem.probability(element));

        assertThat(new PathCutBounds()
                        .estimate(weakened, Run.start(Arguments.NONE))
                        .shortfall()
                        .lower())
                .isCloseTo(Math.pow(0.5, 15), withinPercentage(0.001));
    }
}
