package org.netrel.reader.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.network.Link;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.text.Wording;

/** What follows from the nodes' positions. */
final class Geography {
    private Geography() {}

    /** The nodes with x and y read as longitude and latitude, where the user or the format says that they are. */
    static List<Node> settle(List<Node> nodes, boolean mayBeDegrees, Arguments arguments) {
        boolean degrees = arguments
                .find(Options.COORDINATES)
                .map("degrees"::equals)
                .orElseGet(() -> mayBeDegrees
                        && nodes.stream()
                                .flatMap(node -> node.position().stream())
                                .allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90));
        if (!degrees) {
            return nodes;
        }
        return nodes.stream()
                .map(node -> node.position()
                        .map(at -> node.toBuilder()
                                .position(Position.geographic(at.y(), at.x()))
                                .build())
                        .orElse(node))
                .toList();
    }

    /** Adds a link between every two positioned nodes within range that have none yet. */
    static void linkWithin(
            double range, List<Node> nodes, DraftNodes slots, List<DraftLink> links, Limits limits, LinkFile file) {
        List<Node> placed =
                nodes.stream().filter(node -> node.position().isPresent()).toList();
        List<Position> points =
                placed.stream().map(node -> node.position().orElseThrow()).toList();
        if (points.isEmpty()) {
            throw new InputException(
                    Options.RANGE + " needs positions, and no node has one",
                    "Give nodes x and y, or lat and lon, in the file or with " + Options.NODES + ".");
        }
        // Measuring refuses a mixture of plane and Earth.
        points.forEach(points.get(0)::distanceTo);
        if (placed.size() < nodes.size()) {
            file.warn(Options.RANGE + " leaves out " + Wording.count(nodes.size() - placed.size(), "node")
                    + " with no position.");
        }
        NearPairs pairs = new NearPairs(points, range);
        long[] elements = {(long) nodes.size() + links.size()};
        try {
            pairs.forEach((first, second) -> limits.checkElements(++elements[0]));
        } catch (LimitException e) {
            throw new LimitException("with this " + Options.RANGE + " " + e.fault(), "Give a shorter range.");
        }
        Set<Long> joined = new HashSet<>();
        links.forEach(link -> joined.add(key(link.from, link.to, nodes.size())));
        List<DraftNodes.Slot> ends =
                placed.stream().map(node -> slots.slot(node.id(), 0)).toList();
        pairs.forEach((first, second) -> {
            if (joined.isEmpty() || !joined.contains(key(ends.get(first), ends.get(second), nodes.size()))) {
                Link bare = Link.builder("", ends.get(first).id, ends.get(second).id)
                        .build();
                links.add(new DraftLink(ends.get(first), ends.get(second), bare, file, 0));
            }
        });
        if (links.isEmpty() && range > 0 && nodes.size() > 1) {
            file.warn("No two nodes are within " + Options.RANGE + " of each other, so there are no links.");
        }
    }

    private static long key(DraftNodes.Slot a, DraftNodes.Slot b, long nodes) {
        return Math.min(a.index, b.index) * nodes + Math.max(a.index, b.index);
    }
}
