package org.netrel.format.json.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.netrel.api.format.Draft;
import org.netrel.kernel.text.Syntax;

/** Reads the value of a "demands" entry into a draft. */
final class DemandReader {
    private final JsonReader json;
    private final JsonValues values;
    private final Draft draft;

    DemandReader(JsonReader json, Draft draft) {
        this.json = json;
        this.values = new JsonValues(json);
        this.draft = draft;
    }

    /** A list of objects with from, to and volume, or an object of volumes by source and then by target. */
    void read() throws IOException {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                int line = values.line();
                Map<String, String> demand = values.flatObject();
                draft.demand(
                        demand.getOrDefault("from", demand.getOrDefault("source", "")),
                        demand.getOrDefault("to", demand.getOrDefault("target", "")),
                        demand.getOrDefault("volume", ""),
                        line);
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext()) {
                String from = json.nextName();
                int line = values.line();
                scalarsByName().forEach((to, volume) -> draft.demand(from, to, volume, line));
            }
            json.endObject();
        } else if (values.scalar() != null) {
            draft.warn(
                    "The entry 'demands' is neither a list nor an object, and is not used. Name a file of demands with --demands.");
        }
    }

    /** An object's plain values; for any other value, one with no name. */
    private Map<String, String> scalarsByName() throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            return Map.of("", Objects.requireNonNullElse(values.scalar(), ""));
        }
        Map<String, String> byName = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            Syntax.put(byName, key, Objects.requireNonNullElse(values.scalar(), ""));
        }
        json.endObject();
        return byName;
    }
}
