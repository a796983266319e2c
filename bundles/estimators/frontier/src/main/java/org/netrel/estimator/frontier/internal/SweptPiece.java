package org.netrel.estimator.frontier.internal;

import org.netrel.api.estimate.Run;
import org.netrel.estimator.frontier.internal.recurrence.Recurrence;
import org.netrel.estimator.frontier.internal.recurrence.Schedule;
import org.netrel.estimator.frontier.internal.sweep.Mass;
import org.netrel.estimator.frontier.internal.sweep.Sweep;

/** A yes-or-no event whose probability one forward sweep gives. */
final class SweptPiece implements Piece {
    private final Schedule schedule;
    private final Recurrence recurrence;
    private Mass mass = Mass.UNKNOWN;

    SweptPiece(Schedule schedule, Recurrence recurrence) {
        this.schedule = schedule;
        this.recurrence = recurrence;
    }

    Mass mass() {
        return mass;
    }

    @Override
    public int width() {
        return schedule.width();
    }

    @Override
    public double work(long mostStates) {
        return Piece.statesOf(schedule, mostStates) * recurrence.words();
    }

    @Override
    public long statesFitting(long bytes) {
        return Sweep.statesFitting(recurrence, bytes);
    }

    @Override
    public void refine(long mostStates, Run run) {
        mass = mass.better(Sweep.run(schedule.steps(), recurrence, mostStates, run));
    }

    @Override
    public boolean isExact() {
        return mass.exact();
    }
}
