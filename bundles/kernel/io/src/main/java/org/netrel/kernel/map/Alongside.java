package org.netrel.kernel.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** A stretch on which another route runs beside this one, with the places on the two that lie opposite each other. */
final class Alongside {
    /** Segments that meet at more than 60 degrees cross. */
    private static final double LEAST_COSINE = 0.5;
    /** Round the outside of a corner, a route has no point opposite it for up to this many widths. */
    private static final double LONGEST_BREAK = 3;
    /** A stretch is at least this many times as long as the mean gap, which leaves out crossings and fans. */
    private static final double LEAST_SLENDERNESS = 10;

    /** Parts of two segments that lie opposite each other, as distances along their routes. */
    record Match(double start, double end, double otherStart, double otherEnd, double gap) {
        boolean isForward() {
            return otherEnd > otherStart;
        }
    }

    final int other;
    /** Distances along this route, ascending. */
    private final double[] own;

    private final double[] opposite;

    private Alongside(int other, double[] own, double[] opposite) {
        this.other = other;
        this.own = own;
        this.opposite = opposite;
    }

    /** The parts of two routes' segments that are at most a width apart and run much the same way; null if none. */
    static @Nullable Match match(Route route, int segment, Route other, int otherSegment, double width) {
        Surface surface = route.surface();
        double xScale = surface.xScale(other.y(otherSegment) + other.dy(otherSegment) / 2);
        double x = surface.east(other.x(otherSegment), route.x(segment));
        double y = route.y(segment) - other.y(otherSegment);
        LineSegment base = flat(0, 0, other, otherSegment, xScale);
        LineSegment beside = flat(x, y, route, segment, xScale);
        double first = base.projectionFactor(beside.p0);
        double advance = base.projectionFactor(beside.p1) - first;
        if (!(Math.abs(advance) * base.getLength() > LEAST_COSINE * beside.getLength())) {
            return null;
        }
        double offset = base.distancePerpendicularOriented(beside.p0);
        double drift = base.distancePerpendicularOriented(beside.p1) - offset;
        double[] shares = {0, 1};
        if (!clip(shares, first, advance, 0, 1) || !clip(shares, offset, drift, -width, width)) {
            return null;
        }
        double near = offset + shares[0] * drift;
        double far = offset + shares[1] * drift;
        double gap = near * far >= 0 ? Math.abs(near + far) / 2 : (near * near + far * far) / Math.abs(near - far) / 2;
        return new Match(
                route.along(segment, shares[0]),
                route.along(segment, shares[1]),
                other.along(otherSegment, first + shares[0] * advance),
                other.along(otherSegment, first + shares[1] * advance),
                gap);
    }

    private static LineSegment flat(double x, double y, Route route, int segment, double xScale) {
        double yScale = route.surface().yScale();
        return new LineSegment(
                x * xScale, y * yScale, (x + route.dx(segment)) * xScale, (y + route.dy(segment)) * yScale);
    }

    /** Narrows a range of shares to where value + share * slope lies between two limits, and says if any is left. */
    private static boolean clip(double[] shares, double value, double slope, double least, double most) {
        if (slope == 0) {
            return value >= least && value <= most;
        }
        shares[0] = Math.max(shares[0], ((slope > 0 ? least : most) - value) / slope);
        shares[1] = Math.min(shares[1], ((slope > 0 ? most : least) - value) / slope);
        return shares[0] < shares[1];
    }

    /** Chains the matches with one other route into the stretches that count. */
    static List<Alongside> of(int other, List<Match> matches, double width, double tolerance) {
        matches.sort(Comparator.comparingDouble(Match::start));
        List<List<Match>> chains = new ArrayList<>();
        List<List<Match>> open = new ArrayList<>();
        for (Match match : matches) {
            open.removeIf(chain -> last(chain).end + LONGEST_BREAK * width < match.start);
            List<Match> chain = open.stream()
                    .filter(each -> continues(last(each), match, LONGEST_BREAK * width))
                    .findFirst()
                    .orElse(null);
            if (chain == null) {
                open.add(new ArrayList<>(List.of(match)));
                chains.add(open.get(open.size() - 1));
            } else if (match.end > last(chain).end) {
                chain.add(match);
            }
        }
        List<Alongside> stretches = new ArrayList<>();
        for (List<Match> chain : chains) {
            Alongside stretch = through(other, chain);
            double length =
                    Math.min(stretch.length(), Math.abs(stretch.oppositeOf(stretch.end()) - stretch.opposite[0]));
            if (length > tolerance && length >= LEAST_SLENDERNESS * meanGap(chain)) {
                stretches.add(stretch);
            }
        }
        return stretches;
    }

    private static Match last(List<Match> chain) {
        return chain.get(chain.size() - 1);
    }

    private static boolean continues(Match before, Match next, double longestBreak) {
        double sign = before.isForward() ? 1 : -1;
        return before.isForward() == next.isForward()
                && sign * (next.otherStart - before.otherEnd) <= longestBreak
                && sign * (before.otherStart - next.otherEnd) <= longestBreak;
    }

    private static double meanGap(List<Match> chain) {
        return chain.stream()
                        .mapToDouble(match -> match.gap * (match.end - match.start))
                        .sum()
                / chain.stream().mapToDouble(match -> match.end - match.start).sum();
    }

    /** Keeps the places that advance on both routes, so that either can be found from the other. */
    private static Alongside through(int other, List<Match> chain) {
        double sign = chain.get(0).isForward() ? 1 : -1;
        double[] own = new double[2 * chain.size()];
        double[] opposite = new double[own.length];
        int count = 0;
        for (int i = 0; i < own.length; i++) {
            Match match = chain.get(i / 2);
            own[count] = i % 2 == 0 ? match.start : match.end;
            opposite[count] = i % 2 == 0 ? match.otherStart : match.otherEnd;
            if (count == 0 || (own[count] > own[count - 1] && sign * (opposite[count] - opposite[count - 1]) > 0)) {
                count++;
            }
        }
        return new Alongside(other, Arrays.copyOf(own, count), Arrays.copyOf(opposite, count));
    }

    /** The same stretch, seen from the other route. */
    Alongside inverse(int route) {
        return opposite[0] < opposite[own.length - 1]
                ? new Alongside(route, opposite, own)
                : new Alongside(route, backwards(opposite), backwards(own));
    }

    private static double[] backwards(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    double start() {
        return own[0];
    }

    double end() {
        return own[own.length - 1];
    }

    double length() {
        return end() - start();
    }

    /** The place on the other route that is opposite one on this, or else the stretch's nearer end. */
    double oppositeOf(double along) {
        int found = Arrays.binarySearch(own, Math.max(start(), Math.min(end(), along)));
        if (found >= 0) {
            return opposite[found];
        }
        int next = -found - 1;
        double share = (along - own[next - 1]) / (own[next] - own[next - 1]);
        return opposite[next - 1] + share * (opposite[next] - opposite[next - 1]);
    }
}
