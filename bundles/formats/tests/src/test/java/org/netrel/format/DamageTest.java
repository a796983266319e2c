package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;

/** A damaged file gives a network or a clean error, never a crash or a hang. */
@Timeout(300)
class DamageTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 600);
    private static final List<String> SPLINTERS = List.of(
            "\"",
            "'",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "(",
            ")",
            ",",
            ";",
            "\n",
            "\r",
            "\t",
            " ",
            "\0",
            "\377",
            "-",
            "--",
            "#",
            "%",
            "*",
            "\\",
            "=",
            ":",
            ".",
            "0",
            "1",
            "e999",
            "1e-999",
            "99999999999999999999",
            "&#0;",
            "&x;",
            "null",
            "NaN",
            "/*",
            "<!DOCTYPE a [",
            "p",
            "id",
            "x");
    private static final List<Arguments> FLAGS = List.of(
            Arguments.NONE,
            Arguments.NONE,
            Arguments.of("range", "3", "undirected", "true"),
            Arguments.of("failures-per-km", "1", "repair-hours", "1", "cost-per-km", "1", "length-unit", "m"),
            Arguments.of("one-way", "true", "as-operated", "true", "circuits", "true", "largest-component", "true"),
            Arguments.of("merge-arcs", "product", "capacities", "true"),
            Arguments.of("format", "matrix"),
            Arguments.of("format", "nodes", "range", "1"),
            Arguments.of("no-header", "true", "decimal", "comma"));

    /** Whether the bytes were refused. */
    private static boolean isRefused(byte[] bytes, Arguments arguments) {
        try {
            assertThat(Reading.of(bytes, arguments).network().nodeCount()).isPositive();
            return false;
        } catch (NetrelException e) {
            assertThat(e.file()).contains("net");
            assertThat(e.remedy()).isNotEmpty();
            return true;
        } catch (RuntimeException e) {
            throw new AssertionError(arguments.names() + " " + new String(bytes, StandardCharsets.ISO_8859_1), e);
        }
    }

    private static String mutate(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !mutant.isEmpty(); edits--) {
            int at = random.nextInt(mutant.length());
            int end = Math.min(mutant.length(), at + random.nextInt(random.nextBoolean() ? 3 : 30));
            String piece = switch (random.nextInt(3)) {
                case 0 -> "";
                case 1 -> mutant.substring(at, end).repeat(2);
                default -> SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            };
            mutant.replace(at, end, piece);
        }
        return mutant.toString();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void mutations() throws IOException {
        List<String> samples = new ArrayList<>(Samples.TEXTS);
        samples.add(new String(Samples.workbook(Samples.LINK_SHEET), StandardCharsets.ISO_8859_1));
        Random random = new Random(8);
        for (String sample : samples) {
            int refused = 0;
            for (int i = 0; i < MUTANTS; i++) {
                refused += isRefused(bytes(mutate(sample, random)), FLAGS.get(i % FLAGS.size())) ? 1 : 0;
            }
            assertThat(refused).isBetween(1, MUTANTS - 1);
        }
        for (int i = 0; i < MUTANTS; i++) {
            isRefused(
                    Samples.workbook(mutate(Samples.LINK_SHEET, random), mutate(Samples.NODE_SHEET, random)),
                    Arguments.NONE);
        }
    }

    @Test
    void truncations() {
        List<String> closed = List.of(
                Samples.JSON, Samples.NODE_LINK, Samples.GRAPHML, Samples.GEXF, Samples.SNDLIB_XML, Samples.PANDAPOWER);
        for (String sample : Samples.TEXTS) {
            for (int length = 0; length < sample.strip().length(); length++) {
                boolean refused = isRefused(bytes(sample.substring(0, length)), Arguments.NONE);
                assertThat(refused || !closed.contains(sample))
                        .as(sample.substring(0, length))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"x\":|[", "graph [|a [ ", "graph {|{", "<graphml>|<a>", "<graphml><graph>|<node id='a'><graph>"
            })
    void deepNestingIsBeyondALimit(String start, String level) {
        assertThat(assertThrows(LimitException.class, () -> Reading.of(start + (" " + level).repeat(100_000))))
                .hasMessageContaining("100 levels");
    }

    @Test
    void aHugeCountIsRefusedBeforeAnythingIsMade() {
        assertThatThrownBy(() -> Reading.of("*Vertices 3000000000\n*Edges\n1 2"))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void xmlLoadsNothingElse(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "not a DTD");
        String body = "<graphml><graph><node id='a'><data key='label'>%s</data></node></graph></graphml>";
        assertThat(Reading.of("<!DOCTYPE graphml SYSTEM '" + other.toUri() + "'>" + body.formatted("A"))
                        .node("a")
                        .label())
                .contains("A");
        assertThat(Reading.refusal("<!DOCTYPE graphml SYSTEM 'x'>" + body.replace("'a'", "'a&e;'")))
                .contains("malformed");
        assertThat(Reading.refusal(
                        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + body.formatted("&e;")))
                .contains("entit")
                .doesNotContain("not a DTD");
    }
}
