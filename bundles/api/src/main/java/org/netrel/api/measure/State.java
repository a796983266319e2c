package org.netrel.api.measure;

import org.netrel.api.network.Network;

/** Which elements of a network work. Estimators change it and evaluators only read it. Not thread-safe. */
public final class State {
    private final int nodeCount;
    /** For each element, 0 if it works, else its place in the list of failed ones, plus 1. */
    private final int[] place;

    private final int[] failed;
    private int failedCount;

    /** The state in which everything works. */
    public State(Network network) {
        nodeCount = network.nodeCount();
        place = new int[network.elementCount()];
        failed = new int[network.elementCount()];
    }

    public boolean works(int element) {
        return place[element] == 0;
    }

    public boolean nodeWorks(int node) {
        return place[node] == 0;
    }

    public boolean linkWorks(int link) {
        return place[nodeCount + link] == 0;
    }

    public int failedCount() {
        return failedCount;
    }

    /** One of the failed elements, in no particular order, for {@code k} from 0 to below {@link #failedCount}. */
    public int failed(int k) {
        return failed[k];
    }

    /** Fails an element, in constant time. */
    public void fail(int element) {
        if (place[element] == 0) {
            failed[failedCount++] = element;
            place[element] = failedCount;
        }
    }

    /** Makes an element work, in constant time. */
    public void repair(int element) {
        int at = place[element];
        if (at != 0) {
            int last = failed[--failedCount];
            failed[at - 1] = last;
            place[last] = at;
            place[element] = 0;
        }
    }
}
