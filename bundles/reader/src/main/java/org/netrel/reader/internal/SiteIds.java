package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Field;

/** Chooses the attribute by which the points of a map are known: the one that the links use, else an id, else a name. */
final class SiteIds {
    private static final int MOST_COMPARED = 200;
    private static final int UNLIKELY = 5;

    private final Columns columns;
    /** The attributes that can serve, the best first. */
    private final List<String> keys;

    /** Takes the points' attributes, and the names by which links and earlier files know nodes. */
    SiteIds(List<Map<String, String>> points, Set<String> known, Columns columns, Consumer<String> warnings) {
        this.columns = columns;
        Set<String> names = new LinkedHashSet<>();
        points.forEach(point -> names.addAll(point.keySet()));
        List<String> ranked =
                names.stream().sorted(Comparator.comparingInt(this::rank)).toList();
        keys = new ArrayList<>(
                ranked.stream().filter(name -> rank(name) < UNLIKELY).toList());
        if (known.isEmpty() || (!keys.isEmpty() && rank(keys.get(0)) == 0)) {
            return;
        }
        String best = "";
        long most = 0;
        for (String name : ranked.subList(0, Math.min(ranked.size(), MOST_COMPARED))) {
            List<String> values = points.stream()
                    .map(point -> value(point, name))
                    .filter(value -> !value.isEmpty())
                    .toList();
            Set<String> distinct = new HashSet<>(values);
            long found = distinct.stream().filter(known::contains).count();
            boolean plausible = rank(name) < UNLIKELY
                    || (distinct.size() == values.size()
                            && !columns.peek(name, true).isNumber()
                            && 2 * found > Math.min(points.size(), known.size()));
            if (plausible && found > most) {
                best = name;
                most = found;
            }
        }
        if (most > 0) {
            keys.add(0, best);
        }
        if (most > 0 && rank(best) == UNLIKELY) {
            warnings.accept("The points are known by " + Names.quote(best)
                    + ", whose values the links name. For another attribute, give " + Options.MAP + " node.id=NAME.");
        }
    }

    private int rank(String name) {
        Column column = columns.of(name, true);
        if (column.field() == Field.ID) {
            return column.mapped() ? 0 : 1;
        }
        if (column.field() == Field.NAME || column.field() == Field.LABEL) {
            return 3;
        }
        return column.isIgnored()
                ? UNLIKELY
                : NodeTable.isIdName(name, columns) ? 2 : name.equals(Draft.FEATURE_ID) ? 4 : UNLIKELY;
    }

    private static String value(Map<String, String> point, String key) {
        return point.getOrDefault(key, "");
    }

    /** The attribute that holds a point's id; empty if it has none. */
    String keyOf(Map<String, String> point) {
        return keys.stream()
                .filter(key -> !value(point, key).isBlank())
                .findFirst()
                .orElse("");
    }
}
