package org.netrel.kernel.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.text.Wording;

/** Finds the members of the hazards that are discs: the nodes in them, and the links that cross them. */
public final class Discs {
    /** A point on the rim is inside, whatever the rounding. */
    private static final double RIM = 1 + 1e-12;

    private static final double KM_PER_RADIAN =
            Position.geographic(0, 0).distanceTo(Position.geographic(0, 90)) / (Math.PI / 2);

    /** A disc about a point in space. On the Earth, points are on the unit sphere and the radius is a chord. */
    private record Disc(String id, double[] centre, double radius) {}

    private final List<Disc> discs;
    private final boolean onEarth;
    private final double widest;

    private Discs(List<Disc> unsorted, boolean onEarth) {
        discs = unsorted.stream()
                .sorted(Comparator.comparingDouble(disc -> disc.centre[0]))
                .toList();
        this.onEarth = onEarth;
        widest = discs.stream().mapToDouble(Disc::radius).max().orElse(0);
    }

    /** The network in which each element names the discs that hit it. Marking it again changes only new elements. */
    public static Network marked(Network network, Modelling.Locator locator) {
        if (network.hazards().stream().noneMatch(hazard -> Field.RADIUS.of(hazard.cause()) != null)) {
            return network;
        }
        boolean onEarth = network.nodes().stream()
                .flatMap(node -> node.position().stream())
                .anyMatch(Position::isGeographic);
        List<Disc> discs = new ArrayList<>();
        for (Hazard hazard : network.hazards()) {
            try {
                Field.RADIUS.amount(hazard.cause()).ifPresent(radius -> discs.add(disc(hazard, radius, onEarth)));
            } catch (InputException e) {
                throw locator.locate(e, hazard.cause());
            }
        }
        return new Discs(discs, onEarth).mark(network);
    }

    private static Disc disc(Hazard hazard, double radius, boolean onEarth) {
        Position centre = hazard.cause()
                .position()
                .orElseThrow(() -> new InputException(
                        "the hazard " + Names.quote(hazard.id()) + " has a radius but no centre",
                        "Give it x and y, or lat and lon."));
        if (centre.isGeographic() != onEarth) {
            throw new InputException(
                    "the hazard " + Names.quote(hazard.id()) + " has lat and lon, and the nodes do not",
                    "Give it x and y, or give --coordinates degrees if the nodes' x and y are longitude and latitude.");
        }
        return new Disc(
                hazard.id(),
                point(centre),
                RIM * (onEarth ? 2 * Math.sin(Math.min(Math.PI, radius / KM_PER_RADIAN) / 2) : radius));
    }

    /** A disc has no height, so it hits all that is above or below it. */
    private static double[] point(Position at) {
        if (!at.isGeographic()) {
            return new double[] {at.x(), at.y(), 0};
        }
        double latitude = Math.toRadians(at.y());
        double longitude = Math.toRadians(at.x());
        return new double[] {
            Math.cos(latitude) * Math.sin(longitude), Math.cos(latitude) * Math.cos(longitude), Math.sin(latitude)
        };
    }

    private Network mark(Network network) {
        List<String> unplaced = network.nodes().stream()
                .filter(node -> node.position().isEmpty())
                .map(Node::id)
                .toList();
        if (!unplaced.isEmpty()) {
            throw new InputException(
                    "some hazards are discs, but " + Wording.count(unplaced.size(), "node")
                            + (unplaced.size() == 1 ? " has" : " have") + " no position: " + Wording.some(unplaced),
                    "Give the coordinates with --nodes FILE, or list the hazards' links and nodes.");
        }
        Memberships memberships = new Memberships();
        for (int element = 0; element < network.elementCount(); element++) {
            List<double[]> points =
                    course(network, element).stream().map(Discs::point).toList();
            for (int i = 1; i < points.size(); i++) {
                for (String id : hitting(points.get(i - 1), points.get(i))) {
                    memberships.add(element, id);
                }
            }
        }
        return memberships.markOn(network);
    }

    /** The points along an element: those of its route, else its ends. A node's is given twice. */
    private static List<Position> course(Network network, int element) {
        int link = element - network.nodeCount();
        Route route = link < 0
                ? null
                : Routes.stated(network, link).map(Route::densified).orElse(null);
        if (route != null) {
            return IntStream.range(0, route.size()).mapToObj(route::position).toList();
        }
        return IntStream.of(link < 0 ? element : network.from(link), link < 0 ? element : network.to(link))
                .mapToObj(node -> network.node(node).position().orElseThrow())
                .toList();
    }

    private List<String> hitting(double[] from, double[] to) {
        // A great circle bulges from its chord by less than the chord's length.
        double reach = widest + (onEarth ? distance(from, to) : 0);
        double last = Math.max(from[0], to[0]) + reach;
        List<String> ids = new ArrayList<>();
        for (int i = firstAfter(Math.min(from[0], to[0]) - reach);
                i < discs.size() && discs.get(i).centre[0] <= last;
                i++) {
            Disc disc = discs.get(i);
            if (distance(disc.centre, nearest(disc.centre, from, to)) <= disc.radius) {
                ids.add(disc.id);
            }
        }
        return ids;
    }

    private int firstAfter(double x) {
        int low = 0;
        for (int high = discs.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (discs.get(middle).centre[0] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The point of a straight line, or of the shorter great circle, that is nearest to a centre. */
    private double[] nearest(double[] centre, double[] from, double[] to) {
        double[] along = sum(to, -1, from);
        double[] offset = sum(centre, -1, from);
        double length = dot(along, along);
        if (length == 0) {
            return from;
        }
        if (!onEarth) {
            double share = dot(offset, along) / length;
            return share >= 1 ? to : sum(from, Math.max(0, share), along);
        }
        double[] tangent = sum(along, -dot(along, from), from);
        double norm = Math.sqrt(dot(tangent, tangent));
        double angle = Math.atan2(dot(offset, tangent) / norm, dot(centre, from));
        if (angle > 0 && angle < Math.atan2(norm, dot(from, to))) {
            return sum(sum(from, Math.cos(angle) - 1, from), Math.sin(angle) / norm, tangent);
        }
        return distance(centre, from) < distance(centre, to) ? from : to;
    }

    private static double[] sum(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double distance(double[] a, double[] b) {
        double[] between = sum(a, -1, b);
        return Math.sqrt(dot(between, between));
    }
}
