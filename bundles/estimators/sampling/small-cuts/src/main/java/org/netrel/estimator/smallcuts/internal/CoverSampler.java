package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netrel.kernel.cuts.ConnectionCheck;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.Experiment;

/**
 * The sample is 1 if a drawn state is a failure of its event's own culprit. A culprit's events share no state, so each failure
 * counts exactly once.
 */
final class CoverSampler implements Experiment.Sampler {
    private final ArrayGraph graph;
    private final CoverDraw states;
    private final int[] rank;
    private final ConnectionCheck connection;
    private final boolean[] down;
    private final boolean[] reached;
    private final IntList queue = new IntList();

    CoverSampler(CoverDraw.Events events) {
        graph = events.graph().graph();
        states = new CoverDraw(events);
        int[] terminals = events.graph().terminals();
        rank = events.graph().ranks(terminals);
        connection = new ConnectionCheck(events.graph(), terminals);
        down = states.down;
        reached = new boolean[graph.nodeCount()];
    }

    @Override
    public void draw(SplittableRandom random, int size, double[] sums) {
        for (int sample = 0; sample < size; sample++) {
            if (isToBlame(states.next(random))) {
                sums[0]++;
                sums[1]++;
            }
        }
    }

    private boolean isToBlame(CoverEvent.Culprit culprit) {
        if (reaches(culprit.node(), culprit.rank()) || !connection.holds(down, states.failed, culprit.rank())) {
            return false;
        }
        if (culprit.chain().length == 1) {
            return true;
        }
        reaches(0, 0);
        return !reached[culprit.terminal()]
                && Arrays.stream(culprit.chain(), 0, culprit.place()).allMatch(node -> reached[node]);
    }

    /** Searches from a node until it meets a terminal below some rank. */
    private boolean reaches(int start, int belowRank) {
        while (!queue.isEmpty()) {
            reached[queue.pop()] = false;
        }
        queue.add(start);
        reached[start] = true;
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.get(next);
            for (int arc = graph.firstArc(node), last = graph.firstArc(node + 1); arc < last; arc++) {
                int head = graph.head(arc);
                if (!reached[head] && !down[reached.length + graph.link(arc)] && !down[head]) {
                    if (rank[head] < belowRank) {
                        return true;
                    }
                    reached[head] = true;
                    queue.add(head);
                }
            }
        }
        return false;
    }
}
