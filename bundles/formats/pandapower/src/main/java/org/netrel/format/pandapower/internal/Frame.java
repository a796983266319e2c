package org.netrel.format.pandapower.internal;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.kernel.text.Syntax;

/** A pandas table in the layout "split": its columns, the index of each row, and the rows. A list or object in a cell stays JSON. */
final class Frame {
    static final String SAVE_AGAIN = "Load it in a current pandapower, and save it with to_json.";

    private final String name;
    private final int line;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final List<List<String>> data = new ArrayList<>();
    private List<String> index = List.of();
    private boolean split;

    private Frame(String name, int line) {
        this.name = name;
        this.line = line;
    }

    static Frame parse(String name, String content, int line) throws IOException {
        Frame frame = new Frame(name, line);
        JsonReader json = NetFile.open(new StringReader(content));
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            switch (json.peek() == JsonToken.BEGIN_ARRAY ? key : "") {
                case "columns" -> {
                    List<String> columns = cells(json);
                    for (int i = 0; i < columns.size(); i++) {
                        frame.places.putIfAbsent(columns.get(i), i);
                    }
                }
                case "index" -> frame.index = cells(json);
                case "data" -> frame.readData(json);
                default -> json.skipValue();
            }
        }
        frame.split &= frame.index.size() == frame.data.size();
        return frame;
    }

    private void readData(JsonReader json) throws IOException {
        split = true;
        json.beginArray();
        while (json.hasNext()) {
            data.add(cells(json));
        }
        json.endArray();
    }

    private static List<String> cells(JsonReader json) throws IOException {
        List<String> cells = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            cells.add(
                    switch (json.peek()) {
                        case STRING, NUMBER -> json.nextString();
                        case BOOLEAN -> Boolean.toString(json.nextBoolean());
                        case NULL -> {
                            json.nextNull();
                            yield "";
                        }
                        default -> JsonParser.parseReader(json).toString();
                    });
        }
        json.endArray();
        return cells;
    }

    String name() {
        return name;
    }

    Set<String> columns() {
        return places.keySet();
    }

    int size() {
        return data.size();
    }

    boolean isSplit() {
        return split;
    }

    List<Row> rows() {
        if (!split) {
            throw Syntax.error(
                    line, "the table " + Names.quote(name) + " has no list of rows with their indices", SAVE_AGAIN);
        }
        if (places.containsKey("p_kw") || places.containsKey("sn_kva")) {
            throw Syntax.error(
                    line, "the network was saved by pandapower 1, which has other units and signs", SAVE_AGAIN);
        }
        return IntStream.range(0, data.size()).mapToObj(Row::new).toList();
    }

    /** pandas writes whole numbers with a fraction if their column ever held an empty cell. */
    private static String whole(String text) {
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** One element. */
    final class Row {
        private final int row;

        private Row(int row) {
            this.row = row;
        }

        String index() {
            return whole(index.get(row));
        }

        /** Its table and index, as in line7. */
        String id() {
            return name + index();
        }

        int line() {
            return line;
        }

        /** Empty if the cell is, or the table lacks the column. */
        String text(String column) {
            int place = places.getOrDefault(column, Integer.MAX_VALUE);
            String text = place < data.get(row).size() ? data.get(row).get(place) : "";
            return text.equalsIgnoreCase("nan") ? "" : text;
        }

        /** The index of the element of another table that a cell names. */
        String reference(String column) {
            if (text(column).isEmpty()) {
                throw refusal(column, "is empty");
            }
            return whole(text(column));
        }

        double number(String column, double byDefault) {
            try {
                return text(column).isEmpty() ? byDefault : new BigDecimal(text(column)).doubleValue();
            } catch (NumberFormatException e) {
                throw refusal(column, "is " + Names.quote(text(column)) + ", which is not a number");
            }
        }

        boolean flag(String column, boolean byDefault) {
            return switch (text(column).toLowerCase(Locale.ROOT)) {
                case "true" -> true;
                case "false" -> false;
                default -> number(column, byDefault ? 1 : 0) != 0;
            };
        }

        boolean inService() {
            return flag("in_service", true);
        }

        /** Its cells but for some, so that the user's own columns, such as a failure rate, count as in any table. */
        Map<String, String> attributesBut(Set<String> used) {
            Map<String, String> attributes = new HashMap<>();
            for (String column : columns()) {
                if (!used.contains(column) && !text(column).isEmpty()) {
                    attributes.put(column, text(column));
                }
            }
            return attributes;
        }

        NetrelException refusal(String column, String fault) {
            return Syntax.error(
                    line,
                    "in row " + index() + " of the table " + Names.quote(name) + ", " + column + " " + fault,
                    "Correct it in pandapower.");
        }
    }
}
