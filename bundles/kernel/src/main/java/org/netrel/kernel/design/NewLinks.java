package org.netrel.kernel.design;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.api.Source;
import org.netrel.api.analysis.Task;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.graph.ArrayGraph;

/** Links that an optimiser makes up. */
public final class NewLinks {
    /** Picks pairs of nodes by their numbers, the lower first. */
    @FunctionalInterface
    public interface Pairs {
        boolean contain(int a, int b);
    }

    private NewLinks() {}

    /**
     * A link for each of some pairs that the network does not join yet, with the probability and cost that the user's
     * options derive from its length.
     */
    public static List<Link> between(Task task, Network network, Pairs pairs) {
        Set<String> ids = ids(network.links());
        int[][] neighbours = ArrayGraph.of(network).distinctNeighbours();
        List<Link> links = new ArrayList<>();
        for (int a = 0; a < neighbours.length; a++) {
            BitSet linked = new BitSet();
            Arrays.stream(neighbours[a]).forEach(linked::set);
            for (int b = linked.nextClearBit(a + 1); b < neighbours.length; b = linked.nextClearBit(b + 1)) {
                if (pairs.contain(a, b)) {
                    String from = network.node(a).id();
                    String to = network.node(b).id();
                    links.add(Link.builder(unusedId(from + "-" + to, ids), from, to)
                            .build());
                }
            }
        }
        boolean byLength = task.run().arguments().names().stream().anyMatch(name -> name.endsWith("-per-km"));
        return byLength && !links.isEmpty() ? measured(task, network, links) : links;
    }

    /** The ids of some nodes or links, as a set for {@link #unusedId} to add to. */
    public static Set<String> ids(List<? extends Element> elements) {
        return elements.stream().map(Element::id).collect(Collectors.toCollection(HashSet::new));
    }

    /** Takes an id that is like the one wanted, and is not taken yet. */
    public static String unusedId(String wanted, Set<String> taken) {
        String id = wanted;
        while (!taken.add(id)) {
            id = "new-" + id;
        }
        return id;
    }

    /** Reading is what derives probabilities and costs, so the links take the same way in as those of a file. */
    private static List<Link> measured(Task task, Network network, List<Link> links) {
        Network places = network.withLinks(links)
                .withNodes(network.nodes().stream()
                        .map(node -> Node.builder(node.id())
                                .position(node.position().orElse(null))
                                .build())
                        .toList());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // The mark overrules an encoding that the user named for the real file.
        bytes.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
        try {
            task.writerOf(places).write("json", bytes, task::warn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return task.read(Source.ofBytes(task.source().name(), bytes.toByteArray()))
                .links();
    }
}
