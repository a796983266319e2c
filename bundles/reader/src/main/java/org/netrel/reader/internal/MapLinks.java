package org.netrel.reader.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.map.Route;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Distance;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;
import org.netrel.kernel.text.Wording;

/** Makes a network of the lines of all files together: it places their ends, measures them, and joins and splits them. */
final class MapLinks {
    static final Distance SNAP = new Distance(
            "snap", "Join the ends of lines to the sites, ends and lines within this distance, such as 50m.");

    private static final String JUNCTION = "junction";

    private final List<LinkFile> files;
    private final DraftNodes nodes;
    private final Arguments arguments;
    private final Consumer<String> warnings;
    private final Map<DraftNodes.Slot, Position> positions = new LinkedHashMap<>();
    private final Map<DraftLink, DrawnLink> drawn = new LinkedHashMap<>();
    /** The nodes by their numbers in the snapping: the sites, and then the junctions that have been made. */
    private final Map<Integer, DraftNodes.Slot> slots = new HashMap<>();

    private final Map<DraftNodes.Slot, Integer> sites = new HashMap<>();
    private int junctions;
    /** How many of the snapping's lines have become links; they are in the order of the files. */
    private int rebuilt;

    MapLinks(List<LinkFile> files, DraftNodes nodes, Arguments arguments, Consumer<String> warnings) {
        this.files = files;
        this.nodes = nodes;
        this.arguments = arguments;
        this.warnings = warnings;
    }

    /**
     * Changes the files' links and adds to the nodes.
     *
     * @param found the nodes so far, with their positions settled
     * @param whole whether these files are all of the network, so that its gaps are worth telling
     * @return whether the gaps were told
     */
    boolean join(List<Node> found, boolean whole) {
        boolean asked = arguments.has(SNAP.parameter());
        Map<DraftLink, Shape> shapes = shapes(asked);
        if (shapes.isEmpty()) {
            if (asked) {
                warnings.accept(
                        "No link has a route, so " + SNAP.parameter() + " changes nothing. Name a table's column of"
                                + " well-known text with " + Options.MAP + " geometry=NAME.");
            }
            return false;
        }
        found.forEach(node -> node.position().ifPresent(at -> positions.put(nodes.slot(node.id(), 0), at)));
        Surface surface = surface();
        double distance = SNAP.on(surface, arguments, warnings);
        shapes.forEach((link, shape) -> drawn.put(link, DrawnLink.of(link, shape, surface)));
        EndPositions.complete(List.copyOf(drawn.values()), positions);
        positions.forEach(nodes::place);
        drawn.replaceAll((link, line) -> line.facing(positions.get(link.from), positions.get(link.to)));
        warnOfFarEnds(distance + surface.tolerance());
        files.forEach(file -> measure(file, surface));
        if (!asked
                && drawn.keySet().stream()
                        .allMatch(link -> link.file.traits.contains(Draft.Trait.AS_WRITTEN) && !link.hasLooseEnd())) {
            return false;
        }
        Snapping snapping = snap(surface, distance, asked);
        Gaps gaps = gaps(snapping);
        for (LinkFile file : files) {
            rebuild(file, snapping, node -> slotOf(node, snapping, gaps));
        }
        if (whole) {
            gaps.report();
        }
        return whole;
    }

    /** A table's routes take effect only when snapping is asked for. */
    private Map<DraftLink, Shape> shapes(boolean ofTables) {
        Map<DraftLink, Shape> shapes = new LinkedHashMap<>();
        for (LinkFile file : files) {
            for (DraftLink link : file.isMap || ofTables ? file.links : List.<DraftLink>of()) {
                try {
                    Shape shape = file.isMap
                            ? link.shape
                            : Wkt.parse(link.content.attributes().getOrDefault(Field.GEOMETRY.key(), ""));
                    if (!shape.lines().isEmpty()) {
                        shapes.put(link, shape);
                    }
                } catch (NetrelException e) {
                    throw file.locate(e.atLine(link.line));
                }
            }
        }
        return shapes;
    }

    private Surface surface() {
        Set<Surface> surfaces = Stream.concat(
                        positions.values().stream().map(Surface::of),
                        files.stream().map(file -> file.surface).filter(Objects::nonNull))
                .collect(Collectors.toSet());
        if (surfaces.size() > 1) {
            throw new InputException(
                    "some positions or routes are in degrees, and others are x and y in a plane",
                    "Give " + Options.COORDINATES + " degrees if those are longitude and latitude, or "
                            + Options.COORDINATES + " plane if all are in one projection.");
        }
        boolean degrees =
                arguments.find(Options.COORDINATES).filter("degrees"::equals).isPresent();
        return surfaces.stream().findFirst().orElse(degrees ? Surface.EARTH : Surface.PLANE);
    }

    private void warnOfFarEnds(double slack) {
        List<DraftLink> far = drawn.values().stream()
                .filter(line -> line.gap(positions.get(line.link().from), positions.get(line.link().to))
                        > line.length() + slack)
                .map(DrawnLink::link)
                .toList();
        if (!far.isEmpty()) {
            far.get(0)
                    .file
                    .warn("The routes of " + Wording.count(far.size(), "link")
                            + " end far from the nodes that they name, such as that of "
                            + far.get(0).inWords() + Wording.onLine(far.get(0).line)
                            + ". The names count; to join lines by where they lie, leave out"
                            + " those attributes with " + Options.MAP + " ignore=NAME.");
        }
    }

