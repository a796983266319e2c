package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netrel.format.Maps.feature;
import static org.netrel.format.Maps.layer;
import static org.netrel.format.Maps.line;
import static org.netrel.format.Maps.point;
import static org.netrel.format.Maps.q;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;

/** Hazards that follow from routes. */
class DuctsTest {
    /** Both links leave A through the same 4 km, 10 m apart. */
    private static final String MAP = layer(
            point("A", 0, 0),
            point("B", 4000, 6000),
            point("C", 4000, -1010),
            line("id: north, from: A, to: B", 0, 0, 4000, 0, 4000, 6000),
            line("id: south, from: A, to: C", 0, -10, 4000, -10, 4000, -1010));

    private static final String[] RULE = {"failures-per-km", "0.5", "repair-hours", "10", "cost-per-km", "2"};

    private final List<String> warnings = new ArrayList<>();

    private Network model(byte[] file, String... options) {
        Arguments arguments = Arguments.of(Maps.IN_METRES).withAll(Arguments.of(options));
        Modelling modelling = new Modelling(arguments, Modelling.Locator.NONE, warnings::add);
        Network read = Reading.FILES
                .read(Source.ofBytes("map", file), false, arguments, Reading.FORMATS, warnings::add)
                .network();
        return modelling.derive(modelling.withDucts(read, null), false);
    }

    private Network model(String map, String... options) {
        return model(map.getBytes(StandardCharsets.UTF_8), options);
    }

    private static String[] corridor(String[] rule) {
        return Stream.concat(Stream.of("corridor", "25m"), Stream.of(rule)).toArray(String[]::new);
    }

    private static void assertShares(Network network) {
        assertThat(network.hazards()).extracting(Hazard::id).containsExactly("duct-1");
        assertThat(q(network.hazards().get(0).cause())).isCloseTo(20.0 / 8786, withinPercentage(1e-7));
        assertThat(q(network.link(0))).isCloseTo(30.0 / 8796, withinPercentage(1e-7));
        assertThat(q(network.link(1))).isCloseTo(5.0 / 8771, withinPercentage(1e-7));
        assertThat(network.links()).allMatch(link -> Hazard.namedBy(link).equals(List.of("duct-1")));
    }

    @Test
    void theSharedStretchMovesFromTheLinksRatesToADuct() {
        Network network = model(MAP, corridor(RULE));

        assertShares(network);
        assertThat(network.links()).extracting(Maps::kilometres).containsExactly(10.0, 5.0);
        assertThat(network.links())
                .extracting(link -> link.cost().orElseThrow())
                .containsExactly(20.0, 10.0);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "geojson"})
    void itMovesOnceWhateverWasConverted(String format) throws IOException {
        for (Network first : List.of(model(MAP), model(MAP, "corridor", "25m"), model(MAP, corridor(RULE)))) {
            byte[] converted = Reading.write(first, format, warnings);

            assertShares(model(converted, corridor(RULE)));
            if (!first.hazards().isEmpty()) {
                assertShares(model(converted, RULE));
            }
        }
    }

    @Test
    void linksOwnRatesAndRepairTimesServeTheirDuct() {
        assertShares(model(MAP.replace("from: A", "from: A, mttr: 10, 'failures per km': 0.5"), "corridor", "25m"));
    }

    @Test
    void aStatedProbabilityStaysWithAWarning() {
        assertThat(q(model(MAP.replace("id: north", "id: north, q: 0.1"), corridor(RULE))
                        .link(0)))
                .isEqualTo(0.1);
        assertThat(warnings).singleElement().asString().contains("add to the failures of 1 link");
    }

    @Test
    void linksWithNoRouteRunStraight() {
        Network network = model("""
                {"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 3000, "y": 5}, {"id": "c", "x": 9000, "y": 0}],
                 "links": [{"from": "a", "to": "b"}, {"from": "a", "to": "c"}]}""", corridor(RULE));

        assertThat(Field.LENGTH.amount(network.hazards().get(0).cause()).orElseThrow())
                .isCloseTo(3, within(1e-3));
        assertThatThrownBy(() -> model("a b", "corridor", "25m")).hasMessageContaining("needs routes");
    }

    @Test
    void aDiscHitsTheRouteAndNotTheStraightLine() {
        String discs = layer(
                feature("name: corner, q: 0.1, radius: 100", "Point", "[4050, 500]"),
                feature("name: chord, q: 0.1, radius: 100", "Point", "[2000, 3000]"));

        assertThat(Hazard.namedBy(Maps.with(MAP, "hazards", discs, Maps.IN_METRES)
                        .network()
                        .link(0)))
                .containsExactly("corner");
    }
}
