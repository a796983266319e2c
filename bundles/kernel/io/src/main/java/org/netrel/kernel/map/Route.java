package org.netrel.kernel.map;

import java.util.Arrays;
import org.netrel.api.network.Position;

/**
 * A line through two or more points. Between them it is straight in x and y, as RFC 7946 has it and as maps draw it,
 * and on the Earth it goes the short way round. Immutable.
 */
public final class Route {
    /** Over this many degrees, neither the scale of a map nor a great circle departs much from straight. */
    private static final double SHORT_DEGREES = 0.1;

    private final Surface surface;
    private final double[] xy;
    /** The distance from the start to each point. */
    private final double[] along;

    /** Takes x and y in turn, and keeps the array. */
    public Route(Surface surface, double... xy) {
        this(surface, xy, new double[xy.length / 2]);
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + surface.distance(x(i - 1), y(i - 1), x(i), y(i));
        }
    }

    private Route(Surface surface, double[] xy, double[] along) {
        this.surface = surface;
        this.xy = xy;
        this.along = along;
    }

    public Surface surface() {
        return surface;
    }

    /** The number of points. */
    public int size() {
        return along.length;
    }

    public double x(int point) {
        return xy[2 * point];
    }

    public double y(int point) {
        return xy[2 * point + 1];
    }

    public Position position(int point) {
        return surface.at(x(point), y(point));
    }

    /** x and y in turn. */
    public double[] coordinates() {
        return xy.clone();
    }

    public double length() {
        return along[size() - 1];
    }

    /** The distance from the start to a place that is some share of the way from a point to the next. */
    public double along(int point, double share) {
        return along[point] + share * (along[point + 1] - along[point]);
    }

    /** How far x grows from a point to the next. */
    public double dx(int point) {
        return surface.east(x(point), x(point + 1));
    }

    public double dy(int point) {
        return y(point + 1) - y(point);
    }

    /** The distance from its start to a position. */
    public double gapAtStart(Position to) {
        return surface.distance(x(0), y(0), to.x(), to.y());
    }

    public double gapAtEnd(Position to) {
        return surface.distance(x(size() - 1), y(size() - 1), to.x(), to.y());
    }

    /** Whether it was drawn from the second position to the first. */
    public boolean runsAgainst(Position from, Position to) {
        return gapAtStart(to) + gapAtEnd(from) < gapAtStart(from) + gapAtEnd(to);
    }

    public Route reversed() {
        return new Route(surface, Shape.reversed(xy));
    }

    /** The stretch between two distances from the start. */
    public Route part(double from, double to) {
        int first = segmentAt(from);
        int last = segmentAt(to);
        last -= last > first && along[last] >= to ? 1 : 0;
        double[] part = Arrays.copyOfRange(xy, 2 * first, 2 * last + 4);
        put(part, 0, first, shareAt(first, from));
        put(part, part.length / 2 - 1, last, shareAt(last, to));
        return new Route(surface, part);
    }

    private int segmentAt(double distance) {
        int found = Arrays.binarySearch(along, distance);
        return Math.max(0, Math.min(size() - 2, found < 0 ? -found - 2 : found));
    }

    private double shareAt(int segment, double distance) {
        double length = along[segment + 1] - along[segment];
        return length == 0 ? 0 : (distance - along[segment]) / length;
    }

    private void put(double[] into, int point, int segment, double share) {
        if (share <= 0 || share >= 1) {
            System.arraycopy(xy, 2 * (share <= 0 ? segment : segment + 1), into, 2 * point, 2);
            return;
        }
        double x = x(segment) + share * dx(segment);
        boolean wraps = dx(segment) != x(segment + 1) - x(segment);
        into[2 * point] = surface.tidy(wraps ? surface.east(0, x) : x);
        into[2 * point + 1] = surface.tidy(y(segment) + share * dy(segment));
    }

    /** The same line and distances along it, with points so close that the Earth is flat between them. */
    public Route densified() {
        int[] steps = new int[size() - 1];
        Arrays.setAll(
                steps,
                i -> surface == Surface.PLANE
                        ? 1
                        : 1 + (int) (Math.max(Math.abs(dx(i)), Math.abs(dy(i))) / SHORT_DEGREES));
        int points = 1 + Arrays.stream(steps).sum();
        if (points == size()) {
            return this;
        }
        Route dense = new Route(surface, new double[2 * points], new double[points]);
        put(dense.xy, 0, 0, 0);
        for (int i = 0, point = 1; i < steps.length; i++) {
            for (int step = 1; step <= steps[i]; step++, point++) {
                put(dense.xy, point, i, (double) step / steps[i]);
                dense.along[point] = along(i, (double) step / steps[i]);
            }
        }
        return dense;
    }
}
