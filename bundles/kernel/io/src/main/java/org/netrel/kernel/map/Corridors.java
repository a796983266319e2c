package org.netrel.kernel.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.netrel.api.LimitException;

/**
 * Finds where routes run together. Routes beside one another, directly or through a third, share that stretch, so each
 * point of a route belongs to one corridor at most.
 */
public final class Corridors {
    private static final long MOST_STEPS = 200_000_000;
    private static final int STEPS_PER_MATCH = 10;
    /** A route that is met again this many widths farther on has doubled back. */
    private static final double LEAST_RETURN = 10;

    /**
     * All the stretches that the same routes, and no others, share.
     *
     * @param routes their places in the list, ascending
     */
    public record Corridor(List<Integer> routes, List<Route> stretches, double length) {}

    private record Place(int route, double along) {}

    private record Stretch(int route, double start, double end) {}

    private final List<Route> routes;
    private final Surface surface;
    private final double width;
    private final List<List<Alongside>> beside = new ArrayList<>();
    /** For each route, the places where its company changes. */
    private final Map<Integer, NavigableSet<Double>> cuts = new TreeMap<>();

    private long steps;

    private Corridors(List<Route> routes, double width) {
        this.routes = routes;
        surface = routes.get(0).surface();
        this.width = width + surface.tolerance();
        routes.forEach(route -> beside.add(new ArrayList<>(0)));
    }

    /**
     * The corridors of some routes on one surface, longest first.
     *
     * @throws LimitException if the width is so great that most routes are near most others
     */
    public static List<Corridor> find(List<Route> routes, double width) {
        if (routes.isEmpty()) {
            return List.of();
        }
        Corridors corridors = new Corridors(routes, width);
        corridors.pair(routes.stream().map(Route::densified).toList());
        corridors.cut();
        return corridors.gather();
    }

    private void pair(List<Route> dense) {
        int[] first = new int[dense.size() + 1];
        for (int i = 0; i < dense.size(); i++) {
            first[i + 1] = first[i] + dense.get(i).size() - 1;
        }
        int[] owner = new int[first[dense.size()]];
        SpatialIndex index = new SpatialIndex(surface);
        for (int i = 0; i < dense.size(); i++) {
            Route route = dense.get(i);
            Arrays.fill(owner, first[i], first[i + 1], i);
            for (int k = 0; k < route.size() - 1; k++) {
                index.add(route.x(k), route.y(k), route.dx(k), route.dy(k), first[i] + k);
            }
        }
        for (int item = 0, i = 0; i < dense.size(); i++) {
            Route route = dense.get(i);
            int own = i;
            Map<Integer, List<Alongside.Match>> matches = new TreeMap<>();
            for (; item < first[i + 1]; item++) {
                int k = item - first[i];
                index.near(route.x(k), route.y(k), route.dx(k), route.dy(k), width, found -> {
                    int other = owner[found];
                    step(1);
                    Alongside.Match match = other <= own
                            ? null
                            : Alongside.match(route, k, dense.get(other), found - first[other], width);
                    if (match != null) {
                        step(STEPS_PER_MATCH);
                        matches.computeIfAbsent(other, key -> new ArrayList<>()).add(match);
                    }
                });
            }
            matches.forEach((other, found) -> {
                for (Alongside stretch : Alongside.of(other, found, width, surface.tolerance())) {
                    beside.get(own).add(stretch);
                    beside.get(other).add(stretch.inverse(own));
                }
            });
        }
    }

    /** Where two routes meet or part, every route in their company is cut. */
    private void cut() {
        for (int route = 0; route < routes.size(); route++) {
            for (Alongside stretch : beside.get(route)) {
                double slack = Math.min(width / 2, stretch.length() / 100);
                for (double end : new double[] {stretch.start(), stretch.end()}) {
                    Place place = new Place(route, end);
                    if (!isCut(place, slack)) {
                        company(place, slack, false).stream()
                                .filter(each -> !isCut(each, slack))
                                .forEach(each -> cutsOf(each.route).add(each.along));
                    }
                }
            }
        }
    }

    private NavigableSet<Double> cutsOf(int route) {
        return cuts.computeIfAbsent(route, key -> new TreeSet<>());
    }

    private boolean isCut(Place place, double slack) {
        Double next = cutsOf(place.route).ceiling(place.along - slack);
        return next != null && next <= place.along + slack;
    }

    /**
     * A place, and the places on all the routes that run with it there.
     *
     * @param ifFirst whether to give none if one of the others comes before it
     */
    private List<Place> company(Place start, double slack, boolean ifFirst) {
        List<Place> company = new ArrayList<>(List.of(start));
        Map<Integer, List<Double>> met = new HashMap<>(Map.of(start.route, new ArrayList<>(List.of(start.along))));
        for (int i = 0; i < company.size(); i++) {
            Place place = company.get(i);
            for (Alongside stretch : beside.get(place.route)) {
                step(1);
                if (place.along < stretch.start() - slack || place.along > stretch.end() + slack) {
                    continue;
                }
                double along = stretch.oppositeOf(place.along);
                List<Double> earlier = met.computeIfAbsent(stretch.other, key -> new ArrayList<>(1));
                if (isNew(along, earlier)) {
                    if (ifFirst
                            && (stretch.other < start.route || (stretch.other == start.route && along < start.along))) {
                        return List.of();
                    }
                    earlier.add(along);
                    company.add(new Place(stretch.other, along));
                }
            }
        }
        return company;
    }

    private boolean isNew(double along, List<Double> earlier) {
        for (double other : earlier) {
            if (Math.abs(other - along) < LEAST_RETURN * width) {
                return false;
            }
        }
        return true;
    }

    /** Each stretch is measured once, on the first of its routes. */
    private List<Corridor> gather() {
        Map<List<Integer>, List<Stretch>> byCompany = new LinkedHashMap<>();
        cuts.forEach((route, places) -> {
            for (double end : places) {
                Double start = places.lower(end);
                if (start == null) {
                    continue;
                }
                List<Integer> members = company(new Place(route, (start + end) / 2), 0, true).stream()
                        .map(Place::route)
                        .distinct()
                        .sorted()
                        .toList();
                if (members.size() > 1) {
                    extend(
                            byCompany.computeIfAbsent(members, key -> new ArrayList<>()),
                            new Stretch(route, start, end));
                }
            }
        });
        return byCompany.entrySet().stream()
                .map(entry -> corridor(entry.getKey(), entry.getValue()))
                .filter(corridor -> corridor.length > surface.tolerance())
                .sorted(Comparator.comparingDouble(corridor -> -corridor.length))
                .toList();
    }

    private static void extend(List<Stretch> stretches, Stretch next) {
        int last = stretches.size() - 1;
        if (last >= 0 && stretches.get(last).end == next.start) {
            stretches.set(last, new Stretch(next.route, stretches.get(last).start, next.end));
        } else {
            stretches.add(next);
        }
    }

    private Corridor corridor(List<Integer> members, List<Stretch> stretches) {
        return new Corridor(
                members,
                stretches.stream()
                        .map(stretch -> routes.get(stretch.route).part(stretch.start, stretch.end))
                        .toList(),
                stretches.stream()
                        .mapToDouble(stretch -> stretch.end - stretch.start)
                        .sum());
    }

    private void step(int cost) {
        steps += cost;
        if (steps > MOST_STEPS) {
            throw new LimitException(
                    "too many routes lie within that distance of each other to find which run together",
                    "Give a narrower corridor, or a part of the network.");
        }
    }
}
