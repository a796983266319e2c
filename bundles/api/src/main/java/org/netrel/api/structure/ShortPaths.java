package org.netrel.api.structure;

import org.netrel.api.measure.Structure;

/** One output: 1 if the terminals work and each pair of them has a path of few enough links, else 0. */
public final class ShortPaths implements Structure {
    private final int maxHops;
    private final int[] terminals;

    private ShortPaths(int maxHops, int[] terminals) {
        this.maxHops = maxHops;
        this.terminals = terminals;
    }

    /** For paths of at most this many links, 1 or more, between distinct terminals. */
    public static ShortPaths within(int maxHops, int... terminals) {
        return new ShortPaths(maxHops, terminals.clone());
    }

    public int maxHops() {
        return maxHops;
    }

    public int[] terminals() {
        return terminals.clone();
    }
}
