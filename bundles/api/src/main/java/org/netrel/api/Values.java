package org.netrel.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns what users type into the values of parameters. */
final class Values {
    private static final int LONGEST_NUMBER = 400;
    private static final int LARGEST_EXPONENT = 300;
    private static final double LONGEST_SECONDS = 1e9;

    private Values() {}

    static boolean isLowerCaseWords(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-')) {
                return false;
            }
        }
        return true;
    }

    static String text(Object raw) {
        if (raw instanceof String text) {
            return text;
        }
        throw new InputException("a list or a file was given", "Give a single value.");
    }

    static Source source(Object raw) {
        if (raw instanceof Source source) {
            return source;
        }
        throw new InputException(
                Names.quote(raw.toString()) + " is not a file's content", "Give an object with a name and text.");
    }

    static List<Source> sources(Object raw) {
        return raw instanceof List<?> given ? given.stream().map(Values::source).toList() : List.of(source(raw));
    }

    static Boolean flag(Object raw) {
        return choice(raw, List.of("true", "false")).equals("true");
    }

    static String choice(Object raw, List<String> choices) {
        String text = text(raw).strip();
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw new InputException(
                Names.quote(text) + " is not a choice", "Give one of " + String.join(", ", choices) + ".");
    }

    static BigDecimal decimal(Object raw) {
        String text = text(raw).strip();
        BigDecimal value = text.endsWith("%") ? tryDecimal(text.substring(0, text.length() - 1)) : tryDecimal(text);
        if (value == null) {
            throw new InputException(Names.quote(text) + " is not a number", "Write it like 12, 0.5, 1e-6 or 2%.");
        }
        return text.endsWith("%") ? value.scaleByPowerOfTen(-2) : value;
    }

    private static @Nullable BigDecimal tryDecimal(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(text.strip());
            return Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT ? null : value;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static Double number(Object raw, double least, double greatest) {
        double value = decimal(raw).doubleValue();
        if (value < least || value > greatest) {
            throw outOfRange(raw, "a number", plain(least), plain(greatest));
        }
        return value;
    }

    private static @Nullable String plain(double limit) {
        return Math.abs(limit) >= Double.MAX_VALUE
                ? null
                : BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    }

    static Long integer(Object raw, long least, long greatest) {
        BigDecimal value = decimal(raw).stripTrailingZeros();
        if (value.scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(greatest)) > 0) {
            throw outOfRange(
                    raw,
                    "a whole number",
                    least == Long.MIN_VALUE ? null : Long.toString(least),
                    greatest == Long.MAX_VALUE && value.toBigInteger().bitLength() < Long.SIZE
                            ? null
                            : Long.toString(greatest));
        }
        return value.longValue();
    }

    private static InputException outOfRange(
            Object raw, String kind, @Nullable String least, @Nullable String greatest) {
        String range;
        if (least == null) {
            range = greatest == null ? "" : " of at most " + greatest;
        } else {
            range = greatest == null ? " of at least " + least : " from " + least + " to " + greatest;
        }
        return new InputException(Names.quote(text(raw)) + " is not allowed", "Give " + kind + range + ".");
    }

    static Duration duration(Object raw) {
        double seconds = withUnit(raw, unit -> switch (unit) {
            case "ms" -> 1e-3;
            case "", "s", "sec" -> 1;
            case "m", "min" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> Double.NaN;
        });
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InputException(
                    Names.quote(text(raw)) + " is not a length of time", "Write it like 500ms, 30s, 2m or 1h.");
        }
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }

    static Long size(Object raw) {
        double bytes = withUnit(raw, unit -> switch (unit) {
            case "", "b" -> 1;
            case "k", "kb", "kib" -> 0x1p10;
            case "m", "mb", "mib" -> 0x1p20;
            case "g", "gb", "gib" -> 0x1p30;
            case "t", "tb", "tib" -> 0x1p40;
            default -> Double.NaN;
        });
        if (!(bytes >= 1)) {
            throw new InputException(Names.quote(text(raw)) + " is not a size", "Write it like 512M or 4G.");
        }
        return (long) bytes;
    }

    /** A number times the factor of the letters after it; NaN if either is unknown. */
    private static double withUnit(Object raw, ToDoubleFunction<String> factor) {
        String text = text(raw).strip().toLowerCase(Locale.ROOT);
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        BigDecimal amount = tryDecimal(text.substring(0, end));
        return amount == null ? Double.NaN : amount.doubleValue() * factor.applyAsDouble(text.substring(end));
    }

    static List<String> list(Object raw) {
        List<String> items =
                raw instanceof List<?> given ? given.stream().map(Values::text).toList() : split(text(raw));
        if (items.isEmpty()) {
            throw new InputException("the list is empty", "Give names separated by commas.");
        }
        return items;
    }

    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            String rest = text.substring(start).stripLeading();
            int closingQuote = rest.startsWith("\"") ? text.indexOf('"', text.length() - rest.length() + 1) : -1;
            int comma = text.indexOf(',', Math.max(start, closingQuote));
            int end = comma < 0 ? text.length() : comma;
            String item = text.substring(start, end).strip();
            if (closingQuote >= 0 && item.endsWith("\"")) {
                items.add(item.substring(1, item.length() - 1));
            } else if (!item.isEmpty()) {
                items.add(item);
            }
            start = end + 1;
        }
        return List.copyOf(items);
    }
}
