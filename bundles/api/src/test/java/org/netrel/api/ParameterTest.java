package org.netrel.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static <T> T read(Parameter<T> parameter, String text) {
        return Arguments.of(parameter.name(), text).get(parameter);
    }

    @Test
    void aProbabilityKeepsBothSidesDigits() {
        assertThat(Probability.parseWorking("0.999999999999999999999").q()).isEqualTo(1e-21);
        assertThat(Probability.parseWorking("99.9 %").q()).isEqualTo(0.001);
        assertThat(Probability.parseFailing("1e-48").q()).isEqualTo(1e-48);
        assertThat(Probability.working(0.999999999).q()).isEqualTo(1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0000001", "-0.1", "NaN", "0x1p-2", "0.5d", "", "101%", "1e-999999999", "1e999999999"})
    void whatIsNoProbabilityIsRefused(String text) {
        assertThatThrownBy(() -> read(Parameter.working("p", ""), text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--p", text);
    }

    @Test
    void numbersAreWrittenAsPeopleWriteThem() {
        assertThat(read(Parameter.integer("n", "", 0, Long.MAX_VALUE), "1e7")).isEqualTo(10_000_000L);
        assertThat(read(Parameter.number("x", "", 0, 1), "2%")).isEqualTo(0.02);
        assertThat(read(Parameter.duration("t", ""), "1.5m")).isEqualTo(Duration.ofSeconds(90));
        assertThat(read(Parameter.size("s", ""), "2G")).isEqualTo(2L << 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.5", "11", "-1", "1e400", "ten"})
    void aWholeNumberIsHeldToItsRange(String text) {
        assertThatThrownBy(() -> read(Parameter.integer("n", "", 0, 10), text)).hasMessageContainingAll("--n", text);
    }

    @Test
    void aListKeepsQuotedCommas() {
        assertThat(read(Parameter.list("l", ""), "New York, \"Washington, DC\",01,"))
                .containsExactly("New York", "Washington, DC", "01");
    }

    @Test
    void aMissingValueSaysWhatToGive() {
        assertThatThrownBy(() -> Arguments.NONE.get(Parameter.text("name", "What it is called.")))
                .hasMessageContainingAll("--name", "What it is called.");
    }

    @Test
    void aLabelAndItsUnitOutlastADefaultAndACondition() {
        Parameter<Long> plain = Parameter.integer("n", "", 0, 10);
        Parameter<Long> labelled =
                plain.labelled("Crews", "people").withDefault("2").requiring(n -> n > 1, "more");

        assertThat(labelled.label()).contains("Crews");
        assertThat(labelled.unit()).contains("people");
        assertThat(plain.label()).isEmpty();
        assertThat(plain.labelled("Crews", "").unit()).isEmpty();
    }
}
