package org.netrel.optimiser.spares.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.Source;

/** Reads the JSON file that describes a system with spares. */
final class PlantReader {
    private static final String FORMAT = "netrel-spares/1";
    private static final int MOST_BYTES = 1 << 20;
    private static final double LEAST_NUMBER = 1e-30;
    private static final double GREATEST_NUMBER = 1e30;
    private static final String SHAPE =
            "Write it like {\"time\": 1000, \"groups\": [{\"units\": 4, \"spares\": 1, \"rate\": 1e-4}]}.";

    private final JsonObject object;
    private final String place;

    private PlantReader(@Nullable JsonElement element, String place, String... keys) {
        if (element == null || !element.isJsonObject()) {
            throw new InputException(place + " is not a JSON object", SHAPE);
        }
        object = element.getAsJsonObject();
        this.place = place;
        for (String key : object.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new InputException(
                        place + " has the unknown key " + Names.quote(key),
                        Names.suggest(key, List.of(keys)) + "Its keys are " + String.join(", ", keys) + ".");
            }
        }
    }

    static Plant read(Source source) {
        PlantReader file = new PlantReader(
                parse(source), "the spares file", "format", "name", "time", "stock", "monitor-rate", "groups");
        if (!file.text("format", FORMAT).equals(FORMAT)) {
            throw file.fault("format", Names.quote(FORMAT));
        }
        JsonElement listed = file.object.get("groups");
        if (listed == null || !listed.isJsonArray() || listed.getAsJsonArray().isEmpty()) {
            throw new InputException("the spares file has no list of groups", SHAPE);
        }
        if (listed.getAsJsonArray().size() > Plant.MOST_GROUPS) {
            throw new LimitException(
                    "there are " + listed.getAsJsonArray().size() + " groups, and the limit is " + Plant.MOST_GROUPS,
                    "Split the system.");
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        for (JsonElement element : listed.getAsJsonArray()) {
            Group group = group(element, Integer.toString(groups.size() + 1));
            if (groups.put(group.id(), group) != null) {
                throw new InputException("two groups have the id " + Names.quote(group.id()), "Give each its own id.");
            }
        }
        return new Plant(
                List.copyOf(groups.values()),
                file.rate("monitor-rate"),
                file.object.has("time") ? OptionalDouble.of(file.number("time")) : OptionalDouble.empty(),
                file.count("stock", 0, 0, Plant.MOST_SPARES));
    }

    private static JsonElement parse(Source source) {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new LimitException("a spares file has at most 1 MB", "Check that this is the right file.");
            }
            JsonReader reader = new JsonReader(new StringReader(new String(bytes, StandardCharsets.UTF_8)));
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more follows the object");
            }
            return root;
        } catch (IOException | JsonParseException e) {
            Matcher line = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
            throw new InputException("this is not a spares file in JSON", SHAPE)
                    .atLine(line.find() ? Integer.parseInt(line.group(1)) : 0);
        }
    }

    private static Group group(JsonElement element, String number) {
        PlantReader group =
                new PlantReader(element, "group " + number, "id", "units", "spares", "adjacent", "rate", "idle-rate");
        int units = group.count("units", 0, 1, Plant.MOST_UNITS);
        Rate working = group.rate("rate");
        if (working.initial() == 0) {
            throw group.fault("rate", "the failures of one unit in a unit of time, above 0");
        }
        return new Group(
                group.text("id", number),
                units,
                group.count("spares", 0, 0, Plant.MOST_SPARES),
                group.count("adjacent", units, 1, Plant.MOST_UNITS),
                working,
                group.rate("idle-rate"));
    }

    private Rate rate(String key) {
        JsonElement element = object.get(key);
        if (element == null || !element.isJsonObject()) {
            return element == null ? Rate.NEVER : new Rate(number(key), 0, false);
        }
        PlantReader rate = new PlantReader(element, "'" + key + "' of " + place, "initial", "linear", "exponential");
        boolean exponential = rate.object.has("exponential");
        boolean linear = rate.object.has("linear");
        if (exponential && linear) {
            throw new InputException(rate.place + " grows both linearly and exponentially", "Give one of them.");
        }
        return new Rate(
                rate.number("initial"),
                exponential || linear ? rate.number(linear ? "linear" : "exponential") : 0,
                exponential);
    }

    private String text(String key, String otherwise) {
        JsonElement element = object.get(key);
        if (element != null && !element.isJsonPrimitive()) {
            throw fault(key, "a text");
        }
        return element == null ? otherwise : element.getAsString();
    }

    private double raw(String key) {
        return object.get(key) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    private double number(String key) {
        double value = raw(key);
        if (!(value == 0 || (value >= LEAST_NUMBER && value <= GREATEST_NUMBER))) {
            throw fault(key, "0 or a number from 1e-30 to 1e30");
        }
        return value;
    }

    private int count(String key, int otherwise, int least, int most) {
        double value = object.has(key) ? raw(key) : otherwise;
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw fault(key, "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private InputException fault(String key, String wanted) {
        JsonElement given = object.get(key);
        String value = given == null
                ? "missing"
                : given.isJsonPrimitive() ? Names.quote(given.getAsString()) : "not a single value";
        return new InputException("'" + key + "' of " + place + " is " + value, "Give " + wanted + ".");
    }
}
