package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** What each format's reader finds in its sample. */
class FormatsTest {
    @Test
    void nativeJsonIsTakenAsWritten() {
        Reading read = Reading.of(Samples.JSON);
        assertThat(read.network().name()).isEqualTo("Ring");
        assertThat(read.links()).isEqualTo("01-1:0.9 1-01:1.0");
        assertThat(read.network().link(1).probability().orElseThrow().q()).isEqualTo(1e-30);
        assertThat(read.node("01"))
                .isEqualTo(Node.builder("01")
                        .label("Depot")
                        .probability(Probability.failing(1e-5))
                        .position(Position.of(0, 2))
                        .sensor(false)
                        .build());
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void nodeLinkJson() {
        assertThat(Reading.of(Samples.NODE_LINK).node("Oslo").position()).contains(Position.geographic(59.9, 10.7));
        assertThat(Reading.refusal(Samples.NODE_LINK.replace("false", "true"))).contains("line 2", "--undirected");
        assertThat(Reading.of("{nodes: [{name: a}, {name: b}], links: [{source: 1, target: 0}]}")
                        .links())
                .isEqualTo("1-0");
        assertThat(Reading.of("{nodes: [{name: a}, {name: b}], links: [{source: b, target: a}]}")
                        .links())
                .isEqualTo("b-a");
    }

    @Test
    void graphMl() {
        Reading read = Reading.of(Samples.GRAPHML);
        assertThat(read.links()).isEqualTo("a-b:0.9 a-b:0.5");
        assertThat(read.network().nodeCount()).isEqualTo(2);
        assertThat(read.node("R&D").position()).contains(Position.of(1, 2));
        assertThat(read.node("b").probability()).contains(Probability.failing(0.25));
    }

    @Test
    void gml() {
        Reading read = Reading.of(Samples.GML);
        assertThat(read.links()).isEqualTo("1-2:0.9975 1-2:1.0");
        assertThat(read.node("Århus – A&B [x]").position()).contains(Position.of(1.5, -2));
        assertThat(Reading.refusal("graph [\nnode [\nid node 0 ] ]")).contains("line 3", "'0'");
        assertThat(Reading.refusal(Samples.GML.replace("p 1", "p 1 p 0.5"))).contains("1; 0.5");
    }

    @Test
    void dot() {
        Reading read = Reading.of(Samples.DOT);
        assertThat(read.links()).isEqualTo("a-b:0.1 b-cd:0.9 core-1-a:0.5 core-1-b:0.5 a-e:0.9");
        assertThat(read.node("<b>A</b>").position()).contains(Position.of(1, 2));
        assertThat(read.node("b").label()).isEmpty();
        assertThat(Reading.of("digraph { a -> b [dir=none] }").links()).isEqualTo("a-b");
    }

    @Test
    void pajek() {
        Reading read = Reading.of(Samples.PAJEK);
        assertThat(read.links()).isEqualTo("1-4 1-2 3-1 3-2");
        assertThat(read.node("New York").id()).isEqualTo("1");
        assertThat(Reading.of(Samples.PAJEK, "map", "p=weight").links()).contains("1-2:0.5");
        assertThat(Reading.of("*vertices 3\n*matrix\n0 1 0\n1 0 2\n0 2 0").links())
                .isEqualTo("1-2 2-3");
    }

    @Test
    void gexf() {
        Reading read = Reading.of(Samples.GEXF);
        assertThat(read.links()).isEqualTo("a-b:0.9 a-b:0.5");
        assertThat(read.node("A").position()).contains(Position.of(1, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.SNDLIB, Samples.SNDLIB_XML})
    void sndlib(String text) {
        Reading read = Reading.of(text);
        assertThat(read.costs()).containsExactly(88.5, 1300.0);
        assertThat(read.node("A").position()).contains(Position.geographic(53, 10));
        assertThat(Reading.of(text.replace("53", "530")).node("B").position()).contains(Position.of(8, 50));
    }

    @Test
    void epanet() {
        Reading read = Reading.of(Samples.EPANET);
        assertThat(read.links()).isEqualTo("J-T R-J");
        assertThat(read.network().nodes())
                .filteredOn(Node::isSink)
                .extracting(Node::id)
                .containsExactly("R", "T");
        assertThat(read.network().link(0).attributes()).containsEntry("length", "1.5");
        assertThat(Reading.of(Samples.EPANET.replace("LPS", "GPM"))
                        .network()
                        .link(0)
                        .attributes())
                .containsEntry("length", "0.4572");
    }

    @Test
    void matpower() {
        Reading read = Reading.of(Samples.MATPOWER);
        assertThat(read.links()).isEqualTo("1-2 2-3");
        assertThat(read.network().nodes()).extracting(Node::isSink).containsExactly(true, false, false);
        assertThat(read.warnings()).contains("2 branches and 1 bus");
    }

    @Test
    void workbook() throws IOException {
        String notes = "<row><c t='str'><v>Draft</v></c></row>";
        Reading read = Reading.of(Samples.workbook(notes, Samples.NODE_SHEET, Samples.LINK_SHEET), Arguments.NONE);
        assertThat(read.links()).isEqualTo("1-b:0.999");
        assertThat(read.network().link(0).probability().orElseThrow().q()).isEqualTo(0.001);
        assertThat(read.node("1").isSink()).isTrue();
        assertThat(read.warnings()).contains("'S0' is not read");

        byte[] twice = Samples.workbook(Samples.LINK_SHEET, Samples.LINK_SHEET);
        assertThatThrownBy(() -> Reading.of(twice, Arguments.NONE)).hasMessageContaining("--sheets");
        assertThat(Reading.of(twice, Arguments.of("sheets", "s1")).links()).isEqualTo("1-b:0.999");
    }
}
