package org.netrel.format.pandapower.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Position;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;

/** The places of buses and the routes of lines: GeoJSON in a column "geo", or before version 3 in tables of their own. */
final class Geodata {
    /** How far the lines' lengths may be from the distances between their ends, if those are to be on the Earth. */
    private static final double MOST_DETOUR = 10;

    private static final double LEAST_DETOUR = 0.5;

    private final Map<String, Position> places = new HashMap<>();
    private final Map<String, String> routes = new HashMap<>();
    private final Draft draft;
    private double stated;
    private double straight;

    Geodata(NetFile file, Draft draft) {
        this.draft = draft;
        for (Frame.Row bus : file.has("bus_geodata") ? file.take("bus_geodata") : List.<Frame.Row>of()) {
            points("[" + bus.text("x") + "," + bus.text("y") + "]").forEach(at -> places.put(bus.index(), at));
        }
        for (Frame.Row line : file.has("line_geodata") ? file.take("line_geodata") : List.<Frame.Row>of()) {
            routes.put("line" + line.index(), line.text("coords"));
        }
    }

    /** A bus's x and y, if it has any. A busbar that is drawn as a line stands at its start. */
    Map<String, String> place(String id, Frame.Row bus) {
        points(bus.text("geo")).stream().findFirst().ifPresent(at -> places.put(id, at));
        Position at = places.get(id);
        return at == null
                ? Map.of()
                : Map.of(Field.X.key(), Double.toString(at.x()), Field.Y.key(), Double.toString(at.y()));
    }

    /** A line's route as well-known text; empty if it has none. */
    String route(Frame.Row line) {
        List<Position> points = points(routes.getOrDefault(line.id(), line.text("geo")));
        return points.size() < 2
                ? ""
                : points.stream()
                        .map(at -> Dimension.NONE.text(at.x()) + " " + Dimension.NONE.text(at.y()))
                        .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    }

    /** The points of a GeoJSON point or line, or of a bare list of coordinates. */
    private List<Position> points(String text) {
        if (text.isEmpty() || text.equals("[,]")) {
            return List.of();
        }
        try {
            JsonElement parsed = JsonParser.parseReader(NetFile.open(new StringReader(text)));
            JsonElement coordinates = parsed instanceof JsonObject geometry ? geometry.get("coordinates") : parsed;
            if (!(coordinates instanceof JsonArray list) || list.isEmpty()) {
                return List.of();
            }
            return (list.get(0).isJsonArray() ? list.asList() : List.<JsonElement>of(list))
                    .stream()
                            .map(JsonElement::getAsJsonArray)
                            .map(point -> Position.of(
                                    point.get(0).getAsDouble(), point.get(1).getAsDouble(), 0))
                            .toList();
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | IndexOutOfBoundsException
                | InputException e) {
            draft.warn("Some geodata is no point or line, and is not used.");
            return List.of();
        }
    }

    /** Takes a line's length as evidence of what the coordinates are. */
    void compare(String from, String to, double kilometres) {
        Position one = places.get(from);
        Position other = places.get(to);
        if (one != null
                && other != null
                && Stream.of(one, other).allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90)) {
            stated += kilometres;
            straight += Position.geographic(one.y(), one.x()).distanceTo(Position.geographic(other.y(), other.x()));
        }
    }

    /** The file does not say; the coordinates of a schematic are small numbers too. */
    boolean areDegrees() {
        return straight > 0 && stated >= LEAST_DETOUR * straight && stated <= MOST_DETOUR * straight;
    }
}
