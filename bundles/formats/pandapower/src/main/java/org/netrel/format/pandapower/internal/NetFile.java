package org.netrel.format.pandapower.internal;

import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.kernel.text.Syntax;

/** The tables of a saved network. Each is JSON inside a string; those of results are passed over unread. */
final class NetFile {
    private static final Pattern PLACE = Pattern.compile(" at line (\\d+)");

    private final Map<String, Frame> tables = new LinkedHashMap<>();
    private final JsonReader outer;
    private long rows;

    private NetFile(Reader text) {
        outer = open(text);
    }

    static NetFile read(Reader text) throws IOException {
        NetFile file = new NetFile(text);
        try {
            file.readNet(file.outer, 0);
        } catch (EOFException e) {
            throw Syntax.error(
                    file.line(), "the JSON ends too early", "Check that the file was saved or copied in full.");
        } catch (MalformedJsonException | IllegalStateException | JsonParseException e) {
            throw Syntax.error(file.line(), "the JSON is not as pandapower writes it", Frame.SAVE_AGAIN);
        }
        if (!file.tables.containsKey("bus")) {
            throw new InputException("the network has no table 'bus'", Frame.SAVE_AGAIN);
        }
        return file;
    }

    /** Python writes NaN. */
    static JsonReader open(Reader text) {
        JsonReader json = new JsonReader(text);
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(Syntax.DEEPEST);
        return json;
    }

    private void readNet(JsonReader json, int depth) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (key.equals("_object") && depth == 0) {
                // Version 2.0 puts the whole network in a string too.
                readNet(json.peek() == JsonToken.STRING ? open(new StringReader(json.nextString())) : json, 1);
            } else if (json.peek() == JsonToken.BEGIN_OBJECT && !key.startsWith("res_") && !key.startsWith("_")) {
                readTable(key, json);
            } else {
                json.skipValue();
            }
        }
        json.endObject();
    }

    private void readTable(String name, JsonReader json) throws IOException {
        int line = line();
        String kind = "";
        String content = "";
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            boolean isText = json.peek() == JsonToken.STRING;
            if (isText && key.equals("_class")) {
                kind = json.nextString();
            } else if (isText && key.equals("_object")) {
                content = json.nextString();
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        if (kind.endsWith("DataFrame")) {
            Frame table = Frame.parse(name, content, line);
            rows += table.size();
            Syntax.checkCount(rows, "rows", line);
            tables.put(name, table);
        }
    }

    /** Gson tells its place only in words. */
    private int line() {
        Matcher place = PLACE.matcher(outer.toString());
        return place.find() ? Integer.parseInt(place.group(1)) : 0;
    }

    /** Takes a table's rows out of the file; none if it lacks the table. */
    List<Frame.Row> take(String name) {
        Frame table = tables.remove(name);
        return table == null ? List.of() : table.rows();
    }

    /** Whether a table is there, in a layout that can be read. */
    boolean has(String name) {
        Frame table = tables.get(name);
        return table != null && table.isSplit();
    }

    /** The tables not taken that put something at a bus. */
    List<String> restAtBuses() {
        return tables.values().stream()
                .filter(table -> table.size() > 0
                        && table.columns().stream().anyMatch(column -> column.matches("(\\w+_)?bus(_dc\\w*)?")))
                .map(Frame::name)
                .toList();
    }
}
