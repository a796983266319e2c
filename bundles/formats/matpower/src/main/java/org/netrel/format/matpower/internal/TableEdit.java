package org.netrel.format.matpower.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges an assignment to a part of a table, such as {@code mpc.bus(:, [PD, QD]) = ...}. What is in doubt counts. */
final class TableEdit {
    private static final Pattern COLUMNS =
            Pattern.compile("[\\w.]++ ?\\(.*,(\\s*+\\[[^\\[\\]]*+]|[^,\\[\\]()]*+)\\s*+\\)");
    private static final Pattern FACTOR = Pattern.compile("\\.?[*/]([^+-]*+|[\\d.]++[eE][+-]\\d++)");

    private static final Set<String> SCALABLE = Set.of("PD", "PMIN", "PMAX", "RATE_A", "THERMAL_RATING");

    private TableEdit() {}

    /**
     * The positive factors by which it multiplies loads or limits, by column. Empty if it does anything else to
     * a column that matters.
     */
    static Optional<Map<String, Double>> factors(
            CaseTable table, String target, String value, Map<String, Double> variables) {
        Matcher indexed = COLUMNS.matcher(target);
        if (!indexed.matches() || value.replace(" ", "").equals("[]")) {
            return Optional.empty();
        }
        List<String> columns = table.columns();
        Map<String, Double> names = new HashMap<>(variables);
        columns.forEach(column -> names.putIfAbsent(column, columns.indexOf(column) + 1.0));
        double factor = factor(target.replace(" ", ""), value.replace(" ", ""), variables);
        Map<String, Double> factors = new HashMap<>();
        for (String range : indexed.group(1).strip().replaceAll(" ?: ?", ":").split("[\\[\\], ]+", -1)) {
            String[] ends = range.split(":", -1);
            double first = Arithmetic.evaluate(ends[0], names).orElse(Double.NaN);
            double last = Arithmetic.evaluate(ends[ends.length - 1], names).orElse(Double.NaN);
            for (String column : range.isEmpty() ? List.<String>of() : table.decisive()) {
                int place = columns.indexOf(column) + 1;
                if (place < Math.min(first, last) || place > Math.max(first, last)) {
                    continue;
                }
                if (!(factor > 0 && ends.length <= 2 && first <= last && SCALABLE.contains(column))) {
                    return Optional.empty();
                }
                factors.put(column, factor);
            }
        }
        return Optional.of(factors);
    }

    /** 0 unless it multiplies all rows by a constant. */
    private static double factor(String target, String value, Map<String, Double> variables) {
        String factor = value.startsWith(target)
                ? value.substring(target.length())
                : value.endsWith("*" + target) ? "*" + value.substring(0, value.length() - target.length() - 1) : "";
        return target.contains("(:,") && FACTOR.matcher(factor).matches()
                ? Arithmetic.evaluate("1" + factor, variables).orElse(0)
                : 0;
    }
}
