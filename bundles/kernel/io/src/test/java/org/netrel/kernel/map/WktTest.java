package org.netrel.kernel.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.netrel.api.InputException;

class WktTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (1 2)",
                "point z (1 2 3)",
                "MULTIPOINT (1 2, 3 4)",
                "MULTIPOINT ((1 2), (3 4))",
                "LINESTRING(1e-7 -2,3.25 4)",
                "LINESTRING ZM (1 2 3 4, 5 6 7 8)",
                "LINESTRINGZ (1 2 3, 5 6 7)",
                "MULTILINESTRING ((1 2, 3 4), EMPTY, (5 6, 7 8, 9 10))",
                "POLYGON ((0 0, 1 0, 1 1, 0 0))",
                "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (LINESTRING (3 4, 5 6)), POINT EMPTY)"
            })
    void readsAndWritesThePointsThatJtsDoes(String text) throws ParseException {
        assertThat(new WKTReader().read(Wkt.of(Wkt.parse("SRID=4326;" + text))).getCoordinates())
                .containsExactly(new WKTReader().read(text).getCoordinates());
        assertThat(Wkt.opens(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (1 2, 3)",
                "LINESTRING (1 2, 3 4",
                "LINESTRING (1 2, 3 4) 5",
                "LINESTRING (1 NaN, 3 4)",
                "LINESTRING (1 2d, 3 4)",
                "LINESTRING (1 2 3 4 5 6)",
                "CIRCULARSTRING (1 2, 3 4, 5 2)",
                "0102000020E6100000"
            })
    void refusesWhatIsMalformed(String text) {
        assertThatThrownBy(() -> Wkt.parse(text)).isInstanceOf(InputException.class);
    }

    @Property(tries = 300, seed = "20")
    void everyDigitOfANumberIsKept(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(Long.SIZE), random.nextInt(20))
                .toPlainString();

        assertThat(Wkt.parse("POINT (" + number + " 0)").points().get(0)[0]).isEqualTo(Double.parseDouble(number));
    }

    @Test
    void linesThatContinueOneAnotherAreOne() {
        Shape shape = Wkt.parse("MULTILINESTRING ((1 0, 0 0), (2 0, 1 0), (2 0, 3 0), (9 0, 5 0))");

        assertThat(shape.chains()).containsExactly(new double[] {0, 0, 1, 0, 2, 0, 3, 0}, new double[] {9, 0, 5, 0});
        assertThat(shape.path()).containsExactly(0, 0, 1, 0, 2, 0, 3, 0, 5, 0, 9, 0);
    }
}
