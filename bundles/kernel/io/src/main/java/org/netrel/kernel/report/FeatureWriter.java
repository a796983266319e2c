package org.netrel.kernel.report;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Records;

/** Writes a GeoJSON feature collection, one feature to a line. */
public final class FeatureWriter {
    private final Writer out;
    private final Consumer<String> warnings;
    private long features;
    private long unplaced;

    /**
     * Begins the collection.
     *
     * @param members its name and whatever else is said of the whole: texts, numbers, truths, and lists and maps of these
     */
    public FeatureWriter(OutputStream stream, Places places, Map<String, ?> members, Consumer<String> warnings)
            throws IOException {
        out = Records.writer(stream);
        this.warnings = warnings;
        if (places.isPlane()) {
            warnings.accept("The positions are x and y in a plane, and are written as they are; a GIS takes them for"
                    + " degrees until the layer is given its coordinate system.");
        }
        out.write("{\"type\": \"FeatureCollection\"");
        for (Map.Entry<String, ?> member : members.entrySet()) {
            out.write(",\n " + new JsonPrimitive(member.getKey()) + ": ");
            write(member.getValue());
        }
        out.write(",\n \"features\": [");
    }

    public void add(Shape shape, Map<String, ?> properties) throws IOException {
        out.write(features++ == 0 ? "\n  " : ",\n  ");
        out.write("{\"type\": \"Feature\", \"properties\": ");
        write(properties);
        out.write(", \"geometry\": " + geometry(shape) + "}");
        unplaced += shape.isEmpty() ? 1 : 0;
    }

    /** Ends the collection, and flushes the stream. */
    public void finish() throws IOException {
        out.write("]}\n");
        out.flush();
        if (unplaced > 0) {
            warnings.accept(
                    (unplaced == features ? "No feature has a" : unplaced + " of " + features + " features have no")
                            + " place on the map; a GIS shows those only in the layer's table.");
        }
    }

    private void write(Object value) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
        write(value, json);
    }

    private static void write(Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getValue(), json.name(entry.getKey().toString()));
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object item : list) {
                write(item, json);
            }
            json.endArray();
        } else if (value instanceof Double x && !Double.isFinite(x)) {
            // JSON has no word for infinity, but readers take a number that overflows for it.
            json.jsonValue(x.isNaN() ? "null" : x > 0 ? "1e999" : "-1e999");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.jsonValue(value.toString());
        } else {
            json.value(value.toString());
        }
    }

    private static String geometry(Shape shape) {
        List<String> geometries = new ArrayList<>();
        add(geometries, "Point", shape.points(), xy -> position(xy, 0));
        add(geometries, "LineString", shape.lines(), FeatureWriter::positions);
        add(geometries, "Polygon", shape.rings(), xy -> "[" + positions(xy) + "]");
        return switch (geometries.size()) {
            case 0 -> "null";
            case 1 -> geometries.get(0);
            default -> "{\"type\": \"GeometryCollection\", \"geometries\": " + geometries + "}";
        };
    }

    private static void add(
            List<String> geometries, String type, List<double[]> parts, Function<double[], String> coordinates) {
        List<String> texts = parts.stream().map(coordinates).toList();
        if (!texts.isEmpty()) {
            geometries.add("{\"type\": \"" + (texts.size() == 1 ? "" : "Multi") + type + "\", \"coordinates\": "
                    + (texts.size() == 1 ? texts.get(0) : texts.toString()) + "}");
        }
    }

    private static String positions(double[] xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(point -> position(xy, point))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String position(double[] xy, int point) {
        return "[" + Wkt.coordinate(xy[2 * point]) + ", " + Wkt.coordinate(xy[2 * point + 1]) + "]";
    }
}
