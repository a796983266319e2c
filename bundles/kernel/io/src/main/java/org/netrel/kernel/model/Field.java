package org.netrel.kernel.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.text.SpreadsheetText;

/**
 * The table of what a node or link can have. Column names, units, the merging of arcs, the writers, the cluster's codec
 * and the drawing all follow it.
 *
 * <p>A new field is a {@link Kind#QUANTITY} and takes one line here: it is kept among the element's attributes, where
 * every builder, format and plugin carries it without knowing it.
 */
public enum Field {
    ID(Of.BOTH, Kind.TEXT, "id"),
    FROM(Of.LINKS, Kind.TEXT, "from source src fromnode fromnodeid fromid sourceid sourcenode"),
    TO(Of.LINKS, Kind.TEXT, "to target dst tonode tonodeid toid targetid targetnode"),
    LABEL(Of.NODES, Kind.TEXT, "label"),
    NAME(Of.NODES, Kind.TEXT, "name"),
    P(Of.BOTH, Kind.PROBABILITY, Dimension.FRACTION, "p reliability availability probability"),
    Q(Of.BOTH, Kind.PROBABILITY, Dimension.FRACTION, "q failure unavailability"),
    LAT(Of.NODES, Kind.COORDINATE, "lat latitude"),
    LON(Of.NODES, Kind.COORDINATE, "lon longitude lng long"),
    X(Of.NODES, Kind.COORDINATE, "x xlocation xcoord xcoordinate xpos"),
    Y(Of.NODES, Kind.COORDINATE, "y ylocation ycoord ycoordinate ypos"),
    Z(Of.NODES, Kind.COORDINATE, "z zlocation zcoord zcoordinate zpos"),
    COST(Of.LINKS, Kind.AMOUNT, "cost"),
    SENSOR(Of.NODES, Kind.FLAG, "sensor"),
    RELAY(Of.NODES, Kind.FLAG, "relay"),
    SINK(Of.NODES, Kind.FLAG, "sink"),
    EXISTING(Of.LINKS, Kind.FLAG, "existing"),
    GROUP(Of.BOTH, Kind.TEXT, "group"),
    MTBF(Of.BOTH, Kind.QUANTITY, Dimension.TIME, "mtbf"),
    MTTR(Of.BOTH, Kind.QUANTITY, Dimension.TIME, "mttr"),
    FAILURE_RATE(Of.BOTH, Kind.QUANTITY, Dimension.RATE, "failurerate"),
    FAILURES_PER_KM(Of.LINKS, Kind.QUANTITY, Dimension.RATE_PER_KM, "failuresperkm"),
    LENGTH(Of.LINKS, Kind.QUANTITY, Dimension.LENGTH, "length distance dist"),
    RADIUS(Of.NODES, Kind.QUANTITY, "radius"),
    DEMAND(Of.NODES, Kind.QUANTITY, "demand"),
    SUPPLY(Of.NODES, Kind.QUANTITY, "supply"),
    CUSTOMERS(Of.NODES, Kind.QUANTITY, "customers"),
    CAPACITY(Of.LINKS, Kind.QUANTITY, "capacity"),
    METRIC(Of.LINKS, Kind.QUANTITY, "metric"),
    HAZARDS(Of.BOTH, Kind.WORDS, "hazards"),
    /** A link's route, as well-known text. */
    GEOMETRY(Of.LINKS, Kind.WORDS, "geometry wkt geom thegeom"),
    /** Whether a link is one-way. Like the next two, it counts only on request. */
    DIRECTED(Of.LINKS, Kind.WORDS, "directed"),
    /** Whether it is in service. */
    STATUS(Of.BOTH, Kind.WORDS, "status"),
    /** How many parallel circuits a link stands for. */
    CIRCUITS(Of.LINKS, Kind.WORDS, "circuits"),
    /** In a table of demands, whose rows look like links. */
    VOLUME(Of.LINKS, Kind.QUANTITY, "volume"),
    /** The unit of another column, row by row. */
    UNIT(Of.BOTH, Kind.TEXT, ""),
    /** A free attribute. */
    OTHER(Of.BOTH, Kind.TEXT, "");

    /** How a value is read and kept. */
    public enum Kind {
        TEXT,
        FLAG,
        PROBABILITY,
        COORDINATE,
        /** A number of 0 or more. */
        AMOUNT,
        /** Text among the attributes: as a rule a number in its dimension's own unit, and refused only if it is used. */
        QUANTITY,
        /** Text among the attributes, kept as it is written. */
        WORDS
    }

    private enum Of {
        NODES,
        LINKS,
        BOTH
    }

    public static final List<Field> ALL = List.of(values());

    /** The attribute that says of a length that it is in kilometres, whatever unit the user names for others. */
    public static final String LENGTH_UNIT = "length_unit";

    /** The supply of a source that has no limit, such as a reservoir. */
    public static final String UNLIMITED = "unlimited";

    /** The status of what is switched off, though it could be used. */
    public static final String OUT_OF_SERVICE = "out of service";

