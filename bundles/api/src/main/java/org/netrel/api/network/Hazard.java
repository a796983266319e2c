package org.netrel.api.network;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.api.Probability;

/**
 * One cause that takes several elements down, such as a duct, a building or a flood. Its members say so themselves, in
 * their attribute {@link #MEMBERSHIP}, so they stay members in every copy, part and design. A name there counts only if the
 * network lists a hazard with that id.
 *
 * @param cause its id, probability, position and attributes, which are those that a node can have; it is no part of the graph
 */
public record Hazard(Node cause) {
    public static final Aspect ASPECT = new Aspect("hazards", "hazards");

    /** The attribute in which an element names its hazards, separated by semicolons. {@code srlg} serves too. */
    public static final String MEMBERSHIP = "hazards";

    /** The attribute whose value is shared by hazards that never strike together. */
    public static final String EXCLUSIVE = "exclusive";

    /** The attribute that is {@code true} of a segment: what valves can isolate, which any of its links takes down. */
    public static final String SEGMENT = "segment";

    private static final double ROUNDING = 1e-9;
    private static final String SEPARATOR = ";";
    private static final List<String> MEMBERSHIPS = List.of(MEMBERSHIP, "srlg");
    private static final Set<String> BLANKS = Set.of("", "-", "na", "n/a", "nan", "none", "null");

    public Hazard {
        if (!names(cause.id()).equals(List.of(cause.id()))) {
            throw new InputException(
                    Names.quote(cause.id()) + " cannot be the id of a hazard", "Give a name that holds no semicolon.");
        }
    }

    public String id() {
        return cause.id();
    }

    /** The chance that it does not strike, p, and that it does, q. A segment's follows from its links. */
    public Optional<Probability> probability() {
        return cause.probability();
    }

    public Hazard with(Probability probability) {
        return new Hazard(cause.toBuilder().probability(probability).build());
    }

    /** The name of its set of exclusive scenarios, if it is in one. */
    public Optional<String> exclusive() {
        return Optional.ofNullable(cause.attributes().get(EXCLUSIVE));
    }

    /** The same hazard, in no exclusive set. */
    public Hazard independent() {
        Map<String, String> attributes = new HashMap<>(cause.attributes());
        attributes.remove(EXCLUSIVE);
        return new Hazard(cause.toBuilder().attributes(attributes).build());
    }

    public boolean isSegment() {
        return "true".equals(cause.attributes().get(SEGMENT));
    }

    /** The ids of the hazards that an element says it is a member of. */
    public static List<String> namedBy(Element element) {
        List<String> named = List.of();
        for (String key : MEMBERSHIPS) {
            String text = element.attributes().get(key);
            if (text != null) {
                named = Stream.concat(named.stream(), names(text).stream())
                        .distinct()
                        .toList();
            }
        }
        return named;
    }

    /** Whether an attribute is one in which elements name their hazards. */
    public static boolean isMembership(String attribute) {
        return MEMBERSHIPS.contains(attribute);
    }

    /** An element's attributes, if it is also a member of these hazards. */
    public static Map<String, String> joining(Element element, Collection<String> ids) {
        Set<String> all = new LinkedHashSet<>(names(element.attributes().getOrDefault(MEMBERSHIP, "")));
        Map<String, String> attributes = new HashMap<>(element.attributes());
        if (all.addAll(ids)) {
            attributes.put(MEMBERSHIP, String.join(SEPARATOR, all));
        }
        return attributes;
    }

    /** The names in a text that separates them by semicolons. */
    public static List<String> names(String text) {
        return Arrays.stream(text.split(SEPARATOR, -1))
                .map(String::strip)
                .filter(name -> name.length() > 4 || !BLANKS.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    /**
     * Refuses exclusive hazards whose probabilities sum to more than 1, beyond the rounding of a table.
     *
     * @param locator adds to the fault where the hazard stands with which the sum passes 1
     */
    public static void requireExclusiveSums(
            List<Hazard> hazards, BiFunction<NetrelException, Hazard, NetrelException> locator) {
        Map<String, Double> sums = new HashMap<>();
        for (Hazard hazard : hazards) {
            String set = hazard.exclusive().orElse(null);
            double sum = set == null
                    ? 0
                    : sums.merge(set, hazard.probability().map(Probability::q).orElse(0.0), Double::sum);
            if (set != null && sum > 1 + ROUNDING) {
                throw locator.apply(
                        new InputException(
                                "with " + Names.quote(hazard.id()) + " the probabilities of the exclusive hazards "
                                        + Names.quote(set) + " sum to " + (float) sum,
                                "At most one of them strikes, so their q must sum to 1 or less."),
                        hazard);
            }
        }
    }

    /** The ids that a network's elements and units name, but for which it lists no hazard. */
    public static List<String> unlisted(Network network) {
        Set<String> ids = new LinkedHashSet<>();
        network.links().forEach(link -> ids.addAll(namedBy(link)));
        network.nodes().forEach(node -> ids.addAll(namedBy(node)));
        network.units().forEach(unit -> ids.addAll(namedBy(unit.plant())));
        network.hazards().forEach(hazard -> ids.remove(hazard.id()));
        return List.copyOf(ids);
    }

    /** The network, listing every hazard that its elements name. The new ones have no probability. */
    public static Network listingAll(Network network) {
        List<String> ids = unlisted(network);
        return ids.isEmpty()
                ? network
                : network.withHazards(Stream.concat(
                                network.hazards().stream(), ids.stream().map(id -> new Hazard(Node.of(id))))
                        .toList());
    }
}
