package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

class EpanetTest {
    private static final String TOWN = """
            [JUNCTIONS]
            A 0 1
            B 0 -5
            [RESERVOIRS]
            R 100
            [PIPES]
            1 R A 1000 300 100
            2 A B 1000 300 100 0 Open
            """;

    /** The town with more lines, which a bar separates. */
    private static Reading with(String more) {
        return Reading.of(TOWN + more.replace('|', '\n') + "\n[END]");
    }

    @ParameterizedTest
    @CsvSource({
        "Units SI,1",
        "Unit LPS,1",
        "UNITS cmh ;metric,1",
        "Units LPS|Units GPM,0.3048",
        "Units,0.3048",
        "Units\u00a0MLD,1"
    })
    void theUnitOfFlowGivesTheUnitOfLength(String option, String kilometres) {
        Reading read = with("[OPTIONS]|" + option);
        assertThat(read.network().link(0).attributes()).containsEntry("length", kilometres);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void unknownUnitsGiveNoLengths() {
        Reading read = with("[OPTIONS]|Units L/s");
        assertThat(read.network().link(0).attributes()).isEmpty();
        assertThat(read.warnings()).contains("'L/s'", "line 10");
    }

    @ParameterizedTest
    @CsvSource({
        "'',B R",
        "[DEMANDS]|A -1,A B R",
        "[DEMANDS]|B 1,R",
        "[DEMANDS]|A -3|A 2|B -1|B 2,A R",
        "[PATTERNS]|1 0 0,R",
        "[PATTERNS]|in -1|in -2 1|[DEMAND]|A 4 in,A B R",
        "[PATTERNS]|in -1|[OPTIONS]|Pattern in|Demand Multiplier 2,A R"
    })
    void aJunctionWithANetInflowIsASink(String more, String sinks) {
        assertThat(with(more).network().nodes())
                .filteredOn(Node::isSink)
                .extracting(Node::id)
                .containsExactly(sinks.split(" "));
    }

    @Test
    void sectionsMayBeShortened() {
        Reading read = with("[Pump]|U R B HEAD 1|[VALV]|V A B 100 TCV 1");
        assertThat(read.links()).isEqualTo("R-A A-B R-B A-B");
        assertThat(read.network().link(3).group()).contains("valve");
        assertThat(Reading.of(TOWN.replace("JUNCTIONS", "junc")).links()).isEqualTo("R-A A-B");
    }

    @Test
    void whatIsNotReadIsNamedOnce() {
        Reading read = with("[PIPE_DATA]|3 R B|4 R B|[EMPTY]|[TAGS]|NODE A x|[END]|[PIPES]|5 R B");
        assertThat(read.links()).isEqualTo("R-A A-B");
        assertThat(read.warnings())
                .isEqualTo(
                        "The sections '[PIPE_DATA]', '[PIPES] after [END]' are not used, which may change the answer.");
    }

    @ParameterizedTest
    @CsvSource({
        "3 R B 1 1 1 0 Closed,1",
        "3 R B 1 1 1 Closed|[STATUS]|3 Open,0",
        "3 R B 1 1 1 Closed|[STATUS]|3 1,1",
        "10 R B 1 1 1|[STATUS]|2 10 closed,2",
        "[STATUS]|9 Closed,0",
        "[PUMPS]|U R B HEAD 1|[STATUS]|U 0,1",
        "[PUMPS]|U R B HEAD 1 SPEED 0,1"
    })
    void statusSaysWhichLinksStartClosed(String more, int closed) {
        String warnings = with(more).warnings();
        if (closed == 0) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).contains("can be opened: " + closed + ",");
        }
    }

    @Test
    void oneWayLinksAreWarnedOf() {
        assertThat(
                        with("3 R B 1 1 1 0 CV|4 R B 1 1 1 cv|[PUMPS]|U R B|[VALVES]|V R B 1 PRV 1|W R B 1 TCV 1|X R B 1 PSV 1")
                                .warnings())
                .contains("two-way links: '3', '4', 'U', 'V', 'X'. Give --one-way");
    }

    @Test
    void aNoBreakSpaceIsPartOfAnIdUnlessItMustBeABlank() {
        assertThat(Reading.of(TOWN.replace(" B ", " Well\u00a02 ").replace("\nB ", "\nWell\u00a02 "))
                        .node("Well\u00a02")
                        .isSink())
                .isTrue();
        Network plain = Reading.of(TOWN).network();
        for (String pasted : List.of(
                TOWN.replace(' ', '\u00a0'),
                TOWN.replace(" ", "\u00a0 "),
                TOWN.replace("0 ", "0\u00a0"),
                TOWN.replace("R A", "R\u00a0A"))) {
            Network read = Reading.of(pasted).network();
            assertThat(read.nodes()).isEqualTo(plain.nodes());
            assertThat(read.links()).isEqualTo(plain.links());
        }
    }

    @Test
    void oppositePipesStayTwo() {
        assertThat(with("3 A R 1 1 1|4 B A 1 1 1").links()).isEqualTo("R-A A-B A-R B-A");
    }
}