    private void measure(LinkFile file, Surface surface) {
        List<DrawnLink> measured = new ArrayList<>();
        for (DraftLink link : file.links) {
            DrawnLink line = drawn.get(link);
            // netrel writes a link that has no route as the line between its ends.
            if (line != null
                    && file.traits.contains(Draft.Trait.AS_WRITTEN)
                    && !link.hasLooseEnd()
                    && line.route().size() == 2
                    && line.gap(positions.get(link.from), positions.get(link.to)) == 0) {
                Map<String, String> attributes = new HashMap<>(link.content.attributes());
                attributes.remove(Field.GEOMETRY.key());
                link.content = link.content.toBuilder().attributes(attributes).build();
            } else if (line != null) {
                measured.add(line);
            }
        }
        Lengths.kilometresPerUnit(surface, arguments)
                .ifPresent(scale -> DrawnLink.measure(measured, file, scale, arguments));
    }

    private Snapping snap(Surface surface, double distance, boolean splitsNamed) {
        BitSet named = new BitSet();
        for (DraftNodes.Slot site : positions.keySet()) {
            named.set(sites.size(), site.linked);
            slots.put(sites.size(), site);
            sites.put(site, sites.size());
        }
        List<Snapping.Line> lines = new ArrayList<>();
        drawn.forEach((link, line) -> line.parts()
                .forEach(part -> lines.add(new Snapping.Line(
                        part,
                        sites.getOrDefault(link.from, Snapping.LOOSE),
                        sites.getOrDefault(link.to, Snapping.LOOSE)))));
        return new Snapping(surface, List.copyOf(positions.values()), named, lines, distance, splitsNamed);
    }

    private Gaps gaps(Snapping snapping) {
        Gaps gaps = new Gaps(snapping, node -> Objects.requireNonNull(slots.get(node)).id, warnings);
        // Links with no route connect sites too, perhaps by way of nodes with no position, for which a neighbour stands
        // in.
        Map<DraftNodes.Slot, Integer> standIns = new HashMap<>(sites);
        Map<DraftNodes.Slot, List<DraftNodes.Slot>> neighbours = new HashMap<>();
        files.stream()
                .flatMap(file -> file.links.stream())
                .filter(link -> !drawn.containsKey(link))
                .forEach(link -> {
                    neighbours
                            .computeIfAbsent(link.from, key -> new ArrayList<>())
                            .add(link.to);
                    neighbours
                            .computeIfAbsent(link.to, key -> new ArrayList<>())
                            .add(link.from);
                });
        for (Deque<DraftNodes.Slot> waiting = new ArrayDeque<>(positions.keySet()); !waiting.isEmpty(); ) {
            DraftNodes.Slot node = waiting.remove();
            int site = Objects.requireNonNull(standIns.get(node));
            for (DraftNodes.Slot next : neighbours.getOrDefault(node, List.of())) {
                Integer other = standIns.putIfAbsent(next, site);
                gaps.link(site, other == null ? site : other, 0);
                if (other == null) {
                    waiting.add(next);
                }
            }
        }
        return gaps;
    }

    private DraftNodes.Slot slotOf(int node, Snapping snapping, Gaps gaps) {
        return slots.computeIfAbsent(node, unseen -> {
            String id;
            do {
                id = JUNCTION + "-" + ++junctions;
            } while (nodes.has(id));
            return nodes.add(Node.builder(id)
                    .position(snapping.spots.get(node))
                    .sensor(snapping.sites == 0)
                    .attributes(Map.of(JUNCTION, gaps.dangles(node) ? "dangling" : "joint"))
                    .build());
        });
    }

    /** Replaces a file's lines by their pieces. */
    private void rebuild(LinkFile file, Snapping snapping, IntFunction<DraftNodes.Slot> slotOf) {
        List<DraftLink> links = new ArrayList<>(file.links.size());
        RepeatedRoutes repeats = new RepeatedRoutes();
        int split = 0;
        for (DraftLink link : file.links) {
            DrawnLink line = drawn.get(link);
            if (line == null) {
                links.add(link);
                continue;
            }
            List<List<Snapping.Stop>> parts = new ArrayList<>(1);
            int count = 0;
            while (parts.size() < line.parts().size()) {
                parts.add(snapping.stops(rebuilt++));
                count += parts.get(parts.size() - 1).size() - 1;
            }
            split += count > 1 ? 1 : 0;
            for (int part = 0, number = 1; part < parts.size(); part++) {
                for (int i = 1; i < parts.get(part).size(); i++, number++) {
                    Snapping.Stop from = parts.get(part).get(i - 1);
                    Snapping.Stop to = parts.get(part).get(i);
                    if (from.node() == to.node()) {
                        file.addLoop(link.line);
                        continue;
                    }
                    Route route =
                            count == 1 ? line.route() : line.parts().get(part).part(from.along(), to.along());
                    double share = line.length() == 0 ? 1.0 / count : (to.along() - from.along()) / line.length();
                    DraftLink piece = new DraftLink(
                            slotOf.apply(from.node()),
                            slotOf.apply(to.node()),
                            count == 1 ? link.content : Pieces.of(link.content, number, route, share),
                            file,
                            link.line);
                    piece.oneWay = link.oneWay;
                    links.add(piece);
                    repeats.add(piece, route);
                }
            }
        }
        if (split > 0) {
            file.warn("Split " + Wording.count(split, "line")
                    + " into several links, which share each line's length, cost and"
                    + " probability. --link-q and --link-p count for each link.");
        }
        file.links.clear();
        file.links.addAll(links);
        if (file.isMap) {
            repeats.settle(file, arguments);
        }
    }
}
