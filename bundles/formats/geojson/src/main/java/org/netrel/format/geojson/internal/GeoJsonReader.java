package org.netrel.format.geojson.internal;

import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Syntax;

/** Streams a collection, a list or a sequence of features. */
final class GeoJsonReader {
    private static final String CRS = "crs";
    private static final String FEATURES = "features";
    private static final String SHAPE = "A layer looks like {\"type\": \"FeatureCollection\", \"features\": [...]}.";
    /** The readers' option that keeps coordinates as they are. */
    private static final Parameter<String> COORDINATES = Parameter.text("coordinates", "");

    private final Members members;
    private final Input input;
    private final Draft draft;
    private final NestedEnds nested;
    private final Map<String, Projection> projections = new HashMap<>();
    private final boolean asTheyAre;
    private final String chosenCrs;
    private String layerCrs = "";
    private String name = "";
    private @Nullable String later;
    private boolean own;
    private boolean plane;

    GeoJsonReader(Reader text, Input input, Draft draft) {
        members = new Members(text);
        this.input = input;
        this.draft = draft;
        nested = new NestedEnds(input.arguments());
        asTheyAre = input.arguments()
                .find(COORDINATES)
                .filter("plane"::equalsIgnoreCase)
                .isPresent();
        chosenCrs = input.arguments().find(GeoJsonFormat.CRS).orElse("");
    }

    /** Whether a text opens with a feature or a collection of them. Sorted members leave the type to the end. */
    static boolean opens(String head) {
        Members members = new Members(new StringReader(head));
        try {
            if (members.json.peek() == JsonToken.BEGIN_ARRAY) {
                members.json.beginArray();
            }
            return isFeature(members);
        } catch (IOException cutOrMalformed) {
            return false;
        }
    }

    private static boolean isFeature(Members members) throws IOException {
        for (String name = members.enters(JsonToken.BEGIN_OBJECT) ? members.nextName() : null;
                name != null;
                name = members.nextName()) {
            switch (name) {
                case "type" -> {
                    return members.scalar().matches("Feature(Collection)?");
                }
                case FEATURES -> {
                    if (members.enters(JsonToken.BEGIN_ARRAY) && members.hasItem()) {
                        return isFeature(members);
                    }
                }
                case "geometry" -> {
                    return members.enters(JsonToken.BEGIN_OBJECT)
                            ? Arrays.asList("type", "coordinates", "geometries", "bbox", CRS)
                                    .contains(members.nextName())
                            : Arrays.asList("id", "properties", "type").contains(members.nextName());
                }
                default -> members.json.skipValue();
            }
        }
        return false;
    }

    void read() throws IOException {
        try {
            while (members.json.peek() != JsonToken.END_DOCUMENT) {
                if (members.json.peek() == JsonToken.BEGIN_ARRAY) {
                    readFeatures();
                } else {
                    readObject(true);
                }
            }
        } catch (EOFException e) {
            throw members.error("the JSON ends too early", "Check that the file was saved or copied in full.");
        } catch (MalformedJsonException e) {
            String reason = String.valueOf(e.getMessage()).split(" at line |\n", 2)[0];
            Syntax.checkDepth(reason.startsWith("Nesting limit") ? Syntax.DEEPEST + 1 : 0, members.line());
            throw members.error(
                    "the JSON is malformed (" + reason.toLowerCase(Locale.ROOT) + ")",
                    "Check the commas, quotes and brackets.");
        }
        nested.forEachUnlisted((point, properties, line) -> report(new Members.Geometry(point, ""), properties, line));
        draft.declare(Draft.Trait.DECIMAL_POINT);
        if (!plane || !projections.isEmpty()) {
            draft.declare(Draft.Trait.MAY_BE_DEGREES);
        }
        if (own) {
            draft.declare(Draft.Trait.AS_WRITTEN);
            draft.name(name);
        }
    }

    private void readFeatures() throws IOException {
        if (!members.enters(JsonToken.BEGIN_ARRAY)) {
            throw members.error("the features are not a list", SHAPE);
        }
        while (members.hasItem()) {
            if (members.json.peek() == JsonToken.NULL) {
                members.json.skipValue();
            } else {
                readObject(false);
            }
        }
    }

