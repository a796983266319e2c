package org.netrel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netrel.format.Maps.inMetres;
import static org.netrel.format.Maps.kilometres;
import static org.netrel.format.Maps.layer;
import static org.netrel.format.Maps.line;
import static org.netrel.format.Maps.point;
import static org.netrel.format.Maps.q;

import java.awt.geom.Line2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/** How lines that name no ends become a network. */
class SnappingTest {
    private static final String TRUNK = layer(
            point("A", 0, 0),
            point("B", 1000, 0),
            point("C", 250, 20),
            point("D", 750, 500),
            line("id: trunk, q: 0.19, cost: 80, 'failure rate': 2, mttr: 1027, capacity: 9", 5, 0, 1005, 0),
            line("id: spur, q: 0.5", 755, 30, 750, 500));

    @Test
    void aLineIsSplitAtSitesAndEndsAndItsPiecesAddUpToIt() {
        Network network = inMetres(TRUNK, "snap", "40m").network();

        assertThat(network.links())
                .extracting(link -> link.id() + ":" + link.from() + "-" + link.to())
                .containsExactly("trunk.1:A-C", "trunk.2:C-junction-1", "trunk.3:junction-1-B", "spur:junction-1-D");
        List<Link> pieces = network.links().subList(0, 3);
        assertThat(pieces).extracting(Maps::kilometres).containsExactly(0.245, 0.505, 0.25);
        assertThat(pieces.stream().mapToDouble(link -> 1 - q(link)).reduce(1, (a, b) -> a * b))
                .isCloseTo(0.81, within(1e-15));
        assertThat(pieces.stream()
                        .mapToDouble(link -> link.cost().orElseThrow())
                        .sum())
                .isCloseTo(80, within(1e-12));
        assertThat(pieces.get(2).attributes())
                .containsEntry("failure-rate", "0.5")
                .containsEntry("mttr", "1027")
                .containsEntry("capacity", "9")
                .containsEntry("geometry", "LINESTRING (755 0, 1005 0)");
    }

    @Test
    void gapsAreReportedWithTheDistanceThatMendsThem() {
        assertThat(inMetres(TRUNK, "snap", "10m").warnings())
                .contains("1 dangling end", "'junction-1' at (755, 30)", "No line reaches 1 site: 'C'", "2 near misses")
                .contains("3 islands: --snap 20 would leave 2; --snap 30 would join them all");
        assertThat(inMetres(TRUNK, "snap", "30").warnings()).doesNotContain("island", "dangling", "near miss");
    }

    @Test
    void crossingsDoNotJoinEvenAtASharedPoint() {
        Reading read =
                inMetres(layer(line("", 0, 0, 50, 50, 100, 100), line("", 0, 100, 50, 50, 100, 0)), "snap", "5m");

        assertThat(read.network().linkCount()).isEqualTo(2);
        assertThat(read.warnings()).contains("2 islands");
    }

    @Test
    void aChainOfShortLinesDoesNotCollapse() {
        String[] chain = IntStream.range(0, 20)
                .mapToObj(i -> line("", 30 * i, 0, 30 * i + 30, 0))
                .toArray(String[]::new);

        Network network = inMetres(layer(chain), "snap", "50m").network();

        assertThat(network.links().stream().mapToDouble(Maps::kilometres).sum()).isGreaterThan(0.53);
        assertThat(network.linkCount()).isEqualTo(network.nodeCount() - 1);
    }

    @Test
    void twoSitesSideBySideAreJoinedOnce() {
        Reading read = inMetres(
                layer(
                        point("A", 0, 0),
                        point("A2", -5, -5),
                        point("B", 900, 0),
                        point("C", 0, 900),
                        line("", 0, 0, 900, 0),
                        line("", 0, 0, 0, 900)),
                "snap",
                "20m");

        assertThat(read.links()).isEqualTo("A-A2 A2-B A-C");
    }

    @Test
    void twoRoutesBetweenTwoSitesStayTwoLinksUnlessEveryLineIsDrawnBothWays() {
        String there = line("", 0, 0, 5, 5, 10, 0);

        assertThat(inMetres(layer(there, line("", 10, 0, 5, -5, 0, 0)))
                        .network()
                        .linkCount())
                .isEqualTo(2);
        assertThat(inMetres(layer(there, line("", 10, 0, 5, 5, 0, 0))).network().linkCount())
                .isEqualTo(1);
        assertThat(inMetres(layer(there, there)).warnings()).contains("same route is drawn again");
    }

    @Test
    void aNamedLineIsSplitOnlyOnRequestAndAtWhatNoLinkNames() {
        String map = layer(
                point("A", 0, 0),
                point("B", 100, 0),
                point("C", 200, 0),
                point("D", 150, 0),
                line("from: A, to: C", 200, 0, 0, 0),
                line("from: A, to: B", 0, 0, 50, 40, 100, 0));

        assertThat(inMetres(map).links()).isEqualTo("A-C A-B");
        assertThat(inMetres(map, "snap", "1m").links()).isEqualTo("A-D D-C A-B");
        assertThat(inMetres(map, "map", "ignore=from,ignore=to").links()).isEqualTo("C-D D-B B-A A-B");
    }

