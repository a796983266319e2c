package org.netrel.api.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Plugin;
import org.netrel.api.Probability;

/**
 * An immutable multigraph. Nodes and links are numbered from 0 in the order they were added, and algorithms work with
 * those numbers. <em>Elements</em> number both together: the nodes first, then the links.
 */
public final class Network {
    /** What a network holds beside its name, nodes and links. Every copy keeps it. */
    private record Extras(
            Set<Aspect> aspects,
            List<Demand> demands,
            Map<String, String> attributes,
            List<Hazard> hazards,
            List<SupplyUnit> units) {
        Extras {
            Set<Aspect> all = new LinkedHashSet<>(aspects);
            all.remove(Hazard.ASPECT);
            all.remove(SupplyUnit.ASPECT);
            if (!hazards.isEmpty()) {
                all.add(Hazard.ASPECT);
            }
            if (!units.isEmpty()) {
                all.add(SupplyUnit.ASPECT);
            }
            aspects = Collections.unmodifiableSet(all);
            demands = List.copyOf(demands);
            attributes = Map.copyOf(attributes);
            hazards = List.copyOf(hazards);
            units = List.copyOf(units);
        }
    }

    /** The attribute that is {@code true} of a link that is one-way, in a network with {@link Aspect#ONE_WAY}. */
    public static final String DIRECTED = "directed";

    /** The attribute that names the unit of its demands and supplies, such as {@code MW}. */
    public static final String DEMAND_UNIT = "demand-unit";

    /** The attribute that says what its nodes are called, as a singular noun such as {@code bus}. */
    public static final String NODE_NOUN = "node-noun";

    private final String name;
    private final Extras extras;
    private final List<Node> nodes;
    private final Map<String, Integer> nodeIndex;
    private final List<Link> links;
    private final int[] from;
    private final int[] to;
    private final int[] firstIncidence;
    private final int[] incidentLinks;

    private Network(String name, Extras extras, List<Node> nodes, Map<String, Integer> nodeIndex, List<Link> links) {
        this.name = name;
        this.extras = extras;
        this.nodes = List.copyOf(nodes);
        this.nodeIndex = nodeIndex;
        this.links = List.copyOf(links);
        from = new int[links.size()];
        to = new int[links.size()];
        firstIncidence = new int[nodes.size() + 1];
        Set<String> linkIds = new HashSet<>(2 * links.size());
        for (int i = 0; i < from.length; i++) {
            Link link = this.links.get(i);
            if (!linkIds.add(link.id())) {
                throw new InputException(
                        "two links have the id " + Names.quote(link.id()), "Give each link its own id.");
            }
            from[i] = end(link, link.from());
            to[i] = end(link, link.to());
            firstIncidence[from[i] + 1]++;
            firstIncidence[to[i] + 1]++;
        }
        for (int node = 0; node < nodes.size(); node++) {
            firstIncidence[node + 1] += firstIncidence[node];
        }
        incidentLinks = new int[2 * from.length];
        int[] next = firstIncidence.clone();
        for (int i = 0; i < from.length; i++) {
            incidentLinks[next[from[i]]++] = i;
            incidentLinks[next[to[i]]++] = i;
        }
    }

