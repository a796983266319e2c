package org.netrel.optimiser.relays.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.Position;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.Genome;
import org.netrel.kernel.design.NewLinks;
import org.netrel.kernel.model.Discs;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.sensor.Roles;

/** Lays out the fixed nodes, the sites at which relays may stand, and the radio links among them all. */
final class RelaySites {
    static final Parameter<Double> RELAY_RANGE =
            distance("relay-range", "How far relays and sinks reach each other, if that is beyond --range.");
    static final Parameter<Double> SPACING = distance(
            "spacing",
            "The step of a grid of sites, used if no node is marked 'candidate'; by default half of --range.");
    static final Parameter<Probability> UNIT_P = Parameter.working(
            "unit-p", "Probability that one unit of a relay works; by default that of --node-p or --node-q.");
    static final Parameter<Probability> UNIT_Q =
            Parameter.failing("unit-q", "The same, as the probability that it fails.");

    static final Parameter<Boolean> MESH =
            Parameter.flag("mesh", "Let sensors forward for each other; by default only relays do.");

    /** The option of reading that links the file's nodes. The same radios link them to the grid's sites. */
    private static final Parameter<Double> RANGE = distance("range", "How far a sensor's radio reaches.");

    private static final String CANDIDATE = "candidate";
    private static final int MOST_NODES = 5000;
    private static final int MOST_LINKS = 300_000;
    private static final double KM_PER_DEGREE = 111.195;

    /** Grid points that are exactly one reach apart must be linked despite rounding. */
    private static final double ROUNDING = 1 + 1e-12;

    private final Task task;
    private final Arguments arguments;
    private final Run clock;
    private final boolean mesh;
    private final double reach;
    private final double relayReach;
    private final List<Node> nodes = new ArrayList<>();

    private RelaySites(Task task, Run clock) {
        this.task = task;
        this.clock = clock;
        arguments = task.run().arguments();
        mesh = arguments.get(MESH);
        reach = arguments.find(RANGE).orElse(-1.0);
        relayReach = arguments.find(RELAY_RANGE).orElse(reach);
        if (relayReach < reach) {
            throw new InputException(
                    RELAY_RANGE + " is shorter than " + RANGE, "Give at least as much, or leave it out.");
        }
    }

    private static Parameter<Double> distance(String name, String description) {
        return Parameter.number(name, description, 0, Double.MAX_VALUE)
                .requiring(length -> length > 0, "a distance above 0");
    }

    /** The file's nodes that are no candidates, which are the fixed ones, with their roles marked, and then the sites. */
    static Blueprint of(Task task, Run clock) {
        return new RelaySites(task, clock).layOut();
    }

    /** The file's network without the candidates: what there is before any relay is placed. */
    static Network asItWas(Task task) {
        Network read = task.network();
        Set<String> sites = NewLinks.ids(
                read.nodes().stream().filter(RelaySites::isCandidate).toList());
        return read.withLinks(read.links().stream()
                        .filter(link -> !sites.contains(link.from()) && !sites.contains(link.to()))
                        .toList())
                .withNodes(read.nodes().stream()
                        .filter(node -> !sites.contains(node.id()))
                        .toList());
    }

    private Blueprint layOut() {
        List<Node> marked =
                task.network().nodes().stream().filter(RelaySites::isCandidate).toList();
        Network read = asItWas(task);
        Roles roles = Roles.of(read, arguments);
        Genome sinks = Genome.of(roles.sinks());
        Genome sensors = Genome.of(roles.sensors());
        for (int i = 0; i < read.nodeCount(); i++) {
            Node node = read.node(i);
            nodes.add(node.toBuilder()
                    .position(position(node))
                    .sink(sinks.contains(i))
                    .sensor(sensors.contains(i))
                    .relay(node.isRelay() && (mesh || !sensors.contains(i)))
                    .build());
        }
        if (!marked.isEmpty() && arguments.has(SPACING)) {
            throw new InputException(
                    SPACING + " is for a grid, but the file marks its own sites", "Drop it, or the 'candidate' marks.");
        }
        List<Node> sites = marked.isEmpty() ? grid(position(read.node(sinks.get(0)))) : marked;
        requireFew(sites.size());
        Set<String> ids = NewLinks.ids(nodes);
        Optional<Probability> unit = unit();
        for (Node site : sites) {
            Probability probability = site.probability()
                    .or(() -> unit)
                    .orElseThrow(() -> new InputException(
                            "a relay's unit has no probability", "Give it with " + UNIT_P + " or " + UNIT_Q + "."));
            Map<String, String> attributes = Elements.attributesWithoutRates(site);
            attributes.remove(CANDIDATE);
            nodes.add(site.toBuilder()
                    .id(NewLinks.unusedId(site.id(), ids))
                    .attributes(attributes)
                    .relay(true)
                    .sink(false)
                    .position(position(site))
                    .probability(probability)
                    .group(site.group().orElse("relay"))
                    .sensor(false)
                    .build());
        }
        Network bare = read.withNodes(nodes);
        Set<String> leaves =
                NewLinks.ids(nodes.stream().filter(RelaySites::isLeaf).toList());
        List<Link> links = new ArrayList<>(task.network().links());
        links.removeIf(link -> leaves.contains(link.from()) && leaves.contains(link.to()));
        links.addAll(radioLinks(bare.withLinks(links)));
        return new Blueprint(
                Blueprint.Genes.UNITS,
                task.withDefaults(Discs.marked(bare.withLinks(links), Modelling.Locator.NONE)),
                read.nodeCount());
    }

