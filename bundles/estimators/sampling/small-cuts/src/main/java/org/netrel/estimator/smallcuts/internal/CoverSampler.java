package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.netrel.kernel.cuts.ConnectionCheck;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.CumulativeSearch;
import org.netrel.kernel.sampling.Experiment;
import org.netrel.kernel.sampling.IndependentDraw;

/**
 * Draws an event of the cover by its probability, then a state within it. The sample is 1 if the state is a failure of
 * the event's own culprit. A culprit's events share no state, so each failure counts exactly once.
 */
final class CoverSampler implements Experiment.Sampler {
    private final CutGraph cutGraph;
    private final ArrayGraph graph;
    private final List<CoverEvent> leaves;
    private final double[] cumulative;
    private final IndependentDraw others;
    private final int[] rank;
    private final ConnectionCheck connection;
    private final boolean[] down;
    private final boolean[] decided;
    private final boolean[] reached;
    private final IntList decidedList = new IntList();
    private final IntList failed = new IntList();
    private final IntList drawn = new IntList();
    private final IntList queue = new IntList();

    CoverSampler(CutGraph cutGraph, List<CoverEvent> leaves, double[] cumulative, IndependentDraw others) {
        this.cutGraph = cutGraph;
        graph = cutGraph.graph();
        this.leaves = leaves;
        this.cumulative = cumulative;
        this.others = others;
        int[] terminals = cutGraph.terminals();
        rank = cutGraph.ranks(terminals);
        connection = new ConnectionCheck(cutGraph, terminals);
        down = new boolean[cutGraph.elementCount()];
        decided = new boolean[down.length];
        reached = new boolean[graph.nodeCount()];
    }

    @Override
    public void draw(SplittableRandom random, int size, double[] sums) {
        int last = cumulative.length - 1;
        for (int sample = 0; sample < size; sample++) {
            CoverEvent leaf = leaves.get(
                    CumulativeSearch.firstAbove(cumulative, 0, last, random.nextDouble() * cumulative[last]));
            drawState(leaf, random);
            if (isToBlame(leaf.culprit())) {
                sums[0]++;
                sums[1]++;
            }
            while (!failed.isEmpty()) {
                down[failed.pop()] = false;
            }
        }
    }

    private void drawState(CoverEvent leaf, SplittableRandom random) {
        for (CoverEvent.Fixed at = leaf.fixed(); at != null; at = at.next()) {
            decide(at.element(), at.failed());
        }
        for (int path = 0; path < leaf.paths().ends().length; path++) {
            breakPath(leaf.paths(), path, random);
        }
        others.draw(random, drawn);
        for (int i = 0; i < drawn.size(); i++) {
            if (!decided[drawn.get(i)]) {
                decide(drawn.get(i), true);
            }
        }
        while (!decidedList.isEmpty()) {
            int element = decidedList.pop();
            decided[element] = false;
            if (down[element]) {
                failed.add(element);
            }
        }
        for (int i = 0; i < failed.size(); i++) {
            for (int member : cutGraph.members(failed.get(i))) {
                if (!down[member]) {
                    down[member] = true;
                    failed.add(member);
                }
            }
        }
    }

    /** Draws a path's strands, given that one of them fails. */
    private void breakPath(Packing paths, int path, SplittableRandom random) {
        double level = random.nextDouble() * paths.broken()[path];
        double brokenSoFar = 0;
        boolean isBroken = false;
        for (int i = paths.start(path), end = paths.ends()[path]; i < end; i++) {
            double chance = paths.chances()[i];
            brokenSoFar += (1 - brokenSoFar) * chance;
            boolean fails = isBroken ? random.nextDouble() < chance : brokenSoFar > level || i == end - 1;
            isBroken |= fails;
            Packing.Guards guards = paths.guards();
            decide(
                    paths.elements()[i],
                    (guards != null && guards.pathOf()[i] >= 0) ? drawGuarded(guards, i, fails, random) : fails);
        }
    }

    /** Draws a strand and its guard, given whether both fail, and says whether the strand does. */
    private boolean drawGuarded(Packing.Guards guards, int at, boolean bothFail, SplittableRandom random) {
        Packing paths = guards.paths();
        int guard = guards.pathOf()[at];
        if (bothFail) {
            breakPath(paths, guard, random);
            return true;
        }
        double strand = guards.strands()[at];
        double broken = paths.broken()[guard];
        if (random.nextDouble() * (1 - strand * broken) >= strand * (1 - broken)) {
            // Nothing is then known of the guard, so it is drawn with the other elements.
            return false;
        }
        for (int i = paths.start(guard); i < paths.ends()[guard]; i++) {
            decide(paths.elements()[i], false);
        }
        return true;
    }

    /** An element is down only if all of its strands are. */
    private void decide(int element, boolean fails) {
        if (decided[element]) {
            down[element] &= fails;
        } else {
            decided[element] = true;
            decidedList.add(element);
            down[element] = fails;
        }
    }

    private boolean isToBlame(CoverEvent.Culprit culprit) {
        if (reaches(culprit.node(), culprit.rank()) || !connection.holds(down, failed, culprit.rank())) {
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
