package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netrel.format.Maps.feature;
import static org.netrel.format.Maps.inMetres;
import static org.netrel.format.Maps.kilometres;
import static org.netrel.format.Maps.layer;
import static org.netrel.format.Maps.line;
import static org.netrel.format.Maps.point;
import static org.netrel.format.Maps.q;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Position;

class GeoJsonTest {
    private static final String BRITISH =
            "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::27700\"}}";

    @Test
    void lengthIsMeasuredAlongTheRouteUnlessAStatedOneFits() {
        assertThat(kilometres(
                        Reading.of(layer(line("", 0, 0, 1, 0, 1, 1))).network().link(0)))
                .isCloseTo(222.39, within(0.01));
        assertThat(kilometres(Reading.of(layer(line("length: 240", 0, 0, 1, 0, 1, 1)))
                        .network()
                        .link(0)))
                .isEqualTo(240);

        String inMetres = layer(line("length: 240000", 0, 0, 1, 0, 1, 1));
        assertThat(kilometres(Reading.of(inMetres).network().link(0))).isCloseTo(222.39, within(0.01));
        assertThat(Reading.of(inMetres).warnings()).contains("--length-unit");
        assertThat(kilometres(Reading.of(inMetres, "length-unit", "m").network().link(0)))
                .isEqualTo(240);
    }

    /** The Ordnance Survey's worked example, at Caister; the shift of datum is good to a few metres. */
    @Test
    void aProjectedSystemIsHonouredWhereverItIsNamed() {
        String map = layer(line("from: a, to: b", 651409.903, 313177.270, 651409.903, 314177.270));
        for (Reading read : List.of(
                Reading.of(map.replaceFirst("\\{", "{" + BRITISH + ", ")),
                Reading.of(map.replaceFirst("}$", ", " + BRITISH + "}")),
                Reading.of(map.replace("\"coordinates\"", BRITISH + ", \"coordinates\"")),
                Reading.of(map, "crs", "EPSG:27700"))) {
            assertThat(read.node("a").position().orElseThrow().distanceTo(Position.geographic(52.657979, 1.716052)))
                    .isLessThan(0.01);
            assertThat(kilometres(read.network().link(0))).isCloseTo(1, within(0.005));
        }
        assertThat(Reading.of(map).warnings()).contains("no longitude and latitude", "--crs");
        assertThat(Reading.of(map).node("a").position()).contains(Position.of(651409.903, 313177.270));
        assertThat(Reading.refusal(map, "crs", "EPSG:1111")).contains("EPSG:1111", "ogr2ogr");
        assertThat(Reading.refusal(map, "crs", "EPSG:5880")).contains("not one that netrel can convert");
    }

    @Test
    void smallProjectedCoordinatesAreNotTakenForDegrees() {
        assertThat(kilometres(Reading.of(layer(line("", 0, 0, 80, 0)), "crs", "3857")
                        .network()
                        .link(0)))
                .isCloseTo(0.08, within(0.001));
    }

    @Test
    void spansHoldTheirNodes() {
        String start = "start: {id: n1, name: Alpha, location: {type: Point, coordinates: [1, 2]}}";
        String map = layer(
                line(
                        "id: s1, " + start + ", end: {id: n2, name: Beta}, owner: {name: Q}, srlg: [d1, d2]",
                        3,
                        4,
                        1,
                        2.001),
                line("id: s2, " + start + ", end: {id: n3}", 1, 2, 5, 6));

        Reading read = Reading.of(map);

        assertThat(read.links()).isEqualTo("n1-n2 n1-n3");
        assertThat(read.node("Alpha").position()).contains(Position.geographic(2, 1));
        assertThat(read.node("Beta").position()).contains(Position.geographic(4, 3));
        assertThat(read.network().link(0).attributes())
                .containsEntry("owner.name", "Q")
                .containsEntry("srlg", "d1;d2");
        assertThat(Reading.refusal(map, "map", "from=start.nom,to=end.name")).contains("start.nom", "start.name");
    }

