package org.netrel.reader.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.SpatialIndex;
import org.netrel.kernel.map.Surface;

/** Finds which of some points lie near another point or a route, and counts the work that this takes. */
final class NearSpots {
    private static final int STEPS_PER_SEARCH = 10;
    private static final int MOST_SEGMENTS = 16;
    /** A route is searched in stretches of this many mean spacings, since a long one's box holds far more than it passes. */
    private static final double STRETCH = 4;

    /** Hears of a spot, with the distance to it from a place so far along the route. It may hear of one several times. */
    @FunctionalInterface
    interface Visitor {
        void near(int spot, double along, double gap);
    }

    private final Surface surface;
    private final List<Position> spots;
    private final SpatialIndex index;
    private final double spacing;
    private long steps;

    NearSpots(Surface surface, List<Position> spots, IntPredicate included) {
        this.surface = surface;
        this.spots = spots;
        index = new SpatialIndex(surface);
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        IntStream.range(0, spots.size()).filter(included).forEach(spot -> {
            index.add(spots.get(spot).x(), spots.get(spot).y(), 0, 0, spot);
            x.accept(spots.get(spot).x());
            y.accept(spots.get(spot).y());
        });
        spacing = x.getCount() < 2
                ? Double.POSITIVE_INFINITY
                : surface.yScale()
                        * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin())
                        / Math.sqrt((double) x.getCount());
    }

    long steps() {
        return steps;
    }

    void around(Position centre, double distance, Visitor visitor) {
        double xScale = surface.xScale(centre.y());
        steps += STEPS_PER_SEARCH;
        index.near(centre.x(), centre.y(), 0, 0, distance, spot -> {
            steps++;
            double x = surface.east(centre.x(), spots.get(spot).x()) * xScale;
            double y = (spots.get(spot).y() - centre.y()) * surface.yScale();
            double gap = Math.sqrt(x * x + y * y);
            if (gap <= distance) {
                visitor.near(spot, 0, gap);
            }
        });
    }

    void along(Route route, double distance, IntPredicate wanted, Visitor visitor) {
        double stretch = STRETCH * Math.max(spacing, distance);
        for (int next = 0; next < route.size() - 1; ) {
            int first = next;
            // The bounds of as many segments as fit in a stretch, from the first one's start.
            double x = 0;
            double west = 0;
            double east = 0;
            double south = route.y(first);
            double north = south;
            do {
                x += route.dx(next++);
                west = Math.min(west, x);
                east = Math.max(east, x);
                south = Math.min(south, route.y(next));
                north = Math.max(north, route.y(next));
            } while (next < route.size() - 1
                    && next - first < MOST_SEGMENTS
                    && route.along(next, 1) - route.along(first, 0) < stretch);
            int end = next;
            IntConsumer measuring = spot -> {
                steps++;
                if (wanted.test(spot)) {
                    measure(route, first, end, spot, distance, visitor);
                }
            };
            if (end - first > 1) {
                steps += STEPS_PER_SEARCH;
                index.near(route.x(first) + west, south, east - west, north - south, distance, measuring);
                continue;
            }
            int parts = 1
                    + (int) Math.min(
                            Math.sqrt(spots.size()), (route.along(first, 1) - route.along(first, 0)) / stretch);
            double dx = route.dx(first) / parts;
            double dy = route.dy(first) / parts;
            for (int part = 0; part < parts; part++) {
                steps += STEPS_PER_SEARCH;
                index.near(route.x(first) + part * dx, route.y(first) + part * dy, dx, dy, distance, measuring);
            }
        }
    }

    /** The map is flat about the spot, to the scale that it has there. */
    private void measure(Route route, int first, int end, int spot, double distance, Visitor visitor) {
        Position at = spots.get(spot);
        double xScale = surface.xScale(at.y());
        steps += end - first;
        for (int segment = first; segment < end; segment++) {
            double x = surface.east(route.x(segment), at.x()) * xScale;
            double y = (at.y() - route.y(segment)) * surface.yScale();
            double dx = route.dx(segment) * xScale;
            double dy = route.dy(segment) * surface.yScale();
            double share = dx == 0 && dy == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
            double gap = Math.sqrt((x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
            if (gap <= distance) {
                visitor.near(spot, route.along(segment, share), gap);
            }
        }
    }
}
