package org.netrel.api.network;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;

/** Where a node is: in a plane or space with any unit, or on the Earth. */
public final class Position {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    private final double x;
    private final double y;
    private final double z;
    private final boolean geographic;

    private Position(double x, double y, double z, boolean geographic) {
        if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
            throw new InputException(
                    "the position (" + x + ", " + y + ", " + z + ") is not finite", "Give finite coordinates.");
        }
        this.x = x + 0.0;
        this.y = y + 0.0;
        this.z = z + 0.0;
        this.geographic = geographic;
    }

    public static Position of(double x, double y) {
        return of(x, y, 0);
    }

    public static Position of(double x, double y, double z) {
        return new Position(x, y, z, false);
    }

    /** A point on the Earth, in degrees. */
    public static Position geographic(double latitude, double longitude) {
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
            throw new InputException(
                    "latitude " + latitude + " and longitude " + longitude + " are not on the Earth",
                    "Give degrees, or use x and y for a plane.");
        }
        return new Position(longitude, latitude, 0, true);
    }

    /** The x coordinate, or the longitude. */
    public double x() {
        return x;
    }

    /** The y coordinate, or the latitude. */
    public double y() {
        return y;
    }

    /** The height; 0 in a plane and on the Earth. */
    public double z() {
        return z;
    }

    public boolean isGeographic() {
        return geographic;
    }

    /** The straight-line distance, or the great-circle distance in kilometres. */
    public double distanceTo(Position other) {
        if (geographic != other.geographic) {
            throw new InputException(
                    "some positions are x and y, others latitude and longitude", "Use one kind for all nodes.");
        }
        double dx = x - other.x;
        double dy = y - other.y;
        if (!geographic) {
            double dz = z - other.z;
            return Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
        double north = Math.sin(Math.toRadians(dy) / 2);
        double east = Math.sin(Math.toRadians(dx) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(y)) * Math.cos(Math.toRadians(other.y)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that
                && x == that.x
                && y == that.y
                && z == that.z
                && geographic == that.geographic;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, z, geographic);
    }

    @Override
    public String toString() {
        return geographic ? "(lat " + y + ", lon " + x + ")" : "(" + x + ", " + y + ", " + z + ")";
    }
}
