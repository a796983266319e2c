package org.netrel.kernel.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.kernel.map.Surface;

/** An option that is a distance on a map, such as {@code 50m}. */
public final class Distance {
    private final Parameter<String> parameter;

    public Distance(String name, String description) {
        parameter = Parameter.text(name, description)
                .requiring(text -> number(text) >= 0, "a distance of 0 or more, such as 50m, 2km or 100ft");
    }

    public Parameter<String> parameter() {
        return parameter;
    }

    private static String unit(String text) {
        int end = text.stripTrailing().length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(end).strip();
    }

    /** NaN if it is none, or if its unit is unknown. */
    private static double number(String text) {
        String unit = unit(text);
        String digits =
                text.strip().substring(0, text.strip().length() - unit.length()).strip();
        return digits.matches("\\d{0,15}\\.?\\d{1,30}([eE]-?\\d{1,2})?")
                        && (unit.isEmpty() || Dimension.LENGTH.knows(unit))
                ? Double.parseDouble(digits)
                : Double.NaN;
    }

    /** What the user gave, in the surface's unit; 0 if nothing. A bare number has the unit that lengths have. */
    public double on(Surface surface, Arguments arguments, Consumer<String> warnings) {
        String text = arguments.find(parameter).orElse("0");
        double number = number(text);
        Optional<String> usual = arguments.find(Lengths.UNIT);
        if (number == 0 || (unit(text).isEmpty() && surface == Surface.PLANE)) {
            return number;
        }
        if (unit(text).isEmpty() && usual.isEmpty()) {
            warnings.accept(parameter + " " + text + " is read as kilometres. For metres, give " + text + "m.");
        }
        double km = number * Dimension.LENGTH.factor(unit(text).isEmpty() ? usual.orElse("km") : unit(text));
        return km / Lengths.kilometresPerUnit(surface, arguments).orElseThrow(this::unknownScale);
    }

    InputException unknownScale() {
        return new InputException(
                parameter + " needs the scale of the map, and x and y have no unit",
                "Give their unit with " + Lengths.UNIT
                        + ", or --coordinates degrees if they are longitude and latitude.");
    }

    /** The option with a distance that is rounded up to two digits, ready to paste. */
    public String atLeast(double distance, Surface surface) {
        boolean inMetres = surface == Surface.EARTH && distance < 1;
        String number = BigDecimal.valueOf(inMetres ? 1000 * distance : distance)
                .round(new MathContext(2, RoundingMode.CEILING))
                .stripTrailingZeros()
                .toPlainString();
        return parameter + " " + number + (surface == Surface.PLANE ? "" : inMetres ? "m" : "km");
    }
}
