package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.Source;
import org.netrel.api.network.Demand;

class MatrixMarketTest {
    private static String file(String rest) {
        return "%%MatrixMarket matrix " + rest.replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate pattern symmetric~3 3 3~2 1~3 2~3 3         | 2-1 3-2
            coordinate integer general~2 2 2~1 2 1~2 1 1           | 1-2
            coordinate real symmetric~3 3 3~2 1 0.9~3 2 1~3 1 0    | 2-1:0.9 3-2:1.0
            coordinate complex hermitian~2 2 1~2 1 0 0.5           | 2-1
            array real general~2 2~0~7~7~0                         | 2-1
            array real symmetric~3 3~0~0~4~0~5~0                   | 3-1 3-2
            array real skew-symmetric~3 3~2~0~3                    | 2-1 3-2
            """)
    void entriesAreLinks(String rest, String links) {
        assertThat(Reading.of(file(rest)).links()).isEqualTo(links);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate pattern general~2 2 1~1 2      | --one-way
            coordinate pattern general~2 3 1~1 2      | square
            coordinate pattern symmetric~3 3 2~2 1    | 1 of its 2 entries
            coordinate pattern symmetric~3 3 1~0 1    | from 1 to 3
            coordinate real symmetric~3 3 1~2 1 x     | line 3
            """)
    void faultsAreRefused(String rest, String named) {
        assertThat(Reading.refusal(file(rest))).contains(named);
    }

    @Test
    void aSymmetricMatrixOfDemandsCountsBothWays() {
        Arguments demands =
                Arguments.NONE.with("demands", Source.ofText("demands", file("coordinate real symmetric~2 2 1~2 1 5")));
        assertThat(Reading.of("from,to\n1,2".getBytes(StandardCharsets.UTF_8), demands)
                        .network()
                        .demands())
                .containsExactly(new Demand("2", "1", 5), new Demand("1", "2", 5));
    }

    @Test
    void aHugeSizeIsRefusedAtOnce() {
        assertThatThrownBy(() -> Reading.of(file("coordinate pattern general~3000000000 3000000000 0")))
                .isInstanceOf(LimitException.class);
    }
}
