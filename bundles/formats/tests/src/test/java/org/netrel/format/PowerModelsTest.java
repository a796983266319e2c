package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** PSS/E and pandapower. */
class PowerModelsTest {
    /** Each link's id and capacity. */
    private static String ratings(Reading reading) {
        return reading.network().links().stream()
                .map(link -> link.id() + "=" + link.attributes().getOrDefault("capacity", ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aRawCaseKeepsWhatIsInService() {
        Reading raw = Reading.of(Samples.RAW);
        assertThat(ratings(raw)).isEqualTo("1-2-1=175 2-1-2= 1-2-@1= 2-3-1=40 1-2-3-A/1=60 1-2-3-A/3=25");
        assertThat(raw.network().nodes()).extracting(Node::id).containsExactly("1", "2", "3", "1-2-3-A");
        assertThat(raw.node("O'HARE").attributes()).containsEntry("supply", "80");
        assertThat(raw.node("MILL, N/S").isSink()).isFalse();
        assertThat(raw.node("TOWN").attributes()).containsEntry("demand", "32.5");
        assertThat(raw.node("1-2-3-A").isSensor()).isFalse();
        assertThat(raw.network().link(0).attributes()).containsEntry("length", "12.5");
        assertThat(Reading.of(Samples.RAW.replace("20.0 1", "20.0 1 1 1 1 0.9"))
                        .node("TOWN")
                        .attributes())
                .containsEntry("demand", "32.205");
        assertThat(Reading.of(Samples.RAW.replace("O'HARE", "1'' DROP"))
                        .node("1")
                        .label())
                .contains("1' DROP");
        assertThat(raw.warnings()).contains("3 branches, and the buses '4'", "open switch are kept");
        assertThat(ratings(Reading.of(Samples.RAW, "as-operated", "true"))).doesNotContain("@1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"34|0,100,0,1,0,0,1,1,100,80", "35|0,0,100,0,1,0,0,1,1,100,80"})
    void laterVersionsHaveOtherFieldsAndSections(int version, String generator) {
        Reading raw = Reading.of("""
                @!IC,SBASE,REV
                0, 100.0, %d


                GENERAL, THRSHZ=0.0001
                0
                @! I,'NAME'
                1,'A'
                2,'B'
                0
                0
                0
                1,'1',10,0,9,-9,1,%s
                0
                1,2,'1',0,0.1,0,'Line',120,1,1,1,1,1,1,1,1,1,1,1,0,0,0,0,1,1,7
                1,2,'2',0,0.1,0,'Spare',120,1,1,1,1,1,1,1,1,1,1,1,0,0,0,0,0,1,7
                0
                1,2,'@1',1E-4,900,1,1,1,1,1,1,1,1,1,1,1,0,1
                0
                0
                0
                'HV',2,5,400,500
                2
                1
                0
                'V',1
                1,1,1,0,1,0,0,0,300
                2,2,1,0,1,0,0,0,250
                0
                0
                0
                0
                0
                0
                0
                'SERIES',1,2,1
                'SHUNT',1,0,1
                0
                0
                'G','model',1,2,0,1,0
                1,1,2
                0
                0
                2,'1',1,1,2,1,1,1,1,1,5,0.7,2,4.0
                0
                1,'S',59.9,10.7
                1,'N',1
                0
                0
                0
                0
                Q
                """.formatted(version, generator), "one-way", "true", "as-operated", "true");
        assertThat(ratings(raw)).isEqualTo("1-2-1=120 dc-HV=200 vsc-V=250 facts-SERIES=");
        assertThat(raw.network().link(1).from()).isEqualTo("2");
        assertThat(raw.network().isOneWay(1)).isTrue();
        assertThat(raw.node("A").attributes()).containsEntry("supply", "80");
        assertThat(raw.node("A").position()).contains(Position.geographic(59.9, 10.7));
        assertThat(raw.node("B").attributes()).containsEntry("demand", "4");
        assertThat(raw.warnings()).contains("'GNE device' is not used");
    }

    @Test
    void aRawCaseThatWouldBeMisreadIsRefused() {
        assertThat(Reading.refusal(Samples.RAW.replace(" 33,", " 36,"))).contains("line 1", "version 36");
        assertThat(Reading.refusal(Samples.RAW.replace(" 33,", " 30,"))).contains("line 11", "'FIXED SHUNT DATA'");
        assertThat(Reading.refusal(Samples.RAW.substring(0, Samples.RAW.indexOf("2,3,0"))))
                .contains("ends too early");
        assertThat(Reading.refusal(Samples.RAW.replace("2, 4,", "2, 9,"))).contains("line 20", "'9'");
    }

    @Test
    void aListOfLinksIsNoRawCase() {
        assertThat(Reading.of("0,100,33\n1,2,3\n2,3,4\n3,4,5").network().linkCount())
                .isEqualTo(4);
    }

    @Test
    void pandapowerTablesBecomeOneNetwork() {
        Reading net = Reading.of(Samples.PANDAPOWER);
        assertThat(ratings(net))
                .isEqualTo(
                        "line0=6.92820323028 line1=3.46410161514 trafo0=25 trafo3w0/hv=40 trafo3w0/mv=30 trafo3w0/lv=10 switch3=");
        assertThat(net.network().link(0).attributes())
                .containsEntry("length", "1.5")
                .containsEntry("mttr", "8");
        assertThat(net.node("Grid").attributes()).containsEntry("supply", "unlimited");
        assertThat(net.node("Mill").attributes()).containsEntry("supply", "4");
        assertThat(net.node("Farm").attributes()).containsEntry("demand", "1.2").doesNotContainKey("supply");
        assertThat(net.warnings())
                .contains("'line1', 'trafo3w0/mv', 'switch3'", "'storage' is not used", "live grid", "--circuits");
        assertThat(ratings(Reading.of(Samples.PANDAPOWER, "as-operated", "true", "circuits", "true")))
                .matches("line0/1=3.464\\d+ line0/2=3.464\\d+ trafo0=25 trafo3w0/hv=40 trafo3w0/lv=10");
    }

    @ParameterizedTest
    @CsvSource({"8.0,true", "0.1,false"})
    void geodataAreDegreesOnlyIfTheLinesLengthsAgree(double length, boolean degrees) {
        Reading net = Reading.of(Samples.pandapower(
                "bus",
                "vn_kv",
                "[20],[20]",
                "bus_geodata",
                "x,y",
                "[7.8,48.4],[7.9,48.4]",
                "line_geodata",
                "coords",
                "[[[7.8,48.4], [7.9,48.4]]]",
                "line",
                "from_bus,to_bus,length_km",
                "[0,1," + length + "]"));
        assertThat(net.node("0").position().orElseThrow().isGeographic()).isEqualTo(degrees);
        assertThat(net.network().link(0).attributes()).containsEntry("geometry", "LINESTRING (7.8 48.4, 7.9 48.4)");
    }

    @Test
    void ratesByLengthWarnOfTransformers() {
        String net = Samples.pandapower(
                "bus",
                "vn_kv",
                "[20],[20],[110]",
                "bus_geodata",
                "x,y",
                "[7.8,48.4],[7.9,48.4],[7.8,48.4]",
                "trafo",
                "hv_bus,lv_bus",
                "[2,0]",
                "line",
                "from_bus,to_bus,length_km",
                "[0,1,8]");
        assertThat(Reading.of(net).warnings()).doesNotContain("hardly ever fails");
        assertThat(Reading.of(net, "failures-per-km", "0.02", "repair-hours", "5")
                        .warnings())
                .contains("hardly ever fails");
    }

    @Test
    void pandapowerKeysMayStandInAnyOrder() {
        String reordered = "{" + Samples.PANDAPOWER.substring(Samples.PANDAPOWER.indexOf("\"_object\""));
        assertThat(ratings(Reading.of(reordered))).isEqualTo(ratings(Reading.of(Samples.PANDAPOWER)));
    }

    @Test
    void faultsInPandapowerNameTheirRow() {
        assertThat(Reading.refusal(Samples.PANDAPOWER.replace("[2,2,0.6", "[null,2,0.6")))
                .contains("row 0 of the table 'load'", "bus is empty");
        assertThat(Reading.refusal(Samples.PANDAPOWER.replace("p_mw", "p_kw"))).contains("pandapower 1");
    }
}
