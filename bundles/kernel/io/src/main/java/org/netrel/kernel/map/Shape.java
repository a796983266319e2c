package org.netrel.kernel.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.network.Position;

/**
 * The parts of a geometry, each an array of x and y in turn. Heights are not kept.
 *
 * @param rings the outlines of areas
 */
public record Shape(List<double[]> points, List<double[]> lines, List<double[]> rings) {
    public static final Shape EMPTY = new Shape(List.of(), List.of(), List.of());

    public static Shape point(Position at) {
        return new Shape(List.of(new double[] {at.x(), at.y()}), List.of(), List.of());
    }

    public static Shape line(Route route) {
        return new Shape(List.of(), List.of(route.coordinates()), List.of());
    }

    public static Shape union(List<Shape> shapes) {
        return new Shape(
                shapes.stream().flatMap(shape -> shape.points.stream()).toList(),
                shapes.stream().flatMap(shape -> shape.lines.stream()).toList(),
                shapes.stream().flatMap(shape -> shape.rings.stream()).toList());
    }

    public boolean isEmpty() {
        return points.isEmpty() && lines.isEmpty() && rings.isEmpty();
    }

    public boolean liesOn(Surface surface) {
        for (List<double[]> parts : List.of(points, lines, rings)) {
            for (double[] xy : parts) {
                if (!surface.holds(xy)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Its lines, with those that continue the one before, in either direction, made one. */
    public List<double[]> chains() {
        if (lines.size() < 2) {
            return lines;
        }
        List<double[]> chains = new ArrayList<>();
        List<double[]> open = new ArrayList<>();
        for (double[] line : lines) {
            if (open.size() == 1 && gap(open.get(0), line) > 0 && gap(reversed(open.get(0)), line) == 0) {
                open.set(0, reversed(open.get(0)));
            }
            if (!open.isEmpty() && gap(open.get(open.size() - 1), line) > 0) {
                chains.add(concatenated(open, 1));
                open.clear();
            }
            open.add(open.isEmpty() ? line : following(open.get(open.size() - 1), line));
        }
        chains.add(concatenated(open, 1));
        return chains;
    }

    /** Its lines as one, in their order, each turned to start near the end of the one before. */
    public double[] path() {
        List<double[]> parts = new ArrayList<>(chains());
        if (parts.size() > 1 && gap(reversed(parts.get(0)), parts.get(1)) < gap(parts.get(0), parts.get(1))) {
            parts.set(0, reversed(parts.get(0)));
        }
        for (int i = 1; i < parts.size(); i++) {
            parts.set(i, following(parts.get(i - 1), parts.get(i)));
        }
        return parts.size() == 1 ? parts.get(0) : concatenated(parts, 0);
    }

    private static double[] following(double[] before, double[] line) {
        return gap(before, line, line.length - 2) < gap(before, line, 0) ? reversed(line) : line;
    }

    /** From the end of one line to the nearer end of another. */
    private static double gap(double[] before, double[] line) {
        return Math.min(gap(before, line, 0), gap(before, line, line.length - 2));
    }

    private static double gap(double[] before, double[] line, int at) {
        return Math.hypot(line[at] - before[before.length - 2], line[at + 1] - before[before.length - 1]);
    }

    /** Leaves out some points at the start of each part but the first. */
    private static double[] concatenated(List<double[]> parts, int shared) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> Arrays.stream(parts.get(i)).skip(i == 0 ? 0 : 2L * shared))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    static double[] reversed(double[] xy) {
        double[] reversed = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            System.arraycopy(xy, i, reversed, xy.length - 2 - i, 2);
        }
        return reversed;
    }
}
