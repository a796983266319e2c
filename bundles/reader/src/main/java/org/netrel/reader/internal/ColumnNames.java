package org.netrel.reader.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.FlowUnit;
import org.netrel.kernel.text.Topic;

/** Takes a column's name apart into its meaning and its unit. */
final class ColumnNames {
    private static final int LONGEST_NAME = 60;
    private static final int SHORTEST_INNER_UNIT = 3;
    /** What people put in brackets that is no unit. */
    private static final Set<String> REMARKS = Set.of(
            "avg",
            "average",
            "mean",
            "median",
            "typical",
            "est",
            "estimate",
            "estimated",
            "approx",
            "measured",
            "actual",
            "target",
            "sla",
            "total",
            "max",
            "annual",
            "yearly",
            "monthly");

    private ColumnNames() {}

    /** What a lower-case name means by itself. */
    static Column read(String name, boolean ofNode) {
        if (name.length() > LONGEST_NAME || name.isEmpty() || Character.isDigit(name.charAt(0))) {
            return Column.other(name);
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > ' ' && "_-,()[]\u00a0".indexOf(name.charAt(i)) < 0) {
                letters.append(name.charAt(i));
            }
        }
        String bracketed = bracketed(name);
        for (int cut = letters.length(); cut > 0; cut--) {
            Field field = Field.named(letters.substring(0, cut), ofNode);
            String rest = letters.substring(cut);
            if (field == Field.OTHER) {
                continue;
            }
            String unit =
                    rest.startsWith("/") && !byUnit(field, rest).dimension().knows(rest) ? rest.substring(1) : rest;
            field = byUnit(field, unit);
            // "MTTRs" is a plural, and "q (pu)" is reactive power.
            boolean lookalike =
                    (rest.equals("s") && name.endsWith(letters.substring(cut - 1))) || (cut == 1 && rest.equals("pu"));
            if (rest.isEmpty() || isFlowUnit(field, unit) || (field.dimension().knows(unit) && !lookalike)) {
                return new Column(name, name, field, unit, false);
            }
            if (!bracketed.isEmpty()
                    && Topic.letters(rest).equals(Topic.letters(bracketed))
                    && isUnitOf(field, bracketed)) {
                return new Column(name, name, field, bracketed, false);
            }
        }
        for (String suffix : List.of("unit", "units", "uom")) {
            if (letters.toString().endsWith(suffix)) {
                return new Column(
                        name,
                        Topic.letters(letters.substring(0, letters.length() - suffix.length())),
                        Field.UNIT,
                        "",
                        false);
            }
        }
        return Column.other(name);
    }

    /**
     * Whether a column is still what its name says with this in brackets. A time or a length is, and is refused when it is
     * used; "P (MW)" is no probability, and "cost (per km)" no cost.
     */
    private static boolean isUnitOf(Field field, String bracketed) {
        return switch (field.dimension()) {
            case TIME, LENGTH, RATE, RATE_PER_KM -> !isRemark(bracketed);
            case FRACTION -> false;
            case NONE ->
                field.isNumber()
                        && (field.kind() == Field.Kind.QUANTITY
                                || !(bracketed.contains("/") || bracketed.startsWith("per")));
        };
    }

    /** A lone W is more likely a tag than watts. */
    private static boolean isFlowUnit(Field field, String word) {
        return field.isFlow() && word.length() > 1 && FlowUnit.named(word).isPresent();
    }

    /** A rate of failure is one per kilometre if its unit says so. */
    static Field byUnit(Field field, String unit) {
        return field == Field.FAILURE_RATE && Dimension.RATE_PER_KM.knows(unit) ? Field.FAILURES_PER_KM : field;
    }

    /** The unit in a header that the user mapped, such as "Repair time (min)" or "cable_m"; empty if it has none. */
    static String unitIn(String header, Field field) {
        Dimension dimension = field == Field.RADIUS ? Dimension.LENGTH : field.dimension();
        String bracketed = bracketed(header.toLowerCase(Locale.ROOT));
        if (field.isFlow() && (bracketed.isEmpty() || isRemark(bracketed))) {
            return Arrays.stream(header.toLowerCase(Locale.ROOT).split("[\\s_,()\\[\\]-]+"))
                    .filter(word -> isFlowUnit(field, word))
                    .findFirst()
                    .orElse("");
        }
        if (dimension == Dimension.NONE || dimension.knows(bracketed)) {
            return bracketed;
        }
        String spaced =
                header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?=%)|(?<=%)", " ").toLowerCase(Locale.ROOT);
        List<String> words = Arrays.stream(spaced.split("[\\s_,()\\[\\]-]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        // The longest ending comes first, since "min per year" ends in a unit of its own.
        for (int start = 0; start < words.size(); start++) {
            String ending = String.join(" ", words.subList(start, words.size()));
            boolean isRatio = start > 0 && words.get(start - 1).equals("per");
            // In "MTTR A" and "length in" the last word is hardly years or inches.
            boolean isTag = ending.equals("a") || ending.equals("in") || (start == 0 && ending.length() == 1);
            if (isRatio) {
                return "per " + ending;
            }
            if ((byUnit(field, ending).dimension().knows(ending) || dimension.knows(ending))
                    && (!isTag || ending.equals("%"))) {
                return ending;
            }
        }
        if (!bracketed.isEmpty() && !isRemark(bracketed)) {
            return bracketed;
        }
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (last.contains("/") && dimension.knows(last.substring(last.indexOf('/') + 1))) {
            // "time/min" names the unit, and "hours/km" is a ratio.
            return Dimension.isUnit(last.substring(0, last.indexOf('/')))
                    ? last
                    : last.substring(last.indexOf('/') + 1);
        }
        // Before the end, "min" is as a rule the least.
        return words.stream()
                .filter(word -> word.length() >= SHORTEST_INNER_UNIT || word.equals("%") || word.equals("km"))
                .filter(word -> dimension.knows(word) && !word.equals("min"))
                .findFirst()
                .orElse("");
    }

    static boolean isRemark(String bracketed) {
        return REMARKS.contains(Topic.letters(bracketed)) || bracketed.matches("(fy ?)?(19|20)\\d\\d([-/]\\d+)?");
    }

    /** What stands in brackets at the end of a name; else empty. */
    static String bracketed(String name) {
        int open = name.endsWith(")") ? name.lastIndexOf('(') : name.endsWith("]") ? name.lastIndexOf('[') : -1;
        return open < 0 ? "" : name.substring(open + 1, name.length() - 1).strip();
    }
}
