package org.netrel.measure.area.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.api.structure.ServedGroups;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Networks;

class AreaTest {
    private static final String L_SHAPE = "0,0,3,0,3,1,1,1,1,3,0,3";

    /** Sink 0 with a link to each sensor, from rows of x, y and radius. */
    private static Network star(double[]... discs) {
        Network.Builder builder = Network.builder("star");
        for (int i = 0; i < discs.length; i++) {
            builder.add(Node.builder("" + i)
                    .position(Position.of(discs[i][0], discs[i][1]))
                    .attributes(Map.of("radius", "" + discs[i][2]))
                    .build());
            if (i > 0) {
                builder.link("0", "" + i, Probability.working(0.5));
            }
        }
        return builder.build();
    }

    private static double valueIn(StateFunction function, State state) {
        double[] outputs = new double[1];
        function.newEvaluator().evaluate(state, outputs);
        return outputs[0];
    }

    /** The area by thin strips, in each of which the discs are intervals. The region's corners lie on whole numbers. */
    private static double byStrips(List<double[]> discs, Path2D region) {
        int strips = 16_000;
        double area = 0;
        for (int strip = 0; strip < strips; strip++) {
            double y = -2 + 8 * (strip + 0.5) / strips;
            List<double[]> chords = new ArrayList<>();
            for (double[] disc : discs) {
                double half = Math.sqrt(disc[2] * disc[2] - (y - disc[1]) * (y - disc[1]));
                if (half > 0) {
                    chords.add(new double[] {disc[0] - half, disc[0] + half});
                }
            }
            chords.sort(Comparator.comparingDouble(chord -> chord[0]));
            for (int cell = -2; cell < 6; cell++) {
                double from = cell;
                if (region == null || region.contains(cell + 0.5, y)) {
                    for (double[] chord : chords) {
                        double to = Math.min(cell + 1, chord[1]);
                        area += Math.max(0, to - Math.max(from, chord[0]));
                        from = Math.max(from, to);
                    }
                }
            }
        }
        return area * 8 / strips;
    }