    /** A link between two sensors that do not forward serves no path. */
    private static boolean isLeaf(Node node) {
        return node.isSensor() && !node.isRelay();
    }

    private Optional<Probability> unit() {
        if (arguments.has(UNIT_P) && arguments.has(UNIT_Q)) {
            throw new InputException(UNIT_P + " and " + UNIT_Q + " were both given", "Give one of them.");
        }
        return arguments
                .find(UNIT_P)
                .or(() -> arguments.find(UNIT_Q))
                .or(() -> DefaultProbabilities.of(arguments).node());
    }

    static Position position(Node node) {
        return node.position()
                .orElseThrow(() -> new InputException(
                        "node " + Names.quote(node.id()) + " has no position",
                        "Give every node x and y, or lat and lon."));
    }

    private static boolean isCandidate(Node node) {
        String mark = node.attributes().getOrDefault(CANDIDATE, "");
        Parameter<Boolean> flag = Parameter.flag(CANDIDATE, "");
        try {
            return !mark.isBlank() && Arguments.of(CANDIDATE, mark).get(flag);
        } catch (InputException e) {
            throw new InputException(
                    "node " + Names.quote(node.id()) + " has " + Names.quote(mark) + " as 'candidate'",
                    "Give true or false.");
        }
    }

    private void requireFew(double sites) {
        if (nodes.size() + sites > MOST_NODES) {
            throw new LimitException(
                    "there are " + nodes.size() + " nodes and " + Words.brief(sites) + " sites, and the limit is "
                            + MOST_NODES + " in all",
                    "Give a wider " + SPACING + ", or mark fewer sites.");
        }
    }

    /** A grid through a sink, at its height, that covers the fixed nodes. */
    private List<Node> grid(Position sink) {
        if (reach < 0) {
            throw new InputException(
                    "there are no sites for relays",
                    "Give " + RANGE + " for a grid of them, or mark nodes 'candidate' in the file.");
        }
        double spacing = arguments.find(SPACING).orElse(reach / 2);
        double north = sink.isGeographic() ? spacing / KM_PER_DEGREE : spacing;
        double east = sink.isGeographic() ? north / Math.max(0.01, Math.cos(Math.toRadians(sink.y()))) : spacing;
        DoubleSummaryStatistics xs = nodes.stream()
                .mapToDouble(node -> Math.rint((position(node).x() - sink.x()) / east))
                .summaryStatistics();
        DoubleSummaryStatistics ys = nodes.stream()
                .mapToDouble(node -> Math.rint((position(node).y() - sink.y()) / north))
                .summaryStatistics();
        requireFew((xs.getMax() - xs.getMin() + 1) * (ys.getMax() - ys.getMin() + 1));
        List<Node> sites = new ArrayList<>();
        for (int row = (int) ys.getMin(); row <= ys.getMax(); row++) {
            for (int column = (int) xs.getMin(); column <= xs.getMax(); column++) {
                double x = sink.x() + column * east;
                double y = sink.y() + row * north;
                sites.add(Node.builder("r" + (sites.size() + 1))
                        .position(
                                sink.isGeographic()
                                        ? Position.geographic(Math.max(-90, Math.min(90, y)), x)
                                        : Position.of(x, y, sink.z()))
                        .build());
            }
        }
        return sites;
    }

    /** A link for each pair within reach, unless both are sensors that do not forward, or the file links them already. */
    private List<Link> radioLinks(Network field) {
        Position[] at = nodes.stream().map(RelaySites::position).toArray(Position[]::new);
        AtomicInteger count = new AtomicInteger();
        return NewLinks.between(
                task,
                field,
                (a, b) -> {
                    double within = nodes.get(a).isSensor() || nodes.get(b).isSensor() ? reach : relayReach;
                    boolean linked = !(isLeaf(nodes.get(a)) && isLeaf(nodes.get(b)))
                            && at[a].distanceTo(at[b]) <= within * ROUNDING;
                    if (linked && count.incrementAndGet() > MOST_LINKS) {
                        throw new LimitException(
                                "more than " + MOST_LINKS + " pairs of nodes and sites are within reach",
                                "Give a wider " + SPACING + ", or mark fewer sites.");
                    }
                    return linked;
                },
                clock);
    }
}
