package org.netrel.kernel.map;

import org.netrel.api.network.Position;

/** What coordinates lie on. Distances are in the unit of x and y in a plane, and in kilometres on the Earth. */
public enum Surface {
    PLANE,
    /** x is the longitude and y the latitude, in degrees. */
    EARTH;

    static final double HALF_TURN = 180;
    static final double TURN = 360;

    private static final double POLE = 90;
    private static final double KM_PER_DEGREE = Position.geographic(0, 0).distanceTo(Position.geographic(1, 0));
    private static final double LEAST_COSINE = 1e-6;

    public static Surface of(Position position) {
        return position.isGeographic() ? EARTH : PLANE;
    }

    public Position at(double x, double y) {
        return this == EARTH ? Position.geographic(y, x) : Position.of(x, y);
    }

    /** Whether all the points, given as x and y in turn, lie on it. */
    public boolean holds(double... xy) {
        for (int i = 0; this == EARTH && i < xy.length; i += 2) {
            if (Math.abs(xy[i]) > TURN || Math.abs(xy[i + 1]) > POLE) {
                return false;
            }
        }
        return true;
    }

    /** The distance within which two points are one. Degrees with six decimals are good to 10 cm. */
    public double tolerance() {
        return this == EARTH ? 1e-4 : 1e-8;
    }

    /** The straight or great-circle distance. */
    public double distance(double x1, double y1, double x2, double y2) {
        return at(x1, y1).distanceTo(at(x2, y2));
    }

    /** How much x grows from one point to another, the short way round. */
    public double east(double from, double to) {
        double change = to - from;
        return this == EARTH && Math.abs(change) > HALF_TURN ? Math.IEEEremainder(change, TURN) : change;
    }

    /** The length of one unit of x near a point. */
    public double xScale(double y) {
        return this == EARTH
                ? KM_PER_DEGREE * Math.max(LEAST_COSINE, Math.cos(Math.toRadians(Math.min(POLE, Math.abs(y)))))
                : 1;
    }

    /** The length of one unit of y. */
    public double yScale() {
        return this == EARTH ? KM_PER_DEGREE : 1;
    }

    /** A computed coordinate, without the digits that only show rounding. */
    public double tidy(double coordinate) {
        return this == EARTH ? Math.rint(coordinate * 1e9) / 1e9 : coordinate;
    }
}