    @Property(seed = "3", tries = 120)
    void agreesWithStripsEvenWhereDiscsCoincideNestOrTouch(
            @ForAll long seed, @ForAll boolean lattice, @ForAll boolean clipped) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] discs = new double[2 + random.nextInt(9)][];
        Arrays.setAll(
                discs,
                i -> lattice
                        ? new double[] {random.nextInt(5) / 2.0, random.nextInt(3), random.nextInt(5) / 2.0}
                        : new double[] {random.nextDouble(3), random.nextDouble(3), random.nextDouble(2)});
        Network network = star(discs);
        Arguments arguments = Arguments.of("sinks", "0");
        Path2D region = null;
        if (clipped) {
            arguments = arguments.with("region", L_SHAPE);
            double[] corners = Arrays.stream(L_SHAPE.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            region = new Path2D.Double();
            region.moveTo(0, 0);
            for (int i = 2; i < corners.length; i += 2) {
                region.lineTo(corners[i], corners[i + 1]);
            }
        }
        State state = new State(network);
        List<double[]> served = new ArrayList<>();
        for (int i = 0; i < discs.length; i++) {
            if (i > 0 && random.nextInt(3) == 0) {
                state.fail(i);
            } else {
                served.add(discs[i]);
            }
        }

        assertThat(valueIn(new CoveredArea().bind(network, arguments), state))
                .isCloseTo(byStrips(served, region), within(5e-5));
    }

    @Property(seed = "4", tries = 200)
    void turningAndShiftingTouchingDiscsChangesNoDigits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] discs = new double[12][];
        Arrays.setAll(discs, i -> new double[] {random.nextInt(7) / 2.0, random.nextInt(4), random.nextInt(4) / 2.0});
        double angle = random.nextDouble(7);
        UnaryOperator<double[]> move = disc -> new double[] {
            100 + disc[0] * Math.cos(angle) - disc[1] * Math.sin(angle),
            disc[0] * Math.sin(angle) + disc[1] * Math.cos(angle),
            disc[2]
        };
        String[] corners = L_SHAPE.split(",");
        String movedRegion = IntStream.range(0, corners.length / 2)
                .mapToObj(i -> move.apply(
                        new double[] {Double.parseDouble(corners[2 * i]), Double.parseDouble(corners[2 * i + 1]), 0}))
                .map(corner -> corner[0] + "," + corner[1])
                .collect(Collectors.joining(","));

        Scale plain = new CoveredArea()
                .bind(star(discs), Arguments.of("sinks", "0", "region", L_SHAPE))
                .scale();
        Scale moved = new CoveredArea()
                .bind(
                        star(Arrays.stream(discs).map(move).toArray(double[][]::new)),
                        Arguments.of("sinks", "0", "region", movedRegion))
                .scale();

        assertThat(moved.greatest()).isCloseTo(plain.greatest(), within(1e-11));
        assertThat(moved.least()).isCloseTo(plain.least(), within(1e-11));
    }

    @Property(seed = "5", tries = 100)
    void theGroupsDescribeTheFunction(@ForAll long seed) {
        Network network = Networks.random(seed, 7, 8);
        if (network.nodeCount() > 1) {
            StateFunction function = new CoveredArea().bind(network, Arguments.of("sinks", "0", "radius", "1"));
            ServedGroups groups = function.structure(ServedGroups.class).orElseThrow();
            StateFunction described = StateFunction.expectation(function.scale(), () -> state -> {
                        boolean[] served = BruteForce.served(network, state, 0);
                        return function.scale().least()
                                + IntStream.range(0, groups.groupCount())
                                        .filter(group -> Arrays.stream(groups.group(group))
                                                .anyMatch(node -> served[node]))
                                        .mapToDouble(groups::weight)
                                        .sum();
                    })
                    .perfectNodes(0)
                    .build();

            Agreement.assertExact(
                    BruteForce.solve(Problem.of(network, function)), BruteForce.solve(Problem.of(network, described)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.25, 1", "0.5, 0.875", "0.75, 0.5", "0.76, 0.125", "1, 0.125"})
    void aShareThatIsMetExactlyCounts(String share, double expected) {
        Network apart = star(
                new double[] {0, 0, 0.3}, new double[] {1, 0, 0.3}, new double[] {2, 0, 0.3}, new double[] {3, 0, 0.3});
        StateFunction function = new CoverageThreshold().bind(apart, Arguments.of("sinks", "0", "share", share));

        assertThat(BruteForce.solve(Problem.of(apart, function)).value().value())
                .isEqualTo(expected);
    }

    @Test
    void aRegionThatIsWhollyCoveredMeetsAFullShare() {
        Network network = star(new double[] {0, 0, 1}, new double[] {1, 1, 5});
        StateFunction function =
                new CoverageThreshold().bind(network, Arguments.of("sinks", "0", "share", "1", "region", "2,0,0,2"));

        assertThat(BruteForce.solve(Problem.of(network, function)).value().value())
                .isEqualTo(0.5);
    }

    @Test
    void geographicDiscsAreInKilometresAcrossTheDateLine() {
        Position west = Position.geographic(60, 179.99);
        Position east = Position.geographic(60.005, -179.99);
        Network network = Network.builder("earth")
                .add(Node.builder("a").position(west).build())
                .add(Node.builder("b").position(east).build())
                .build();
        double half = west.distanceTo(east) / 2;
        double lens = 2 * (Math.acos(half) - half * Math.sqrt(1 - half * half));

        Scale scale = new CoveredArea()
                .bind(network, Arguments.of("sinks", "a", "radius", "1"))
                .scale();

        assertThat(scale.greatest()).isCloseTo(2 * Math.PI - lens, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,1|list of corners",
                "0,0,1,x|list of corners",
                "0,0,0,1|encloses nothing",
                "0,0,3,3,3,0,0,1|meets itself"
            })
    void aBadRegionIsExplained(String region, String message) {
        Network network = Networks.grid(2, 2, Probability.working(0.9));

        assertThatThrownBy(() ->
                        new CoveredArea().bind(network, Arguments.of("sinks", "0", "radius", "1", "region", region)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatIsMissingIsNamed() {
        Network placed = Networks.grid(2, 2, Probability.working(0.9));
        Network unplaced = Network.builder("n").link("0", "1", null).build();
        Arguments sink = Arguments.of("sinks", "0");

        assertThatThrownBy(() -> new CoveredArea().bind(placed, sink)).hasMessageContaining("--radius");
        assertThatThrownBy(() -> new CoveredArea().bind(unplaced, sink.with("radius", "1")))
                .hasMessageContaining("x and y");
        assertThatThrownBy(() -> new CoverageThreshold().bind(placed, sink.with("radius", "1")))
                .hasMessageContaining("--share");
    }

    @Test
    void discsThatAllOverlapAreRefusedBeyondALimit() {
        Network network = Networks.grid(40, 40, Probability.working(0.9));

        assertThatThrownBy(() -> new CoveredArea().bind(network, Arguments.of("sinks", "0", "radius", "100")))
                .isInstanceOf(LimitException.class);
    }
}