    private int end(Link link, String id) {
        Integer index = nodeIndex.get(id);
        if (index == null) {
            throw new InputException(
                    "link " + Names.quote(link.id()) + " ends at " + Names.quote(id) + ", which is not a node",
                    Names.suggest(id, nodeIndex.keySet()) + "Declare the node or correct the link.");
        }
        return index;
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** A builder for a part of this network: it has all else, but no nodes or links yet. */
    public Builder toEmptyBuilder() {
        Builder builder = new Builder(name);
        builder.aspects.addAll(extras.aspects);
        builder.demands.addAll(extras.demands);
        builder.attributes.putAll(extras.attributes);
        builder.hazards.addAll(extras.hazards);
        builder.units.addAll(extras.units);
        return builder;
    }

    /** A builder that starts with all that this network has. */
    public Builder toBuilder() {
        Builder builder = toEmptyBuilder();
        nodes.forEach(builder::add);
        links.forEach(builder::add);
        return builder;
    }

    /** The same nodes with other links. */
    public Network withLinks(List<Link> newLinks) {
        return new Network(name, extras, nodes, nodeIndex, newLinks);
    }

    /** The same links with other nodes, among which all their ends must be. */
    public Network withNodes(List<Node> newNodes) {
        Builder builder = new Builder(name);
        newNodes.forEach(builder::add);
        return new Network(name, extras, newNodes, builder.nodeIndex, links);
    }

    /** The same network with other hazards. */
    public Network withHazards(List<Hazard> hazards) {
        return new Network(
                name,
                new Extras(extras.aspects, extras.demands, extras.attributes, hazards, extras.units),
                nodes,
                nodeIndex,
                links);
    }

    /** The same network with other units. */
    public Network withUnits(List<SupplyUnit> units) {
        return new Network(
                name,
                new Extras(extras.aspects, extras.demands, extras.attributes, extras.hazards, units),
                nodes,
                nodeIndex,
                links);
    }

    public String name() {
        return name;
    }

    /** What it has beyond two-way links between nodes that all fail independently. */
    public Set<Aspect> aspects() {
        return extras.aspects;
    }

    /** The traffic between its nodes, if the file or the user gives any. Only measures of traffic use it. */
    public List<Demand> demands() {
        return extras.demands;
    }

    /** The causes that take several of its elements down at once. */
    public List<Hazard> hazards() {
        return extras.hazards;
    }

    /** Its generating units or pumps. */
    public List<SupplyUnit> units() {
        return extras.units;
    }

    /** Whether a link carries only from its first end to its second. It looks up an attribute, so ask before a hot loop. */
    public boolean isOneWay(int link) {
        return "true".equals(links.get(link).attributes().get(DIRECTED)) && extras.aspects.contains(Aspect.ONE_WAY);
    }

    /** What the file says of the network as a whole, as text by lower-case name: for example {@link #DEMAND_UNIT}. */
    public Map<String, String> attributes() {
        return extras.attributes;
    }

    /**
     * Checks that a plugin may work on this network.
     *
     * @throws InputException if the network has an aspect that the plugin does not understand
     */
    public void requireUnderstoodBy(Plugin plugin) {
        for (Aspect aspect : extras.aspects) {
            if (!plugin.understands(aspect)) {
                throw new InputException(
                        "the network has " + aspect.description() + ", which " + Names.quote(plugin.id())
                                + " does not understand",
                        "Read the network without them, or ask the plugin's author for a version that does.");
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public int nodeCount() {
        return nodes.size();
    }

    public int linkCount() {
        return from.length;
    }

    public int elementCount() {
        return nodes.size() + from.length;
    }

    public Node node(int node) {
        return nodes.get(node);
    }

    public Link link(int link) {
        return links.get(link);
    }

    public Element element(int element) {
        return element < nodes.size() ? nodes.get(element) : links.get(element - nodes.size());
    }

    /** A link's number as an element. A node's number is also its element number. */
    public int linkElement(int link) {
        return nodes.size() + link;
    }

    /** The number of one end of a link. */
    public int from(int link) {
        return from[link];
    }

    /** The number of the other end of a link. */
    public int to(int link) {
        return to[link];
    }

    /** The end of a link that is not the given end. */
    public int opposite(int link, int node) {
        return from[link] ^ to[link] ^ node;
    }

    /** How many links meet at a node. */
    public int degree(int node) {
        return firstIncidence[node + 1] - firstIncidence[node];
    }

    /** One of a node's links, for {@code k} from 0 to below its degree. */
    public int incidentLink(int node, int k) {
        return incidentLinks[firstIncidence[node] + k];
    }

    /** The number of the node with exactly this id. */
    public OptionalInt indexOf(String id) {
        Integer index = nodeIndex.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /**
     * The numbers of the nodes that a user named, each by id or else by a unique label, in order and without repeats.
     *
     * @throws InputException if a name is unknown or ambiguous; it suggests near names
     */
    public int[] resolve(List<String> names) {
        return new NodeNames(this).resolve(names);
    }

    @Override
    public String toString() {
        return name + " (" + nodeCount() + " nodes, " + linkCount() + " links)";
    }

    /** Collects nodes and links in any order; {@link #build} checks that they fit together. */
    public static final class Builder {
        private final String name;
        private final Set<Aspect> aspects = new LinkedHashSet<>();
        private final List<Demand> demands = new ArrayList<>();
        private final List<Hazard> hazards = new ArrayList<>();
        private final List<SupplyUnit> units = new ArrayList<>();
        private final Map<String, String> attributes = new HashMap<>();
        private final List<Node> nodes = new ArrayList<>();
        private final Map<String, Integer> nodeIndex = new HashMap<>();
        private final List<Link> links = new ArrayList<>();

        private Builder(String name) {
            this.name = name;
        }

        public Builder add(Node node) {
            if (nodeIndex.putIfAbsent(node.id(), nodes.size()) != null) {
                throw new InputException(
                        "two nodes have the id " + Names.quote(node.id()), "Give each node its own id.");
            }
            nodes.add(node);
            return this;
        }

        public Builder add(Demand demand) {
            demands.add(demand);
            return this;
        }

        public Builder add(Hazard hazard) {
            hazards.add(hazard);
            return this;
        }

        public Builder add(SupplyUnit unit) {
            units.add(unit);
            return this;
        }

        public Builder attribute(String key, String value) {
            attributes.put(key, value);
            return this;
        }

        public Builder aspect(Aspect aspect) {
            aspects.add(aspect);
            return this;
        }

        public Builder add(Link link) {
            links.add(link);
            return this;
        }

        /** Adds a link with the id {@code e1}, {@code e2} and so on by its place, and those of its ends that are new. */
        public Builder link(String from, String to, @Nullable Probability probability) {
            for (String end : List.of(from, to)) {
                if (!nodeIndex.containsKey(end)) {
                    add(Node.of(end));
                }
            }
            return add(Link.builder("e" + (links.size() + 1), from, to)
                    .probability(probability)
                    .build());
        }

        public Network build() {
            return new Network(
                    name,
                    new Extras(aspects, demands, attributes, hazards, units),
                    nodes,
                    new HashMap<>(nodeIndex),
                    links);
        }
    }
}
