package org.netrel.kernel.model;

import java.util.Optional;
import org.netrel.api.NetrelException;
import org.netrel.api.network.Element;
import org.netrel.api.network.Network;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;

/** Where a network's links run. */
public final class Routes {
    private Routes() {}

    /**
     * The route that a link states, from its first end to its second. Text that is no line counts as none, and so does a
     * line that is nowhere near the link's ends, which as a rule is in other coordinates.
     */
    public static Optional<Route> stated(Network network, int link) {
        String text = network.link(link).attributes().get(Field.GEOMETRY.key());
        Route straight = text == null ? null : straight(network, link).orElse(null);
        if (text == null || straight == null) {
            return Optional.empty();
        }
        Shape shape = shapeOf(network.link(link));
        if (shape.lines().isEmpty() || !shape.liesOn(straight.surface())) {
            return Optional.empty();
        }
        Route drawn = new Route(straight.surface(), shape.path());
        Position from = straight.position(0);
        Position to = straight.position(1);
        Route route = drawn.runsAgainst(from, to) ? drawn.reversed() : drawn;
        return Math.max(route.gapAtStart(from), route.gapAtEnd(to)) > route.length() + straight.length()
                ? Optional.empty()
                : Optional.of(route);
    }

    /** The same, or else the straight line between its ends; empty if they have no positions. */
    public static Optional<Route> of(Network network, int link) {
        return stated(network, link).or(() -> straight(network, link));
    }

    private static Optional<Route> straight(Network network, int link) {
        Position from = network.node(network.from(link)).position().orElse(null);
        Position to = network.node(network.to(link)).position().orElse(null);
        return from == null || to == null || from.isGeographic() != to.isGeographic()
                ? Optional.empty()
                : Optional.of(new Route(Surface.of(from), from.x(), from.y(), to.x(), to.y()));
    }

    /** An element's attribute {@code geometry}; empty if it has none that is understood. */
    public static Shape shapeOf(Element element) {
        try {
            return Wkt.parse(element.attributes().getOrDefault(Field.GEOMETRY.key(), ""));
        } catch (NetrelException notUnderstood) {
            return Shape.EMPTY;
        }
    }
}
