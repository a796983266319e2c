package org.netrel.kernel.cuts;

import java.util.Arrays;
import org.netrel.kernel.graph.IntList;

/**
 * The capacities of a flow that seeks probable cuts, while some elements are fixed. An element's <em>strength</em> is its -ln q,
 * and a link's capacity is that of its weakest cause. Not thread-safe.
 */
public final class Capacities {
    private final CutGraph graph;
    private final boolean dividing;
    private final double[] full;
    private final double[] left;
    private final double[] capacity;
    private final long[] listedAt;
    private long clock;

    /**
     * Starts with nothing fixed.
     *
     * @param dividing whether a hazard's links share its strength, so that no cut is stronger by capacities than it is
     */
    public Capacities(CutGraph graph, boolean dividing) {
        this.graph = graph;
        this.dividing = dividing;
        full = graph.strengths();
        left = full.clone();
        capacity = new double[full.length];
        listedAt = new long[full.length];
        Arrays.setAll(capacity, this::weakest);
    }

    /** The capacities by element; the array follows all changes. */
    public double[] byElement() {
        return capacity;
    }

    /** An element's strength when it is not fixed. */
    public double strength(int element) {
        return full[element];
    }

    public void fix(int element, boolean failed) {
        set(element, failed ? 0 : Double.POSITIVE_INFINITY);
    }

    public void release(int element) {
        set(element, full[element]);
    }

    private void set(int element, double strength) {
        left[element] = strength;
        capacity[element] = weakest(element);
        for (int member : graph.members(element)) {
            capacity[member] = weakest(member);
        }
    }

    private double weakest(int element) {
        double least = left[element];
        for (int hazard : graph.hazards(element)) {
            least = Math.min(least, dividing ? left[hazard] / graph.members(hazard).length : left[hazard]);
        }
        return least;
    }

    /** All that can still break a path of the flow, in order and once each: its own elements, and their hazards. */
    public int[] causes(MaximumFlow.Path path) {
        if (!graph.isHazard(full.length - 1)) {
            return path.elements();
        }
        clock++;
        IntList causes = new IntList();
        for (int element : path.elements()) {
            list(element, causes);
            for (int hazard : graph.hazards(element)) {
                list(hazard, causes);
            }
        }
        return causes.toArray();
    }

    private void list(int cause, IntList causes) {
        if (listedAt[cause] != clock && Double.isFinite(left[cause])) {
            listedAt[cause] = clock;
            causes.add(cause);
        }
    }
}
