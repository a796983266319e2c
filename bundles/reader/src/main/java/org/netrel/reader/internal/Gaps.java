package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Names;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.text.Wording;

/** Tells where a map is untidy after snapping, and what distance would mend it. */
final class Gaps {
    /** A miss is near if it is within this many snap distances, or this share of the median line's length. */
    private static final double NEAR_IN_SNAPS = 10;

    private static final double NEAR_IN_LENGTHS = 0.05;
    private static final double WIDENING = 4;
    private static final int MOST_WIDENINGS = 12;
    private static final long MOST_STEPS = 10_000_000;
    private static final int MOST_NAMED = 3;

    private final Snapping map;
    private final IntFunction<String> ids;
    private final Consumer<String> warnings;
    private final int[] degree;
    /** The length of a line that reaches each node. */
    private final double[] reach;
    /** A union-find forest over the nodes. */
    private final int[] parent;
    /** A node of each line. */
    private final int[] lineNodes;

    private final double near;
    private long steps;

    /** Takes the ids of the nodes, which are asked for only where a link or a site is. */
    Gaps(Snapping map, IntFunction<String> ids, Consumer<String> warnings) {
        this.map = map;
        this.ids = ids;
        this.warnings = warnings;
        degree = new int[map.spots.size()];
        reach = new double[degree.length];
        parent = IntStream.range(0, degree.length).toArray();
        lineNodes = new int[map.lines.size()];
        for (int line = 0; line < lineNodes.length; line++) {
            List<Snapping.Stop> stops = map.stops(line);
            lineNodes[line] = stops.get(0).node();
            for (int i = 1; i < stops.size(); i++) {
                if (stops.get(i - 1).node() != stops.get(i).node()) {
                    link(
                            stops.get(i - 1).node(),
                            stops.get(i).node(),
                            stops.get(i).along() - stops.get(i - 1).along());
                }
            }
        }
        double[] lengths = map.lines.stream()
                .mapToDouble(line -> line.route().length())
                .sorted()
                .toArray();
        near = Math.max(NEAR_IN_SNAPS * map.distance, NEAR_IN_LENGTHS * lengths[lengths.length / 2]);
    }

    /** Notes a link; the pieces of the lines are noted already. */
    void link(int from, int to, double length) {
        for (int node : new int[] {from, to}) {
            degree[node]++;
            reach[node] = length;
        }
        parent[root(from)] = root(to);
    }

    /** Whether a node is no site, and only one link ends there. */
    boolean dangles(int node) {
        return node >= map.sites && degree[node] == 1;
    }

    private boolean isUnreached(int node) {
        return node < map.sites && degree[node] == 0;
    }

    private boolean exists(int node) {
        return node < map.sites || degree[node] > 0;
    }

