package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.List;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.cuts.MaximumFlow;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;

/**
 * Adds guards to a packing. Thirty paths of three links are 3^30 times likelier to break than a cut of thirty links is to
 * fail; with a way round each link outside the cut, they are hardly likelier at all.
 */
final class Guarding {
    /** One search may take this many times its equal share of the work that is left. */
    private static final int GREED = 8;

    private final CutGraph cutGraph;
    private final ArrayGraph graph;
    private final int[] rank;
    private final double[] capacity;
    private final double leastCapacity;
    private final boolean[] used;

    /** Each node's place on the path in hand, counted from 1; 0 if it is not on it. */
    private final int[] place;

    private final int[] entryLink;
    private final IntList queue = new IntList();
    private long work;

    /** The ranks and capacities are those of the flow, as they are at each call. */
    Guarding(CutGraph cutGraph, int[] rank, double[] capacity, double leastCapacity) {
        this.cutGraph = cutGraph;
        this.rank = rank;
        this.capacity = capacity;
        this.leastCapacity = leastCapacity;
        graph = cutGraph.graph();
        used = new boolean[capacity.length];
        place = new int[rank.length];
        entryLink = new int[rank.length];
        Arrays.fill(entryLink, -1);
    }

    /** The packing that was made from some routes, with the guards that the allowed work finds. */
    Packing guard(Packing packing, int source, List<MaximumFlow.Path> routes, long allowedWork) {
        long lastWork = work + allowedWork;
        int[] elements = packing.elements();
        int[] pathOf = new int[elements.length];
        IntList guards = new IntList();
        IntList ends = new IntList();
        setUsed(elements, true);
        for (int path = 0; path < routes.size(); path++) {
            int[] nodes = routes.get(path).nodes();
            place[source] = 1;
            for (int i = 0; i < nodes.length; i++) {
                place[nodes[i]] = i + 2;
            }
            for (int i = packing.start(path); i < packing.ends()[path]; i++) {
                int link = elements[i] - graph.nodeCount();
                long reach = GREED * (lastWork - work) / (elements.length - i + GREED);
                boolean found =
                        link >= 0 && !cutGraph.isHazard(elements[i]) && goRound(link, rank[source], reach, guards);
                pathOf[i] = found ? ends.size() : -1;
                if (found) {
                    ends.add(guards.size());
                }
            }
            place[source] = 0;
            Arrays.stream(nodes).forEach(node -> place[node] = 0);
        }
        int[] guardElements = guards.toArray();
        setUsed(elements, false);
        setUsed(guardElements, false);
        Packing paths = Packing.of(
                guardElements,
                Arrays.stream(guardElements).mapToDouble(cutGraph::q).toArray(),
                ends.toArray(),
                null);
        double[] chances = new double[elements.length];
        Arrays.setAll(chances, i -> packing.chances()[i] * (pathOf[i] < 0 ? 1 : paths.broken()[pathOf[i]]));
        return Packing.of(elements, chances, packing.ends(), new Packing.Guards(paths, pathOf, packing.chances()));
    }

    private void setUsed(int[] elements, boolean value) {
        for (int element : elements) {
            used[element] = value;
        }
    }

    /** Takes the elements of a free path from a link's start to a later node of its own path, or to a target. */
    private boolean goRound(int link, int belowRank, long reach, IntList taken) {
        int start = place[graph.from(link)] < place[graph.to(link)] ? graph.from(link) : graph.to(link);
        int end = search(start, belowRank, work + reach);
        for (int at = end; at >= 0 && at != start; at = graph.from(entryLink[at]) ^ graph.to(entryLink[at]) ^ at) {
            take(cutGraph.linkElement(entryLink[at]), taken);
            if (at != end) {
                take(at, taken);
            }
        }
        while (!queue.isEmpty()) {
            entryLink[queue.pop()] = -1;
        }
        return end >= 0;
    }

    private int search(int start, int belowRank, long lastWork) {
        queue.add(start);
        entryLink[start] = 0;
        for (int next = 0; next < queue.size() && work < lastWork; next++) {
            int node = queue.get(next);
            work += graph.degree(node);
            for (int arc = graph.firstArc(node), last = graph.firstArc(node + 1); arc < last; arc++) {
                int head = graph.head(arc);
                if (entryLink[head] < 0 && isFree(cutGraph.linkElement(graph.link(arc)))) {
                    boolean arrives = place[head] > place[start] || (rank[head] < belowRank && cutGraph.q(head) == 0);
                    if (arrives || isFree(head)) {
                        entryLink[head] = graph.link(arc);
                        queue.add(head);
                    }
                    if (arrives) {
                        return head;
                    }
                }
            }
        }
        return -1;
    }

    /** A link with a hazard is never free, since other links share its fate. */
    private boolean isFree(int element) {
        return !used[element] && cutGraph.hazards(element).length == 0 && capacity[element] > leastCapacity;
    }

    /** What cannot fail may be shared, and is not listed. */
    private void take(int element, IntList taken) {
        if (Double.isFinite(capacity[element])) {
            used[element] = true;
            taken.add(element);
        }
    }

    long work() {
        return work;
    }
}
