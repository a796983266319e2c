package org.netrel.optimiser.reinforce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.Source;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.NewLinks;
import org.netrel.kernel.design.SearchClock;
import org.netrel.kernel.graph.Arcs;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.model.Discs;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Lengths;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.text.Wording;

/** The links that may be added or removed. */
final class Candidates {
    static final int MOST = 2_000_000;
    static final Parameter<Double> MAX_LENGTH = Parameter.number(
            "max-length",
            "Add only links of at most this length: in km, or else in the unit of x and y.",
            0,
            Double.POSITIVE_INFINITY);

    private static final double ROUNDING = 1 + 1e-12;

    private final Task task;
    private final Network network;
    private final Run clock;
    private final Lengths lengths;
    private final Optional<Double> longest;
    private final Set<String> idsTaken;

    /** Whether the measure respects capacities, so that a second link beside an old one can add room. */
    private final boolean limited;

    /** The network, with the hazards and directions of the candidates' file. */
    private Network host;

    /** The absent pairs that there was no time to list. */
    long unlisted;

    Candidates(Task task, Problem problem, Run clock) {
        this.task = task;
        this.clock = clock;
        network = problem.stated();
        limited = problem.function().bottlenecks().isPresent();
        host = network;
        lengths = new Lengths(network, task.run().arguments());
        longest = task.run().arguments().find(MAX_LENGTH).map(length -> length * ROUNDING);
        idsTaken = NewLinks.ids(network.links());
    }

    /** The links of a file, or else one for each pair of nodes that has none and, under capacities, a twin of each link. */
    List<Link> toAdd(Optional<Source> file) {
        List<Link> links = file.map(this::listed)
                .map(this::shortEnough)
                .orElseGet(() -> Stream.concat(twins(), absentPairs().stream()).toList());
        if (limited
                && !task.run().arguments().names().contains("link-capacity")
                && links.stream().anyMatch(link -> Field.CAPACITY.of(link) == null)) {
            task.warn(
                    "New links with no capacity are taken to be unlimited. Give one with --link-capacity, or in --candidates.");
        }
        Optional<Probability> byDefault =
                DefaultProbabilities.of(task.run().arguments()).link();
        List<Optional<Probability>> usual = network.links().stream()
                .map(Link::probability)
                .filter(own -> own.isEmpty() || own.get().p() > 0)
                .distinct()
                .limit(2)
                .toList();
        List<Link> complete = new ArrayList<>();
        for (Link link : links) {
            if (link.probability().isEmpty() && byDefault.isEmpty() && usual.size() > 1) {
                throw new InputException(
                        "the network's links differ in probability, so that of a new link is unknown",
                        "Give it with --link-p or --link-q, by length with --failures-per-km, or in a --candidates file.");
            }
            Probability probability = link.probability()
                    .or(() -> byDefault)
                    .or(() -> usual.stream().findFirst().flatMap(same -> same))
                    .orElse(null);
            complete.add(link.toBuilder().probability(probability).build());
        }
        return complete;
    }

    private Stream<Link> twins() {
        return network.links().stream()
                .filter(link -> limited
                        && link.probability().filter(own -> own.p() == 0).isEmpty())
                .filter(link -> longest.isEmpty() || lengths.of(link) <= longest.get())
                .map(link -> link.toBuilder()
                        .id(NewLinks.unusedId(link.id(), idsTaken))
                        .existing(false)
                        .build());
    }

    /** The network, ready for any of these links: it lists the hazards that only they name. */
    Network hosting(List<Link> candidates) {
        Network all = DefaultProbabilities.of(task.run().arguments()).applyTo(host.withLinks(candidates));
        Set<String> unknown = new LinkedHashSet<>(Hazard.unlisted(all));
        Hazard.unlisted(network).forEach(unknown::remove);
        if (!unknown.isEmpty()) {
            task.warn("The hazards that candidates name have no probability and are not used: "
                    + Wording.some(List.copyOf(unknown)) + ". Give " + DefaultProbabilities.HAZARD_Q
                    + ", or list them in --hazards FILE.");
        }
        return host.withHazards(all.hazards());
    }

    /** A design without the hazards that were listed only for candidates that it does not have. */
    Network withoutIdleHazards(Network design) {
        Set<String> kept = new HashSet<>(Hazard.unlisted(design.withHazards(List.of())));
        network.hazards().forEach(hazard -> kept.add(hazard.id()));
        return design.withHazards(design.hazards().stream()
                .filter(hazard -> kept.contains(hazard.id()))
                .toList());
    }

