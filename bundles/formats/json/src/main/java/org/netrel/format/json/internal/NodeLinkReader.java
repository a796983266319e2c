package org.netrel.format.json.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Hazard;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.Topic;

/** Streams a JSON object that has lists of nodes and links, in any order, or a bare list of links. */
final class NodeLinkReader {
    private static final String SHAPE =
            "A network looks like {\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}], \"links\": [{\"from\": \"a\", \"to\": \"b\"}]}.";

    /** What is given as an option, or for each element, and not for a whole file. */
    private static final Set<String> OPTIONS = Set.of(
            "p",
            "q",
            "linkp",
            "linkq",
            "nodep",
            "nodeq",
            "defaults",
            "terminals",
            "sinks",
            "sensors",
            "sources",
            "units");

    /** A node with no id: links name it by its place in the list or by its name, which is known only at the end. */
    private record Unnamed(int place, Map<String, String> attributes, int line) {}

    /** A hazard or unit, which counts only in the second version of the native format. */
    private record Companion(String list, Map<String, String> attributes, int line) {}

    private final List<Companion> companions = new ArrayList<>();
    private boolean firstVersion;
    private final JsonReader json;
    private final JsonValues values;
    private final Draft draft;
    private final boolean mapped;
    private final List<Unnamed> unnamed = new ArrayList<>();
    private final Set<String> lists = new HashSet<>();
    private @Nullable String name;
    private boolean declaredNative;
    private boolean foreign;
    private boolean directed;
    private @Nullable String oneWay;
    private boolean numericEnds = true;
    private boolean hasPos;
    private boolean hasDist;

    NodeLinkReader(Reader text, Draft draft, boolean mapped) {
        json = new JsonReader(text);
        // Python writes NaN, and people write comments.
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(Syntax.DEEPEST);
        values = new JsonValues(json);
        this.draft = draft;
        this.mapped = mapped;
    }

