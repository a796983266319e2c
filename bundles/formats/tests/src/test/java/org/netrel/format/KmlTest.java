package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netrel.format.Maps.q;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.network.Node;

class KmlTest {
    private static final String SITES = """
            <Folder><name>Sites</name>
            <Placemark><name>Å</name><LookAt><longitude>9</longitude></LookAt><Point><coordinates> 10, 50, 0 </coordinates></Point></Placemark>
            <Placemark><name>B</name><ExtendedData><Data name="q"><displayName>Q</displayName><value>0.125</value></Data></ExtendedData>
             <MultiGeometry><Point><coordinates>11,50</coordinates></Point>
              <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>
            </Folder>""";
    private static final String PATH = """
            <Placemark id="p.1"><ExtendedData><SchemaData><SimpleData name="p">0.75</SimpleData></SchemaData></ExtendedData>
            <MultiGeometry><Point><coordinates>10.5,50.5</coordinates></Point>
            <LineString><tessellate>1</tessellate><coordinates>10,50,0
              10.5,50.5,0\t11,50,0</coordinates></LineString></MultiGeometry></Placemark>""";

    private static String kml(String content) {
        return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><name>Map</name>" + content + "</Document></kml>";
    }

    private static String link(String address) {
        return "<NetworkLink><name>L</name><Link><href>" + address + "</href></Link></NetworkLink>";
    }

    @Test
    void placemarksAreSitesAndLinks() {
        Reading read = Reading.of(kml(SITES + PATH));

        assertThat(read.links()).isEqualTo("Å-B:0.75");
        assertThat(read.network().link(0).id()).isEqualTo("p.1");
        assertThat(read.node("Å").attributes()).containsOnly(Map.entry("folder", "Sites"));
        assertThat(q(read.node("B"))).isEqualTo(0.125);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void attributesComeFromATableInTheDescriptionAndTracksAreLines() {
        String track = """
                <Placemark><description><![CDATA[<table><tr><td><table><tr bgcolor="#D4E4F3">
                <td>Q</td> <td>0.5</td></tr><tr><td>Cost</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>]]></description>
                <gx:Track><when>2020</when><gx:coord>10 50 3</gx:coord><gx:coord>11 50 4</gx:coord></gx:Track></Placemark>""";

        assertThat(Reading.of(kml(SITES + track)).links()).isEqualTo("Å-B:0.5");
    }

    @Test
    void repeatedNamesAreNumberedAndCopiesAreOne() {
        Reading read = Reading.of(kml(SITES + SITES.replace("Sites", "Again").replace("11,50", "10.5,50.5") + PATH));

        assertThat(read.network().nodes()).extracting(Node::id).containsExactly("Å", "B", "B (2)");
        assertThat(read.warnings()).contains("Several points are called 'B'");
    }

    @Test
    void anArchiveIsReadThroughItsOwnLinksAndNoOthers() throws IOException {
        byte[] sites = ("<?xml version='1.0' encoding='ISO-8859-1'?>" + kml(SITES + link("../doc.kml")))
                .getBytes(StandardCharsets.ISO_8859_1);
        byte[] kmz = Maps.zip(
                "layers/my sites.kml", sites,
                "doc.kml", kml(PATH + link("layers/my%20sites.kml") + link("../beside.kml")),
                "old.kml", kml(PATH));

        Reading read = Reading.of(kmz, Arguments.NONE);

        assertThat(read.links()).isEqualTo("Å-B:0.75");
        assertThat(read.warnings()).contains("'../beside.kml', which netrel does not open", "'old.kml' is not used");
    }

    @Test
    void anArchiveThatUnpacksTooFarIsRefused() throws IOException {
        byte[] kmz = Maps.zip("doc.kml", kml(PATH));
        int directory = new String(kmz, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        // The highest byte of the size that the directory declares.
        kmz[directory + 27] = 0x70;

        assertThatThrownBy(() -> Reading.of(kmz, Arguments.NONE))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("1024 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 50", "10,5,50,5", "10,50 11", "10,north"})
    void badCoordinatesAreRefused(String coordinates) {
        assertThat(Reading.refusal(kml("\n" + SITES.replace("11,50", coordinates) + PATH)))
                .containsPattern("line [45].*coordinate");
    }
}
