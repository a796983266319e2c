package org.netrel.engine.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/** Finds what the names in a file mean, by the standard names and the user's {@code --map}. */
final class Columns {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int LONGEST_NAME = 40;

    /** One entry of {@code --map}; the scope is {@code node}, {@code link} or empty. */
    private record Mapping(String scope, String meaning, String name) {}

    private final List<Mapping> mappings = new ArrayList<>();
    private final Set<Mapping> used = new HashSet<>();
    private final Map<String, Column> ofNodes = new LinkedHashMap<>();
    private final Map<String, Column> ofLinks = new LinkedHashMap<>();

    Columns(Arguments arguments) {
        for (String entry : arguments.find(Options.MAP).orElse(List.of())) {
            String[] sides = entry.toLowerCase(Locale.ROOT).split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException(
                        Options.MAP + ": " + Names.quote(entry) + " is not a meaning and a column",
                        "Write it like p=weight or from=Start,to=End.");
            }
            String meaning = sides[0].strip();
            String scope = meaning.startsWith("node.") || meaning.startsWith("link.") ? meaning.substring(0, 4) : "";
            meaning = scope.isEmpty() ? meaning : meaning.substring(5);
            if (interpret("", meaning, true, true).role() == Role.OTHER
                    && interpret("", meaning, false, true).role() == Role.OTHER
                    && !meaning.equals("ignore")) {
                throw new InputException(
                        Options.MAP + ": " + Names.quote(meaning) + " is not a meaning",
                        "Put the meaning first, as in p=weight: from, to, id, label, p, q, mtbf, mttr, cost, length,"
                                + " radius, x, y, z, lat, lon, group, existing, sensor, relay, sink or ignore.");
            }
            mappings.add(new Mapping(scope, meaning, sides[1].strip()));
        }
    }

    /** The name of a column that has no header; the first is number 1. */
    static String numbered(int index) {
        return "column " + (index + 1);
    }

    /** The meaning of a name that is in use. */
    Column of(String name, boolean ofNode) {
        Map<String, Column> known = ofNode ? ofNodes : ofLinks;
        Column column = known.get(name);
        if (column == null) {
            column = find(name, ofNode, used);
            if (known.size() < MOST_REMEMBERED) {
                known.put(name, column);
            }
        }
        return column;
    }

    /** The role that a cell would have if it were part of the header. */
    Role peek(String cell, boolean ofNode) {
        return find(cell, ofNode, new HashSet<>()).role();
    }

    private Column find(String written, boolean ofNode, Set<Mapping> applied) {
        String name = written.strip().toLowerCase(Locale.ROOT);
        for (Mapping mapping : mappings) {
            if ((name.equals(mapping.name()) || name.equals("column " + mapping.name()))
                    && !mapping.scope().equals(ofNode ? "link" : "node")) {
                Column column = interpret(name, mapping.meaning(), ofNode, true);
                if (column.role() != Role.OTHER || mapping.meaning().equals("ignore")) {
                    applied.add(mapping);
                    return column;
                }
            }
        }
        return interpret(name, name, ofNode, false);
    }

    private static Column interpret(String name, String meaning, boolean ofNode, boolean mapped) {
        if (meaning.length() <= LONGEST_NAME && !meaning.isEmpty() && !Character.isDigit(meaning.charAt(0))) {
            StringBuilder letters = new StringBuilder();
            meaning.chars()
                    .filter(c -> c > ' ' && "_-,()[]\u00a0".indexOf(c) < 0)
                    .forEach(c -> letters.append((char) c));
            for (int cut = letters.length(); cut > 0; cut--) {
                Role role = Role.named(letters.substring(0, cut), ofNode);
                String unit = letters.substring(cut);
                if (role != Role.OTHER
                        && (unit.isEmpty() || !Double.isNaN(role.factor(unit)) || isNote(role, meaning, unit))) {
                    return new Column(name, name, role, role.factor(unit), mapped);
                }
            }
        }
        return new Column(name, mapped ? "" : name, Role.OTHER, Double.NaN, mapped);
    }

    /** Whether the unit is one that changes nothing, as in "x (m)" or "cost [EUR]". */
    private static boolean isNote(Role role, String meaning, String unit) {
        return (role.givesPosition() || role == Role.COST || role == Role.RADIUS)
                && !unit.contains("/")
                && !unit.startsWith("per")
                && (meaning.endsWith("(" + unit + ")") || meaning.endsWith("[" + unit + "]"));
    }

    /** Refuses a mapping that matched nothing. */
    void requireAllUsed() {
        for (Mapping mapping : mappings) {
            if (!used.contains(mapping)) {
                Set<String> names = new LinkedHashSet<>(ofLinks.keySet());
                names.addAll(ofNodes.keySet());
                throw new InputException(
                        Options.MAP + ": there is no column or attribute " + Names.quote(mapping.name())
                                + " to read as " + mapping.meaning(),
                        Names.suggest(mapping.name(), names) + "The file has " + Wording.some(names) + ".");
            }
        }
    }

    /** A name in use that sounds like a probability but is not read as one. */
    Optional<String> unreadProbability(boolean ofNode) {
        return (ofNode ? ofNodes : ofLinks)
                .values().stream()
                        .filter(column -> column.role() == Role.OTHER)
                        .map(Column::key)
                        .filter(key -> Stream.of("avail", "reliab", "prob", "fail", "uptime", "mtbf", "mttf")
                                .anyMatch(key::contains))
                        .findFirst();
    }
}