    /** The network's links, or those of them that join the pairs in a file. */
    List<Link> toRemove(Optional<Source> file) {
        if (file.isEmpty()) {
            return network.links();
        }
        Set<Set<String>> present =
                network.links().stream().map(Candidates::ends).collect(Collectors.toSet());
        Set<Set<String>> wanted = new HashSet<>();
        for (Link link : listed(file.get())) {
            if (!present.contains(ends(link))) {
                throw new InputException(
                                "the network has no link " + Words.ends(network, link) + " to remove",
                                "List only its own links.")
                        .inFile(file.get().name());
            }
            wanted.add(ends(link));
        }
        return network.links().stream()
                .filter(link -> wanted.contains(ends(link)))
                .toList();
    }

    private List<Link> shortEnough(List<Link> links) {
        if (longest.isEmpty()) {
            return links;
        }
        links.stream()
                .filter(link -> Double.isNaN(lengths.of(link)))
                .findFirst()
                .ifPresent(link -> {
                    throw new InputException(
                            MAX_LENGTH + " needs lengths, and the candidate " + Words.ends(network, link) + " has none",
                            "Give the candidates a column of lengths, or their ends positions.");
                });
        return requireAny(
                links.stream().filter(link -> lengths.of(link) <= longest.get()).toList());
    }

    private List<Link> requireAny(List<Link> links) {
        if (links.isEmpty() && longest.isPresent()) {
            throw new InputException(
                    "no new link is known to be as short as " + MAX_LENGTH + " allows",
                    "Allow longer ones, and check that the nodes have positions.");
        }
        return links;
    }

    /** The pairs that are near enough, refused once they are too many. */
    private NewLinks.Pairs near(double length) {
        long unplaced = network.nodes().stream()
                .filter(node -> node.position().isEmpty())
                .count();
        if (unplaced > 0) {
            task.warn(MAX_LENGTH + " leaves out " + Wording.count(unplaced, "node") + " with no position.");
        }
        AtomicInteger count = new AtomicInteger();
        return (a, b) -> {
            boolean isNear = lengths.between(network.node(a), network.node(b)) <= length;
            if (isNear && count.incrementAndGet() > MOST) {
                throw new LimitException(
                        "more than " + MOST + " pairs of nodes are within " + MAX_LENGTH, "Give a shorter length.");
            }
            return isNear;
        };
    }

    private static Set<String> ends(Link link) {
        return Set.of(link.from(), link.to());
    }

    private List<Link> listed(Source file) {
        Map<String, String> ids = new HashMap<>();
        UnaryOperator<String> resolved = name -> ids.computeIfAbsent(
                name, key -> network.node(network.resolve(List.of(key))[0]).id());
        try {
            Network read = task.read(file);
            adopt(read);
            List<Link> links = read.links().stream()
                    .map(link -> link.toBuilder()
                            .id(NewLinks.unusedId(link.id(), idsTaken))
                            .ends(resolved.apply(link.from()), resolved.apply(link.to()))
                            .existing(false)
                            .build())
                    .toList();
            return Discs.marked(host.withLinks(links), Modelling.Locator.NONE).links();
        } catch (NetrelException e) {
            throw e.inFile(file.name());
        }
    }

    private void adopt(Network read) {
        Set<String> listed = network.hazards().stream().map(Hazard::id).collect(Collectors.toSet());
        Network.Builder builder = network.toBuilder();
        read.hazards().stream().filter(hazard -> !listed.contains(hazard.id())).forEach(builder::add);
        host = (Arcs.anyOneWay(read) ? builder.aspect(Aspect.ONE_WAY) : builder).build();
    }

    private List<Link> absentPairs() {
        long pairs = network.nodeCount() * (network.nodeCount() - 1L) / 2;
        if (pairs > MOST && longest.isEmpty()) {
            throw new LimitException(
                    "there are " + pairs + " pairs of nodes, and the limit is " + MOST,
                    "List the links to consider with --candidates, or give " + MAX_LENGTH + ".");
        }
        Run listing = SearchClock.preparing(clock, "listing the candidates", clock.secondsLeft() / 5);
        NewLinks.Listing listed = NewLinks.until(
                task, network, longest.map(this::near).orElse((a, b) -> true), clock, listing::isStopped);
        if (!listed.complete()) {
            long linked = Arrays.stream(ArrayGraph.of(network).distinctNeighbours())
                    .mapToLong(neighbours -> neighbours.length)
                    .sum();
            unlisted = pairs - linked / 2 - listed.links().size();
        }
        return listed.complete() ? requireAny(listed.links()) : listed.links();
    }
}
