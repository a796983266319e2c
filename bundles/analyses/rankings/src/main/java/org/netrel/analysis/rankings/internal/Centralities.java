package org.netrel.analysis.rankings.internal;

import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.netrel.api.LimitException;
import org.netrel.api.network.Network;

/** JGraphT's scores. They are kept apart from the components so that other commands do not load JGraphT. */
final class Centralities {
    /** A search from every node takes about a minute at this product of nodes and links. */
    private static final double MOST_SEARCH_WORK = 2e8;

    private Centralities() {}

    static double[] degree(Network network) {
        Graph<Integer, DefaultEdge> graph = graph(network);
        return IntStream.range(0, network.nodeCount())
                .mapToDouble(graph::degreeOf)
                .toArray();
    }

    /** Within its component, scaled by the component's share of the network (Wasserman and Faust). */
    static double[] closeness(Network network) {
        Graph<Integer, DefaultEdge> graph = graph(searchable(network, "closeness"));
        double[] scores = new double[network.nodeCount()];
        for (Set<Integer> component : new ConnectivityInspector<>(graph).connectedSets()) {
            if (component.size() > 1) {
                double share = (component.size() - 1.0) / (scores.length - 1);
                Graph<Integer, DefaultEdge> part =
                        component.size() == scores.length ? graph : new AsSubgraph<>(graph, component);
                new ClosenessCentrality<>(part).getScores().forEach((node, score) -> scores[node] = share * score);
            }
        }
        return scores;
    }

    static double[] coreness(Network network) {
        Coreness<Integer, DefaultEdge> cores = new Coreness<>(graph(network));
        return IntStream.range(0, network.nodeCount())
                .mapToDouble(cores::getVertexScore)
                .toArray();
    }

    /** The network, if a search from every node is affordable. */
    static Network searchable(Network network, String ranking) {
        if ((double) network.nodeCount() * network.linkCount() > MOST_SEARCH_WORK) {
            throw new LimitException(
                    ranking + " searches " + network.linkCount() + " links from each of " + network.nodeCount()
                            + " nodes, and the limit is 2e8 in all",
                    "Use --ranking degree, k-core or eigenvector.");
        }
        return network;
    }

    static Graph<Integer, DefaultEdge> graph(Network network) {
        Graph<Integer, DefaultEdge> graph = new DefaultUndirectedGraph<>(null, DefaultEdge::new, false);
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        IntStream.range(0, network.linkCount()).forEach(link -> graph.addEdge(network.from(link), network.to(link)));
        return graph;
    }
}
