package org.netrel.measure.area.internal;

import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.network.Position;

/**
 * Lays positions in a plane. Those on the Earth go through Lambert's equal-area projection about their centre, in
 * kilometres, which changes no distance within its reach by more than about 0.3%. Others stay as they are.
 */
final class Projection {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final int REACH_KM = 1000;

    private final boolean geographic;
    private final double latitude;
    private final double longitude;

    Projection(List<Position> positions) {
        geographic = positions.get(0).isGeographic();
        double x = 0;
        double y = 0;
        double z = 0;
        for (Position position : positions) {
            if (position.isGeographic() != geographic) {
                throw new InputException(
                        "some positions are x and y, others latitude and longitude", "Use one kind for all nodes.");
            }
            if (geographic) {
                double north = Math.toRadians(position.y());
                x += Math.cos(north) * Math.cos(Math.toRadians(position.x()));
                y += Math.cos(north) * Math.sin(Math.toRadians(position.x()));
                z += Math.sin(north);
            }
        }
        latitude = Math.atan2(z, Math.hypot(x, y));
        longitude = Math.atan2(y, x);
    }

    /** From a pair as users write it: x and y, or latitude and longitude. */
    Position flatten(double first, double second) {
        return flatten(geographic ? Position.geographic(first, second) : Position.of(first, second));
    }

    Position flatten(Position position) {
        if (!geographic) {
            return position;
        }
        double north = Math.toRadians(position.y());
        double east = Math.toRadians(position.x()) - longitude;
        double along = Math.cos(north) * Math.cos(east);
        double cosine = Math.sin(latitude) * Math.sin(north) + Math.cos(latitude) * along;
        if (cosine < Math.cos(REACH_KM / EARTH_RADIUS_KM)) {
            throw new InputException(
                    "the position " + position + " is over " + REACH_KM
                            + " km from the centre of the sensors, too far for a flat map",
                    "Give x and y in a projection that suits the region, or name nearer nodes with --sensors.");
        }
        double scale = EARTH_RADIUS_KM * Math.sqrt(2 / (1 + cosine));
        return Position.of(
                scale * Math.cos(north) * Math.sin(east),
                scale * (Math.cos(latitude) * Math.sin(north) - Math.sin(latitude) * along));
    }
}
