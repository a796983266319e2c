package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.netrel.api.LimitException;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Surface;

/**
 * Works out from where lines and sites lie which of them meet. Afterwards a line is connected with every site and every
 * loose end within the distance, and with no line that it only crosses.
 *
 * <p>The <em>spots</em> are the sites and then the distinct loose ends. Each belongs to a node, which is the number of
 * the spot where it lies.
 */
final class Snapping {
    static final int LOOSE = -1;

    private static final long MOST_STEPS = 100_000_000;
    private static final long MORE_STEPS_PER_LINE = 1000;
    private static final long STEPS_PER_HIT = 100;
    private static final Comparator<Hit> NEAREST =
            Comparator.comparingDouble(Hit::gap).thenComparingInt(Hit::spot);

    /** A route whose ends are the numbers of sites, or loose. */
    record Line(Route route, int from, int to) {
        boolean isNamed() {
            return from != LOOSE && to != LOOSE;
        }
    }

    /** A node that a line passes, so far along it. */
    record Stop(int node, double along) {}

    /** A spot near a line, or near another spot. */
    private record Hit(int subject, int spot, double along, double gap) {}

    final Surface surface;
    final double distance;
    final List<Line> lines;
    final List<Position> spots;
    final int sites;
    final NearSpots near;

    private final BitSet named;
    /** The spots of each line's two ends. */
    private final int[] ends;

    /** How many ends lie at each spot, and a linked list of them. */
    private final int[] degree;

    private final int[] firstEnd;
    private final int[] nextEnd;
    private final int[] nodes;
    private final Map<Integer, List<Stop>> passed = new HashMap<>();

    /**
     * Joins the ends, and finds where the lines are to be split.
     *
     * @param named the sites that some link names as its end
     * @param splitsNamed whether a line with named ends is split too, at the nodes that no link names
     */
    Snapping(
            Surface surface,
            List<Position> sites,
            BitSet named,
            List<Line> lines,
            double distance,
            boolean splitsNamed) {
        this.surface = surface;
        this.distance = Math.max(distance * (1 + 1e-9), surface.tolerance());
        this.lines = lines;
        this.named = named;
        this.sites = sites.size();
        spots = new ArrayList<>(sites);
        ends = new int[2 * lines.size()];
        Map<Position, Integer> loose = new HashMap<>(2 * ends.length);
        for (int end = 0; end < ends.length; end++) {
            Line line = lines.get(end / 2);
            ends[end] = end % 2 == 0 ? line.from : line.to;
            if (ends[end] == LOOSE) {
                ends[end] = loose.computeIfAbsent(line.route.position(end % 2 * (line.route.size() - 1)), at -> {
                    spots.add(at);
                    return spots.size() - 1;
                });
            }
        }
        degree = new int[spots.size()];
        firstEnd = new int[spots.size()];
        nextEnd = new int[ends.length];
        nodes = new int[spots.size()];
        Arrays.setAll(nodes, spot -> spot < this.sites ? spot : LOOSE);
        near = new NearSpots(surface, spots, spot -> true);
        joinEnds();
        split(splitsNamed);
    }

    int nodeOf(int spot) {
        return nodes[spot];
    }

    /** Whether a line could be split at a spot, were it near enough. */
    boolean mayJoin(int line, int spot) {
        return !(lines.get(line).isNamed() && named.get(nodes[spot]));
    }

    /** The nodes along a line, with its two ends. */
    List<Stop> stops(int line) {
        Stop first = new Stop(nodes[ends[2 * line]], 0);
        Stop last = new Stop(nodes[ends[2 * line + 1]], lines.get(line).route.length());
        List<Stop> between = passed.get(line);
        return between == null
                ? List.of(first, last)
                : Stream.of(List.of(first), between, List.of(last))
                        .flatMap(List::stream)
                        .toList();
    }

    /**
     * A loose end goes to the nearest site. The others gather about those where most lines meet, so that none moves by
     * more than the distance and a chain of short lines does not collapse.
     */
    private void joinEnds() {
        for (int end = 0; end < ends.length; end++) {
            nextEnd[end] = firstEnd[ends[end]];
            firstEnd[ends[end]] = end;
            degree[ends[end]]++;
        }
        Map<Integer, Hit> nearestSites = new HashMap<>();
        for (int i = 0; i < sites; i++) {
            int site = i;
            near.around(spots.get(site), distance, (spot, along, gap) -> {
                if (spot >= sites) {
                    nearestSites.merge(spot, new Hit(spot, site, 0, gap), BinaryOperator.minBy(NEAREST));
                }
            });
            check(0);
        }
        nearestSites.values().stream().sorted(NEAREST).forEach(hit -> join(hit.subject, hit.spot));
        long[] busiestFirst = new long[spots.size() - sites];
        Arrays.setAll(busiestFirst, i -> ((long) -degree[sites + i] << Integer.SIZE) + sites + i);
        Arrays.sort(busiestFirst);
        for (long entry : busiestFirst) {
            int leader = (int) entry;
            if (nodes[leader] == LOOSE) {
                nodes[leader] = leader;
                near.around(spots.get(leader), distance, (spot, along, gap) -> join(spot, leader));
                check(0);
            }
        }
    }

    /** A short line that others carry on from is kept, since it may have a probability of its own. */
    private void join(int spot, int node) {
        if (nodes[spot] != LOOSE) {
            return;
        }
        for (int end = firstEnd[spot], i = 0; degree[spot] > 1 && i < degree[spot]; end = nextEnd[end], i++) {
            if (nodes[ends[end ^ 1]] == node) {
                return;
            }
        }
        nodes[spot] = node;
    }

    private void split(boolean splitsNamed) {
        List<Hit> hits = new ArrayList<>();
        Set<Long> linked = new HashSet<>();
        Map<Integer, Hit> byNode = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = i;
            int from = nodes[ends[2 * i]];
            int to = nodes[ends[2 * i + 1]];
            linked.add(pair(from, to));
            if (splitsNamed || !lines.get(i).isNamed()) {
                near.along(
                        lines.get(i).route,
                        distance,
                        spot -> nodes[spot] != from && nodes[spot] != to && mayJoin(line, spot),
                        (spot, along, gap) -> byNode.merge(
                                nodes[spot], new Hit(line, spot, along, gap), BinaryOperator.minBy(NEAREST)));
                if (!byNode.isEmpty()) {
                    hits.addAll(byNode.values());
                    byNode.clear();
                }
                check(hits.size());
            }
        }
        hits.sort(NEAREST);
        for (Hit hit : hits) {
            double rest = lines.get(hit.subject).route.length() - hit.along;
            int end = nodes[ends[2 * hit.subject + (hit.along <= rest ? 0 : 1)]];
            // Of the lines that end beside a node, one is enough to reach it; more would be a ring that is not there.
            if (Math.min(hit.along, rest) > distance || linked.add(pair(end, nodes[hit.spot]))) {
                passed.computeIfAbsent(hit.subject, key -> new ArrayList<>()).add(new Stop(nodes[hit.spot], hit.along));
            }
        }
        passed.values().forEach(stops -> stops.sort(Comparator.comparingDouble(Stop::along)));
    }

    private long pair(int one, int other) {
        return (long) Math.min(one, other) * spots.size() + Math.max(one, other);
    }

    private void check(long hits) {
        if (near.steps() + STEPS_PER_HIT * hits > MOST_STEPS + MORE_STEPS_PER_LINE * lines.size()) {
            throw new LimitException(
                    "too many sites and ends lie near each line to join them",
                    "Give a shorter " + MapLinks.SNAP.parameter() + ", with its unit, such as 10m.");
        }
    }
}
