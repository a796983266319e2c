package org.netrel.kernel.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.text.Wording;

/** The lengths of a network's links: as stated or as measured on a map, else the distances between their ends. */
public final class Lengths {
    public static final Parameter<String> UNIT = Parameter.choice(
            "length-unit",
            "The unit of x, y and lengths that name none; lengths are in km by default.",
            "km",
            "m",
            "mi",
            "ft");

    private static final double MOST_DETOUR = 100;
    private static final double LEAST_DETOUR = 0.9;

    private final Network network;
    private final Optional<Double> kmPerUnit;
    /** The sums of the lengths that name no unit, and of the distances on the Earth between the same links' ends. */
    private double stated;

    private double straight;
    private boolean ignoresRoute;

    public Lengths(Network network, Arguments arguments) {
        this.network = network;
        kmPerUnit = arguments.find(UNIT).map(Dimension.LENGTH::factor);
    }

    /** How long one unit of distance on a surface is; empty in a plane whose unit the user has not named. */
    public static Optional<Double> kilometresPerUnit(Surface surface, Arguments arguments) {
        return surface == Surface.EARTH
                ? Optional.of(1.0)
                : arguments.find(UNIT).map(Dimension.LENGTH::factor);
    }

    /** Whether stated lengths can be in the unit of the distances that they span. */
    public static boolean fit(double stated, double spanned) {
        return spanned == 0 || (stated <= MOST_DETOUR * spanned && stated >= LEAST_DETOUR * spanned);
    }

    /** Converts the lengths that name no unit from the one that the user names. */
    static Network inKilometres(Network network, Arguments arguments) {
        return arguments
                .find(UNIT)
                .map(unit -> network.withLinks(network.links().stream()
                        .map(link -> converted(link, unit))
                        .toList()))
                .orElse(network);
    }

    private static Link converted(Link link, String unit) {
        try {
            OptionalDouble length = namesUnit(link) ? OptionalDouble.empty() : Field.LENGTH.amount(link);
            return length.isEmpty()
                    ? link
                    : link.toBuilder()
                            .attributes(Elements.joined(
                                    link.attributes(),
                                    Map.of(
                                            Field.LENGTH.key(),
                                            Dimension.LENGTH.text(length.getAsDouble() * Dimension.LENGTH.factor(unit)),
                                            Field.LENGTH_UNIT,
                                            Dimension.LENGTH.base())))
                            .build();
        } catch (InputException e) {
            // It is refused if it is ever used.
            return link;
        }
    }

    private static boolean namesUnit(Link link) {
        return link.attributes().containsKey(Field.LENGTH_UNIT);
    }

    /** A link's length for people: in kilometres if that is known, else in the unit of x and y; NaN if it has none. */
    public double of(Link link) {
        try {
            return Field.LENGTH.amount(link).orElseGet(() -> between(end(link.from()), end(link.to())));
        } catch (InputException notUnderstood) {
            return Double.NaN;
        }
    }

    /** The same for a straight link between two nodes. */
    public double between(Node one, Node other) {
        Position from = one.position().orElse(null);
        Position to = other.position().orElse(null);
        return from == null || to == null || from.isGeographic() != to.isGeographic()
                ? Double.NaN
                : from.distanceTo(to) * (from.isGeographic() ? 1 : kmPerUnit.orElse(1.0));
    }

    /** The unit of {@link #of}: "km", or empty for that of x and y. */
    public String unitOf(Link link) {
        return kilometres(link).isPresent() ? Dimension.LENGTH.base() : "";
    }

    OptionalDouble kilometres(Link link) {
        Position from = end(link.from()).position().orElse(null);
        Position to = end(link.to()).position().orElse(null);
        boolean placed = from != null && to != null && from.isGeographic() == to.isGeographic();
        OptionalDouble own = Field.LENGTH.amount(link);
        if (from == null || to == null || !placed) {
            return own;
        }
        if (own.isPresent() && from.isGeographic() && !namesUnit(link)) {
            stated += own.getAsDouble();
            straight += from.distanceTo(to);
        }
        ignoresRoute |= own.isEmpty() && link.attributes().containsKey(Field.GEOMETRY.key());
        // Plane coordinates are often pixels, so they count only when the user names their unit.
        return own.isPresent() || (!from.isGeographic() && kmPerUnit.isEmpty())
                ? own
                : OptionalDouble.of(from.distanceTo(to) * (from.isGeographic() ? 1 : kmPerUnit.orElseThrow()));
    }

    /** The kilometres that a hazard, such as a duct, says it has. */
    OptionalDouble stated(Element cause) {
        double factor = cause.attributes().containsKey(Field.LENGTH_UNIT) ? 1 : kmPerUnit.orElse(1.0);
        return Field.LENGTH.amount(cause).stream()
                .map(length -> factor * length)
                .findFirst();
    }

    private Node end(String id) {
        return network.node(network.indexOf(id).orElseThrow());
    }

    /**
     * Tells of the links that needed a length and have none, and of lengths that seem to be in another unit.
     *
     * @param fatal whether such links are refused even if others have a length
     */
    void check(Set<Link> unmeasured, boolean fatal, Consumer<String> warnings) {
        if (ignoresRoute) {
            warnings.accept("Some links have a route in 'geometry' but no length, and count as straight."
                    + " Give --snap 0 to measure them along their routes.");
        }
        if (!fit(stated, straight)) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "The links' lengths, read as kilometres, are %.3g times the distances between their ends. If their unit is another, give %s.",
                    stated / straight,
                    UNIT));
        }
        if (unmeasured.isEmpty()) {
            return;
        }
        boolean all = unmeasured.size() == network.linkCount();
        List<String> unplaced = unmeasured.stream()
                .flatMap(link -> Stream.of(end(link.from()), end(link.to())))
                .filter(node -> node.position().isEmpty())
                .distinct()
                .map(node -> node.label()
                        .filter(label -> !label.equals(node.id()))
                        .map(label -> label + " (id " + node.id() + ")")
                        .orElse(node.id()))
                .toList();
        String fault = (all ? "no link has a length" : have(unmeasured.size(), "link") + " no length")
                + (unplaced.isEmpty() || unplaced.size() == network.nodeCount()
                        ? ""
                        : ", because " + have(unplaced.size(), "site") + " no coordinates: " + Wording.some(unplaced));
        String remedy = (unplaced.isEmpty()
                        ? "Give the unit of x and y with " + UNIT + ", or --coordinates degrees"
                        : "Give the sites' coordinates with --nodes FILE, a table of id, lat and lon")
                + ", or the links a length (--map length=NAME names its column)"
                + (all ? "." : ", or give those links a probability with --link-q or --link-p.");
        if (all || fatal) {
            throw new InputException(fault, remedy);
        }
        warnings.accept("Nothing is derived where " + fault + ".");
    }

    private static String have(int count, String noun) {
        return Wording.count(count, noun) + (count == 1 ? " has" : " have");
    }
}
