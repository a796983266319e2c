package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Paths that break independently of each other. Where several use one element, it is thought of as parallel strands, one
 * for each path, whose chances of failing multiply to its own: it fails when all of them do.
 *
 * @param elements those of each path in turn, from the source on
 * @param chances the chance that each one's strand fails
 * @param ends where each path ends in those arrays
 * @param broken the chance that some strand of each path fails
 * @param allBroken the product of those chances
 * @param cutShort whether a wider search might have found more paths
 */
record Packing(
        int[] elements,
        double[] chances,
        int[] ends,
        double[] broken,
        double allBroken,
        boolean cutShort,
        @Nullable Guards guards) {
    /**
     * Ways round single links of the paths, over elements that nothing else uses. A guarded link breaks its path only if
     * its guard is broken too, and its entry in {@code chances} is that of both.
     *
     * @param pathOf for each element of the packing, its guard among the paths; -1 if it has none
     * @param strands for each element of the packing, the chance that its own strand fails
     */
    record Guards(Packing paths, int[] pathOf, double[] strands) {}

    /** There is no path at all. */
    static final Packing NONE = empty(1, false);

    /** No path is known yet. */
    static final Packing UNKNOWN = empty(1, true);

    /** Some path cannot break. */
    static final Packing UNBREAKABLE = empty(0, false);

    static Packing of(int[] elements, double[] chances, int[] ends, @Nullable Guards guards) {
        double[] broken = new double[ends.length];
        double allBroken = 1;
        int at = 0;
        for (int path = 0; path < ends.length; path++) {
            for (; at < ends[path]; at++) {
                broken[path] += (1 - broken[path]) * chances[at];
            }
            allBroken *= broken[path];
        }
        return new Packing(elements, chances, ends, broken, allBroken, false, guards);
    }

    private static Packing empty(double allBroken, boolean cutShort) {
        return new Packing(new int[0], new double[0], new int[0], new double[0], allBroken, cutShort, null);
    }

    boolean isCut() {
        return ends.length == 0 && allBroken == 1 && !cutShort;
    }

    Packing asCutShort() {
        return new Packing(elements, chances, ends, broken, allBroken, true, guards);
    }

    /** How many times likelier all paths are to break than the weakest strand of each is to fail. */
    double looseness() {
        double product = 1;
        for (int path = 0; path < ends.length; path++) {
            product *= looseness(path);
        }
        return product;
    }

    /** The elements that it holds. */
    int size() {
        return guards == null ? elements.length : 2 * (elements.length + guards.paths.size());
    }

    /** How many times likelier a path is to break than its weakest strand is to fail. */
    private double looseness(int path) {
        double weakest = Double.MIN_NORMAL;
        for (int i = start(path); i < ends[path]; i++) {
            weakest = Math.max(weakest, chances[i]);
        }
        return broken[path] / weakest;
    }

    /** The elements of the path that it gains most to branch on. */
    int[] loosestPath() {
        int loosest = 0;
        for (int path = 1; path < ends.length; path++) {
            loosest = looseness(path) > looseness(loosest) ? path : loosest;
        }
        return Arrays.copyOfRange(elements, start(loosest), ends[loosest]);
    }

    int start(int path) {
        return path == 0 ? 0 : ends[path - 1];
    }
}
