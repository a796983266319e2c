package org.netrel.estimator.frontier.internal.recurrence;

/**
 * The rule that takes a state through a step. A state is a fixed number of words, all zero at the start, and equal
 * states have equal words. Implementations are immutable.
 */
public interface Recurrence {
    /** The verdict on a state that goes on. */
    int OPEN = 0;

    /** The verdict on a state that succeeds whatever follows. */
    int SUCCESS = 1;

    /** The verdict on a state that fails whatever follows. */
    int FAILURE = 2;

    /** The words in a state. */
    int words();

    /** Gives the verdict on a state after one outcome of a step, and writes the new state if it is open. */
    int advance(Step step, int outcome, long[] source, int sourceAt, long[] target, int targetAt);

    /** The recurrence for connecting the schedule's terminals. */
    static Recurrence connecting(Schedule schedule) {
        Lanes lanes = Lanes.connecting(schedule.slotCount(), schedule.problem());
        return lanes.words == 1 ? new OneWordConnection(lanes) : new WideConnection(lanes);
    }
}
