package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Network;

class OneWayTest {
    /** Such as "a>b b-c". */
    private static String ways(Reading reading) {
        Network network = reading.network();
        return IntStream.range(0, network.linkCount())
                .mapToObj(i -> network.link(i).from()
                        + (network.isOneWay(i) ? ">" : "-")
                        + network.link(i).to())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to~a,b~b,a~b,c                                   | a>b b>a b>c
            from,to,directed~a,b,true~b,c,~c,a,no                 | a>b b-c c-a
            from,to,Two-Way~a,b,yes~b,c,                          | a-b b>c
            from,to,oneway~a,b,-1~b,c,yes                         | b>a b>c
            ,a,b~a,0,0.9~b,0.8,0                                  | a>b b>a
            digraph { a->b; b->c [dir=both]; c->d [dir=back] }    | a>b b-c d>c
            graph { a--b [dir=forward]; b--c }                    | a>b b-c
            {"links": [{"from": "a", "to": "b", "directed": true}, {"from": "b", "to": "c"}]} | a>b b-c
            [JUNCTIONS]~A 0~B 0~[PIPES]~1 A B 1 1 1 0 CV~2 B A 1 1 1~[END] | A>B B-A
            """)
    void directionIsHonouredOnRequest(String file, String expected) {
        Reading reading = Reading.of(file.replace('~', '\n'), "one-way", "true");
        assertThat(ways(reading)).isEqualTo(expected);
        assertThat(reading.warnings()).doesNotContain("two-way");
    }

    @Test
    void withoutTheFlagMessagesNameIt() {
        assertThat(Reading.refusal("digraph { a->b }")).contains("--one-way", "--undirected");
        assertThat(Reading.refusal("from,to,p\na,b,0.9\nb,a,0.8")).contains("--one-way", "--merge-arcs");
        Reading marked = Reading.of("from,to,oneway\na,b,yes");
        assertThat(marked.network().aspects()).isEmpty();
        assertThat(marked.warnings()).contains("--one-way");
        assertThat(Reading.of("graph { a--b }", "one-way", "true").warnings()).contains("No link is one-way");
        assertThat(Reading.refusal("from,to,direction\na,b,east", "one-way", "true"))
                .contains("line 2", "'east'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "graphml", "gml", "dot"})
    void writersKeepDirection(String format) throws IOException {
        for (String table : List.of("from,to\na,b\nb,a", "from,to,directed\na,b,1\nb,a,1\nb,c,0\nc,b,0")) {
            Reading original = Reading.of(table, "one-way", "true");
            List<String> warnings = new ArrayList<>();
            byte[] file = Reading.write(original.network(), format, warnings);
            Reading again = Reading.of(file, format.equals("json") ? Arguments.NONE : Arguments.of("one-way", "true"));
            assertThat(again.network().links()).isEqualTo(original.network().links());
            assertThat(ways(again)).isEqualTo(ways(original));
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void storingDoesNotMakeIdleMarksCount() throws IOException {
        Network marked = Reading.of("from,to,directed\na,b,true").network().toBuilder()
                .add(new Demand("a", "b", 1))
                .build();
        assertThat(ways(Reading.of(Reading.write(marked, "json", new ArrayList<>()), Arguments.NONE)))
                .isEqualTo("a-b");
    }

    @Test
    void aStoredNetworkCanBeReadAsTwoWay() throws IOException {
        byte[] file = Reading.write(
                Reading.of("digraph { a->b; b->a; b->c }", "one-way", "true").network(), "json", new ArrayList<>());
        assertThat(ways(Reading.of(file, Arguments.of("undirected", "true")))).isEqualTo("a-b b-c");
    }

    @ParameterizedTest
    @CsvSource({"min,0.8,0.5", "mean,0.85,0.5", "product,0.72,0.25"})
    void oppositeArcsMergeByTheRule(String rule, double unequal, double equal) {
        for (String table : List.of(
                "from,to,p\na,b,0.9\nb,a,0.8\nb,c,0.5\nc,b,0.5\nc,d,0.3",
                "from,to,mtbf,mttr\na,b,9,1\nb,a,8,2\nb,c,1,1\nc,b,1,1\nc,d,3,7")) {
            Reading merged = Reading.of(table, "merge-arcs", rule);
            assertThat(ways(merged)).isEqualTo("a-b b-c c-d");
            assertThat(merged.network().links().stream()
                            .mapToDouble(
                                    link -> link.probability().orElseThrow().p())
                            .toArray())
                    .containsExactly(new double[] {unequal, equal, 0.3}, within(1e-12));
        }
    }
}
