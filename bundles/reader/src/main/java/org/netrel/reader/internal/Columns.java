package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.FlowUnit;
import org.netrel.kernel.text.Wording;

/** Finds what the names in a file mean, by the standard names and the user's {@code --map}. */
final class Columns {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int MOST_RIVALS = 3;

    /** The columns of the tables of units, valves and hazards that are no fields. */
    private static final Set<String> ROLES = Set.of("node", "link", "nodes", "links", "exclusive");

    /** One entry of {@code --map}; the scope is {@code node}, {@code link} or empty. */
    private record Mapping(String scope, String meaning, String name) {}

    private final List<Mapping> mappings = new ArrayList<>();
    private final Set<String> rivals = new LinkedHashSet<>();
    private final Set<Mapping> used = new HashSet<>();
    private final Map<String, Column> ofNodes = new LinkedHashMap<>();
    private final Map<String, Column> ofLinks = new LinkedHashMap<>();

    private boolean inMainFile = true;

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
            if (ColumnNames.read(meaning, true).field() == Field.OTHER
                    && ColumnNames.read(meaning, false).field() == Field.OTHER
                    && !ROLES.contains(meaning)
                    && !meaning.equals("ignore")) {
                throw new InputException(
                        Options.MAP + ": " + Names.quote(meaning) + " is not a meaning",
                        "Put the meaning first, as in p=weight: "
                                + Field.ALL.stream()
                                        .limit(Field.ALL.indexOf(Field.UNIT))
                                        .map(Field::key)
                                        .collect(Collectors.joining(", "))
                                + " or ignore.");
            }
            mappings.add(new Mapping(scope, meaning, sides[1].strip()));
        }
    }

    /** The name of a column that has no header; the first is number 1. */
    static String numbered(int index) {
        return "column " + (index + 1);
    }

    /** Other files need not have the ends that the user mapped. */
    void endMainFile() {
        inMainFile = false;
    }

    /** The role in a table of units, valves or hazards that the user gives a column. */
    Optional<String> roleOf(String name) {
        return mappings.stream()
                .filter(mapping ->
                        ROLES.contains(mapping.meaning()) && mapping.name().equalsIgnoreCase(name.strip()))
                .map(Mapping::meaning)
                .findFirst();
    }

    /** Puts the cells that have a role under its name. */
    void renameToRoles(Map<String, String> cells) {
        for (Mapping mapping : mappings) {
            String text = ROLES.contains(mapping.meaning()) ? cells.remove(mapping.name()) : null;
            if (text != null) {
                cells.put(mapping.meaning(), text);
                used.add(mapping);
            }
        }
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

    /** The field that a cell would have if it were part of the header. */
    Field peek(String cell, boolean ofNode) {
        Field field = find(cell, ofNode, new HashSet<>()).field();
        return field == Field.UNIT ? Field.OTHER : field;
    }

    /**
     * The places of a link's two ends among some names: those that the user mapped, else the standard names, else a pair
     * such as "From Bus" and "To Bus". Empty if there are no two.
     */
    Optional<EndNames.Pair> ends(List<String> names) {
        int from = place(names, Field.FROM);
        int to = place(names, Field.TO);
        boolean standard = from >= 0 && to >= 0;
        Optional<EndNames.Pair> first = standard ? Optional.of(new EndNames.Pair(from, to)) : Optional.empty();
        if ((mapsEnds() && (inMainFile || standard))
                || (standard && place(names.subList(from + 1, names.size()), Field.FROM) < 0)) {
            return first;
        }
        // Beside from and to, a lone "source" says where the data came from.
        return EndNames.pairs(names).stream()
                .filter(pair -> !standard || peek(names.get(pair.from()), false) == Field.FROM)
                .findFirst()
                .or(() -> first);
    }

    private boolean mapsEnds() {
        return mappings.stream()
                .map(mapping -> ColumnNames.read(mapping.meaning(), false).field())
                .anyMatch(field -> field == Field.FROM || field == Field.TO);
    }

    /** Where the name with a field of links is, preferring one that the user mapped; -1 if there is none. */
    private int place(List<String> names, Field field) {
        int found = -1;
        for (int i = 0; i < names.size(); i++) {
            Column column = find(names.get(i), false, new HashSet<>());
            if (column.field() == field && column.mapped()) {
                return i;
            }
            found = found < 0 && column.field() == field ? i : found;
        }
        return found;
    }

    private Column find(String written, boolean ofNode, Set<Mapping> applied) {
        String name = written.strip().toLowerCase(Locale.ROOT);
        for (Mapping mapping : mappings) {
            if ((name.equals(mapping.name()) || name.equals("column " + mapping.name()))
                    && !mapping.scope().equals(ofNode ? "link" : "node")) {
                Column meant = ColumnNames.read(mapping.meaning(), ofNode);
                if (meant.field() != Field.OTHER || mapping.meaning().equals("ignore")) {
                    applied.add(mapping);
                    String unit =
                            meant.unit().isEmpty() ? ColumnNames.unitIn(written.strip(), meant.field()) : meant.unit();
                    return new Column(
                            name,
                            meant.field() == Field.UNIT ? meant.key() : name,
                            ColumnNames.byUnit(meant.field(), unit),
                            unit,
                            true);
                }
            }
        }
        return ColumnNames.read(name, ofNode);
    }

    /** The unit that a field's column names, as it is written there. */
    Optional<String> unitOf(Field field) {
        return Stream.of(ofNodes, ofLinks)
                .flatMap(known -> known.entrySet().stream())
                .filter(entry -> entry.getValue().field() == field)
                .sorted(Comparator.comparing(entry -> !entry.getValue().mapped()))
                .limit(1)
                .map(entry -> FlowUnit.named(entry.getValue().unit())
                        .map(FlowUnit::symbol)
                        .orElseGet(() -> ColumnNames.bracketed(entry.getKey().strip())))
                .filter(unit -> !unit.isEmpty() && !ColumnNames.isRemark(unit))
                .findFirst();
    }

    /** Notes that two columns give the same field, and that the first is used. */
    void noteRivals(Column first, Column second) {
        if (rivals.size() < MOST_RIVALS) {
            rivals.add("The " + first.field().key() + " is taken from " + Names.quote(first.name()) + ". For "
                    + Names.quote(second.name()) + ", give "
                    + Wording.mapOption(first.field().key(), second.name()) + ".");
        }
    }

    Set<String> rivals() {
        return rivals;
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
}
