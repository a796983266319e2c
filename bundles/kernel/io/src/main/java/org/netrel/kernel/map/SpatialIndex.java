package org.netrel.kernel.map;

import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the points or segments that may be near another, in a Hilbert-packed R-tree. Add all before the first search. */
public final class SpatialIndex {
    private final Surface surface;
    private final HPRtree tree = new HPRtree();

    public SpatialIndex(Surface surface) {
        this.surface = surface;
    }

    /** Adds the segment that starts at x and y and goes on by dx and dy. */
    public void add(double x, double y, double dx, double dy, int item) {
        double west = surface.east(0, x);
        Envelope box = new Envelope(west, west + dx, y, y + dy);
        tree.insert(box, item);
        if (wraps(box)) {
            tree.insert(beyond(box), item);
        }
    }

    /** Tells of every item within a distance of such a segment, and of some that are farther; perhaps twice. */
    public void near(double x, double y, double dx, double dy, double distance, IntConsumer items) {
        double west = surface.east(0, x);
        double north = distance / surface.yScale();
        Envelope around = new Envelope(west, west + dx, y, y + dy);
        around.expandBy(distance / surface.xScale(Math.max(Math.abs(y), Math.abs(y + dy)) + north), north);
        tree.query(around, item -> items.accept((Integer) item));
        if (wraps(around)) {
            tree.query(beyond(around), item -> items.accept((Integer) item));
        }
    }

    /** A box that reaches over the antimeridian also lies on its other side. */
    private boolean wraps(Envelope box) {
        return surface == Surface.EARTH && Math.max(-box.getMinX(), box.getMaxX()) >= Surface.HALF_TURN;
    }

    private static Envelope beyond(Envelope box) {
        Envelope beyond = new Envelope(box);
        beyond.translate(box.getMaxX() >= Surface.HALF_TURN ? -Surface.TURN : Surface.TURN, 0);
        return beyond;
    }
}
