package org.netrel.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private final Network network = Network.builder("cities")
            .add(Node.builder("1").label("Paris").build())
            .add(Node.builder("01").label("Paris").build())
            .add(Node.builder("2").label("Washington, DC").build())
            .add(Node.builder("3").label("1").build())
            .link("1", "2", null)
            .link("2", "1", null)
            .build();

    @Test
    void anIdWinsOverALabelAndIsText() {
        assertThat(network.resolve(List.of("01", "1", "Washington", "DC", "1"))).containsExactly(1, 0, 2);
    }

    @Test
    void aRepeatedLabelListsTheIds() {
        assertThatThrownBy(() -> network.resolve(List.of("Paris"))).hasMessageContaining("'1', '01'");
    }

    @Test
    void aMissSuggestsNearNames() {
        assertThatThrownBy(() -> network.resolve(List.of("washington")))
                .hasMessageContaining("Did you mean 'Washington, DC'");
    }

    @Test
    void parallelLinksAreSeparate() {
        assertThat(network.degree(0)).isEqualTo(2);
        assertThat(network.opposite(network.incidentLink(0, 1), 0)).isEqualTo(2);
    }

    @Test
    void aLinkNeedsItsEnds() {
        assertThatThrownBy(() ->
                        network.withLinks(List.of(Link.builder("x", "1", "zed").build())))
                .hasMessageContaining("'zed'");
    }

    @Test
    void aQuarterOfTheEquatorIsTenThousandKilometres() {
        assertThat(Position.geographic(0, 170).distanceTo(Position.geographic(0, -100)))
                .isCloseTo(10_007.5, within(0.1));
    }
}
