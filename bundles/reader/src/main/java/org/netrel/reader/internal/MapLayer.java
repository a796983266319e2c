package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;
import org.netrel.kernel.text.Wording;

/** Holds one file's features until all are known, and then reports its points as nodes and its lines as links. */
final class MapLayer {
    private static final List<Field> COORDINATES = List.of(Field.LAT, Field.LON, Field.X, Field.Y);

    /** As a rule, features share one list of keys. */
    private record Feature(String geometry, Shape shape, List<String> keys, List<String> values, int line) {
        String get(String key) {
            int place = keys.indexOf(key);
            return place < 0 ? "" : values.get(place);
        }

        Map<String, String> attributes() {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                attributes.put(keys.get(i), values.get(i));
            }
            return attributes;
        }
    }

    private static final Feature REPORTED = new Feature("", Shape.EMPTY, List.of(), List.of(), 0);

    private final NetworkDraft draft;
    private final Columns columns;
    private final LinkFile file;
    private final List<Feature> points = new ArrayList<>();
    private final List<Feature> lines = new ArrayList<>();
    private final List<Feature> placeless = new ArrayList<>();
    /** The names of the attributes of all but the points. */
    private final Set<String> names = new LinkedHashSet<>();

    private final Map<String, Tally> leftOut = new LinkedHashMap<>();
    private List<String> lastKeys = List.of();
    private List<String> ends = List.of();

    private record Tally(int count, int firstLine) {}

    MapLayer(NetworkDraft draft, LinkFile file) {
        this.draft = draft;
        this.file = file;
        columns = draft.columns();
    }

    int size() {
        return points.size() + lines.size() + placeless.size();
    }

    /** A point beside lines only anchors their label. */
    void add(String geometry, Map<String, String> given, int line) {
        Limits.checkAttributes(given.size());
        Shape shape = Wkt.parse(geometry);
        List<String> keys = List.copyOf(given.keySet());
        if (!keys.equals(lastKeys)) {
            lastKeys = keys;
        }
        Feature feature = new Feature(geometry, shape, lastKeys, List.copyOf(given.values()), line);
        if (!shape.lines().isEmpty()) {
            names.addAll(keys);
            lines.add(feature);
        } else if (!shape.points().isEmpty()) {
            points.add(feature);
            if (shape.points().size() > 1) {
                leaveOut("with several points, but for the first point", line);
            }
        } else if (shape.isEmpty()) {
            names.addAll(keys);
            placeless.add(feature);
        } else {
            leaveOut("with an area, where only points and lines are read", line);
        }
    }

    private void leaveOut(String why, int line) {
        leftOut.merge(why, new Tally(1, line), (first, next) -> new Tally(first.count + 1, first.firstLine));
    }

    /**
     * Reports all to the draft.
     *
     * @param earlier the nodes of the files before this one
     * @param takesLines whether the file is read for its links
     */
    void report(DraftNodes earlier, boolean takesLines) {
        file.isMap = true;
        Surface surface = surface();
        findEnds();
        for (Feature feature : placeless) {
            if (!end(feature, 0).isEmpty() && !end(feature, 1).isEmpty()) {
                lines.add(feature);
            }
        }
        Set<String> known = earlier.names();
        for (Feature line : ends.isEmpty() ? List.<Feature>of() : lines) {
            known.add(end(line, 0));
            known.add(end(line, 1));
        }
        known.remove("");
        placeless.removeIf(
                feature -> !end(feature, 0).isEmpty() && !end(feature, 1).isEmpty());
        reportPoints(known, surface, earlier, !takesLines);
        if (takesLines || points.isEmpty()) {
            reportLines();
        } else {
            lines.forEach(line -> leaveOut("with a line, in the file of " + Options.NODES, line.line));
        }
        leftOut.forEach((why, tally) -> draft.warn("Left out " + Wording.count(tally.count, "feature") + " " + why
                + (tally.firstLine > 0 ? ": see line " + tally.firstLine : "") + "."));
    }

    /** Also tells the file, if it is known; a table's x and y are settled with those of the nodes. */
    private Surface surface() {
        boolean claimed = file.traits.contains(Draft.Trait.MAY_BE_DEGREES);
        Optional<Boolean> chosen = draft.arguments().find(Options.COORDINATES).map("degrees"::equals);
        Feature off = Stream.concat(points.stream(), lines.stream())
                .filter(feature -> !feature.shape.liesOn(Surface.EARTH))
                .findFirst()
                .orElse(null);
        if (claimed && off != null && chosen.isEmpty()) {
            draft.warn("The coordinates" + Wording.onLine(off.line)
                    + " are no longitude and latitude, so the map is read as"
                    + " x and y in a plane. Give their unit with " + Lengths.UNIT
                    + ", or a GeoJSON file's system with --crs.");
            file.traits.remove(Draft.Trait.MAY_BE_DEGREES);
        }
        Surface surface = chosen.orElse(claimed && off == null) ? Surface.EARTH : Surface.PLANE;
        file.surface = claimed || chosen.isPresent() ? surface : null;
        return surface;
    }

    private void findEnds() {
        List<String> usable = names.stream()
                .filter(name -> !columns.of(name, false).isIgnored())
                .toList();
        ends = columns.ends(usable)
                .map(pair -> List.of(usable.get(pair.from()), usable.get(pair.to())))
                .orElse(List.of());
    }

    /** The name of one of a line's ends; empty if it gives none. */
    private String end(Feature line, int side) {
        String name = ends.isEmpty() ? "" : line.get(ends.get(side));
        return name.isBlank() || (name.equalsIgnoreCase("null") && !isAsWritten()) ? "" : name;
    }

    private boolean isAsWritten() {
        return file.traits.contains(Draft.Trait.AS_WRITTEN);
    }

    private void reportPoints(Set<String> known, Surface surface, DraftNodes earlier, boolean overrules) {
        List<Feature> all = Stream.concat(points.stream(), placeless.stream())
                .sorted(Comparator.comparingInt(Feature::line))
                .toList();
        SiteIds ids = new SiteIds(all.stream().map(Feature::attributes).toList(), known, columns, draft::warn);
        Set<String> taken = new HashSet<>(known);
        all.forEach(point -> taken.add(point.get(ids.keyOf(point.attributes()))));
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Map<String, String>> byId = new HashMap<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Feature point : all) {
            String key = ids.keyOf(point.attributes());
            String id = point.get(key);
            if (point.shape.isEmpty() && !isAsWritten() && !known.contains(id)) {
                leaveOut("with no geometry", point.line);
                continue;
            }
            // A table that does not say what its coordinates are leaves a position as it is.
            boolean stays =
                    overrules && file.surface == null && earlier.positionOf(id).isPresent();
            Map<String, String> attributes =
                    placed(point.attributes(), stays ? Shape.EMPTY : point.shape, surface, columns);
            attributes.remove(key);
            Map<String, String> twin = id.isEmpty() ? null : byId.putIfAbsent(id, attributes);
            if (twin != null && !isAsWritten() && differOnlyInFiling(twin, attributes)) {
                continue;
            }
            boolean elsewhere = !overrules
                    && !point.shape.isEmpty()
                    && earlier.positionOf(id)
                            .filter(at -> !Arrays.equals(point.shape.points().get(0), new double[] {at.x(), at.y()}))
                            .isPresent();
            if (id.isEmpty()) {
                id = unused("site-", "", 1, numbers, taken);
            } else if (elsewhere || (twin != null && !isAsWritten() && !known.contains(id))) {
                repeated.add(id);
                attributes.putIfAbsent(Field.NAME.key(), id);
                id = unused(id + " (", ")", 2, numbers, taken);
            }
            draft.node(id, attributes, point.line);
        }
        if (!repeated.isEmpty()) {
            draft.warn("Several points are called " + Wording.some(repeated) + "; the later ones get a number, as in "
                    + Names.quote(repeated.iterator().next() + " (2)") + ".");
        }
    }

    /** A point's attributes with its coordinates, in place of any columns that repeat them in another system. */
    static Map<String, String> placed(Map<String, String> given, Shape shape, Surface surface, Columns columns) {
        Map<String, String> attributes = new LinkedHashMap<>(given);
        if (!shape.points().isEmpty()) {
            attributes
                    .keySet()
                    .removeIf(
                            name -> COORDINATES.contains(columns.of(name, true).field()));
            double[] xy = shape.points().get(0);
            // The exponent leaves no doubt what the point marks.
            attributes.put((surface == Surface.EARTH ? Field.LON : Field.X).key(), Wkt.coordinate(xy[0]) + "e0");
            attributes.put((surface == Surface.EARTH ? Field.LAT : Field.Y).key(), Wkt.coordinate(xy[1]) + "e0");
        }
        return attributes;
    }

    /** Whether two points are copies, as where a site is in two folders. */
    private static boolean differOnlyInFiling(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .allMatch(key -> key.equals("folder")
                        || key.equals(Draft.FEATURE_ID)
                        || Objects.equals(one.get(key), other.get(key)));
    }

    private static String unused(
            String before, String after, int first, Map<String, Integer> numbers, Set<String> taken) {
        String id;
        do {
            id = before + numbers.merge(before, first, (last, unused) -> last + 1) + after;
        } while (!taken.add(id));
        return id;
    }

    private void reportLines() {
        String idKey = names.stream().anyMatch(name -> columns.of(name, false).field() == Field.ID)
                ? ""
                : Stream.concat(names.stream().filter(Field.NAME.key()::equalsIgnoreCase), Stream.of(Draft.FEATURE_ID))
                        .filter(this::tellsLinesApart)
                        .findFirst()
                        .orElse("");
        List<String> spent = Stream.concat(
                        ends.stream(),
                        names.stream().filter(name -> columns.of(name, false).field() == Field.GEOMETRY))
                .toList();
        for (ListIterator<Feature> rest = lines.listIterator(); rest.hasNext(); ) {
            Feature line = rest.next();
            // Each line is let go as it becomes a link, so that the map is not held twice.
            rest.set(REPORTED);
            Map<String, String> attributes = line.attributes();
            spent.forEach(attributes::remove);
            if (!idKey.isEmpty()) {
                attributes.remove(idKey);
                attributes.put(Field.ID.key(), line.get(idKey));
            }
            attributes.put(Field.GEOMETRY.key(), line.shape.isEmpty() ? "" : line.geometry);
            draft.line(end(line, 0), end(line, 1), line.shape, attributes, line.line);
        }
    }

    private boolean tellsLinesApart(String key) {
        Set<String> seen = new HashSet<>();
        return lines.stream().map(line -> line.get(key)).allMatch(value -> value.isEmpty() || seen.add(value))
                && !seen.isEmpty();
    }
}
