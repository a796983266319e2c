package org.netrel.estimator.decomposition.internal;

import org.jspecify.annotations.Nullable;
import org.netrel.kernel.graph.IntList;

/**
 * A set of states, whose best has been valued. In them, the parent's variables before {@link #place} work, the one at that
 * place has failed, and the same holds of the parent's own box. Children are split off one by one, in the order of
 * {@link #variables}; what is left of the box is the states in which the first {@link #next} of those work.
 */
final class Box {
    private static final int OWN_BYTES = 128;

    final @Nullable Box parent;
    final int place;

    /** The best state's support, less what is decided, by falling risk. */
    final int[] variables;

    /** Each one's stake, as a share of the {@link #room}, rounded up. */
    final float[] stakes;

    /** No state of the box has a higher output. For a monotone function, these are the best state's. */
    final double[] ceiling;

    /** How far the sum of the outputs can fall from the ceiling. */
    final double room;

    /** The shortfall of the best state's sum. */
    final double loss;

    int next;

    /** The probability of what is left. */
    double mass;

    /** What the next child could lose, times its probability. */
    double priority;

    Box(@Nullable Box parent, int place, int[] variables, float[] stakes, double[] ceiling, double room, double loss) {
        this.parent = parent;
        this.place = place;
        this.variables = variables;
        this.stakes = stakes;
        this.ceiling = ceiling;
        this.room = room;
        this.loss = loss;
    }

    /** The chance that some variable that is left fails. */
    double chanceOfAny(Space space) {
        double any = 0;
        double none = 1;
        for (int i = next; i < variables.length; i++) {
            any += none * space.q[variables[i]];
            none *= space.p[variables[i]];
        }
        return any;
    }

    /** The expected sum of the stakes of those that fail. */
    double risk(Space space) {
        double sum = 0;
        for (int i = next; i < variables.length; i++) {
            sum += space.q[variables[i]] * stakes[i];
        }
        return sum;
    }

    /** Sets a mark on each variable that works in what is left of the box after so many children. */
    void markWorking(int children, byte[] marks, byte mark) {
        int count = children;
        for (Box box = this; box != null; count = box.place, box = box.parent) {
            for (int i = 0; i < count; i++) {
                marks[box.variables[i]] = mark;
            }
        }
    }

    /** Adds the variables that have failed throughout the box. */
    void addFailed(IntList failed) {
        for (Box box = this; box.parent != null; box = box.parent) {
            failed.add(box.parent.variables[box.place]);
        }
    }

    long bytes() {
        return OWN_BYTES + 8L * variables.length + 8L * ceiling.length;
    }
}
