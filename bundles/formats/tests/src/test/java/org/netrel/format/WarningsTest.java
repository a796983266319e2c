package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;

/** What would change the answer is used, warned of, or refused. */
class WarningsTest {
    private static String lines(String text) {
        return text.replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,in_service~a,b,True~b,c,False                            | 'in_service' is not used
            from,to,Status~a,b,connected~b,c,planned                         | 'planned'
            from,to,out_of_service~a,b,no~b,c,yes                            | 'out_of_service'
            from,to,num_parallel~a,b,1.0~b,c,2.0                             | counts once
            from,to,duct~a,b,D1~b,c,D1                                       | independently
            from,to,prob_failure~a,b,0.1                                     | link.q=prob_failure
            from,to,MTTF~a,b,1000                                            | link.mtbf=mttf
            from,to,mttr~a,b,10                                              | needs an mtbf
            from,to,,p~a,b,0,0.9                                             | Column 3 has no name
            graph { a [status=retired]; a -- b }                             | nodes' 'status'
            {"links": [{"from": "a", "to": "b", "directed": true}]}          | two-way
            {"links": [{"from": "a", "to": "b", "stats": {"mtbf": 1}}]}      | 'stats' is an object
            {"links": [{"from": "a", "to": "b"}], "ducts": [["e1"]]}         | 'ducts' is not used
            {"links": [{"from": "a", "to": "b"}], "defaults": {"p": 0.9}}    | 'defaults' is not used
            from,to~Oslo,Bergen~Bergen,Oslo.                                 | 'Oslo' and 'Oslo.'
            from,to~St. Olaf,b~b,St Olaf                                     | are different nodes
            from,to~Ａ１,b~b,A1                                              | are different nodes
            graph { Genève -- b -- Geneve }                                  | are different nodes
            from,to~a,NaN~b,NaN                                              | missing value
            from,to,p~a,b,0.9~# 3,a,0.9                                      | Line 3 is taken for a comment
            """)
    void warnsOnce(String text, String warning) {
        assertThat(Reading.of(lines(text)).warnings()).contains(warning).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,in_service,parallel,directed,status,colour~a,b,True,1,false,Active,red~b,c,1,1.0,,connected,blue",
                "from,to~1-12,11-2~1.1,11~-1,1~(2 -1),(2 1)",
                "from,to~a,b~# second half~b,c",
                "{\"graph\": {\"name\": \"n\"}, \"multigraph\": false, \"links\": [{\"source\": \"a\", \"target\": \"b\"}]}"
            })
    void isQuietWhereNothingWouldChange(String text) {
        assertThat(Reading.of(lines(text)).warnings()).isEmpty();
    }

    @Test
    void anIgnoredColumnIsNotWarnedOf() {
        assertThat(Reading.of("from,to,srlg\na,b,D1", "map", "ignore=srlg").warnings())
                .isEmpty();
    }

    @Test
    void aQuotedCellIsNoComment() {
        assertThat(Reading.of("from,to\n\"# one, two\",\na,b\n\"# 3\",a").links())
                .isEqualTo("a-b # 3-a");
        assertThat(Reading.of("a \"No # 3\" # spare").links()).isEqualTo("a-No # 3");
    }

    @Test
    void nanIsAMissingValue() {
        Reading read =
                Reading.of("graph [ node [ id 0 q NaN sink NaN ] node [ id 1 ] edge [ source 0 target 1 p NaN ] ]");
        assertThat(read.node("0").probability()).isEmpty();
        assertThat(read.links()).isEqualTo("0-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to~a,#N/A                                     | line 2: a node is named '#N/A'
            from;to~#BEZUG!;a                                  | '#BEZUG!'
            a b~#N/A a                                         | '#N/A'
            {"type": "Topology", "objects": {}, "arcs": []}    | ogr2ogr
            LEDA.GRAPH~void~void~2                             | LEDA
            dl n=2~data:~0 1~1 0                               | UCINET
            nodedef>name VARCHAR~a                             | GDF
            """)
    void refusesWithTheCause(String text, String message) {
        assertThat(Reading.refusal(lines(text))).contains(message);
    }

    @Test
    void anOldWorkbookIsNamedWithTheRemedy() {
        byte[] compound = HexFormat.of().parseHex("d0cf11e0a1b11ae10000000000000000");
        assertThatThrownBy(() -> Reading.of(compound, Arguments.NONE))
                .hasMessageContainingAll(".xls", "--convert-to xlsx");
    }
}
