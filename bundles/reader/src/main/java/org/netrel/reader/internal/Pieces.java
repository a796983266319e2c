package org.netrel.reader.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.Probability;
import org.netrel.api.network.Link;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Field;

/** What a piece of a split line takes from the whole: in series, the pieces are as long, as dear and as reliable as it. */
final class Pieces {
    private static final List<Field> ADDING_UP = List.of(Field.LENGTH, Field.FAILURE_RATE, Field.METRIC);

    private Pieces() {}

    /**
     * A piece that has a share of a line's length.
     *
     * @param number its place among the line's pieces, from 1
     */
    static Link of(Link line, int number, Route route, double share) {
        Map<String, String> attributes = new HashMap<>(line.attributes());
        attributes.put(Field.GEOMETRY.key(), Wkt.of(Shape.line(route)));
        ADDING_UP.forEach(field -> scale(attributes, field, share));
        if (share > 0) {
            scale(attributes, Field.MTBF, 1 / share);
        } else if (attributes.remove(Field.MTBF.key()) != null) {
            attributes.put(Field.FAILURE_RATE.key(), "0");
        }
        Link.Builder piece = line.toBuilder()
                .id(line.id().isEmpty() ? "" : line.id() + "." + number)
                .attributes(attributes);
        line.probability().ifPresent(whole -> piece.probability(power(whole, share)));
        line.cost().ifPresent(cost -> piece.cost(share * cost));
        return piece.build();
    }

    /** A value that is not understood stays, to be refused if it is used. */
    private static void scale(Map<String, String> attributes, Field field, double factor) {
        attributes.computeIfPresent(
                field.key(),
                (key, text) -> Numbers.looksNumeric(text) && !text.endsWith("%")
                        ? field.dimension().text(factor * Numbers.value(text))
                        : text);
    }

    private static Probability power(Probability whole, double share) {
        if (!whole.isUncertain()) {
            return whole;
        }
        double log = share * (whole.q() < whole.p() ? Math.log1p(-whole.q()) : Math.log(whole.p()));
        return Probability.of(Math.exp(log), Math.abs(Math.expm1(log)));
    }
}
