package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Link;
import org.netrel.kernel.model.Field;

class CapacitiesTest {
    private static String capacities(Reading reading) {
        return reading.network().links().stream()
                .map(link -> link.attributes().getOrDefault("capacity", "-"))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,capacity~a,b,10G~b,c,100 Mbit/s~c,d,unlimited         | 10000 100 -
            from,to,capacity_gbps~a,b,2.5                                 | 2500
            from,to,Capacity (Gb/s)~a,b,1                                 | 1000
            from,to,capacity,capacity unit~a,b,1,Gbps~b,c,64,kbps         | 1000 0.064
            from,to,capacity~a,b,7                                        | 7
            graph [ node [ id "a" ] node [ id "b" ] edge [ source "a" target "b" LinkSpeedRaw 155000000.0 ] ] | 155
            NODES (~a~b~)~LINKS (~L ( a b ) 0.00 0 0 0 ( )~M ( a b ) 40.0 0 0 0 ( )~) | 0.00 40.0
            NODES (~a~b~)~LINKS (~L ( a b ) 0.00 0 0 0 ( 40 1 )~)         | -
            """)
    void capacitiesAreInTheUnitOfTheDemands(String file, String expected) {
        Arguments demands = Arguments.NONE.with("demands", Source.ofText("demands", "from,to,volume_mbps\na,b,1"));
        assertThat(capacities(Reading.of(file.replace('~', '\n').getBytes(StandardCharsets.UTF_8), demands)))
                .isEqualTo(expected);
    }

    @Test
    void doubtsAboutUnitsAreToldWhereCapacitiesCount() {
        String table = "from,to,capacity\na,b,5 MVA\nb,c,3 m3/h";
        assertThat(Reading.of(table).warnings()).isEmpty();
        assertThat(Reading.of(table, "capacities", "true").warnings())
                .contains("taken to be in MVA", "'m³/h' cannot be converted");
        assertThat(Reading.of("from,to,s_nom\na,b,5", "capacities", "true").warnings())
                .contains("--map capacity=s_nom");
    }

    @Test
    void aCapacityNeverKeepsAFileFromBeingRead() {
        Link doubtful = Reading.of("from,to,capacity\na,b,\"1,000\"").network().link(0);
        assertThatThrownBy(() -> Field.CAPACITY.amount(doubtful)).hasMessageContaining("--decimal");
        assertThat(Reading.of("from,to,metric,metric\na,b,1,2").links()).isEqualTo("a-b");
        Reading merged = Reading.of("from,to,capacity\na,b,1\nb,a,2\nb,c,3", "undirected", "true");
        assertThat(merged.links()).isEqualTo("a-b b-c");
        assertThat(merged.warnings()).contains("with the capacity of the first");
    }

    @Test
    void matpowerRatingsOfZeroAreNoLimit() {
        assertThat(capacities(Reading.of("""
                mpc.bus = [1 3 0; 2 1 5];
                mpc.branch = [1 2 0 0 0 40 0 0 0 0 1; 1 2 0 0 0 0 0 0 0 0 1];
                mpc.dcline = [1 2 1 0 0 0 0 1 1 -30 50];
                mpc.switch = [1 2 0 0 1 900 1];
                mpc.branch(:, RATE_A) = mpc.branch(:, RATE_A) * 2;
                """))).isEqualTo("80 - 30 900");
    }

    @Test
    void dimacsFlowProblemsHaveSourcesAndDemands() {
        Reading maximum = Reading.of("p max 3 3\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\na 1 3 2", "one-way", "true");
        assertThat(capacities(maximum)).isEqualTo("5 4 2");
        assertThat(maximum.node("1").attributes()).isEqualTo(Map.of("supply", "unlimited"));
        assertThat(maximum.node("3").attributes()).isEqualTo(Map.of("demand", "6"));
        Reading cheapest = Reading.of("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 9 1", "one-way", "true");
        assertThat(capacities(cheapest)).isEqualTo("9");
        assertThat(cheapest.node("2").attributes()).isEqualTo(Map.of("demand", "4"));
    }
}
