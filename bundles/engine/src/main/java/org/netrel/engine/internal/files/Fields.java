package org.netrel.engine.internal.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/** The attributes of one node or link, sorted by role and read as values. */
final class Fields {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "null", "none", "-");
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "1.0", "x", "да", "истина", "ja", "wahr", "oui", "vrai");
    private static final Set<String> NO =
            Set.of("false", "no", "n", "0", "0.0", "нет", "ложь", "nein", "falsch", "non", "faux");

    /** A value with the column it came from. */
    record Field(Column column, String text) {
        InputException refusal(String fault, String remedy) {
            return new InputException(column.name() + " " + Names.quote(text) + " " + fault, remedy);
        }
    }

    private final Map<Role, Field> byRole = new EnumMap<>(Role.class);
    private final Numbers numbers;
    private Map<String, String> others = Map.of();

    Fields(Map<String, String> attributes, boolean ofNode, Columns columns, Numbers numbers) {
        this.numbers = numbers;
        Limits.checkAttributes(attributes.size());
        List<Role> mapped = new ArrayList<>();
        for (String name : attributes.keySet()) {
            Column column = columns.of(name, ofNode);
            if (column.mapped()) {
                mapped.add(column.role());
            }
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            Column column = columns.of(attribute.getKey(), ofNode);
            String text = attribute.getValue();
            if (column.role() == Role.OTHER) {
                keep(column.key(), text);
            } else if (column.mapped() || !isDisplaced(column.role(), mapped)) {
                add(new Field(column, column.role().isNumber() ? text.strip() : text));
            }
        }
    }

    /** Whether the user mapped another column to say the same thing. */
    private static boolean isDisplaced(Role role, List<Role> mapped) {
        for (Role other : mapped) {
            boolean direct = role == Role.P || role == Role.Q || other == Role.P || other == Role.Q;
            boolean onEarth = (role == Role.LAT || role == Role.LON) && (other == Role.X || other == Role.Y);
            if (role == other || onEarth || (direct && role.givesProbability() && other.givesProbability())) {
                return true;
            }
        }
        return false;
    }

    private void add(Field field) {
        Role role = field.column().role();
        String text = field.text();
        if (text.isEmpty()
                || (role.isNumber() && MISSING.contains(text.toLowerCase(Locale.ROOT)))
                || (role.isNumber() && !role.givesProbability() && text.equalsIgnoreCase("nan"))) {
            return;
        }
        Field first = byRole.putIfAbsent(role, field);
        if (first == null || first.text().equals(text) || role == Role.FROM || role == Role.TO) {
            return;
        }
        if (role == Role.LENGTH) {
            keep(field.column().key(), text);
        } else if (role != Role.LABEL && role != Role.ID && role != Role.NAME) {
            throw field.refusal(
                    "contradicts " + first.column().name() + " " + Names.quote(first.text()),
                    "Choose one, as with " + Options.MAP + " " + role.name().toLowerCase(Locale.ROOT) + "="
                            + first.column().name() + ".");
        }
    }

    /** Adds a further attribute. */
    void keep(String key, String text) {
        if (!key.isEmpty() && !text.isEmpty()) {
            others = others.isEmpty() ? new HashMap<>() : others;
            others.put(key, text);
        }
    }

    /** Keeps a quantity among the further attributes: as a plain number, in the role's own unit if it names another. */
    void keepQuantity(Role role, String key) {
        Field field = byRole.get(role);
        if (field != null) {
            double value = numbers.parse(field.text())
                    * (field.column().hasUnit() ? field.column().factor() : 1);
            boolean asWritten = Double.isNaN(value) || (!field.column().hasUnit() && isWrittenAs(value, field.text()));
            keep(
                    key,
                    asWritten
                            ? field.text()
                            : BigDecimal.valueOf(value)
                                    .round(new MathContext(15))
                                    .stripTrailingZeros()
                                    .toPlainString());
        }
    }

    private static boolean isWrittenAs(double value, String text) {
        return Numbers.fraction(text).equals(text) && Double.parseDouble(text) == value;
    }

    /** The attributes that have no role. */
    Map<String, String> others() {
        return others;
    }

    boolean has(Role role) {
        return byRole.containsKey(role);
    }

    @Nullable
    Field get(Role role) {
        return byRole.get(role);
    }

    @Nullable
    String text(Role role) {
        Field field = byRole.get(role);
        return field == null ? null : field.text();
    }

    double number(Role role) {
        Field field = Objects.requireNonNull(byRole.get(role));
        double value = numbers.parse(field.text());
        if (Double.isNaN(value)) {
            throw field.refusal("is not a number", "Write it like 12, 0.5 or 1e-6" + orIgnore(field));
        }
        return field.column().hasUnit() ? value * field.column().factor() : value;
    }

    /** A number that is at least 0. */
    double amount(Role role) {
        double value = number(role);
        if (value < 0) {
            throw Objects.requireNonNull(byRole.get(role)).refusal("is negative", "Give 0 or more.");
        }
        return value;
    }

    boolean flag(Role role, boolean otherwise) {
        Field field = byRole.get(role);
        if (field == null || field.text().isBlank()) {
            return otherwise;
        }
        String word = field.text().strip().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw field.refusal("is neither true nor false", "Write true or false" + orIgnore(field));
        }
        return YES.contains(word);
    }

    private static String orIgnore(Field field) {
        return ", or leave the column out with " + Options.MAP + " ignore="
                + field.column().name() + ".";
    }
}
