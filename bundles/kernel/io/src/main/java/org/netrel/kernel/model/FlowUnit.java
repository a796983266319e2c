package org.netrel.kernel.model;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit of traffic, power or water. MVA counts as MW: a transport model knows no reactive power.
 *
 * @param base the unit of its kind that sizes are given in
 */
public record FlowUnit(String symbol, String base, double size) {
    private static final int LONGEST = 24;
    private static final String PREFIXES = "kmgt";
    private static final double GALLON = 3.785411784;
    private static final double IMPERIAL_GALLON = 4.54609;
    private static final double CUBIC_FOOT = 28.316846592;
    private static final double DAY = 86_400;

    /** The unit with a name such as Gbps, Mbit/s, kW or m3/h, in any letter case; empty if it is none of these. */
    public static Optional<FlowUnit> named(String written) {
        // A capital B means bytes.
        if (written.isEmpty() || written.length() > LONGEST || written.contains("B/s") || written.contains("Bps")) {
            return Optional.empty();
        }
        String name = written.toLowerCase(Locale.ROOT).replace(" ", "").replace('³', '3');
        int power = name.isEmpty() ? 0 : PREFIXES.indexOf(name.charAt(0)) + 1;
        String prefix = power == 0 ? "" : "kMGT".substring(power - 1, power);
        double size = Math.pow(1000, power);
        return Optional.ofNullable(
                switch (name.substring(prefix.length())) {
                    case "bps", "b/s", "bit", "bit/s", "bits/s", "bit/sec" ->
                        new FlowUnit(prefix + "bit/s", "bit/s", size);
                    case "w" -> new FlowUnit(prefix + "W", "W", size);
                    case "va" -> new FlowUnit(prefix + "VA", "W", size);
                    default -> ofWater(name);
                });
    }

    private static @Nullable FlowUnit ofWater(String name) {
        return switch (name) {
            case "l/s", "lps" -> litres("L/s", 1);
            case "l/min", "lpm" -> litres("L/min", 1.0 / 60);
            case "ml/day", "ml/d", "mld" -> litres("ML/day", 1e6 / DAY);
            case "m3/s" -> litres("m³/s", 1000);
            case "m3/h", "cmh" -> litres("m³/h", 1000.0 / 3600);
            case "m3/day", "m3/d" -> litres("m³/day", 1000 / DAY);
            case "gal/min", "gpm" -> litres("gal/min", GALLON / 60);
            case "mgal/day", "mgd" -> litres("Mgal/day", 1e6 * GALLON / DAY);
            case "imperialmgal/day", "imgd" -> litres("imperial Mgal/day", 1e6 * IMPERIAL_GALLON / DAY);
            case "ft3/s", "cfs" -> litres("ft³/s", CUBIC_FOOT);
            case "acre-ft/day", "afd" -> litres("acre-ft/day", 43_560 * CUBIC_FOOT / DAY);
            default -> null;
        };
    }

    private static FlowUnit litres(String symbol, double perSecond) {
        return new FlowUnit(symbol, "L/s", perSecond);
    }

    /** The usual spelling of a unit; one that is unknown stays as it is. */
    public static String symbolOf(String written) {
        return named(written).map(FlowUnit::symbol).orElse(written);
    }

    /** What turns an amount in one unit into one in another; NaN if that is not known. */
    public static double factor(String from, String to) {
        FlowUnit one = named(from).orElse(null);
        FlowUnit other = named(to).orElse(null);
        if (one != null && other != null && one.base.equals(other.base)) {
            return one.size / other.size;
        }
        return from.equalsIgnoreCase(to) && (one == null) == (other == null) ? 1 : Double.NaN;
    }
}
