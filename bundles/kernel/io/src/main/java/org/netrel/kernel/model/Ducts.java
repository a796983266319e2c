package org.netrel.kernel.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.map.Corridors;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.text.Wording;

/** Makes a hazard of each corridor that links share, and knows how much of a link's length those have taken over. */
final class Ducts {
    static final Distance CORRIDOR = new Distance(
            "corridor", "Links whose routes run within this distance, such as 50m, share a hazard for that stretch.");

    /** The attribute that marks a duct that was found, with the option's value. */
    private static final String FOUND = "found-within";

    private final Map<String, Hazard> found = new HashMap<>();

    /** Takes the ducts that a network has. */
    Ducts(Network network) {
        for (Hazard hazard : network.hazards()) {
            if (hazard.cause().attributes().containsKey(FOUND)) {
                found.put(hazard.id(), hazard);
            }
        }
    }

    /** What is left of a link's kilometres outside its ducts, which fail at their own rates. */
    double outside(Link link, double kilometres, Lengths lengths) {
        double rest = kilometres;
        for (String id : found.isEmpty() ? List.<String>of() : Hazard.namedBy(link)) {
            Hazard duct = found.get(id);
            rest -= duct == null ? 0 : lengths.stated(duct.cause()).orElse(0);
        }
        return Math.max(0, rest);
    }

    /** The network with its ducts, if the user asks for them and it has none yet. */
    static Network addedTo(Network network, Arguments arguments, Consumer<String> warnings) {
        String given = arguments.find(CORRIDOR.parameter()).map(String::strip).orElse(null);
        if (given == null) {
            return network;
        }
        Collection<Hazard> earlier = new Ducts(network).found.values();
        if (!earlier.isEmpty()) {
            warnings.accept("The network has the ducts that were found within "
                    + earlier.iterator().next().cause().attributes().get(FOUND) + ", so " + CORRIDOR.parameter()
                    + " adds none. For another distance, start from the original map.");
            return network;
        }
        SortedMap<Integer, Route> routes = routesOf(network, warnings);
        Surface surface = routes.values().iterator().next().surface();
        double width = CORRIDOR.on(surface, arguments, warnings);
        double kmPerUnit = Lengths.kilometresPerUnit(surface, arguments).orElseThrow(CORRIDOR::unknownScale);
        List<Integer> links = List.copyOf(routes.keySet());
        Set<String> taken =
                Hazard.listingAll(network).hazards().stream().map(Hazard::id).collect(Collectors.toSet());
        List<Hazard> hazards = new ArrayList<>(network.hazards());
        Memberships memberships = new Memberships();
        Set<Integer> stated = new TreeSet<>();
        int number = 0;
        for (Corridors.Corridor corridor : Corridors.find(List.copyOf(routes.values()), width)) {
            String id;
            do {
                id = "duct-" + ++number;
            } while (taken.contains(id));
            List<Link> members = new ArrayList<>();
            for (int route : corridor.routes()) {
                int link = links.get(route);
                members.add(network.link(link));
                memberships.add(network.linkElement(link), id);
                if (!failsByLength(network.link(link))) {
                    stated.add(link);
                }
            }
            hazards.add(duct(id, corridor, kmPerUnit, given, members));
        }
        if (number == 0) {
            warnings.accept(
                    "No two links run together within " + given + ", so " + CORRIDOR.parameter() + " finds no duct.");
            return network;
        }
        if (!stated.isEmpty()) {
            warnings.accept("The ducts add to the failures of " + Wording.count(stated.size(), "link")
                    + " whose probability does not come from a length, such as "
                    + Elements.inWords(network.link(stated.iterator().next())) + ".");
        }
        return memberships.markOn(network).withHazards(hazards);
    }

    private static boolean failsByLength(Link link) {
        return link.probability().isEmpty() && Field.MTBF.of(link) == null && Field.FAILURE_RATE.of(link) == null;
    }

    /** The routes by link; there is at least one. */
    private static SortedMap<Integer, Route> routesOf(Network network, Consumer<String> warnings) {
        SortedMap<Integer, Route> routes = new TreeMap<>();
        int straight = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            Optional<Route> stated = Routes.stated(network, link);
            Route route =
                    stated.isPresent() ? stated.get() : Routes.of(network, link).orElse(null);
            if (route != null) {
                routes.put(link, route);
                straight += stated.isEmpty() ? 1 : 0;
            }
        }
        if (routes.values().stream().map(Route::surface).distinct().count() != 1) {
            throw new InputException(
                    CORRIDOR.parameter() + " needs routes, or positions of one kind for the links' ends",
                    "Give a map, or the sites' coordinates with --nodes FILE.");
        }
        if (routes.size() < network.linkCount()) {
            warnings.accept(CORRIDOR.parameter() + " leaves out "
                    + Wording.count(network.linkCount() - routes.size(), "link") + " whose ends have no position.");
        }
        if (straight > 0) {
            warnings.accept(CORRIDOR.parameter() + " takes " + Wording.count(straight, "link")
                    + " with no route to run straight.");
        }
        return routes;
    }

    /** Where all its links have a rate by length or a repair time of their own, a duct has their mean. */
    private static Hazard duct(
            String id, Corridors.Corridor corridor, double kmPerUnit, String given, List<Link> members) {
        Map<String, String> attributes = new HashMap<>(Map.of(
                FOUND,
                given,
                Field.LENGTH.key(),
                Dimension.LENGTH.text(corridor.length() * kmPerUnit),
                Field.LENGTH_UNIT,
                Dimension.LENGTH.base(),
                Field.GEOMETRY.key(),
                Wkt.of(Shape.union(
                        corridor.stretches().stream().map(Shape::line).toList()))));
        for (Field field : List.of(Field.MTTR, Field.FAILURES_PER_KM)) {
            if (members.stream().allMatch(link -> field.of(link) != null)) {
                double sum = members.stream()
                        .mapToDouble(link -> field.amount(link).orElseThrow())
                        .sum();
                attributes.put(field.key(), field.dimension().text(sum / members.size()));
            }
        }
        return new Hazard(Node.builder(id).attributes(attributes).build());
    }
}
