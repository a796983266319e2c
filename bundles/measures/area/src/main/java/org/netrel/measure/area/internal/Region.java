package org.netrel.measure.area.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.network.Position;

/** A simple polygon, with its edges running anticlockwise. */
final class Region {
    private static final int MOST_CORNERS = 2000;

    /** An edge from a corner along a unit vector. */
    record Edge(double x, double y, double dx, double dy, double length) {
        /** How far along the edge's line a point lies. */
        double along(double px, double py) {
            return (px - x) * dx + (py - y) * dy;
        }

        /** How far to the left of the edge's line a point lies. */
        double left(double px, double py) {
            return (py - y) * dx - (px - x) * dy;
        }

        /** Half the chord that the edge's line cuts from a disc; 0 if it misses or only touches. */
        double halfChord(Disc disc) {
            double distance = Math.abs(left(disc.x(), disc.y()));
            double depth = disc.radius() - distance;
            return depth <= Disc.TOUCH * disc.radius() ? 0 : Math.sqrt(depth * (disc.radius() + distance));
        }
    }

    private final List<Position> corners = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final double area;

    /** From corners in order, either way round; the first may be repeated at the end. */
    Region(List<Position> given) {
        if (given.size() > MOST_CORNERS) {
            throw new LimitException(
                    "--region has " + given.size() + " corners, and the limit is " + MOST_CORNERS,
                    "Simplify the outline.");
        }
        double twiceArea = 0;
        for (int i = 0; i < given.size(); i++) {
            Position next = given.get((i + 1) % given.size());
            if (!given.get(i).equals(next)) {
                corners.add(given.get(i));
                twiceArea += turn(given.get(0), given.get(i), next);
            }
        }
        area = Math.abs(twiceArea) / 2;
        if (area == 0 || meetsItself()) {
            throw new InputException(
                    "the outline of --region encloses nothing or meets itself",
                    "Give two opposite corners of a rectangle, or the corners of a polygon in order around it.");
        }
        if (twiceArea < 0) {
            Collections.reverse(corners);
        }
        for (int i = 0; i < corners.size(); i++) {
            Position from = corner(i);
            Position to = corner(i + 1);
            double length = from.distanceTo(to);
            edges.add(new Edge(from.x(), from.y(), (to.x() - from.x()) / length, (to.y() - from.y()) / length, length));
        }
    }

    private Position corner(int index) {
        return corners.get(index % corners.size());
    }

    private static double turn(Position a, Position b, Position c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private boolean meetsItself() {
        for (int i = 0; i < corners.size(); i++) {
            for (int j = i + 2; j < corners.size() - (i == 0 ? 1 : 0); j++) {
                if (reaches(i, j) && reaches(j, i)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one edge reaches another's line, and their boxes are not apart. */
    private boolean reaches(int edge, int other) {
        Position a = corner(edge);
        Position b = corner(edge + 1);
        Position c = corner(other);
        Position d = corner(other + 1);
        return Math.max(a.x(), b.x()) >= Math.min(c.x(), d.x())
                && Math.max(a.y(), b.y()) >= Math.min(c.y(), d.y())
                && Math.signum(turn(c, d, a)) * Math.signum(turn(c, d, b)) <= 0;
    }

    double area() {
        return area;
    }

    List<Edge> edges() {
        return edges;
    }

    /** The angles, from 0 to 2π and in order, between which a circle is wholly inside or outside; both ends included. */
    double[] splits(Disc disc) {
        DoubleStream.Builder angles = DoubleStream.builder().add(0).add(2 * Math.PI);
        double near = 1.01 * disc.radius();
        for (Edge edge : edges) {
            double left = edge.left(disc.x(), disc.y());
            double along = edge.along(disc.x(), disc.y());
            // A needless split does no harm, and one where an edge touches keeps the test points off the outline.
            if (Math.abs(left) < near && along > -near && along < edge.length + near) {
                double outward = Math.atan2(-edge.dx, edge.dy);
                double half = Math.atan2(edge.halfChord(disc), left);
                angles.add(Arrangement.normalised(outward - half)).add(Arrangement.normalised(outward + half));
            }
        }
        return angles.build().sorted().toArray();
    }

    /** Whether a circle's point at an angle is inside. It works from the centre, which keeps the digits of far-off sites. */
    boolean contains(Disc disc, double angle) {
        double x = disc.radius() * Math.cos(angle);
        double y = disc.radius() * Math.sin(angle);
        boolean inside = false;
        Position from = corner(corners.size() - 1);
        for (Position to : corners) {
            double below = from.y() - disc.y() - y;
            if ((below > 0) != (to.y() - disc.y() - y > 0)) {
                inside ^= from.x() - disc.x() - below * (to.x() - from.x()) / (to.y() - from.y()) > x;
            }
            from = to;
        }
        return inside;
    }
}
