package org.netrel.reader.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;

/** Places the nodes that lines name and no point shows. A line may be drawn from either of its ends. */
final class EndPositions {
    private EndPositions() {}

    /** Adds to the known positions. */
    static void complete(List<DrawnLink> drawn, Map<DraftNodes.Slot, Position> positions) {
        Map<DraftNodes.Slot, DrawnLink> first = new HashMap<>();
        for (DrawnLink line : drawn) {
            for (DraftNodes.Slot end : List.of(line.link().from, line.link().to)) {
                DrawnLink earlier = end.isLoose() || positions.containsKey(end) ? null : first.putIfAbsent(end, line);
                if (earlier != null && opposite(earlier, end) != opposite(line, end)) {
                    positions.put(end, meeting(earlier, line.route(), end));
                }
            }
        }
        for (DrawnLink line : drawn) {
            for (DraftNodes.Slot end : List.of(line.link().from, line.link().to)) {
                if (!end.isLoose() && !positions.containsKey(end)) {
                    Position other = positions.get(opposite(line, end));
                    Route route = line.route();
                    boolean atStart =
                            other == null ? end == line.link().from : route.gapAtStart(other) > route.gapAtEnd(other);
                    positions.put(end, route.position(atStart ? 0 : route.size() - 1));
                }
            }
        }
    }

    private static DraftNodes.Slot opposite(DrawnLink line, DraftNodes.Slot end) {
        return line.link().from == end ? line.link().to : line.link().from;
    }

    /** The end of one line that is nearer to an end of another; in doubt, the one that it is drawn to have. */
    private static Position meeting(DrawnLink line, Route other, DraftNodes.Slot end) {
        Route route = line.route();
        Position drawn = route.position(end == line.link().from ? 0 : route.size() - 1);
        Position turned = route.position(end == line.link().from ? route.size() - 1 : 0);
        return gap(other, turned) < gap(other, drawn) ? turned : drawn;
    }

    private static double gap(Route route, Position at) {
        return Math.min(route.gapAtStart(at), route.gapAtEnd(at));
    }
}