    /** Reads a feature or a collection, which is known only by its members. */
    private void readObject(boolean outermost) throws IOException {
        if (!members.enters(JsonToken.BEGIN_OBJECT)) {
            throw members.error("a feature is not an object", SHAPE);
        }
        int line = members.line();
        Map<String, String> properties = new LinkedHashMap<>();
        Members.Geometry geometry = null;
        String type = "";
        String id = "";
        String crs = "";
        boolean isCollection = false;
        for (String member = members.nextName(); member != null; member = members.nextName()) {
            switch (member) {
                case "type" -> type = members.scalar();
                case "id" -> id = members.scalar();
                case "name" -> name = members.scalar();
                case CRS -> crs = members.crs();
                case "properties" -> properties = members.flat();
                case "geometry" -> geometry = members.geometry();
                case GeoJsonFormat.OWN -> readOwn();
                case FEATURES -> {
                    isCollection = true;
                    layerCrs = !crs.isEmpty() ? crs : outermost ? laterCrs() : layerCrs;
                    readFeatures();
                }
                default -> members.json.skipValue();
            }
        }
        if (!isCollection && geometry == null && !type.equals("Feature")) {
            throw Syntax.error(line, "an object is neither a feature nor a collection of them", SHAPE);
        }
        if (!isCollection) {
            geometry = geometry == null ? Members.Geometry.NONE : geometry;
            if (!id.isEmpty()) {
                properties.putIfAbsent(Draft.FEATURE_ID, id);
            }
            if (geometry.text().startsWith("POINT")) {
                nested.notePoint(properties);
            } else {
                nested.take(properties, line);
            }
            report(geometry.crs().isEmpty() ? new Members.Geometry(geometry.text(), crs) : geometry, properties, line);
        }
    }

    private void report(Members.Geometry geometry, Map<String, String> properties, int line) {
        String crs = !chosenCrs.isEmpty() ? chosenCrs : geometry.crs().isEmpty() ? layerCrs : geometry.crs();
        try {
            String text = crs.isEmpty() || asTheyAre || Projection.isPlainDegrees(crs)
                    ? geometry.text()
                    : projections.computeIfAbsent(crs, Projection::new).toDegrees(geometry.text());
            draft.feature(text, properties, line);
        } catch (NetrelException e) {
            throw e.atLine(line);
        }
    }

    /** The collection's coordinate system, where it follows the features. A quick look spares most files a second parse. */
    private String laterCrs() throws IOException {
        if (later == null) {
            later = mentions('"' + CRS + '"') ? outermostCrs() : "";
        }
        return later;
    }

    private boolean mentions(String word) throws IOException {
        try (Reader text = input.text()) {
            char[] block = new char[1 << 16];
            String tail = "";
            for (int read = text.read(block); read >= 0; read = text.read(block)) {
                String seen = tail + new String(block, 0, read);
                if (seen.contains(word)) {
                    return true;
                }
                tail = seen.substring(Math.max(0, seen.length() - word.length()));
            }
            return false;
        }
    }

    private String outermostCrs() throws IOException {
        try (Reader text = input.text()) {
            Members ahead = new Members(text);
            for (String member = ahead.enters(JsonToken.BEGIN_OBJECT) ? ahead.nextName() : null;
                    member != null;
                    member = ahead.nextName()) {
                if (member.equals(CRS)) {
                    return ahead.crs();
                }
                ahead.json.skipValue();
            }
        } catch (EOFException | MalformedJsonException e) {
            // The main pass meets it too, and knows the line.
        }
        return "";
    }

    /** Reads what {@link GeoJsonWriter} says of the whole network. */
    private void readOwn() throws IOException {
        own = members.enters(JsonToken.BEGIN_OBJECT);
        for (String member = own ? members.nextName() : null; member != null; member = members.nextName()) {
            switch (member) {
                case "plane" -> plane = Boolean.parseBoolean(members.scalar());
                case "one-way" -> {
                    if (Boolean.parseBoolean(members.scalar())) {
                        draft.declare(Draft.Trait.ONE_WAY);
                    }
                }
                case "attributes" -> members.flat().forEach(draft::attribute);
                case "hazards" -> readRows(draft::hazard);
                case "units" -> readRows(draft::unit);
                case "demands" ->
                    readRows((row, line) -> draft.demand(
                            row.getOrDefault("from", ""),
                            row.getOrDefault("to", ""),
                            row.getOrDefault("volume", ""),
                            line));
                default -> {
                    ReaderWarnings.unread(draft, "member", List.of(GeoJsonFormat.OWN + "." + member));
                    members.json.skipValue();
                }
            }
        }
    }

    private void readRows(ObjIntConsumer<Map<String, String>> rows) throws IOException {
        draft.declare(Draft.Trait.DECIMAL_POINT);
        for (boolean listed = members.enters(JsonToken.BEGIN_ARRAY); listed && members.hasItem(); ) {
            Map<String, String> row = members.flat();
            rows.accept(row, members.line());
        }
    }
}
