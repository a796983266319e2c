package org.netrel.kernel.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.kernel.text.Syntax;

/**
 * Reads and writes well-known text, by OGC 06-103r4, with the prefix {@code SRID=} that PostGIS adds. Every coordinate
 * of a map passes through here, so it makes arrays of numbers and no object for each point.
 */
public final class Wkt {
    private static final List<String> TYPES = List.of(
            "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION");
    private static final List<String> DIMENSIONS = List.of("", "Z", "M", "ZM");
    private static final int LONGEST_OPENING = 40;
    private static final int MOST_ORDINATES = 4;
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private final Shape shape = new Shape(new ArrayList<>(0), new ArrayList<>(1), new ArrayList<>(0));
    private int at;

    private Wkt(String text) {
        this.text = text;
        at = text.regionMatches(true, 0, "SRID=", 0, "SRID=".length()) ? text.indexOf(';') + 1 : 0;
    }

    /** Whether a text opens as a geometry does. */
    public static boolean opens(String text) {
        Wkt opening = new Wkt(text.substring(0, Math.min(text.length(), LONGEST_OPENING)));
        return !opening.type().isEmpty() && opening.takes('(');
    }

    /**
     * The geometry in a text, which may be blank.
     *
     * @throws InputException if it is malformed, or has curves
     */
    public static Shape parse(String text) {
        Wkt reader = new Wkt(text);
        if (!text.isBlank()) {
            reader.geometry(0);
        }
        if (reader.peek() >= 0) {
            throw reader.malformed();
        }
        return new Shape(
                List.copyOf(reader.shape.points()),
                List.copyOf(reader.shape.lines()),
                List.copyOf(reader.shape.rings()));
    }

    private void geometry(int depth) {
        int start = at;
        String type = type();
        if (type.isEmpty()) {
            at = start;
            throw malformed();
        }
        list(type, depth);
    }

    /** Empty if the text names no known type here. */
    private String type() {
        String word = word();
        for (String type : TYPES) {
            if (word.startsWith(type) && DIMENSIONS.contains(word.substring(type.length()))) {
                int end = at;
                at = DIMENSIONS.contains(word()) ? at : end;
                return type;
            }
        }
        return "";
    }

    private String word() {
        peek();
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at).toUpperCase(Locale.ROOT);
    }

    private void list(String type, int depth) {
        if (!takes('(')) {
            if (!word().equals("EMPTY")) {
                throw malformed();
            }
            return;
        }
        Syntax.checkDepth(depth, 0);
        if (type.equals("GEOMETRYCOLLECTION")) {
            do {
                geometry(depth + 1);
            } while (takes(','));
        } else if (peek() == '(' || peek() == 'E') {
            do {
                list(type, depth + 1);
            } while (takes(','));
        } else {
            add(type, coordinates());
        }
        if (!takes(')')) {
            throw malformed();
        }
    }

    private void add(String type, double[] xy) {
        if (type.endsWith("POINT")) {
            for (int i = 0; i < xy.length; i += 2) {
                shape.points().add(new double[] {xy[i], xy[i + 1]});
            }
        } else if (xy.length > 2) {
            (type.endsWith("POLYGON") ? shape.rings() : shape.lines()).add(xy);
        }
    }

    private double[] coordinates() {
        double[] xy = new double[8];
        int count = 0;
        do {
            xy = count < xy.length ? xy : Arrays.copyOf(xy, 2 * count);
            xy[count++] = number();
            xy[count++] = number();
            for (int i = 2; i < MOST_ORDINATES && peek() != ',' && peek() != ')'; i++) {
                token();
            }
        } while (takes(','));
        return Arrays.copyOf(xy, count);
    }

    private double number() {
        peek();
        // Up to 15 digits and a power of ten are both exact, so their quotient is rounded once, as it should be.
        int end = text.startsWith("-", at) ? at + 1 : at;
        long digits = 0;
        int count = 0;
        double scale = 0;
        for (; end < text.length() && count <= EXACT_DIGITS && text.charAt(end) > ','; end++) {
            char c = text.charAt(end);
            if (c == '.' && scale == 0) {
                scale = 1;
            } else {
                digits = 10 * digits + c - '0';
                count += c >= '0' && c <= '9' ? 1 : EXACT_DIGITS + 1;
                scale *= 10;
            }
        }
        if (count == 0 || count > EXACT_DIGITS || end == text.length() || " ,)".indexOf(text.charAt(end)) < 0) {
            return anyNumber();
        }
        double value = (text.charAt(at) == '-' ? -digits : digits) / Math.max(1, scale);
        at = end;
        return value;
    }

    private double anyNumber() {
        String token = token();
        try {
            double value = Double.parseDouble(token);
            if (Double.isFinite(value) && !Character.isLetter(token.charAt(token.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException e) {
            // It is refused below, like an infinite one.
        }
        throw new InputException(
                token.isEmpty()
                        ? "a point lacks a coordinate"
                        : "the coordinate " + Names.quote(token) + " is not a number",
                "Give each point its x and y, or its longitude and latitude.");
    }

    private String token() {
        peek();
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != ',' && text.charAt(at) != ')') {
            at++;
        }
        return text.substring(start, at);
    }

    /** The next character that is no space; negative at the end. */
    private int peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean takes(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private InputException malformed() {
        return new InputException(
                at < text.length()
                        ? "the geometry is not understood from " + Names.quote(text.substring(at))
                        : "the geometry is cut short",
                "Give well-known text with no curves, such as LINESTRING (10 50, 11 50.5).");
    }

    /** One geometry of several texts; empty if there is none. */
    public static String collection(List<String> geometries) {
        String all = String.join(", ", geometries);
        return geometries.size() < 2 ? all : "GEOMETRYCOLLECTION (" + all + ")";
    }

    /** Empty for an empty shape. */
    public static String of(Shape shape) {
        List<String> geometries = new ArrayList<>();
        shape.points().forEach(point -> geometries.add("POINT " + list(point)));
        if (shape.lines().size() == 1) {
            geometries.add("LINESTRING " + list(shape.lines().get(0)));
        } else if (!shape.lines().isEmpty()) {
            geometries.add(
                    shape.lines().stream().map(Wkt::list).collect(Collectors.joining(", ", "MULTILINESTRING (", ")")));
        }
        shape.rings().forEach(ring -> geometries.add("POLYGON (" + list(ring) + ")"));
        return collection(geometries);
    }

    private static String list(double[] xy) {
        StringBuilder list = new StringBuilder("(");
        for (int i = 0; i < xy.length; i++) {
            list.append(i == 0 ? "" : i % 2 == 0 ? ", " : " ").append(coordinate(xy[i]));
        }
        return list.append(')').toString();
    }

    /** A coordinate with all its digits and no exponent, which not every reader takes. */
    public static String coordinate(double value) {
        String text = Double.toString(value);
        if (text.indexOf('E') >= 0) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
