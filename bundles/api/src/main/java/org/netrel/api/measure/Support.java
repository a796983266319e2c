package org.netrel.api.measure;

import org.netrel.api.network.Network;

/**
 * The working elements that a state's value rests on, such as those that a flow uses: while they all work, no further
 * failure changes any output. Not thread-safe.
 *
 * <p>A monotone function may give each a <em>stake</em>, such as the flow through it. Whichever of the elements fail, the
 * outputs' sum must fall by no more than the sum of their stakes. Small stakes make bounds narrow and samples few.
 */
public final class Support {
    private final double[] stakes;
    private final int[] elements;
    private int size;

    /** An empty support. */
    public Support(Network network) {
        stakes = new double[network.elementCount()];
        elements = new int[stakes.length];
    }

    /** Adds an element whose failure may lose everything. */
    public void add(int element) {
        add(element, Double.POSITIVE_INFINITY);
    }

    /** Adds to an element's stake. A stake of 0 adds nothing. */
    public void add(int element, double stake) {
        if (stake > 0) {
            if (stakes[element] == 0) {
                elements[size++] = element;
            }
            stakes[element] += stake;
        } else if (stake != 0) {
            throw new IllegalArgumentException("A stake is 0 or more, not " + stake);
        }
    }

    public int size() {
        return size;
    }

    /** One of the elements, in the order of their adding, for {@code k} from 0 to below {@link #size}. */
    public int element(int k) {
        return elements[k];
    }

    /** An element's stake; 0 if the value does not rest on it. */
    public double stake(int element) {
        return stakes[element];
    }

    public void clear() {
        while (size > 0) {
            stakes[elements[--size]] = 0;
        }
    }
}
