package org.netrel.api.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;

/** The links and nodes that a user takes out, as for maintenance, and the hazards that have struck. They are failed, not removed. Immutable. */
public final class WhatIf {
    public static final Parameter<List<String>> DOWN_LINKS =
            Parameter.list("down-links", "Links that are out: by id, or as A--B for all links between two nodes.");
    public static final Parameter<List<String>> DOWN_NODES = Parameter.nodes(
            "down-nodes", "Nodes that are out; their demand is lost, and a sink or source stops serving.");
    public static final Parameter<List<String>> DOWN_HAZARDS =
            Parameter.list("down-hazards", "Hazards that have struck, by id.");
    public static final List<Parameter<?>> PARAMETERS = List.of(DOWN_LINKS, DOWN_NODES, DOWN_HAZARDS);

    public static final WhatIf NONE = new WhatIf();

    private final Map<String, Link> links = new HashMap<>();
    private final Map<String, Node> nodes = new HashMap<>();

    /** The hazards that have struck, and those that they exclude, as they were. */
    private final Map<String, Hazard> hazards = new HashMap<>();

    private final Set<String> struck = new LinkedHashSet<>();

    private WhatIf() {}

    /**
     * Finds the elements that the arguments name.
     *
     * @throws InputException if one is not in the network
     */
    public static WhatIf of(Network network, Arguments arguments) {
        WhatIf whatIf = new WhatIf();
        for (int node : arguments.find(DOWN_NODES).map(network::resolve).orElse(new int[0])) {
            whatIf.nodes.put(network.node(node).id(), network.node(node));
        }
        arguments.find(DOWN_LINKS).ifPresent(names -> whatIf.findLinks(network, names));
        arguments.find(DOWN_HAZARDS).ifPresent(ids -> whatIf.findHazards(network, ids));
        return whatIf;
    }

    private void findLinks(Network network, List<String> names) {
        LinkNames known = new LinkNames(network);
        try {
            for (String name : names) {
                Arrays.stream(known.resolve(name)).mapToObj(network::link).forEach(link -> links.put(link.id(), link));
            }
        } catch (InputException e) {
            throw new InputException(DOWN_LINKS + ": " + e.fault(), e.remedy());
        }
    }

    private void findHazards(Network network, List<String> ids) {
        List<String> known =
                Hazard.listingAll(network).hazards().stream().map(Hazard::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new InputException(
                        DOWN_HAZARDS + ": no hazard has the id " + Names.quote(id),
                        Names.suggest(id, known) + "Name one that 'netrel info' lists.");
            }
        }
        struck.addAll(ids);
        Set<String> settled = network.hazards().stream()
                .filter(hazard -> struck.contains(hazard.id()))
                .flatMap(hazard -> hazard.exclusive().stream())
                .collect(Collectors.toSet());
        for (Hazard hazard : network.hazards()) {
            if (struck.contains(hazard.id())
                    || hazard.exclusive().filter(settled::contains).isPresent()) {
                hazards.put(hazard.id(), hazard);
            }
        }
    }

    private boolean isEmpty() {
        return links.isEmpty() && nodes.isEmpty();
    }

    private boolean takesDown(Element element) {
        return (element instanceof Link ? links : nodes).containsKey(element.id());
    }

    /** The network, or a design made from it, in which these elements always fail. */
    public Network applyTo(Network network) {
        return changed(withHazards(network, this::settled), element -> Probability.ALWAYS_FAILS);
    }

    /** A hazard that has struck is certain, and the scenarios that it excludes are impossible. */
    private Hazard settled(String id) {
        return hazards.getOrDefault(id, new Hazard(Node.of(id)))
                .independent()
                .with(struck.contains(id) ? Probability.ALWAYS_FAILS : Probability.ALWAYS_WORKS);
    }

    /** The network with another hazard, or none, for each that has struck or is excluded. */
    private Network withHazards(Network network, Function<String, @Nullable Hazard> replacement) {
        if (struck.isEmpty()) {
            return network;
        }
        Map<String, Hazard> byId = new LinkedHashMap<>();
        network.hazards().forEach(hazard -> byId.put(hazard.id(), hazard));
        Stream.concat(struck.stream(), hazards.keySet().stream())
                .forEach(id -> byId.compute(id, (key, old) -> replacement.apply(key)));
        return network.withHazards(List.copyOf(byId.values()));
    }

    /** A design with these elements as they were, or with the defaults, so that a what-if is not built into it. */
    public Network removeFrom(Network design, DefaultProbabilities defaults) {
        return changed(
                defaults.applyToHazards(withHazards(design, hazards::get)),
                was -> was.probability()
                        .or(() -> was instanceof Link ? defaults.link() : defaults.node())
                        .orElse(null));
    }

    private Network changed(Network network, Function<Element, @Nullable Probability> probabilityOfOriginal) {
        if (isEmpty()) {
            return network;
        }
        return network.withNodes(network.nodes().stream()
                        .map(node -> takesDown(node)
                                ? node.toBuilder()
                                        .probability(probabilityOfOriginal.apply(
                                                Objects.requireNonNull(nodes.get(node.id()))))
                                        .build()
                                : node)
                        .toList())
                .withLinks(network.links().stream()
                        .map(link -> takesDown(link)
                                ? link.toBuilder()
                                        .probability(probabilityOfOriginal.apply(
                                                Objects.requireNonNull(links.get(link.id()))))
                                        .build()
                                : link)
                        .toList());
    }

    /** For work that knows no probabilities: the network without these links, and with none at these nodes. */
    public Network cutFrom(Network network) {
        if (isEmpty() && struck.isEmpty()) {
            return network;
        }
        Set<String> segments = network.hazards().stream()
                .filter(Hazard::isSegment)
                .map(Hazard::id)
                .collect(Collectors.toSet());
        Set<String> all = new HashSet<>(struck);
        for (Link link : network.links()) {
            if (takesDown(link) || !Collections.disjoint(struck, Hazard.namedBy(link))) {
                Hazard.namedBy(link).stream().filter(segments::contains).forEach(all::add);
            }
        }
        Predicate<Element> down = element -> takesDown(element) || !Collections.disjoint(all, Hazard.namedBy(element));
        return network.withLinks(IntStream.range(0, network.linkCount())
                .filter(link -> Stream.of(
                                network.link(link), network.node(network.from(link)), network.node(network.to(link)))
                        .noneMatch(down))
                .mapToObj(network::link)
                .toList());
    }

    /** Whether a node is down in a network to which the arguments' what-if was applied. */
    public static boolean isDown(Node node, Arguments arguments) {
        return arguments.has(DOWN_NODES)
                && node.probability().filter(own -> own.p() == 0).isPresent();
    }
}
