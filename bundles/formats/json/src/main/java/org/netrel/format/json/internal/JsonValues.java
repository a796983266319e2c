package org.netrel.format.json.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetrelException;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.Topic;

/** Takes values from a JSON stream as text, and tells where the stream is. */
final class JsonValues {
    private final JsonReader json;

    JsonValues(JsonReader json) {
        this.json = json;
    }

    /** A value as it is written; null for null, a list or an object. */
    @Nullable
    String scalar() throws IOException {
        JsonToken token = json.peek();
        if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
            return json.nextString();
        }
        if (token == JsonToken.BOOLEAN) {
            return Boolean.toString(json.nextBoolean());
        }
        json.skipValue();
        return null;
    }

    List<String> scalars() throws IOException {
        List<String> items = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            items.add(
                    json.peek() == JsonToken.BEGIN_ARRAY
                            ? "(" + String.join(" ", scalars()) + ")"
                            : Objects.requireNonNullElse(scalar(), ""));
        }
        json.endArray();
        return items;
    }

    /** An object's values by lower-case name, a list as its items with semicolons between; else one value with no name. */
    Map<String, String> flatObject() throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            return Map.of("", Objects.requireNonNullElse(scalar(), ""));
        }
        Map<String, String> byName = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName().toLowerCase(Locale.ROOT);
            Syntax.put(
                    byName,
                    key,
                    json.peek() == JsonToken.BEGIN_ARRAY
                            ? String.join(";", scalars())
                            : Objects.requireNonNullElse(scalar(), ""));
        }
        json.endObject();
        return byName;
    }

    /** Skips a value, and says whether it is an object with a key that looks as if it would change the answer. */
    boolean skipFindingTopic() throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            json.skipValue();
            return false;
        }
        boolean found = false;
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            found |= key.equals("p") || key.equals("q") || Topic.of(key).isPresent();
            json.skipValue();
        }
        json.endObject();
        return found;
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
