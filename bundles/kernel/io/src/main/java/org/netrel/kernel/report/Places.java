package org.netrel.kernel.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Routes;

/** Where on the map a network's elements, hazards and units are. One with no known place has an empty shape. */
public final class Places {
    private static final int CORNERS_OF_DISC = 64;

    private final Network network;
    private final Map<String, Map<String, Supplier<Shape>>> byKind = new HashMap<>();

    public Places(Network network) {
        this.network = network;
    }

    /** Whether any position is in a plane, and so is no longitude and latitude. */
    public boolean isPlane() {
        return network.nodes().stream()
                .flatMap(node -> node.position().stream())
                .anyMatch(at -> !at.isGeographic());
    }

    public static Shape of(Node node) {
        return node.position().map(Shape::point).orElse(Shape.EMPTY);
    }

    public Shape ofLink(int link) {
        return Routes.of(network, link).map(Shape::line).orElseGet(() -> Routes.shapeOf(network.link(link)));
    }

    /** The place of what a cell of a table names. */
    Shape of(String kind, String id) {
        return byKind.computeIfAbsent(kind, this::index)
                .getOrDefault(id, () -> Shape.EMPTY)
                .get();
    }

    private Map<String, Supplier<Shape>> index(String kind) {
        Map<String, Supplier<Shape>> byId = new HashMap<>();
        switch (kind) {
            case "node" -> network.nodes().forEach(node -> byId.put(node.id(), () -> of(node)));
            case "link" ->
                IntStream.range(0, network.linkCount())
                        .forEach(link -> byId.put(network.link(link).id(), () -> ofLink(link)));
            case "unit" ->
                network.units()
                        .forEach(unit -> byId.put(
                                unit.id(),
                                () -> of(network.node(
                                        network.indexOf(unit.node()).orElseThrow()))));
            case "hazard" -> indexHazards(byId);
            default -> {}
        }
        return byId;
    }

    /** A duct is its stretch and a disc its outline; any other hazard is where its members are. */
    private void indexHazards(Map<String, Supplier<Shape>> byId) {
        Map<String, List<Integer>> members = new HashMap<>();
        for (int element = 0; element < network.elementCount(); element++) {
            for (String id : Hazard.namedBy(network.element(element))) {
                members.computeIfAbsent(id, key -> new ArrayList<>()).add(element);
            }
        }
        members.forEach((id, elements) -> byId.put(id, () -> ofMembers(elements)));
        for (Hazard hazard : network.hazards()) {
            Node cause = hazard.cause();
            OptionalDouble radius = Field.RADIUS.amount(cause);
            Shape own = radius.isPresent() && cause.position().isPresent()
                    ? disc(cause.position().get(), radius.getAsDouble())
                    : Routes.shapeOf(cause);
            if (!own.isEmpty()) {
                byId.put(hazard.id(), () -> own);
            }
        }
    }

    /** The links alone if there are any, since programs are at ease with one kind of geometry in a feature. */
    private Shape ofMembers(List<Integer> elements) {
        List<Shape> links = elements.stream()
                .filter(element -> element >= network.nodeCount())
                .map(element -> ofLink(element - network.nodeCount()))
                .toList();
        return Shape.union(
                links.isEmpty()
                        ? elements.stream().map(node -> of(network.node(node))).toList()
                        : links);
    }

    /** Anticlockwise, as RFC 7946 asks. */
    private static Shape disc(Position centre, double radius) {
        Surface surface = Surface.of(centre);
        double[] ring = new double[2 * CORNERS_OF_DISC + 2];
        for (int i = 0; i <= CORNERS_OF_DISC; i++) {
            double angle = 2 * Math.PI * (i % CORNERS_OF_DISC) / CORNERS_OF_DISC;
            double y = centre.y() + radius * Math.sin(angle) / surface.yScale();
            ring[2 * i] = surface.tidy(centre.x() + radius * Math.cos(angle) / surface.xScale(y));
            ring[2 * i + 1] = surface.tidy(y);
        }
        return new Shape(List.of(), List.of(), List.of(ring));
    }
}
