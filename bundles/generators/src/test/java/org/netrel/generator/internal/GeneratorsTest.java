package org.netrel.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.network.Network;

class GeneratorsTest {
    @Test
    void sizesAreAsAsked() {
        assertThat(new Grid()
                        .generate(Arguments.of("rows", "3", "columns", "4"))
                        .linkCount())
                .isEqualTo(17);
        assertThat(new Complete().generate(Arguments.of("nodes", "9")).linkCount())
                .isEqualTo(36);
        assertThat(new RandomLinks()
                        .generate(Arguments.of("nodes", "9", "links", "20"))
                        .linkCount())
                .isEqualTo(20);
        assertThat(new ScaleFree().generate(Arguments.of("nodes", "50")).linkCount())
                .isEqualTo(3 + 47 * 2);
    }

    @Test
    void theSeedDecidesTheNetwork() {
        Arguments arguments = Arguments.of("nodes", "30", "links", "40");

        assertThat(new RandomLinks().generate(arguments).links())
                .isEqualTo(new RandomLinks().generate(arguments).links())
                .isNotEqualTo(
                        new RandomLinks().generate(arguments.with("seed", "2")).links());
    }

    @Test
    void aFieldLinksJustThePairsInRange() {
        Network field = new SensorField().generate(Arguments.of("nodes", "100", "range", "2"));

        long closePairs = field.nodes().stream()
                .flatMap(a -> field.nodes().stream()
                        .filter(b -> a.position()
                                        .orElseThrow()
                                        .distanceTo(b.position().orElseThrow())
                                <= 2))
                .count();

        assertThat(2L * field.linkCount()).isEqualTo(closePairs - 100);
    }

    @Test
    void aHugeNetworkIsRefused() {
        assertThatThrownBy(() -> new Complete().generate(Arguments.of("nodes", "1e6")))
                .isInstanceOf(LimitException.class);
    }
}
