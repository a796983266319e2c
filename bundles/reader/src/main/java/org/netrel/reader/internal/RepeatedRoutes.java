package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.text.Wording;

/** Finds the links of a map that have the same ends and the same route as another. */
final class RepeatedRoutes {
    private record Drawn(DraftLink link, Route route) {
        /** A route is known by its number of points and its bounds, which are the same in both directions. */
        List<Number> key(DraftNodes.Slot from, DraftNodes.Slot to) {
            DoubleSummaryStatistics x =
                    IntStream.range(0, route.size()).mapToDouble(route::x).summaryStatistics();
            DoubleSummaryStatistics y =
                    IntStream.range(0, route.size()).mapToDouble(route::y).summaryStatistics();
            return List.of(from.index, to.index, route.size(), x.getMin(), x.getMax(), y.getMin(), y.getMax());
        }

        long ends() {
            return ((long) Math.min(link.from.index, link.to.index) << Integer.SIZE)
                    + Math.max(link.from.index, link.to.index);
        }
    }

    private final List<Drawn> all = new ArrayList<>();

    void add(DraftLink link, Route route) {
        all.add(new Drawn(link, route));
    }

    /** Opposite lines are two links, unless the file draws every line once in each direction. */
    void settle(LinkFile file, Arguments arguments) {
        long[] ends = all.stream().mapToLong(Drawn::ends).sorted().toArray();
        long[] shared = IntStream.range(1, ends.length)
                .filter(i -> ends[i] == ends[i - 1])
                .mapToLong(i -> ends[i])
                .toArray();
        List<Drawn> parallel = all.stream()
                .filter(each -> Arrays.binarySearch(shared, each.ends()) >= 0)
                .toList();
        Set<List<Number>> keys = new HashSet<>();
        Set<List<Number>> opposites = new HashSet<>();
        List<DraftLink> repeats = new ArrayList<>();
        for (Drawn each : parallel) {
            List<Number> key = each.key(each.link.from, each.link.to);
            if (!keys.add(key) || opposites.contains(key)) {
                repeats.add(each.link);
            }
            opposites.add(each.key(each.link.to, each.link.from));
        }
        file.linesAreApart = parallel.size() < all.size() || !keys.equals(opposites);
        if (file.linesAreApart && !repeats.isEmpty() && !arguments.names().contains("corridor")) {
            file.warn(
                    "The same route is drawn again for " + Wording.count(repeats.size(), "link") + ", such as "
                            + repeats.get(0).inWords() + Wording.onLine(repeats.get(0).line)
                            + ". Each fails by itself; remove any that is a copy, or give --corridor to let them fail together.");
        }
    }
}
