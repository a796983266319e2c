package org.netrel.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.netrel.api.Arguments;
import org.netrel.api.Source;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.kernel.model.Field;

/** Small maps, and what the tests ask of them. Properties are written leniently, as in {@code name: A, q: 0.1}. */
final class Maps {
    static final String[] IN_METRES = {"coordinates", "plane", "length-unit", "m"};

    private Maps() {}

    static String layer(String... features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [\n" + String.join(",\n", features) + "]}";
    }

    static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties + "}, \"geometry\": {\"type\": \"" + type
                + "\", \"coordinates\": " + coordinates + "}}";
    }

    static String point(String name, double x, double y) {
        return feature("name: '" + name + "'", "Point", "[" + x + ", " + y + "]");
    }

    static String line(String properties, double... xy) {
        return feature(
                properties,
                "LineString",
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> "[" + xy[2 * i] + ", " + xy[2 * i + 1] + "]")
                        .toList()
                        .toString());
    }

    static Reading inMetres(String layer, String... arguments) {
        return Reading.of(
                layer, Stream.concat(Stream.of(IN_METRES), Stream.of(arguments)).toArray(String[]::new));
    }

    static Reading with(String main, String option, String further, String... arguments) {
        return Reading.of(
                main.getBytes(StandardCharsets.UTF_8),
                Arguments.of(arguments).with(option, Source.ofText("further", further)));
    }

    static double kilometres(Link link) {
        return Field.LENGTH.amount(link).orElseThrow();
    }

    static double q(Element element) {
        return element.probability().orElseThrow().q();
    }

    /** Takes names and contents in turn. */
    static byte[] zip(Object... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) parts[i]));
                zip.write(
                        parts[i + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) parts[i + 1]);
            }
        }
        return bytes.toByteArray();
    }
}
