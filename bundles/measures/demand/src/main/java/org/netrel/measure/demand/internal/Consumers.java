package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;

/** The sources, and the nodes with a weight above 0 with their weights. There is at least one of each. */
record Consumers(int[] sources, int[] nodes, double[] weights) {
    static final Parameter<List<String>> SOURCES = Parameter.nodes(
            "sources", "The nodes that supply the others; by default those with a supply, or else the sinks.");
    static final Parameter<String> WEIGHT = Parameter.text(
            "weight", "The attribute of the nodes to count in place of their demand, such as customers.");

    /** Throws {@link InputException} if there is no source or no consumer, or a weight is no number of 0 or more. */
    static Consumers of(Network network, Arguments arguments) {
        int[] units = Units.of(network);
        int[] sources = sources(network, arguments, units);
        Optional<String> named = arguments.find(WEIGHT);
        String key = named.map(name -> key(network, name)).orElse(Field.DEMAND.key());
        boolean weighed =
                network.nodes().stream().anyMatch(node -> node.attributes().containsKey(key));
        double[] weights = network.nodes().stream()
                .mapToDouble(node -> weighed ? weight(node, key) : 1)
                .toArray();
        if (!weighed) {
            Arrays.stream(sources).forEach(source -> weights[source] = 0);
            Arrays.stream(units).forEach(unit -> weights[Units.fed(network, unit)] = 0);
        }
        Arrays.stream(units).forEach(unit -> weights[unit] = 0);
        int[] nodes = IntStream.range(0, weights.length)
                .filter(node -> weights[node] > 0)
                .toArray();
        if (nodes.length == 0) {
            throw weighed
                    ? new InputException(
                            "supply needs a consumer, and no node has a " + Names.quote(key) + " above 0",
                            "Give some node one, or count another attribute with " + WEIGHT + ".")
                    : new InputException(
                            "supply needs a consumer, and every node is a source",
                            "Give the nodes a demand, or name fewer " + SOURCES + ".");
        }
        return new Consumers(
                sources,
                nodes,
                Arrays.stream(nodes).mapToDouble(node -> weights[node]).toArray());
    }

    private static int[] sources(Network network, Arguments arguments, int[] units) {
        int[] sources = arguments
                .find(SOURCES)
                .map(network::resolve)
                .orElseGet(
                        () -> select(network, node -> Field.SUPPLY.amount(node).orElse(0) > 0));
        IntStream supplying = Arrays.stream(units)
                .filter(unit -> Field.SUPPLY.amount(network.node(unit)).orElse(1) > 0);
        sources = IntStream.concat(Arrays.stream(sources), supplying).distinct().toArray();
        if (sources.length == 0) {
            sources = arguments.find(Supply.SINKS).map(network::resolve).orElseGet(() -> select(network, Node::isSink));
        } else if (arguments.has(Supply.SINKS)) {
            throw new InputException(
                    Supply.SINKS + " would have no effect, since supply takes its sources from "
                            + (arguments.has(SOURCES) ? SOURCES : "the nodes that have a supply"),
                    "Drop it, and name the sources with " + SOURCES + ".");
        }
        if (sources.length == 0) {
            throw new InputException(
                    "supply needs a source, and there is none",
                    "Name the nodes that supply the others with " + SOURCES
                            + " a,b, or give them a 'supply' in the file.");
        }
        return sources;
    }

    private static int[] select(Network network, Predicate<Node> wanted) {
        return IntStream.range(0, network.nodeCount())
                .filter(node -> wanted.test(network.node(node)))
                .toArray();
    }

    /** The attribute that the user means, whose case and punctuation a reader may have changed. */
    private static String key(Network network, String name) {
        TreeSet<String> known = new TreeSet<>();
        network.nodes().forEach(node -> known.addAll(node.attributes().keySet()));
        if (known.contains(name)) {
            return name;
        }
        return known.stream()
                .filter(key -> letters(key).equals(letters(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        WEIGHT + " is " + Names.quote(name) + ", but no node has that attribute",
                        Names.suggest(name, known) + "Name a column of the nodes' table, which --nodes can add."));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    private static double weight(Node node, String key) {
        String text = node.attributes().get(key);
        if (text == null || key.equals(Field.DEMAND.key())) {
            return text == null ? 0 : Field.DEMAND.amount(node).orElseThrow();
        }
        try {
            // Any other attribute is read as customers are.
            Node counted = Node.builder(node.id())
                    .attributes(Map.of(Field.CUSTOMERS.key(), text))
                    .build();
            return Field.CUSTOMERS.amount(counted).orElseThrow();
        } catch (InputException e) {
            throw new InputException(
                    Elements.inWords(node) + " has the " + key + " " + Names.quote(text)
                            + ", which is no number of 0 or more",
                    "Write it like 12, 0.5 or 1e-6, or count another attribute with " + WEIGHT + ".");
        }
    }

    /** The places in {@link #nodes} of the consumers that are sources, or of those that are not. */
    int[] places(boolean ofSources) {
        BitSet isSource = new BitSet();
        Arrays.stream(sources).forEach(isSource::set);
        return IntStream.range(0, nodes.length)
                .filter(place -> isSource.get(nodes[place]) == ofSources)
                .toArray();
    }
}
