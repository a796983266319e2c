package org.netrel.reader.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.analysis.Digits;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Link;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;

/**
 * A link with its route.
 *
 * @param parts one, unless its ends are loose and its lines do not continue one another
 */
record DrawnLink(DraftLink link, List<Route> parts) {
    /** A measured length is rounded, so that its last digits do not show the arithmetic. */
    private static final int DECIMALS = 11;

    private static final double PARTS_OF_KM = Math.pow(10, DECIMALS);
    private static final double MOST_KM = Long.MAX_VALUE / PARTS_OF_KM;

    static DrawnLink of(DraftLink link, Shape shape, Surface surface) {
        List<double[]> lines = link.from.isLoose() && link.to.isLoose() ? shape.chains() : List.of(shape.path());
        if (!shape.liesOn(surface)) {
            throw link.file.locate(new InputException(
                            "a route is not in degrees, as the positions are", "Give both in one coordinate system.")
                    .atLine(link.line));
        }
        Route[] parts = new Route[lines.size()];
        Arrays.setAll(parts, i -> new Route(surface, lines.get(i)));
        return new DrawnLink(link, List.of(parts));
    }

    Route route() {
        return parts.get(0);
    }

    /** The same, turned if need be to start at its first end. A loose end has no position. */
    DrawnLink facing(@Nullable Position from, @Nullable Position to) {
        Route route = route();
        double gain = (from == null ? 0 : route.gapAtStart(from) - route.gapAtEnd(from))
                + (to == null ? 0 : route.gapAtEnd(to) - route.gapAtStart(to));
        return gain > 0 ? new DrawnLink(link, List.of(route.reversed())) : this;
    }

    /** How far its route stops short of the farther of its ends. */
    double gap(@Nullable Position from, @Nullable Position to) {
        return Math.max(from == null ? 0 : route().gapAtStart(from), to == null ? 0 : route().gapAtEnd(to));
    }

    double length() {
        double length = 0;
        for (Route part : parts) {
            length += part.length();
        }
        return length;
    }

    /** Gives one file's links the lengths of their routes, unless they state lengths that can be believed. */
    static void measure(List<DrawnLink> drawn, LinkFile file, double kmPerUnit, Arguments arguments) {
        double stated = 0;
        double measured = 0;
        for (DrawnLink each : drawn) {
            double length = each.bareLength();
            stated += Double.isNaN(length) ? 0 : length;
            measured += Double.isNaN(length) ? 0 : each.length() * kmPerUnit;
        }
        boolean believed = arguments.has(Lengths.UNIT)
                || file.traits.contains(Draft.Trait.AS_WRITTEN)
                || Lengths.fit(stated, measured);
        if (!believed) {
            file.warn(String.format(
                    Locale.ROOT,
                    "The stated lengths, read as kilometres, are %s times those of the routes, so the routes are"
                            + " measured instead. To use the stated ones, give their unit with %s.",
                    Digits.rounded(stated / measured, 3),
                    Lengths.UNIT));
        }
        for (DrawnLink each : drawn) {
            Link content = each.link.content;
            if (Field.LENGTH.of(content) == null || (!believed && !Double.isNaN(each.bareLength()))) {
                Map<String, String> attributes = new HashMap<>(content.attributes());
                String own = attributes.put(Field.LENGTH.key(), text(each.length() * kmPerUnit));
                attributes.put(Field.LENGTH_UNIT, Dimension.LENGTH.base());
                if (own != null) {
                    attributes.put("stated length", own);
                }
                each.link.content = content.toBuilder().attributes(attributes).build();
            }
        }
    }

    private static String text(double km) {
        return km < MOST_KM
                ? BigDecimal.valueOf(Math.round(km * PARTS_OF_KM), DECIMALS)
                        .stripTrailingZeros()
                        .toPlainString()
                : Dimension.LENGTH.text(km);
    }

    /** The stated length if it names no unit; else NaN. */
    private double bareLength() {
        Map<String, String> attributes = link.content.attributes();
        return attributes.containsKey(Field.LENGTH_UNIT) || !attributes.containsKey(Field.LENGTH.key())
                ? Double.NaN
                : Numbers.value(attributes.getOrDefault(Field.LENGTH.key(), ""));
    }
}
