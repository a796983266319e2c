package org.netrel.engine.internal;

import com.google.gson.JsonArray;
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
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.api.Source;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;

/** Reads a pipeline's JSON. */
final class PipelineReader {
    private static final int MOST_BYTES = 256 << 20;
    private static final int MOST_NESTING = 64;
    private static final int MOST_STEPS = 1000;
    private static final int MOST_REPEATS = 10;
    private static final Pattern LINE = Pattern.compile(" at line (\\d+) column (\\d+)");
    private static final String SHAPE =
            "A pipeline looks like {\"network\": {\"file\": \"net.csv\"}, \"steps\": [{\"command\": \"analyse\"}]}.";

    private final Function<String, Source> files;

    PipelineReader(Function<String, Source> files) {
        this.files = files;
    }

    Pipeline read(Source json) {
        try {
            Set<String> repeated = new LinkedHashSet<>();
            JsonObject root = object(parse(json, repeated), "the pipeline");
            allowOnly(root, "the pipeline", List.of("network", "steps", "name", "description"));
            if (!(root.get("steps") instanceof JsonArray listed)) {
                throw new InputException("'steps' is missing or not a list", SHAPE);
            }
            if (listed.size() > MOST_STEPS) {
                throw new LimitException(
                        "it has " + listed.size() + " steps, and the limit is " + MOST_STEPS, "Split it.");
            }
            List<Step> steps = new ArrayList<>();
            for (JsonElement step : listed) {
                String place = "step " + (steps.size() + 1);
                steps.add(step(object(step, place), place));
            }
            for (String path : steps.isEmpty()
                    ? List.<String>of()
                    : repeated.stream().limit(MOST_REPEATS).toList()) {
                Step first = steps.get(0);
                String warning = "The pipeline has the key " + Names.quote(path)
                        + " more than once, and only its last value is used.";
                steps.set(0, new Step(first.command(), first.arguments().withWarning(warning)));
            }
            return new Pipeline(network(object(root.get("network"), "'network'")), steps);
        } catch (NetrelException e) {
            throw e.inFile(json.name());
        }
    }

    private static JsonElement parse(Source json, Set<String> repeated) {
        try (InputStream in = json.open()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new LimitException("the pipeline is larger than 256 MB", "Name its network with 'file'.");
            }
            JsonReader reader = new JsonReader(new StringReader(decode(bytes)));
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(MOST_NESTING);
            JsonElement root = tree(reader, repeated);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new InputException("there is more text after the pipeline", SHAPE);
            }
            return root;
        } catch (CharacterCodingException e) {
            throw new InputException("the text is not UTF-8", "Save the pipeline as UTF-8.");
        } catch (IOException | JsonParseException e) {
            Matcher place = LINE.matcher(String.valueOf(e.getMessage()));
            if (!place.find()) {
                throw new InputException("it cannot be read (" + e.getMessage() + ")", SHAPE);
            }
            throw new InputException(
                            "this is not valid JSON near column " + place.group(2),
                            "Check the commas, quotes and brackets; at most " + MOST_NESTING + " may nest.")
                    .atLine(Integer.parseInt(place.group(1)));
        }
    }

    /** Gson's own tree drops a repeated key in silence. */
    private static JsonElement tree(JsonReader reader, Set<String> repeated) throws IOException {
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            reader.beginArray();
            while (reader.hasNext()) {
                array.add(tree(reader, repeated));
            }
            reader.endArray();
            return array;
        }
        if (reader.peek() != JsonToken.BEGIN_OBJECT) {
            return JsonParser.parseReader(reader);
        }
        JsonObject object = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (object.has(key)) {
                repeated.add(reader.getPath().substring("$.".length()));
            }
            object.add(key, tree(reader, repeated));
        }
        reader.endObject();
        return object;
    }

    private static String decode(byte[] bytes) throws CharacterCodingException {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    private Source network(JsonObject network) {
        boolean isNative = network.has("nodes") || network.has("links") || network.has("edges");
        return isNative ? Source.ofText("network.json", network.toString()) : content(network, "'network'");
    }

    private Source content(JsonObject described, String place) {
        allowOnly(described, place, List.of("name", "text", "base64", "file"));
        if (Stream.of("text", "base64", "file").filter(described::has).count() != 1) {
            throw new InputException(place + " needs exactly one of 'text', 'base64' and 'file'", SHAPE);
        }
        if (described.has("file")) {
            return files.apply(text(described.get("file"), "'file'"));
        }
        String name = described.has("name") ? text(described.get("name"), "'name'") : "network";
        if (described.has("text")) {
            return Source.ofText(name, text(described.get("text"), "'text'"));
        }
        try {
            return Source.ofBytes(
                    name,
                    Base64.getDecoder()
                            .decode(text(described.get("base64"), "'base64'").replaceAll("\\s", "")));
        } catch (IllegalArgumentException e) {
            throw new InputException("the 'base64' of " + place + " is not valid Base64", "Encode the file again.");
        }
    }

    private Step step(JsonObject step, String place) {
        String command = text(step.get("command"), "the 'command' of " + place);
        Arguments arguments = Arguments.NONE;
        for (Map.Entry<String, JsonElement> entry : step.entrySet()) {
            String key = entry.getKey();
            String where = Names.quote(key) + " in " + place;
            if (key.equals("command") || entry.getValue().isJsonNull()) {
                continue;
            }
            if (entry.getValue() instanceof JsonArray items
                    && !items.isEmpty()
                    && items.get(0).isJsonObject()) {
                arguments = arguments.withSources(
                        key,
                        items.asList().stream()
                                .map(item -> content(object(item, where), where))
                                .toList());
            } else if (entry.getValue() instanceof JsonArray items) {
                arguments = arguments.with(
                        key,
                        items.asList().stream().map(item -> text(item, where)).toList());
            } else if (entry.getValue() instanceof JsonObject described) {
                arguments = arguments.with(key, content(described, where));
            } else {
                arguments = arguments.with(key, entry.getValue().getAsString());
            }
        }
        return new Step(command, arguments);
    }

    private static JsonObject object(@Nullable JsonElement element, String place) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw new InputException(place + (element == null ? " is missing" : " is not a JSON object"), SHAPE);
    }

    private static String text(@Nullable JsonElement element, String place) {
        if (element instanceof JsonPrimitive primitive) {
            return primitive.getAsString();
        }
        throw new InputException(place + (element == null ? " is missing" : " is not text"), SHAPE);
    }

    private static void allowOnly(JsonObject object, String place, List<String> keys) {
        for (String key : object.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(
                        place + " has the unknown key " + Names.quote(key),
                        Names.suggest(key, keys) + "The keys are " + String.join(", ", keys) + ".");
            }
        }
    }
}