    @Test
    void nodesArePlacedThoughLinesAreDrawnBackwards() {
        Reading read = Reading.of(layer(line("from: a, to: b", 1, 0, 0, 0), line("from: b, to: c", 1, 0, 2, 0)));

        assertThat(Stream.of("a", "b", "c")
                        .map(id -> read.node(id).position().orElseThrow().x()))
                .containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void pointsAreKnownByTheAttributeThatTheLinksUse() {
        String sites = layer(
                feature("id: 0, asset: a, q: 0.25, X: 500000", "Point", "[10.125, 50, 99]"),
                feature("id: 1, asset: b", "MultiPoint", "[[11, 50]]"));

        Reading read = Maps.with("from,to\na,b\n", "nodes", sites, "decimal", "comma");

        assertThat(read.network().nodeCount()).isEqualTo(2);
        assertThat(read.node("a").position()).contains(Position.geographic(50, 10.125));
        assertThat(q(read.node("a"))).isEqualTo(0.25);
        assertThat(read.warnings()).contains("known by 'asset'");
    }

    @Test
    void sequencesSortedMembersAndOtherGeometriesAreRead() {
        String sorted =
                "{\"features\": [{\"geometry\": {\"coordinates\": [[[0, 0], [1, 0]], [[2, 0], [1, 0]]], \"type\":"
                        + " \"MultiLineString\"}, \"id\": 7, \"properties\": null, \"type\": \"Feature\"}], \"type\": \"FeatureCollection\"}";
        assertThat(Reading.of(Source.ofText("map.json", sorted), Arguments.NONE, false)
                        .network()
                        .links())
                .extracting(Link::id)
                .containsExactly("7");

        Reading read = Reading.of("\u001e" + line("", 0, 0, 1, 0) + "\n\u001e"
                + feature("", "Polygon", "[[[0, 0], [1, 0], [1, 1], [0, 0]]]")
                + "\n\u001e{\"type\": \"Feature\", \"geometry\": null, \"properties\": {\"id\": 3}}\n");
        assertThat(read.network().elementCount()).isEqualTo(3);
        assertThat(read.warnings()).contains("1 feature with an area", "line 2", "1 feature with no geometry");
        assertThat(Reading.of("{\"nodes\": [{\"id\": \"a\", \"type\": \"Feature\"}], \"links\": [[\"a\", \"a\"]]}")
                        .warnings())
                .contains("self-loop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LineString | [[0, 0], [1]]        | a position lacks a coordinate
            LineString | [[0, 0], [1, "x"]]   | 'x' is not a number
            LineString | [[0, 0], [1, null]]  | lacks a coordinate
            LineString | [0, 0]               | not those of a LineString
            Curve      | [[0, 0], [1, 1]]     | 'Curve' is unknown
            LineString | [[0, 0], [1, 1e999]] | '1e999' is not a number
            LineString | [[0, 0], [1, 1]      | malformed
            """)
    void aBadGeometryIsRefusedAtItsLine(String type, String coordinates, String message) {
        assertThat(Reading.refusal(layer(point("A", 0, 0), feature("", type, coordinates))))
                .contains("line 3", message);
    }

    @Test
    void whatIsWrittenReadsBackWhole() throws IOException {
        String json = """
                {"format": "netrel/2", "name": "All \\"of\\" it", "attributes": {"demand-unit": "MW"},
                 "nodes": [{"id": "01", "label": "One", "lat": 1e-7, "lon": 2, "q": 1e-30, "sink": true, "code": "007"},
                  {"id": "b", "lat": 1, "lon": 3, "demand": "1.50"}, {"id": "lost"}],
                 "links": [{"id": "1", "from": "01", "to": "b", "p": 0.9, "directed": "true", "hazards": "h"},
                  {"id": "2", "from": "b", "to": "01", "p": 0.5, "length": "300", "geometry": "LINESTRING (3 1, 3 0, 2 0.0000001)"},
                  {"id": "3", "from": "b", "to": "lost", "p": 0.5, "cost": 2}],
                 "demands": [{"from": "01", "to": "b", "volume": 1.125}], "hazards": [{"id": "h", "q": 0.125, "exclusive": "x"}],
                 "units": [{"id": "u", "feeds": "b", "supply": "5", "q": 0.1}]}
                """;
        for (String text : List.of(json, json.replace("\"lat\"", "\"y\"").replace("\"lon\"", "\"x\""))) {
            Network network = Reading.of(text).network();
            List<String> warnings = new ArrayList<>();

            Network again = Reading.of(Reading.write(network, "geojson", warnings), Arguments.NONE)
                    .network();

            assertThat(new String(Reading.write(again, "json", warnings), StandardCharsets.UTF_8))
                    .isEqualTo(new String(Reading.write(network, "json", warnings), StandardCharsets.UTF_8));
            assertThat(warnings).anyMatch(warning -> warning.contains("2 of 6 features have no place"));
        }
    }

    @Test
    void filesThatNeedConvertingGetTheCommand() throws IOException {
        Map<String, byte[]> files = Map.of(
                "map.geojson 'my pipes'`", HexFormat.of().parseHex("0000270a00000000"),
                "/vsizip/'my pipes' LAYER", Maps.zip("readme.txt", "Pipes", "gis/pipes.dbf", "\3"),
                "ogrinfo 'my pipes'", ("SQLite format 3" + "\0".repeat(85)).getBytes(StandardCharsets.UTF_8));
        files.forEach((command, bytes) -> assertThatThrownBy(
                        () -> Reading.of(Source.ofBytes("my pipes", bytes), Arguments.NONE, false))
                .hasMessageContainingAll("ogr2ogr -f GeoJSON", command));
    }
}