    private int root(int node) {
        int root = node;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    void report() {
        List<Integer> dangling = nodes(this::dangles);
        List<Integer> unreached = nodes(this::isUnreached);
        if (!dangling.isEmpty()) {
            warnings.accept("The map has " + Wording.count(dangling.size(), "dangling end")
                    + ", where a line stops at no site and no other line: " + inWords(dangling) + ".");
        }
        if (!unreached.isEmpty()) {
            warnings.accept("No line reaches " + Wording.count(unreached.size(), "site") + ": "
                    + Wording.some(unreached.stream().map(ids::apply).toList()) + ".");
        }
        if (!dangling.isEmpty() || !unreached.isEmpty()) {
            reportNearMisses();
        }
        reportIslands();
    }

    private List<Integer> nodes(IntPredicate wanted) {
        return IntStream.range(0, degree.length).filter(wanted).boxed().toList();
    }

    private String inWords(List<Integer> nodes) {
        return nodes.stream()
                        .limit(MOST_NAMED)
                        .map(node -> Names.quote(ids.apply(node)) + " at " + inWords(map.spots.get(node)))
                        .collect(Collectors.joining(", "))
                + (nodes.size() > MOST_NAMED ? " and " + (nodes.size() - MOST_NAMED) + " more" : "");
    }

    private static String inWords(Position at) {
        return at.isGeographic()
                ? String.format(Locale.ROOT, "(lat %.6f, lon %.6f)", at.y(), at.x())
                : "(" + Wkt.coordinate(at.x()) + ", " + Wkt.coordinate(at.y()) + ")";
    }

    /** The end of a short spur is near the line that it leaves, so a miss must be small beside the spur itself. */
    private void reportNearMisses() {
        Map<Integer, Double> gaps = new HashMap<>();
        NearSpots loose = new NearSpots(
                map.surface, map.spots, spot -> dangles(map.nodeOf(spot)) || isUnreached(map.nodeOf(spot)));
        for (int i = 0; i < lineNodes.length && loose.steps() < 10 * MOST_STEPS; i++) {
            int line = i;
            if (!exists(lineNodes[line])) {
                continue;
            }
            loose.along(map.lines.get(line).route(), near, spot -> map.mayJoin(line, spot), (spot, along, gap) -> {
                int node = map.nodeOf(spot);
                if (gap > map.distance
                        && (isUnreached(node) || gap < reach[node] / 2)
                        && map.stops(line).stream().noneMatch(stop -> stop.node() == node)) {
                    gaps.merge(node, gap, Math::min);
                }
            });
        }
        List<Integer> missed = gaps.keySet().stream()
                .sorted(Comparator.<Integer>comparingDouble(node -> gaps.getOrDefault(node, 0.0))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        if (missed.isEmpty()) {
            return;
        }
        String half = snap(gaps.getOrDefault(missed.get((missed.size() - 1) / 2), 0.0));
        String all = snap(gaps.getOrDefault(missed.get(missed.size() - 1), 0.0));
        warnings.accept("The map has " + missed.size() + (missed.size() == 1 ? " near miss" : " near misses")
                + ", where an end or a site lies close to a line that it does not join: " + inWords(missed) + ". "
                + (half.equals(all)
                        ? all + " would mend " + (missed.size() == 1 ? "it." : "them.")
                        : half + " would mend half of them, and " + all + " all."));
    }

    /** Kruskal's method on the gaps between islands, which are looked for ever farther afield. */
    private void reportIslands() {
        int islands = nodes(node -> exists(node) && root(node) == node).size();
        if (islands < 2) {
            return;
        }
        List<Double> mended = new ArrayList<>();
        double radius = near;
        for (int round = 0; round < MOST_WIDENINGS && mended.size() < islands - 1; round++, radius *= WIDENING) {
            gapsBetweenIslands(radius).entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(gap -> {
                        int one = root(gap.getKey().get(0));
                        int other = root(gap.getKey().get(1));
                        if (one != other) {
                            parent[one] = other;
                            mended.add(gap.getValue());
                        }
                    });
        }
        Set<String> remedies = new LinkedHashSet<>();
        Map<String, Integer> left = new LinkedHashMap<>();
        for (int i = 0; i < mended.size(); i++) {
            left.put(snap(mended.get(i)), islands - i - 1);
        }
        for (int i : mended.isEmpty() ? new int[0] : new int[] {(mended.size() - 1) / 2, mended.size() - 1}) {
            int count = left.getOrDefault(snap(mended.get(i)), islands);
            remedies.add(snap(mended.get(i)) + (count == 1 ? " would join them all" : " would leave " + count));
        }
        remedies.add(Options.LARGEST_COMPONENT + " keeps the largest");
        warnings.accept("The map falls into " + islands + " islands: " + String.join("; ", remedies) + ".");
    }

    /** The least gap between each two islands that are within a radius; none if finding them is too much work. */
    private Map<List<Integer>, Double> gapsBetweenIslands(double radius) {
        if (steps > MOST_STEPS) {
            return Map.of();
        }
        int[] sizes = new int[parent.length];
        IntStream.range(0, parent.length).filter(this::exists).forEach(node -> sizes[root(node)]++);
        int mainland = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
        NearSpots all = map.near;
        long before = all.steps();
        NearSpots offshore = new NearSpots(
                map.surface, map.spots, spot -> exists(map.nodeOf(spot)) && root(map.nodeOf(spot)) != mainland);
        Map<List<Integer>, Double> gaps = new HashMap<>();
        for (int i = 0; i < lineNodes.length && all.steps() - before + offshore.steps() < MOST_STEPS; i++) {
            int line = i;
            int island = root(lineNodes[line]);
            if (exists(lineNodes[line])) {
                (island == mainland ? offshore : all)
                        .along(
                                map.lines.get(line).route(),
                                radius,
                                spot -> exists(map.nodeOf(spot))
                                        && root(map.nodeOf(spot)) != island
                                        && map.mayJoin(line, spot),
                                (spot, along, gap) ->
                                        gaps.merge(List.of(island, root(map.nodeOf(spot))), gap, Math::min));
            }
        }
        steps += all.steps() - before + offshore.steps();
        return all.steps() - before + offshore.steps() < MOST_STEPS ? gaps : Map.of();
    }

    private String snap(double gap) {
        return MapLinks.SNAP.atLeast(gap, map.surface);
    }
}
