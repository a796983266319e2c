package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.Source;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** What is written reads back with every attribute and digit. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "01",
            "1",
            "=1+2",
            "-x",
            "-3",
            "'q",
            "'=",
            "@a",
            "#b",
            "% c",
            "a,b",
            "a;b",
            "say \"hi\"",
            "back\\",
            "<&amp;>",
            "Томск",
            "😀",
            "two\nlines",
            "a\tb",
            "graph",
            "]",
            "{",
            "from",
            "to",
            "Total",
            "1,5",
            "1.234",
            "N/A",
            "(0, 1)",
            "{}",
            "=\"01\"");

    private static Network awkward(long seed) {
        Random random = new Random(seed);
        List<String> ids = new ArrayList<>(AWKWARD);
        Collections.shuffle(ids, random);
        int size = 2 + random.nextInt(4);
        Network.Builder network = Network.builder("net");
        for (String id : ids.subList(0, size)) {
            network.add(Node.builder(id)
                    .label(maybe(random))
                    .group(maybe(random))
                    .probability(probability(random))
                    .position(
                            seed % 3 == 0
                                    ? null
                                    : seed % 3 == 1
                                            ? Position.geographic(random.nextDouble(-90, 90), 1.234)
                                            : Position.of(random.nextGaussian() * 1e9, -1.234, random.nextInt(2)))
                    .sensor(random.nextBoolean())
                    .relay(random.nextBoolean())
                    .sink(random.nextBoolean())
                    .attributes(random.nextBoolean() ? Map.of("radius", "2.50") : Map.of())
                    .build());
        }
        for (int i = 1 + random.nextInt(6); i > 0; i--) {
            int to = 1 + random.nextInt(size - 1);
            network.add(Link.builder(ids.get(size + i), ids.get(random.nextInt(to)), ids.get(to))
                    .probability(probability(random))
                    .cost(random.nextBoolean() ? null : Math.exp(30 * random.nextGaussian()))
                    .group(maybe(random))
                    .existing(random.nextBoolean())
                    .attributes(random.nextBoolean() ? Map.of("length", "12.5", "note", ids.get(i)) : Map.of())
                    .build());
        }
        return network.build();
    }

    private static String maybe(Random random) {
        return random.nextBoolean() ? null : AWKWARD.get(random.nextInt(AWKWARD.size()));
    }

    private static Probability probability(Random random) {
        double tiny = Math.pow(random.nextDouble(), 40);
        return switch (random.nextInt(5)) {
            case 0 -> null;
            case 1 -> Probability.working(tiny);
            case 2 -> Probability.failing(tiny);
            case 3 -> Probability.working(random.nextInt(3) / 2.0);
            default -> Probability.failing(tiny).and(Probability.working(random.nextDouble()));
        };
    }

    @Property(seed = "2", tries = 300)
    void wholeFormatsKeepEverything(@ForAll long seed) throws IOException {
        Network network = awkward(seed);
        for (String format : List.of("json", "graphml", "gml", "dot")) {
            List<String> warnings = new ArrayList<>();
            Network back = Reading.of(Reading.write(network, format, warnings), Arguments.NONE)
                    .network();
            assertThat(back.nodes()).as(format).isEqualTo(network.nodes());
            assertThat(back.links()).as(format).isEqualTo(network.links());
            assertThat(warnings).isEmpty();
        }
    }

    @Property(seed = "3", tries = 500)
    void twoTablesKeepEverything(@ForAll long seed) throws IOException {
        Network network = awkward(seed);
        List<String> warnings = new ArrayList<>();
        Source nodes = Source.ofBytes("nodes", Reading.write(network, "nodes", warnings));
        Network back = Reading.of(Reading.write(network, "csv", warnings), Arguments.NONE.with("nodes", nodes))
                .network();
        assertThat(back.nodes()).isEqualTo(network.nodes());
        assertThat(back.links()).isEqualTo(network.links());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "graphml", "gml", "dot"})
    void oppositeLinksStayTwo(String format) throws IOException {
        byte[] written = Reading.write(Reading.of(Samples.JSON).network(), format, new ArrayList<>());
        assertThat(Reading.of(written, Arguments.NONE).network().linkCount()).isEqualTo(2);
    }

    @Test
    void csvHoldsNoFormulaAndSaysWhatItLoses() throws IOException {
        Network network = Network.builder("net")
                .link("=SUM(A1)", "-2+3", null)
                .add(Node.builder("alone").label("x").build())
                .build();
        List<String> warnings = new ArrayList<>();
        assertThat(new String(Reading.write(network, "csv", warnings), StandardCharsets.UTF_8))
                .isEqualTo("from,to,id\n'=SUM(A1),'-2+3,e1\n");
        assertThat(String.join(" ", warnings)).contains("label", "no link");
    }
}
