package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reading, snapping and searching for ducts in an untidy map of 100,000 lines: whole processes. */
public final class MapsBenchmark {
    private static final int LINES = 100_000;
    private static final int POINTS_PER_LINE = 5;
    private static final int SIDE = 224;
    private static final double BLOCK_METRES = 200;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final String UTM = "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"EPSG:32631\"}}, ";

    private MapsBenchmark() {}

    public static void main(String[] unused) throws IOException, InterruptedException {
        List<double[]> features = town();
        try (Bench bench = new Bench()) {
            Bench.header("File", "Options", "MB on disk", "Links", "Seconds", "Peak MB");
            Path degrees = Files.writeString(bench.file("town.geojson"), geoJson(features, ""));
            time("GeoJSON", degrees, "--snap", "10m");
            time(
                    "GeoJSON in UTM",
                    Files.writeString(bench.file("utm.geojson"), geoJson(features, UTM)),
                    "--snap",
                    "10m");
            time("KML", Files.writeString(bench.file("town.kml"), kml(features)), "--snap", "10m");
            time("GeoJSON", degrees, "--snap", "10m", "--corridor", "10m");
        }
    }

    private static void time(String name, Path file, String... flags) throws IOException, InterruptedException {
        TimedProcess run = TimedProcess.median(
                3,
                TimedProcess.netrel(Stream.concat(Stream.of("info", file, "--json"), Stream.of(flags))
                        .toArray()));
        Bench.row(
                name,
                String.join(" ", flags),
                Files.size(file) / 1e6,
                run.find("\"links\":(\\d+)"),
                run.seconds(),
                run.megabytes());
    }

    /**
     * Streets on a grid, in metres, whose points are up to 3 m out. One line in twenty is a spur from the middle of a
     * street, and there is a site for every twenty lines.
     */
    private static List<double[]> town() {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> features = new ArrayList<>();
        for (int i = 0, street = 0; i < LINES; i++) {
            boolean spur = i % 20 == 19;
            double x = BLOCK_METRES * (street / 2 % SIDE) + (spur ? BLOCK_METRES / 2 : 0);
            int row = street / 2 / SIDE;
            double y = BLOCK_METRES * row;
            boolean north = spur || street++ % 2 == 1;
            double step = (spur ? BLOCK_METRES / 3 : BLOCK_METRES) / (POINTS_PER_LINE - 1);
            double[] xy = new double[2 * POINTS_PER_LINE];
            for (int k = 0; k < xy.length; k += 2) {
                xy[k] = x + (north ? 0 : step * k / 2) + random.nextDouble(-3, 3);
                xy[k + 1] = y + (north ? step * k / 2 : 0) + random.nextDouble(-3, 3);
            }
            features.add(xy);
            if (spur) {
                features.add(new double[] {x, y + BLOCK_METRES / 3});
            }
        }
        return features;
    }

    private static String positions(double[] xy, boolean inMetres, String within, String between) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> coordinate(xy[2 * i], inMetres) + within + coordinate(xy[2 * i + 1], inMetres))
                .collect(Collectors.joining(between));
    }

    private static double coordinate(double metres, boolean inMetres) {
        return inMetres
                ? Math.rint(1e3 * (metres + 500_000)) / 1e3
                : Math.rint(1e8 * (metres / METRES_PER_DEGREE + 3)) / 1e8;
    }

    private static String geoJson(List<double[]> features, String crs) {
        return IntStream.range(0, features.size())
                .mapToObj(i -> {
                    String positions = "[" + positions(features.get(i), !crs.isEmpty(), ", ", "], [") + "]";
                    return "{\"type\": \"Feature\", \"properties\": {\"name\": \"f" + i
                            + "\", \"group\": \"main\"}, \"geometry\": {\"type\": "
                            + (features.get(i).length == 2
                                    ? "\"Point\", \"coordinates\": " + positions
                                    : "\"LineString\", \"coordinates\": [" + positions + "]")
                            + "}}";
                })
                .collect(Collectors.joining(
                        ",\n", "{\"type\": \"FeatureCollection\", " + crs + "\"features\": [\n", "]}"));
    }

    private static String kml(List<double[]> features) {
        return IntStream.range(0, features.size())
                .mapToObj(i -> {
                    String type = features.get(i).length == 2 ? "Point>" : "LineString>";
                    return "<Placemark><name>f" + i + "</name><" + type + "<coordinates>"
                            + positions(features.get(i), false, ",", " ") + "</coordinates></" + type + "</Placemark>";
                })
                .collect(Collectors.joining("\n", "<kml><Document>\n", "</Document></kml>"));
    }
}
