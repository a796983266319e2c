package org.netrel.estimator.mergeprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitingTimeTest {
    /** The last of n equal links to be repaired waits at the rates n, n - 1 and so on, times one link's. */
    @ParameterizedTest
    @CsvSource({"3, 1e-9", "40, 1e-6", "200, 0.5", "200, 0.99", "60, 0.1", "900, 1e-3", "5, 1e-290"})
    void agreesWithTheLastOfEqualRepairs(int links, double q) {
        double[] rates = IntStream.range(0, links)
                .mapToDouble(i -> (links - i) * -Math.log(q))
                .toArray();
        double expected = -Math.expm1(links * Math.log1p(-q));
        assertThat(WaitingTime.exceedsOne(rates, links)).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(WaitingTime.uniformised(rates, links)).isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void takesEqualRates() {
        assertThat(WaitingTime.exceedsOne(new double[] {2, 2, 2}, 3))
                .isCloseTo(5 * Math.exp(-2), withinPercentage(1e-8));
    }
}