    @Test
    void layersAndTablesAreSnappedTogether() {
        String trunk = layer(line("name: trunk", 10, 50, 11, 50));
        String spur = "WKT,name\n\"LINESTRING (10.5 50.0002,10.5 51)\",spur\n";
        Arguments arguments = Arguments.of("snap", "50m")
                .with("links", Source.ofText("spur", spur))
                .with("nodes", Source.ofText("sites", "id,lat,lon\nA,50,10\nB,50,11\nC,51,10.5\n"));

        assertThat(Reading.of(trunk.getBytes(StandardCharsets.UTF_8), arguments).links())
                .isEqualTo("A-junction-1 junction-1-B junction-1-C");
    }

    @Test
    void aTableThatNamesItsEndsIsMeasuredOnlyOnRequest() {
        String table = "from,to,geometry\na,b,\"LINESTRING (0 0, 0 3, 4 3)\"\n";
        String[] rule = {"length-unit", "km", "cost-per-km", "1"};
        String sites = "id,x,y\na,0,0\nb,4,3\n";

        Reading plain = Maps.with(table, "nodes", sites, rule);
        assertThat(plain.costs()).containsExactly(5.0);
        assertThat(plain.warnings()).contains("--snap 0");
        assertThat(Reading.of(table, "snap", "0", "length-unit", "km", "cost-per-km", "1")
                        .costs())
                .containsExactly(7.0);
    }

    @Test
    void linesMeetAcrossTheAntimeridian() {
        Reading read = Reading.of(
                layer(
                        point("W", 179, -17),
                        point("E", -179, -17),
                        point("M", -179.9999, -17.0001),
                        line("", 179, -17, -179, -17)),
                "snap",
                "50m");

        assertThat(read.links()).isEqualTo("W-M M-E");
        assertThat(kilometres(read.network().link(0))).isCloseTo(106.3, within(0.1));
    }

    @Test
    void aDistanceNeedsAScale() {
        assertThat(Reading.refusal(TRUNK, "snap", "40m")).contains("--length-unit");
        assertThat(Reading.refusal(TRUNK, "snap", "wide")).contains("such as 50m");
        assertThat(Reading.of(layer(line("", 0, 0, 9, 9)), "snap", "5").warnings())
                .contains("read as kilometres");
    }

    /** The islands are those of the graph in which a line touches the sites and the ends that are near enough. */
    @Property(tries = 150, seed = "20")
    void theIslandsAreThoseOfBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double distance = random.nextDouble(1, 25);
        int sites = 2 + random.nextInt(5);
        List<double[]> parts = new ArrayList<>();
        List<String> features = new ArrayList<>();
        for (int i = 0; i < sites + 8; i++) {
            double[] xy = random.doubles(i < sites ? 2 : 2L * (2 + random.nextInt(2)), 0, 200)
                    .toArray();
            parts.add(xy);
            features.add(i < sites ? point("s" + i, xy[0], xy[1]) : line("", xy));
        }
        int[] island = IntStream.range(0, parts.size()).toArray();
        for (int line = sites; line < parts.size(); line++) {
            for (int other = 0; other < parts.size(); other++) {
                if (gap(parts.get(line), parts.get(other)) <= distance) {
                    int from = island[line];
                    int to = island[other];
                    Arrays.setAll(island, i -> island[i] == from ? to : island[i]);
                }
            }
        }
        String map = layer(features.toArray(String[]::new));

        Reading read = inMetres(map, "snap", Double.toString(distance));

        int[] found = islands(read.network());
        for (int a = 0; a < sites; a++) {
            for (int b = 0; b < a; b++) {
                assertThat(found[a] == found[b]).isEqualTo(island[a] == island[b]);
            }
        }
        Matcher remedy = Pattern.compile("--snap (\\S+) would join them all").matcher(read.warnings());
        assertThat(remedy.find()).isEqualTo(Arrays.stream(found).distinct().count() > 1);
        if (remedy.find(0) && !read.warnings().contains("self-loop")) {
            assertThat(islands(inMetres(map, "snap", remedy.group(1)).network()))
                    .containsOnly(0);
        }
    }

    private static double gap(double[] line, double[] other) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 2 < line.length; i += 2) {
            for (int end : new int[] {0, other.length - 2}) {
                least = Math.min(
                        least,
                        Line2D.ptSegDist(line[i], line[i + 1], line[i + 2], line[i + 3], other[end], other[end + 1]));
            }
        }
        return least;
    }

    private static int[] islands(Network network) {
        int[] island = IntStream.range(0, network.nodeCount()).toArray();
        for (int link = 0; link < network.linkCount(); link++) {
            int low = Math.min(island[network.from(link)], island[network.to(link)]);
            int high = Math.max(island[network.from(link)], island[network.to(link)]);
            Arrays.setAll(island, i -> island[i] == high ? low : island[i]);
        }
        return island;
    }
}
