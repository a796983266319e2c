package org.netrel.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.model.Discs;
import org.netrel.kernel.model.Modelling;

class HazardFilesTest {
    /** A square with a diagonal, and a spur from c. */
    private static final String LINKS =
            "id,from,to,q\nab,a,b,0.1\nbc,b,c,0.1\ncd,c,d,0.1\nda,d,a,0.1\nac,a,c,0.1\nce,c,e,0.1\n";

    private static final String PLANE = "id,x,y\na,0,0\nb,4,0\nc,4,4\nd,0,4\ne,8,4\n";

    /** Takes alternating options and the texts of their files. */
    private static Network read(String... files) {
        Arguments arguments = Arguments.NONE;
        for (int i = 0; i < files.length; i += 2) {
            arguments = arguments.with(files[i], Source.ofText(files[i] + ".csv", files[i + 1]));
        }
        return Reading.of(Source.ofText("net", LINKS), arguments, true).network();
    }

    private static String members(Network network, String hazard) {
        return IntStream.range(0, network.elementCount())
                .mapToObj(network::element)
                .filter(element -> Hazard.namedBy(element).contains(hazard))
                .map(Element::id)
                .collect(Collectors.joining(" "));
    }

    @Test
    void membersComeByIdByEndsAndInSeveralRows() {
        Network network = read(
                "hazards",
                "Risks of the north\n\nName;Failure rate (1/h);MTTR (min);Links;Nodes\nduct;0,001;600;\"ab; a--c\";\nduct;;;;e\n");
        assertThat(members(network, "duct")).isEqualTo("e ab ac");
        assertThat(network.hazards().get(0).probability().orElseThrow().q()).isCloseTo(0.01 / 1.01, within(1e-15));
    }

    @Test
    void oneColumnMayHoldLinksAndNodes() {
        assertThat(members(read("hazards", "id,q,members\nh,0.1,ab;e;c--d\n"), "h"))
                .isEqualTo("e ab cd");
    }

    @Test
    void aHazardThatHitsNothingIsWarnedOfUnlessItIsOneScenarioOfMany() {
        Source table =
                Source.ofText("risks.csv", "id,q,links,exclusive\nidle,0.1,,\ncalm,0.5,,storm\ngale,0.1,ab,storm\n");

        assertThat(Reading.of(Source.ofText("net", LINKS), Arguments.NONE.with("hazards", table), true)
                        .warnings())
                .contains("no member", "idle")
                .doesNotContain("calm");
    }

