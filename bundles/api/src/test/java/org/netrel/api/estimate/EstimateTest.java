package org.netrel.api.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.measure.Scale;

class EstimateTest {
    @Test
    void aThresholdNearOneIsDecidedByTheFailure() {
        Estimate estimate = Estimate.exact(Scale.PROBABILITY, 1, 1e-20);

        assertThat(estimate.decide(BigDecimal.ONE)).isEqualTo(Decision.BELOW);
        assertThat(estimate.decide(new BigDecimal("0.9999999999999999999"))).isEqualTo(Decision.ABOVE);
    }

    @Test
    void roundingDoesNotPutAnExactValueBelowItself() {
        assertThat(Estimate.exact(Scale.PROBABILITY, 0.81, Math.nextUp(0.19)).decide(new BigDecimal("0.81")))
                .isEqualTo(Decision.ABOVE);
    }

    @Test
    void boundsAroundTheThresholdDecideNothing() {
        Estimate wide = Estimate.bounds(Scale.PROBABILITY, 0.5, 0.125, 0.375);
        Estimate both = wide.intersect(Estimate.bounds(Scale.PROBABILITY, 0.75, 0, 0.25));

        assertThat(wide.decide(new BigDecimal("0.7"))).isEqualTo(Decision.UNDECIDED);
        assertThat(both.decide(new BigDecimal("0.7"))).isEqualTo(Decision.ABOVE);
        assertThat(both.value()).isEqualTo(Interval.between(0.75, 0.875));
    }

    @Test
    void aChildStopsWithItsParentButHasItsOwnGoal() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Run parent = Run.start(Arguments.of("time-limit", "1h"), Plugins.of(), new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        });
        Run child = parent.child(Arguments.of("time-limit", "2h"), Monitor.NONE);
        Run sibling = parent.child(Arguments.NONE, Monitor.NONE);

        child.publish(Estimate.exact(Scale.PROBABILITY, 1, 0));

        assertThat(child.secondsLeft()).isLessThanOrEqualTo(3600);
        assertThat(List.of(child.isStopped(), sibling.isStopped(), parent.isStopped()))
                .containsExactly(true, false, false);
        cancelled.set(true);
        assertThat(sibling.isStopped()).isTrue();
    }
}