    void read() throws IOException {
        try {
            if (json.peek() == JsonToken.BEGIN_ARRAY) {
                foreign = true;
                readList("links");
            } else {
                readNetwork();
            }
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw values.error("there is more text after the network", "Keep one network in a file.");
            }
        } catch (EOFException e) {
            throw values.error("the JSON ends too early", "Check that the file was saved or copied in full.");
        } catch (MalformedJsonException e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("Nesting limit")) {
                Syntax.checkDepth(Syntax.DEEPEST + 1, values.line());
            }
            throw values.error(
                    "the JSON is malformed (" + message.split(" at line |\n", 2)[0].toLowerCase(Locale.ROOT) + ")",
                    "Check the commas, quotes and brackets.");
        }
        finish();
    }

    private void readNetwork() throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "the network is not an object");
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName().strip().toLowerCase(Locale.ROOT);
            switch (key) {
                case "format" -> readVersion();
                case "name" -> name = values.scalar();
                case "nodes" -> readList("nodes");
                case "links", "edges" -> readList("links");
                case "elements" -> readNetwork();
                case "demands" -> new DemandReader(json, draft).read();
                case "hazards", "units" -> readCompanions(key);
                case "graph", "attributes" -> readWhole(key);
                case "directed" -> {
                    foreign = true;
                    directed = "true".equalsIgnoreCase(values.scalar());
                }
                case "one-way" -> {
                    if (json.peek() == JsonToken.BOOLEAN) {
                        oneWay = values.scalar();
                    } else {
                        passOver(key);
                    }
                }
                case "adjacency", "steps" ->
                    throw values.error(
                            "this is " + (key.equals("steps") ? "a pipeline" : "adjacency JSON")
                                    + ", not a list of nodes and links",
                            SHAPE);
                default -> passOver(key);
            }
        }
        json.endObject();
    }

    /** Reads what is said of the whole network: the native attributes, or NetworkX's "graph", where TopoHub keeps demands. */
    private void readWhole(String entry) throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            passOver(entry);
            return;
        }
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName().strip().toLowerCase(Locale.ROOT);
            if (key.equals("demands")) {
                new DemandReader(json, draft).read();
            } else if (entry.equals("attributes")
                    && json.peek() == JsonToken.STRING
                    && Topic.of(key).isEmpty()) {
                draft.attribute(key, json.nextString());
            } else {
                passOver(key);
            }
        }
        json.endObject();
    }

    private void readCompanions(String list) throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            passOver(list);
            return;
        }
        json.beginArray();
        while (json.hasNext()) {
            int line = values.line();
            companions.add(new Companion(list, values.flatObject(), line));
        }
        json.endArray();
    }

    /** Skips an entry of the network, with a warning if it looks as if it would change the answer. */
    private void passOver(String key) throws IOException {
        boolean telling = Topic.of(key).isPresent() || OPTIONS.contains(Topic.letters(key));
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            boolean ofRecords = json.peek() == JsonToken.BEGIN_OBJECT || json.peek() == JsonToken.BEGIN_ARRAY;
            if (json.hasNext()
                    && (telling
                            || (ofRecords && !key.equals("graph"))
                            || !Names.suggest(key, List.of("nodes", "links", "edges"))
                                    .isEmpty())) {
                draft.warn("The list " + Names.quote(key) + " is not used; only 'nodes' and 'links' are.");
            }
            while (json.hasNext()) {
                json.skipValue();
            }
            json.endArray();
        } else if (values.skipFindingTopic() || telling) {
            draft.warn("The entry " + Names.quote(key) + " is not used; only 'nodes' and 'links' are.");
        }
    }

    private void readVersion() throws IOException {
        String version = Objects.requireNonNullElse(values.scalar(), "").strip().toLowerCase(Locale.ROOT);
        declaredNative = version.startsWith("netrel");
        firstVersion = version.equals(JsonFormat.VERSIONS.get(0));
        if (declaredNative && !JsonFormat.VERSIONS.contains(version)) {
            throw values.error(
                    "the format " + Names.quote(version) + " is unknown",
                    "This version of netrel reads " + String.join(" and ", JsonFormat.VERSIONS) + ".");
        }
    }

    private void readList(String kind) throws IOException {
        if (json.peek() == JsonToken.NULL) {
            json.skipValue();
            return;
        }
        expect(JsonToken.BEGIN_ARRAY, "the " + kind + " are not a list");
        json.beginArray();
        for (int place = 0; json.hasNext(); place++) {
            if (json.peek() == JsonToken.NULL) {
                json.skipValue();
                continue;
            }
            if (place == 0 && !lists.add(kind)) {
                throw values.error("there are two lists of " + kind, "Join them.");
            }
            if (kind.equals("nodes")) {
                readNode(place);
            } else {
                readLink();
            }
        }
        json.endArray();
    }

    private void readNode(int place) throws IOException {
        int line = values.line();
        Map<String, String> attributes = new LinkedHashMap<>();
        String id;
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            readAttributes(attributes, true);
            id = attributes.remove("id");
        } else {
            id = values.scalar();
        }
        if (id == null) {
            unnamed.add(new Unnamed(place, attributes, line));
        } else {
            draft.node(id, attributes, line);
        }
    }

    private void readLink() throws IOException {
        int line = values.line();
        Map<String, String> attributes = new LinkedHashMap<>();
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            List<String> ends = values.scalars();
            if (ends.size() != 2) {
                throw values.error("a link is a list, but not of two nodes", SHAPE);
            }
            attributes.putAll(Map.of("source", ends.get(0), "target", ends.get(1)));
        } else {
            expect(JsonToken.BEGIN_OBJECT, "a link is not an object");
            readAttributes(attributes, false);
        }
        hasDist |= attributes.containsKey("dist");
        foreign |= !attributes.containsKey("from");
        if (!mapped && attributes.containsKey("from") && attributes.containsKey("to")) {
            draft.link(attributes.remove("from"), attributes.remove("to"), attributes, line);
        } else {
            draft.link(attributes, line);
        }
    }

    private void readAttributes(Map<String, String> attributes, boolean ofNode) throws IOException {
        List<String> pos = List.of();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName().strip().toLowerCase(Locale.ROOT);
            JsonToken token = json.peek();
            if (key.equals("source") || key.equals("from")) {
                numericEnds &= ofNode || token == JsonToken.NUMBER;
            }
            if (token == JsonToken.BEGIN_OBJECT
                    && Set.of("data", "attributes", "properties", "position").contains(key)) {
                readAttributes(attributes, ofNode);
            } else if (token == JsonToken.BEGIN_ARRAY && ofNode && (key.equals("pos") || key.equals("position"))) {
                pos = values.scalars();
            } else if (token == JsonToken.BEGIN_ARRAY && Hazard.isMembership(key)) {
                Syntax.put(attributes, key, String.join(";", values.scalars()));
            } else if (token == JsonToken.BEGIN_ARRAY) {
                // NetworkX writes a tuple, such as the id of a grid's node, as a list.
                Syntax.put(attributes, key, "(" + String.join(" ", values.scalars()) + ")");
            } else if (token == JsonToken.BEGIN_OBJECT && (key.equals("p") || key.equals("q"))) {
                throw values.error(key + " is an object", "Give a number from 0 to 1.");
            } else if (token == JsonToken.BEGIN_OBJECT) {
                if (values.skipFindingTopic() || Topic.of(key).isPresent()) {
                    draft.warn("The " + (ofNode ? "nodes' " : "links' ") + Names.quote(key)
                            + " is an object, and is not used. Move what counts in it one level up.");
                }
            } else {
                String value = values.scalar();
                if (value != null) {
                    Syntax.put(attributes, key, value);
                }
            }
        }
        json.endObject();
        if (pos.size() == 2 || pos.size() == 3) {
            hasPos = true;
            Syntax.putDrawnAt(attributes, pos.get(0), pos.get(1));
            attributes.putIfAbsent("z", pos.size() == 3 ? pos.get(2) : "");
        }
    }

    private void finish() {
        boolean isNative = declaredNative || !foreign;
        for (Unnamed node : unnamed) {
            String id = numericEnds
                    ? Integer.toString(node.place())
                    : node.attributes().get("name");
            if (isNative || id == null) {
                throw Syntax.error(node.line(), "a node has no 'id'", SHAPE);
            }
            draft.node(id, node.attributes(), node.line());
        }
        for (Companion each : companions) {
            if (!declaredNative || firstVersion) {
                draft.warn("The list " + Names.quote(each.list()) + " is not used, unless the file has \"format\": \""
                        + JsonFormat.VERSIONS.get(1) + "\".");
            } else if (each.list().equals("hazards")) {
                draft.hazard(each.attributes(), each.line());
            } else {
                draft.unit(each.attributes(), each.line());
            }
        }
        if (lists.contains("nodes")) {
            draft.declare(Draft.Trait.LISTS_NODES);
        }
        if (lists.contains("nodes") && !isNative && numericEnds) {
            draft.declare(Draft.Trait.ENDS_MAY_BE_PLACES);
        }
        if (!lists.contains("links") && !declaredNative) {
            draft.warn("The file has no list of 'links' or 'edges'.");
        }
        if (isNative && !directed) {
            draft.declare(Draft.Trait.AS_WRITTEN);
        }
        if (isNative && name != null) {
            draft.name(name);
        }
        // TopoHub gives each link a distance and each node its longitude and latitude; elsewhere pos is a drawing.
        if (hasPos && hasDist) {
            draft.declare(Draft.Trait.MAY_BE_DEGREES);
        }
        if (directed) {
            draft.declare(Draft.Trait.DIRECTED);
        }
        if (declaredNative && !firstVersion && !"false".equals(oneWay)) {
            draft.declare(Draft.Trait.ONE_WAY);
        } else if ("true".equals(oneWay)) {
            draft.warn("The entry 'one-way' is not used. Give --one-way to honour the links' direction.");
        }
    }

    private void expect(JsonToken token, String fault) throws IOException {
        if (json.peek() != token) {
            throw values.error(fault, SHAPE);
        }
    }
}
