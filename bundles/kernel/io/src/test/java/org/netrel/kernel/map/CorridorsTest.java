package org.netrel.kernel.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CorridorsTest {
    private static Route plane(double... xy) {
        return new Route(Surface.PLANE, xy);
    }

    private static Map<List<Integer>, Double> lengths(double width, Route... routes) {
        return Corridors.find(List.of(routes), width).stream()
                .collect(Collectors.toMap(Corridors.Corridor::routes, Corridors.Corridor::length));
    }

    @Test
    void crossingsFansAndContinuationsShareNothing() {
        assertThat(lengths(1, plane(0, 0, 100, 0), plane(50, -50, 50, 50), plane(0, 30, 100, -30)))
                .isEmpty();
        assertThat(lengths(1, plane(0, 0, 100, 0), plane(0, 0, 100, 25), plane(0, 0, -100, 0)))
                .isEmpty();
    }

    @Test
    void aShortStretchCountsIfTheRoutesAreCloseOnIt() {
        assertThat(lengths(10, plane(0, 0, 2, 0, 2, 500), plane(0, 0, 2, 0, 2, -500))
                        .get(List.of(0, 1)))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void routesShareAStretchThroughAThird() {
        Map<List<Integer>, Double> found =
                lengths(1, plane(0, 0, 100, 0), plane(100, 1.6, 0, 1.6), plane(20, 0.8, 70, 0.8));

        assertThat(found).containsOnlyKeys(List.of(List.of(0, 1, 2)));
        assertThat(found.get(List.of(0, 1, 2))).isCloseTo(50, within(1e-6));
    }

    @Test
    void aRouteThatDoublesBackSharesTheStretchOnce() {
        assertThat(lengths(1, plane(0, 0, 100, 0, 100, 0.4, 0, 0.4), plane(10, 0.2, 60, 0.2))
                        .get(List.of(0, 1)))
                .isCloseTo(50, within(1e-6));
    }

    @Test
    void onTheEarthRoutesAreStraightInDegreesAndCrossTheAntimeridian() {
        Route far = new Route(Surface.EARTH, 179.5, 60, -179.5, 60);
        Route beside = new Route(Surface.EARTH, -179.7, 60.0003, 179.9, 60.0003, 179.8, 60.0003);

        assertThat(lengths(0.05, far, beside).get(List.of(0, 1))).isCloseTo(27.8, within(0.01));
        assertThat(lengths(0.03, far, beside)).isEmpty();
    }

    /** Cables follow the streets of a grid, each at its own offset, so the streets that they share are known. */
    @Property(tries = 60, seed = "20")
    void cablesShareTheStreetsThatTheyFollow(@ForAll long seed) throws ParseException {
        SplittableRandom random = new SplittableRandom(seed);
        Map<List<Integer>, List<Integer>> streets = new HashMap<>();
        Route[] cables = new Route[2 + random.nextInt(5)];
        for (int cable = 0; cable < cables.length; cable++) {
            double offset = random.nextDouble(0.7);
            int[] at = {random.nextInt(2), random.nextInt(2)};
            double[] xy = new double[2 * (2 + random.nextInt(6))];
            for (int i = 0; i < xy.length; i += 2) {
                int axis = random.nextInt(2);
                if (i > 0) {
                    streets.computeIfAbsent(List.of(at[0], at[1], axis), key -> new ArrayList<>())
                            .add(cable);
                    at[axis]++;
                }
                xy[i] = 1000 * at[0] + offset;
                xy[i + 1] = 1000 * at[1] - offset;
            }
            cables[cable] = random.nextBoolean() ? plane(xy) : plane(xy).reversed();
        }
        Map<List<Integer>, Double> expected = new HashMap<>();
        streets.values().stream()
                .filter(each -> each.size() > 1)
                .forEach(each -> expected.merge(each, 1000.0, Double::sum));

        Map<List<Integer>, Double> found = lengths(1, cables);

        Stream.concat(expected.keySet().stream(), found.keySet().stream())
                .forEach(members -> assertThat(found.getOrDefault(members, 0.0))
                        .as("%s", members)
                        .isCloseTo(expected.getOrDefault(members, 0.0), within(10.0)));
        double together = found.entrySet().stream()
                .filter(entry -> entry.getKey().containsAll(List.of(0, 1)))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        assertThat(together)
                .isCloseTo(
                        geometry(cables[0])
                                .intersection(geometry(cables[1]).buffer(1))
                                .getLength(),
                        within(20.0));
    }

    private static Geometry geometry(Route route) throws ParseException {
        return new WKTReader().read(Wkt.of(Shape.line(route)));
    }
}
