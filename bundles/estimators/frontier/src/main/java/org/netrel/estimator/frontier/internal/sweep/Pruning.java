package org.netrel.estimator.frontier.internal.sweep;

import java.util.Arrays;

/** Chooses the heaviest states of a level in two passes, by classes of probability that are a sixteenth of an octave wide. */
public final class Pruning {
    private static final int CLASS_SHIFT = 48;
    private static final int CLASSES = (int) (Double.doubleToRawLongBits(2) >>> CLASS_SHIFT);

    /** Made on first use, since most passes never prune. */
    private int[] counts = {};

    private int heaviest;
    private int lightest = CLASSES;
    private int borderClass;
    private long roomAtBorder;

    /** Counts one state, in the first pass. */
    public void count(double mass) {
        if (counts.length == 0) {
            counts = new int[CLASSES];
        }
        int weightClass = classOf(mass);
        counts[weightClass]++;
        heaviest = Math.max(heaviest, weightClass);
        lightest = Math.min(lightest, weightClass);
    }

    /** Ends the first pass. */
    public void keepAtMost(long states) {
        roomAtBorder = states;
        for (borderClass = heaviest; borderClass > lightest && counts[borderClass] < roomAtBorder; borderClass--) {
            roomAtBorder -= counts[borderClass];
        }
        Arrays.fill(counts, Math.min(lightest, heaviest), heaviest + 1, 0);
        heaviest = 0;
        lightest = CLASSES;
    }

    /** Whether a state is kept, in the second pass. */
    public boolean keeps(double mass) {
        int weightClass = classOf(mass);
        return weightClass > borderClass || (weightClass == borderClass && roomAtBorder-- > 0);
    }

    private static int classOf(double mass) {
        return (int) (Double.doubleToRawLongBits(mass) >>> CLASS_SHIFT);
    }
}