    private final Of of;
    private final Kind kind;
    private final Dimension dimension;
    private final String names;
    private final String key;

    Field(Of of, Kind kind, String names) {
        this(of, kind, Dimension.NONE, names);
    }

    Field(Of of, Kind kind, Dimension dimension, String names) {
        this.of = of;
        this.kind = kind;
        this.dimension = dimension;
        this.names = " " + names + " ";
        key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The field of a name made of lower-case letters alone. */
    public static Field named(String name, boolean ofNode) {
        String word = " " + name + " ";
        for (Field field : ALL) {
            if (field.of != (ofNode ? Of.LINKS : Of.NODES) && field.names.contains(word)) {
                return field;
            }
        }
        return OTHER;
    }

    /** Its name in the files that netrel writes, and in {@code --map}. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public Dimension dimension() {
        return dimension;
    }

    public boolean isNumber() {
        return kind != Kind.TEXT && kind != Kind.FLAG && kind != Kind.WORDS;
    }

    /** Whether only some measures and options use it, so that no fault in it may keep a file from being read. */
    public boolean isOptional() {
        return kind == Kind.WORDS || (kind == Kind.QUANTITY && dimension == Dimension.NONE && this != RADIUS);
    }

    /** Whether it is an amount of what the network carries, in a {@link FlowUnit} or the like. */
    public boolean isFlow() {
        return this == DEMAND || this == SUPPLY || this == CAPACITY || this == VOLUME;
    }

    /** Whether it says how often an element fails. */
    public boolean isRate() {
        return this == MTBF || dimension == Dimension.RATE || dimension == Dimension.RATE_PER_KM;
    }

    public boolean givesProbability() {
        return kind == Kind.PROBABILITY || isRate() || this == MTTR;
    }

    /** An element's value as a String, Double or Boolean; null if it has none or the default, and for ids and ends. */
    public @Nullable Object of(Element element) {
        if (kind == Kind.QUANTITY) {
            return element.attributes().get(key);
        }
        Node node = element instanceof Node it ? it : null;
        Link link = element instanceof Link it ? it : null;
        Position at = node == null ? null : node.position().orElse(null);
        Probability probability = element.probability().orElse(null);
        return switch (this) {
            case LABEL -> node == null ? null : node.label().orElse(null);
            case P -> probability == null ? null : probability.p();
            case Q -> probability == null ? null : probability.q();
            case LAT -> at == null || !at.isGeographic() ? null : at.y();
            case LON -> at == null || !at.isGeographic() ? null : at.x();
            case X -> at == null || at.isGeographic() ? null : at.x();
            case Y -> at == null || at.isGeographic() ? null : at.y();
            case Z -> at == null || at.z() == 0 ? null : at.z();
            case COST ->
                link == null || link.cost().isEmpty() ? null : link.cost().getAsDouble();
            case SENSOR -> (node == null || node.isSensor()) ? null : false;
            case RELAY -> (node == null || node.isRelay()) ? null : false;
            case SINK -> (node == null || !node.isSink()) ? null : true;
            case EXISTING -> (link == null || !link.isExisting()) ? null : true;
            case GROUP -> element.group().orElse(null);
            default -> null;
        };
    }

    /**
     * An element's quantity, if it has one. A negative demand counts as a supply.
     *
     * @throws InputException if it is no number of 0 or more
     */
    public OptionalDouble amount(Element element) {
        if (this == SUPPLY && element.attributes().getOrDefault(DEMAND.key, "").startsWith("-")) {
            return OptionalDouble.of(
                    signed(element).orElse(0) - DEMAND.signed(element).orElse(0));
        }
        OptionalDouble value = signed(element);
        return value.orElse(0) < 0 ? OptionalDouble.of(0) : value;
    }

    private OptionalDouble signed(Element element) {
        String text = element.attributes().get(key);
        if (text == null) {
            return OptionalDouble.empty();
        }
        if (this == SUPPLY && (text.equalsIgnoreCase(UNLIMITED) || text.matches("(?i)inf(inity)?"))) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        try {
            double value = Double.parseDouble(text);
            if ((value >= 0 || this == DEMAND)
                    && Double.isFinite(value)
                    && !Character.isLetter(text.charAt(text.length() - 1))) {
                return OptionalDouble.of(value);
            }
        } catch (NumberFormatException e) {
            // It is refused below, like a negative number.
        }
        if (text.startsWith(SpreadsheetText.UNCALCULATED)) {
            throw SpreadsheetText.uncalculated("the " + key + " of " + Elements.inWords(element));
        }
        throw new InputException(
                Elements.inWords(element) + " has the " + key + " " + Names.quote(text)
                        + ", which is no number of 0 or more in a unit that is understood",
                dimension == Dimension.NONE
                        ? "Write it like 12, 0.5 or 1e-6"
                                + (text.contains(",") ? ", or say with --decimal what the comma means." : ".")
                        : "Give it in " + dimension.examples() + ". To name the unit of a whole column, give --map "
                                + key + "_" + dimension.base() + "=NAME.");
    }
}
