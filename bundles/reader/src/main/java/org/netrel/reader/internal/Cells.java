package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.kernel.model.Capacities;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.FlowUnit;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** The attributes of one node or link, sorted by field and read as values. */
final class Cells {
    private static final double ROUNDING = 0.01;
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "null", "none", "-", "nan", "<na>");
    private static final Set<String> UNLIMITED = Set.of(Field.UNLIMITED, "inf", "infinity", "infinite", "∞");
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "1.0", "x", "да", "истина", "ja", "wahr", "oui", "vrai");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "0", "0.0", "нет", "ложь", "nein", "falsch", "non", "faux");

    private final Map<Field, Cell> byField = new EnumMap<>(Field.class);
    private final Columns columns;
    private final Numbers numbers;
    private Map<String, String> others = Map.of();

    Cells(Map<String, String> attributes, boolean ofNode, Columns columns, Numbers numbers) {
        this.columns = columns;
        this.numbers = numbers;
        Limits.checkAttributes(attributes.size());
        List<Field> mapped = new ArrayList<>();
        List<Cell> units = new ArrayList<>();
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            Column column = columns.of(attribute.getKey(), ofNode);
            if (column.field() == Field.UNIT) {
                units.add(new Cell(column, attribute.getValue(), ""));
                keep(column.name(), attribute.getValue());
            } else if (column.mapped()) {
                mapped.add(column.field());
            }
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            Column column = columns.of(attribute.getKey(), ofNode);
            String text = attribute.getValue();
            if (column.field() == Field.OTHER && !column.isIgnored()) {
                keep(column.key(), text);
            } else if (column.field().kind() == Field.Kind.WORDS) {
                keep(
                        column.mapped() || !isDisplaced(column.field(), mapped)
                                ? column.field().key()
                                : "",
                        text);
            } else if (column.field() != Field.UNIT
                    && !column.isIgnored()
                    && (column.mapped() || !isDisplaced(column.field(), mapped))) {
                add(column.field().isNumber() ? quantity(column, text.strip(), units) : new Cell(column, text, ""));
            }
        }
        // Of a stated probability and the times, what the user mapped wins, in the rows that have it.
        if (mapped.stream().anyMatch(Field::givesProbability)) {
            boolean stated = isMapped(Field.P) || isMapped(Field.Q);
            boolean timed = byField.keySet().stream()
                    .anyMatch(field -> field.isRate() && (isMapped(field) || isMapped(Field.MTTR)));
            boolean rateIsMapped = byField.keySet().stream().anyMatch(field -> field.isRate() && isMapped(field));
            byField.keySet()
                    .removeIf(field -> !isMapped(field)
                            && (field.isRate()
                                    ? stated || rateIsMapped
                                    : field.kind() == Field.Kind.PROBABILITY && timed));
        }
    }

    boolean hasRate() {
        return byField.keySet().stream().anyMatch(Field::isRate);
    }

    private boolean isMapped(Field field) {
        Cell cell = byField.get(field);
        return cell != null && cell.column().mapped();
    }

    /** A number with its unit: the one after it, as in "300 m", else its header's, else that in a column of units. */
    private Cell quantity(Column column, String text, List<Cell> units) {
        if (keepsUnit(column.field())) {
            return flow(column, text, units);
        }
        Dimension dimension = column.field().dimension();
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        if (end > 0 && end < text.length()) {
            String suffix = text.substring(end);
            String number = text.substring(0, end).strip();
            if ((dimension == Dimension.NONE ? Dimension.LENGTH : dimension).knows(suffix)
                    && (dimension != Dimension.NONE
                            || column.field() == Field.RADIUS
                            || column.field().kind() == Field.Kind.COORDINATE)
                    && Numbers.looksNumeric(number)) {
                return new Cell(column, number, suffix);
            }
        }
        String unit = column.unit();
        for (Cell given : units) {
            if (dimension != Dimension.NONE && serves(given, column)) {
                // Once applied, it must not be applied again to a converted file.
                others.remove(given.column().name());
                unit = column.unit().isEmpty() || column.hasUnknownUnit()
                        ? given.text().strip()
                        : unit;
            }
        }
        return new Cell(column, text, unit);
    }

    /** Whether its unit stays beside it, to be converted once that of the demands is known. */
    private static boolean keepsUnit(Field field) {
        return field == Field.CAPACITY || field == Field.SUPPLY;
    }

    /** The same for a capacity or supply. Carriers write 10G for 10 Gbit/s. */
    private Cell flow(Column column, String text, List<Cell> units) {
        if (column.field() == Field.CAPACITY && UNLIMITED.contains(text.toLowerCase(Locale.ROOT))) {
            return new Cell(column, "", "");
        }
        String unit = ColumnNames.isRemark(column.unit()) ? "" : column.unit();
        String general = "";
        for (Cell given : units) {
            String named = given.text().strip();
            if (given.column().key().isEmpty()) {
                general = FlowUnit.named(named).isPresent() ? named : general;
            } else if (serves(given, column)) {
                others.remove(given.column().name());
                unit = unit.isEmpty() ? named : unit;
            }
        }
        int end = text.length();
        while (end > 0
                && !(Character.isDigit(text.charAt(end - 1)) && !text.regionMatches(true, end - 2, "m3/", 0, 3))) {
            end--;
        }
        String suffix = text.substring(end).strip();
        suffix += column.field() == Field.CAPACITY && suffix.length() == 1 && "kKMGT".contains(suffix) ? "bit/s" : "";
        return FlowUnit.named(suffix).isPresent() && Numbers.looksNumeric(text.substring(0, end))
                ? new Cell(column, text.substring(0, end), suffix)
                : new Cell(column, text, unit.isEmpty() ? general : unit);
    }

    /** Whether a column of units is named for another column, or is a general one and holds a unit that suits it. */
    private static boolean serves(Cell unit, Column column) {
        String served = unit.column().key();
        if (unit.text().isBlank()) {
            return false;
        }
        return served.equals(Topic.letters(column.name()))
                || (!served.isEmpty() && Field.named(served, false) == column.field())
                || ((served.isEmpty() || served.equals("time") || column.name().startsWith(served))
                        && column.field().dimension().knows(unit.text().strip()));
    }

    /** Whether the user mapped another column to say the same thing. */
    private static boolean isDisplaced(Field field, List<Field> mapped) {
        for (Field other : mapped) {
            boolean onEarth = (field == Field.LAT || field == Field.LON) && (other == Field.X || other == Field.Y);
            if (field == other
                    || onEarth
                    || (field.dimension() == Dimension.FRACTION && other.dimension() == Dimension.FRACTION)) {
                return true;
            }
        }
        return false;
    }

    private void add(Cell cell) {
        Field field = cell.column().field();
        String text = cell.text();
        if (text.isEmpty() || (field.kind() != Field.Kind.TEXT && isMissing(text))) {
            return;
        }
        Cell first = byField.putIfAbsent(field, cell);
        if (first == null
                || (first.text().equals(text) && first.unit().equals(cell.unit()))
                || field == Field.FROM
                || field == Field.TO) {
            return;
        }
        if (first.column().hasUnknownUnit()) {
            byField.put(field, cell);
            keep(first.column().key(), first.text());
        } else if (field == Field.LENGTH || cell.column().hasUnknownUnit() || isSameAmount(first, cell)) {
            keep(cell.column().key(), text);
        } else if (field.kind() == Field.Kind.QUANTITY && field.dimension() != Dimension.TIME) {
            keep(cell.column().key(), text);
            columns.noteRivals(first.column(), cell.column());
        } else if (field != Field.LABEL && field != Field.ID && field != Field.NAME) {
            throw cell.refusal(
                    "contradicts " + first.column().name() + " " + Names.quote(first.text()),
                    "Choose one, as with "
                            + Wording.mapOption(field.key(), first.column().name()) + ".");
        }
    }

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether two columns give one value in different units, up to the rounding of a table. */
    private boolean isSameAmount(Cell first, Cell second) {
        Dimension dimension = first.column().field().dimension();
        return (first.text().equals(second.text()) && first.factor(dimension) == second.factor(dimension))
                || (dimension == Dimension.TIME
                        && !first.unit().equals(second.unit())
                        && Math.abs(value(first, dimension) / value(second, dimension) - 1) < ROUNDING);
    }

    /** Adds a further attribute. */
    void keep(String key, String text) {
        if (!key.isEmpty() && !text.isEmpty()) {
            others = others.isEmpty() ? new HashMap<>() : others;
            others.put(key, text);
        }
    }

    /** The values of the fields that are no quantities. */
    Map<Field, Object> values(Probabilities probabilities) {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        byField.forEach((field, cell) -> {
            switch (field.kind()) {
                case TEXT -> values.put(field, cell.text());
                case COORDINATE, AMOUNT -> values.put(field, number(cell));
                case FLAG -> {
                    if (!cell.text().isBlank()) {
                        values.put(
                                field,
                                truth(cell.text())
                                        .orElseThrow(() -> cell.refusal(
                                                "is neither true nor false", "Write true or false" + orIgnore(cell))));
                    }
                }
                default -> {}
            }
        });
        Probability stated = probabilities.read(byField.get(Field.P), byField.get(Field.Q));
        if (stated != null) {
            values.put(Field.P, stated.p());
            values.put(Field.Q, stated.q());
        }
        return values;
    }

    /**
     * The free attributes and the quantities. A quantity that is not understood keeps its unit, to be refused if it is used.
     *
     * @param onEarth whether a radius is in kilometres; in a plane it is in the unit of x and y
     */
    Map<String, String> attributes(boolean onEarth) {
        byField.forEach((field, cell) -> {
            if (field.kind() != Field.Kind.QUANTITY) {
                return;
            }
            Dimension dimension = field == Field.RADIUS && onEarth ? Dimension.LENGTH : field.dimension();
            boolean converts = !cell.unit().isEmpty() && dimension != Dimension.NONE;
            double value = field.isOptional() ? numbers.parseIfClear(cell.text()) : value(cell, dimension);
            if (keepsUnit(field)) {
                keep(Capacities.unitKey(field), FlowUnit.symbolOf(cell.unit()));
            }
            if (!Double.isFinite(value)) {
                keep(field.key(), converts ? cell.text() + " " + cell.unit() : cell.text());
            } else {
                keep(field.key(), !converts && isWrittenAs(value, cell.text()) ? cell.text() : dimension.text(value));
                keep(field == Field.LENGTH && converts ? Field.LENGTH_UNIT : "", dimension.base());
            }
        });
        return others;
    }

    private static boolean isWrittenAs(double value, String text) {
        return Numbers.fraction(text).equals(text) && Numbers.value(text) == value;
    }

    private double number(Cell cell) {
        double value = numbers.parse(cell.text());
        if (Double.isNaN(value)) {
            throw cell.refusal("is not a number", "Write it like 12, 0.5 or 1e-6" + orIgnore(cell));
        }
        if (value < 0 && cell.column().field().kind() == Field.Kind.AMOUNT) {
            throw cell.refusal("is negative", "Give 0 or more.");
        }
        return value;
    }

    /** The number in the dimension's own unit; NaN if it is none. */
    private double value(Cell cell, Dimension dimension) {
        if (dimension != Dimension.TIME || cell.text().indexOf(':') < 0) {
            return numbers.parse(cell.text()) * cell.factor(dimension);
        }
        // Under "minutes", 8:30 could be hours and minutes, or minutes and seconds.
        boolean doubtful = cell.factor(dimension) < 1
                && cell.text().indexOf(':') == cell.text().lastIndexOf(':');
        return doubtful ? Double.NaN : Numbers.clockHours(cell.text());
    }

    static Optional<Boolean> truth(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    private static String orIgnore(Cell cell) {
        return ", or leave the column out with "
                + Wording.mapOption("ignore", cell.column().name()) + ".";
    }
}