    @Test
    void aDuctsLengthGivesItsRate() {
        Network network = read("hazards", "id,length (m),failures per km,mttr,links\nduct,500,2,974,ab;ac\n");
        assertThat(network.hazards().get(0).probability().orElseThrow().q()).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void aDiscHitsTheNodesInItAndTheLinksThatCrossIt() {
        Network network = read(
                "nodes",
                PLANE,
                "hazards",
                "id,q,x,y,radius\nmiddle,0.1,2,1,1\ncorner,0.1,4.5,4,0.5\nafar,0.1,6,0,1.9\n");
        assertThat(members(network, "middle")).isEqualTo("ab ac");
        assertThat(members(network, "corner")).isEqualTo("c bc cd ac ce");
        assertThat(members(network, "afar")).isEmpty();
    }

    @Property(seed = "18", tries = 100)
    void onTheEarthADiscHitsALinkWhereSomePointOfItsGreatCircleIsNearEnough(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Position[] at = Stream.generate(() -> Position.geographic(
                        random.nextDouble(20, 85), random.nextDouble(120, 240) - (random.nextBoolean() ? 360 : 0)))
                .limit(3)
                .toArray(Position[]::new);
        double nearest = IntStream.rangeClosed(0, 4000)
                .mapToDouble(step -> along(at[0], at[1], step / 4000.0).distanceTo(at[2]))
                .min()
                .orElseThrow();
        for (double radius : new double[] {Math.max(0, nearest - 2), nearest + 0.001}) {
            Network network = Network.builder("arc")
                    .add(Node.builder("a").position(at[0]).build())
                    .add(Node.builder("b").position(at[1]).build())
                    .link("a", "b", null)
                    .add(new Hazard(Node.builder("disc")
                            .position(at[2])
                            .attributes(Map.of("radius", Double.toString(radius)))
                            .build()))
                    .build();
            assertThat(members(Discs.marked(network, Modelling.Locator.NONE), "disc")
                            .contains("e1"))
                    .isEqualTo(radius > nearest);
        }
    }

    /** A point of the chord, seen from the Earth's centre. */
    private static Position along(Position from, Position to, double share) {
        double[] sum = new double[3];
        for (Position end : List.of(from, to)) {
            double weight = end.equals(from) ? 1 - share : share;
            sum[0] += weight * Math.cos(Math.toRadians(end.y())) * Math.cos(Math.toRadians(end.x()));
            sum[1] += weight * Math.cos(Math.toRadians(end.y())) * Math.sin(Math.toRadians(end.x()));
            sum[2] += weight * Math.sin(Math.toRadians(end.y()));
        }
        return Position.geographic(
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))),
                Math.toDegrees(Math.atan2(sum[1], sum[0])));
    }

    @Test
    void valvesCutTheNetworkIntoSegments() {
        Network network = read("valves", ",link,node\n0,ce,c\n1,ce,e\n2,bc,c\n3,ab,a\n4,ab,a\n");
        assertThat(network.hazards()).extracting(Hazard::id).containsExactly("segment-ab", "segment-cd", "segment-ce");
        assertThat(members(network, "segment-ab")).isEqualTo("b ab bc");
        assertThat(members(network, "segment-cd")).isEqualTo("a c d cd da ac");
        assertThat(members(network, "segment-ce")).isEqualTo("ce");
    }

    @Test
    void aBrokenLinkTakesDownItsSegmentWhateverBrokeIt() {
        Network network = read("valves", "link,node\nbc,c\nab,a\n", "hazards", "id,q,links\ndigger,0.5,bc\n");
        Problem problem = Problem.of(
                network, StateFunction.probability(() -> state -> true).build());
        CommonCauses causes = CommonCauses.of(problem).orElseThrow();
        assertThat(causes.chances(problem)[0].q()).isCloseTo(0.19, within(1e-15));
        assertThat(causes.members(2))
                .isEqualTo(causes.members(0))
                .contains(network.indexOf("b").orElseThrow());
    }

    @Test
    void theNativeFormatKeepsHazardsSegmentsAndUnits() throws IOException {
        Network network = read(
                "nodes", PLANE,
                "valves", "link,node\nce,c\n",
                "units", "bus,supply,mtbf,mttr,count,hazards\na,40,900,100,2,east\n",
                "hazards", "id,q,x,y,radius,exclusive,mttr\nwest,0.25,0,2,1,storm,30\neast,0.75,8,4,1,storm,\n");
        String text = new String(Reading.write(network, "json", new ArrayList<>()), UTF_8);
        Network again = Reading.of(text).network();
        assertThat(text).contains("netrel/2");
        assertThat(again.hazards()).hasSize(4).isEqualTo(network.hazards());
        assertThat(again.units()).hasSize(2).isEqualTo(network.units());
        assertThat(again.links()).isEqualTo(network.links());
        assertThat(again.nodes()).isEqualTo(network.nodes());
        Reading old = Reading.of(text.replace("netrel/2", "netrel/1"));
        assertThat(old.network().aspects()).isEmpty();
        assertThat(old.warnings()).contains("'hazards' is not used", "netrel/2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hazards | id,q,links/one,0.1,ab/two,0.1,ab;zz                 | line 3 | 'zz'
            hazards | id,q,nodes/one,0.1,z                                | line 2 | 'z'
            hazards | id,q,links,exclusive/one,0.6,ab,gale/two,0.6,bc,gale | line 3 | 'gale' sum to 1.2
            hazards | id,q,links/one,0.1,ab/one,0.2,bc                    | line 3 | listed again
            hazards | id,q,links/one,0.1,ab/two,,bc                       | line 3 | --hazard-q
            hazards | id,q,links/one,7,ab                                 | line 2 | not a probability
            hazards | id,q,radius/one,0.1,3                               | line 2 | no centre
            valves  | link,node/ab,a/ab,c                                 | line 3 | no end of the link
            units   | node,supply,q/a,5,0.1/b,5,                          | line 3 | no probability
            units   | node,q/a,0.1                                        | line 2 | no supply
            """)
    void aBadRowIsRefusedWithItsFileAndLine(String option, String rows, String line, String fault) {
        assertThat(assertThrows(InputException.class, () -> read(option, rows.replace('/', '\n')))
                        .getMessage())
                .startsWith(option + ".csv, " + line)
                .contains(fault);
    }
}
