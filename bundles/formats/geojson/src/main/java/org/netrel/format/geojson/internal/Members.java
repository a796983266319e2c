package org.netrel.format.geojson.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.text.Syntax;

/** Takes the members of GeoJSON objects from a stream, as text. */
final class Members {
    /** Well-known text, and the name of its coordinate system if it gives one. */
    record Geometry(String text, String crs) {
        static final Geometry NONE = new Geometry("", "");
    }

    private static final char RECORD_SEPARATOR = 0x1e;
    /** How deep the lists of each type's coordinates nest. */
    private static final Map<String, Integer> DEPTHS =
            Map.of("POINT", 1, "MULTIPOINT", 2, "LINESTRING", 2, "MULTILINESTRING", 3, "POLYGON", 3, "MULTIPOLYGON", 4);

    final JsonReader json;

    Members(Reader text) {
        json = new JsonReader(new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                for (int i = offset; i < offset + read; i++) {
                    buffer[i] = buffer[i] == RECORD_SEPARATOR ? ' ' : buffer[i];
                }
                return read;
            }
        });
        // A sequence has many values at its top level, and Python writes NaN.
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(Syntax.DEEPEST);
    }

    /** Enters an object or a list if one comes next, and otherwise passes over what does. */
    boolean enters(JsonToken opening) throws IOException {
        if (json.peek() != opening) {
            json.skipValue();
            return false;
        }
        if (opening == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
        } else {
            json.beginArray();
        }
        return true;
    }

    /** The name of the object's next member; null at its end, which is then left. */
    @Nullable
    String nextName() throws IOException {
        if (json.hasNext()) {
            return json.nextName().strip();
        }
        json.endObject();
        return null;
    }

    /** Whether the list has another item; if not, it is left. */
    boolean hasItem() throws IOException {
        if (json.hasNext()) {
            return true;
        }
        json.endArray();
        return false;
    }

    /** Empty for null, a list or an object. */
    String scalar() throws IOException {
        return switch (json.peek()) {
            case STRING, NUMBER -> json.nextString();
            case BOOLEAN -> Boolean.toString(json.nextBoolean());
            default -> {
                json.skipValue();
                yield "";
            }
        };
    }

    /**
     * An object's values. Those of an inner object are named like {@code owner.name}, and a list becomes its items, or
     * their ids, with semicolons between.
     */
    Map<String, String> flat() throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        flatten("", values);
        return values;
    }

    private void flatten(String prefix, Map<String, String> values) throws IOException {
        for (String name = enters(JsonToken.BEGIN_OBJECT) ? nextName() : null; name != null; name = nextName()) {
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                flatten(prefix + name + ".", values);
            } else {
                Syntax.put(values, prefix + name, joined());
            }
        }
    }

    private String joined() throws IOException {
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            Map<String, String> item = flat();
            return item.getOrDefault("id", item.getOrDefault("name", ""));
        }
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            return scalar();
        }
        StringJoiner items = new StringJoiner(";");
        for (json.beginArray(); hasItem(); ) {
            items.add(joined());
        }
        return items.toString();
    }

    /** The name of a coordinate system, whether it is given by name, by code or by a link; empty for null. */
    String crs() throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            return scalar();
        }
        Map<String, String> crs = flat();
        return crs.containsKey("properties.code")
                ? crs.get("type") + ":" + crs.get("properties.code")
                : crs.getOrDefault(
                        "properties.name", crs.getOrDefault("properties.href", String.join(" ", crs.values())));
    }

    Geometry geometry() throws IOException {
        if (json.peek() == JsonToken.STRING) {
            return new Geometry(json.nextString(), "");
        }
        if (json.peek() != JsonToken.BEGIN_OBJECT && json.peek() != JsonToken.NULL) {
            throw error("a geometry is not an object", "Give it a 'type' and 'coordinates'.");
        }
        if (!enters(JsonToken.BEGIN_OBJECT)) {
            return Geometry.NONE;
        }
        String type = "";
        String crs = "";
        StringBuilder coordinates = new StringBuilder();
        int depth = 0;
        List<String> parts = new ArrayList<>();
        for (String name = nextName(); name != null; name = nextName()) {
            switch (name) {
                case "type" -> type = scalar();
                case "crs" -> crs = crs();
                case "coordinates" -> depth = coordinates(coordinates);
                case "geometries" -> {
                    for (boolean listed = enters(JsonToken.BEGIN_ARRAY); listed && hasItem(); ) {
                        parts.add(geometry().text());
                    }
                }
                default -> json.skipValue();
            }
        }
        String word = type.toUpperCase(Locale.ROOT);
        if (word.equals("GEOMETRYCOLLECTION")) {
            parts.removeIf(String::isEmpty);
            return new Geometry(Wkt.collection(parts), crs);
        }
        if (!DEPTHS.containsKey(word) || (depth > 0 && depth != DEPTHS.get(word))) {
            throw error(
                    DEPTHS.containsKey(word)
                            ? "the coordinates are not those of a " + type
                            : "the type of geometry " + Names.quote(type) + " is unknown",
                    "A line looks like {\"type\": \"LineString\", \"coordinates\": [[10, 50], [11, 50.5]]}.");
        }
        return new Geometry(depth == 0 ? "" : word + (depth == 1 ? " (" + coordinates + ")" : " " + coordinates), crs);
    }

    /** Adds nested lists of positions as well-known text, and says how deep they are; 0 if they hold none. */
    private int coordinates(StringBuilder text) throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY && json.peek() != JsonToken.NULL) {
            throw error("coordinates are not a list", "Write a position like [10, 50].");
        }
        if (!enters(JsonToken.BEGIN_ARRAY) || !hasItem()) {
            return 0;
        }
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            text.append(ordinate()).append(' ').append(ordinate());
            while (hasItem()) {
                json.skipValue();
            }
            Syntax.checkLength(text.length(), text.length() > Syntax.LONGEST ? line() : 0);
            return 1;
        }
        int depth = 0;
        int start = text.length();
        do {
            int before = text.length();
            int inner = coordinates(text.append(depth == 0 ? "(" : ", "));
            text.setLength(inner == 0 ? before : text.length());
            depth = Math.max(depth, inner);
        } while (hasItem());
        text.append(text.length() == start ? "" : ")");
        return depth == 0 ? 0 : depth + 1;
    }

    private String ordinate() throws IOException {
        boolean isNumber = json.peek() == JsonToken.NUMBER;
        String text = json.hasNext() ? scalar().strip() : "";
        if (!isNumber && !text.matches("[-+.\\deE]+")) {
            throw error(
                    text.isEmpty()
                            ? "a position lacks a coordinate"
                            : "the coordinate " + Names.quote(text) + " is not a number",
                    "Write a position like [10.5, 50], with the longitude first.");
        }
        return text;
    }

    /** Gson tells its place only in words. */
    int line() {
        String place = json.toString();
        int start = place.indexOf(" at line ") + " at line ".length();
        return Integer.parseInt(place, start, place.indexOf(' ', start), 10);
    }

    NetrelException error(String fault, String remedy) {
        return Syntax.error(line(), fault, remedy);
    }
}
