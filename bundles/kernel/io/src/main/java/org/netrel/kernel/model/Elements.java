package org.netrel.kernel.model;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;

/** Takes nodes and links apart into the values of their {@link Field}s, and puts them together again. */
public final class Elements {
    private Elements() {}

    /** The values that an element has beside its id, its ends and its attributes. */
    public static Map<Field, Object> values(Element element) {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (Field field : Field.ALL) {
            Object value = field.kind() == Field.Kind.QUANTITY ? null : field.of(element);
            if (value != null) {
                values.put(field, value);
            }
        }
        return values;
    }

    /** Gives a node these values, and leaves its others. p comes with q, and a coordinate counts only with its partner. */
    public static Node.Builder set(Node.Builder node, Map<Field, Object> values) {
        values.forEach((field, value) -> {
            switch (field) {
                case LABEL -> node.label((String) value);
                case P -> node.probability(Probability.of((Double) value, number(values, Field.Q)));
                case SENSOR -> node.sensor((Boolean) value);
                case RELAY -> node.relay((Boolean) value);
                case SINK -> node.sink((Boolean) value);
                case GROUP -> node.group((String) value);
                default -> {}
            }
        });
        if (values.containsKey(Field.LAT) && values.containsKey(Field.LON)) {
            return node.position(Position.geographic(number(values, Field.LAT), number(values, Field.LON)));
        }
        return values.containsKey(Field.X) && values.containsKey(Field.Y)
                ? node.position(Position.of(number(values, Field.X), number(values, Field.Y), number(values, Field.Z)))
                : node;
    }

    /** Gives a link these values, and leaves its others. */
    public static Link.Builder set(Link.Builder link, Map<Field, Object> values) {
        values.forEach((field, value) -> {
            switch (field) {
                case P -> link.probability(Probability.of((Double) value, number(values, Field.Q)));
                case COST -> link.cost((Double) value);
                case EXISTING -> link.existing((Boolean) value);
                case GROUP -> link.group((String) value);
                default -> {}
            }
        });
        return link;
    }

    private static double number(Map<Field, Object> values, Field field) {
        return (Double) values.getOrDefault(field, 0.0);
    }

    /** The first attributes with the second, which win. */
    public static Map<String, String> joined(Map<String, String> first, Map<String, String> second) {
        Map<String, String> both = new HashMap<>(first);
        both.putAll(second);
        return both;
    }

    /** An element's attributes for a copy with another probability, which its rate of failure would contradict. */
    public static Map<String, String> attributesWithoutRates(Element element) {
        Map<String, String> rest = new HashMap<>(element.attributes());
        Field.ALL.stream().filter(Field::isRate).map(Field::key).forEach(rest::remove);
        return rest;
    }

    /** Such as "the link from 'a' to 'b'". */
    public static String inWords(Element element) {
        return inWords(element, "node");
    }

    /** The same, for a node that stands for a hazard or a unit. */
    public static String inWords(Element element, String noun) {
        return element instanceof Link link
                ? "the link from " + Names.quote(link.from()) + " to " + Names.quote(link.to())
                : "the " + noun + " " + Names.quote(element.id());
    }
}
