package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.CumulativeSearch;
import org.netrel.kernel.sampling.IndependentDraw;

/** Draws an event of a cover by its probability, then a state within it. Not thread-safe. */
final class CoverDraw {
    /** A cover's events with their running sum, and the draw of all elements. Immutable. */
    record Events(CutGraph graph, List<CoverEvent> leaves, double[] cumulative, IndependentDraw others) {
        static Events of(CutGraph graph, List<CoverEvent> leaves) {
            double[] cumulative = new double[leaves.size()];
            Arrays.setAll(
                    cumulative,
                    i -> (i == 0 ? 0 : cumulative[i - 1]) + leaves.get(i).mass());
            return new Events(
                    graph,
                    leaves,
                    cumulative,
                    new IndependentDraw(IntStream.range(0, graph.elementCount())
                            .mapToDouble(graph::q)
                            .toArray()));
        }

        double mass() {
            return leaves.isEmpty() ? 0 : cumulative[cumulative.length - 1];
        }
    }

    /** For each element, whether it is down in the state drawn last. */
    final boolean[] down;

    /** The same elements as a list. Those that a hazard alone has taken down come last. */
    final IntList failed = new IntList();

    /** How many have failed by themselves. */
    int causes;

    private final Events events;
    private final boolean[] decided;
    private final IntList decidedList = new IntList();
    private final IntList drawn = new IntList();

    CoverDraw(Events events) {
        this.events = events;
        down = new boolean[events.graph.elementCount()];
        decided = new boolean[down.length];
    }

    /** Draws a state, and returns the culprit of its event. */
    CoverEvent.Culprit next(SplittableRandom random) {
        while (!failed.isEmpty()) {
            down[failed.pop()] = false;
        }
        int last = events.cumulative.length - 1;
        CoverEvent leaf = events.leaves.get(
                CumulativeSearch.firstAbove(events.cumulative, 0, last, random.nextDouble() * events.mass()));
        drawState(leaf, random);
        return leaf.culprit();
    }

    private void drawState(CoverEvent leaf, SplittableRandom random) {
        for (CoverEvent.Fixed at = leaf.fixed(); at != null; at = at.next()) {
            decide(at.element(), at.failed());
        }
        for (int path = 0; path < leaf.paths().ends().length; path++) {
            breakPath(leaf.paths(), path, random);
        }
        events.others.draw(random, drawn);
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
        causes = failed.size();
        for (int i = 0; i < causes; i++) {
            for (int member : events.graph.members(failed.get(i))) {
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
}
