package org.netrel.estimator.frontier.internal;

import java.util.List;
import java.util.function.Supplier;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Run;
import org.netrel.kernel.run.Runs;

/**
 * Solves pieces in rounds that keep ever more states, so that there are bounds to show at any time. Where an exact
 * answer looks within reach, it goes for it after a few cheap rounds.
 */
final class IterativeWidening {
    private static final double SECONDS_PER_STATE = 2e-8;
    private static final long FIRST_STATES = 64;
    private static final int GROWTH = 4;

    /** The share of the exact work that a round may cost; more where bounds might already meet the user's goal. */
    private static final double ROUND_SHARE = 1.0 / 50;

    private static final double ROUND_SHARE_WITH_GOAL = 1.0 / 4;

    /** Below this much work, bounds would come no sooner than the answer. */
    private static final double SMALL_WORK = 1e6;

    /** About half a second. */
    private static final double BRIEF_WORK = 2.5e7;

    /** The failures to expect among as many elements as the frontier is wide, up to which they count as rare. */
    private static final double RARE_FAILURES = 0.25;

    private static final long LUCKY_STATES = 1024;

    /** How many times too high the forecast for a sparse graph can be. */
    private static final double OVERESTIMATE = 100;

    private final List<Piece> pieces;
    private final Supplier<Estimate> answer;
    private Estimate known;
    private long statesTried;

    IterativeWidening(List<Piece> pieces, Supplier<Estimate> answer) {
        this.pieces = pieces;
        this.answer = answer;
        known = answer.get();
    }

    /** The time foreseen for an exact answer; infinite if it would not fit the memory. */
    double seconds(Run run) {
        long memory = run.memoryLimit();
        for (Piece piece : pieces) {
            if (piece.work(piece.statesFitting(memory)) < piece.work(Long.MAX_VALUE) / 2) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return work(Long.MAX_VALUE) * SECONDS_PER_STATE;
    }

    /** Where failures near the frontier are rare, a few thousand states hold nearly all the probability. Else a forecast may be high. */
    double luckySeconds(double meanFailure) {
        return (width() * meanFailure <= RARE_FAILURES ? work(LUCKY_STATES) : work(Long.MAX_VALUE) / OVERESTIMATE)
                * SECONDS_PER_STATE;
    }

    private int width() {
        return pieces.stream().mapToInt(Piece::width).max().orElse(0);
    }

    private double work(long mostStates) {
        double work = 0;
        for (Piece piece : pieces) {
            work += piece.isExact() ? 0 : piece.work(mostStates);
        }
        return work;
    }

    /** Refines the answer; a later call goes on where this one stopped. */
    synchronized Estimate solve(Run run) {
        run.publish(known);
        double exactWork = work(Long.MAX_VALUE);
        boolean exactInReach = seconds(run) < run.secondsLeft() / 2;
        double mostRoundWork = mostRoundWork(exactWork, run);
        long states = Math.max(FIRST_STATES, GROWTH * statesTried);
        boolean memoryIsFull = false;
        while (!isExact() && !memoryIsFull && !run.isStopped()) {
            if (exactInReach && work(states) > mostRoundWork) {
                // The forecast may be far too low, so half the time is kept for bounds.
                exactInReach = false;
                Run firstHalf =
                        run.child(Runs.within(run.arguments(), run.secondsLeft() / 2), Runs.showingProgress(run));
                memoryIsFull = round(Long.MAX_VALUE, firstHalf, run);
                continue;
            }
            double started = run.secondsElapsed();
            memoryIsFull = round(states, run, run);
            statesTried = run.isStopped() ? statesTried : states;
            double affordable = 0.8 * run.secondsLeft() / (run.secondsElapsed() - started);
            if (affordable < 1.25) {
                break;
            }
            // A last round that uses the time left is worth more than two that share it.
            states = (long) (states * (affordable < 2 * GROWTH ? affordable : GROWTH));
        }
        return explained(run, memoryIsFull);
    }

    private double mostRoundWork(double exactWork, Run run) {
        if (exactWork < SMALL_WORK) {
            return 0;
        }
        if (run.hasGoal()) {
            return exactWork * ROUND_SHARE_WITH_GOAL;
        }
        // A first round shows what is negligible; more only give bounds to watch.
        return exactWork < BRIEF_WORK ? Math.min(exactWork * ROUND_SHARE, work(FIRST_STATES)) : exactWork * ROUND_SHARE;
    }

    private boolean isExact() {
        return pieces.stream().allMatch(Piece::isExact);
    }

    /** Refines the open pieces, and says whether they all ran to the end with as many states as memory allows. */
    private boolean round(long states, Run round, Run run) {
        long memory = run.memoryLimit();
        boolean memoryIsFull = true;
        for (Piece piece : pieces) {
            if (!piece.isExact() && !round.isStopped()) {
                long fitting = piece.statesFitting(memory);
                boolean heapSufficed = refine(piece, Math.min(states, fitting), round);
                boolean couldUseMore = heapSufficed && !piece.isExact() && states < fitting;
                memoryIsFull &= !couldUseMore;
            }
        }
        memoryIsFull &= !round.isStopped();
        known = answer.get().intersect(known);
        run.publish(known);
        return memoryIsFull;
    }

    /** False if the heap ran out, which other work in the same process can bring about within this run's limit. */
    private static boolean refine(Piece piece, long states, Run run) {
        try {
            piece.refine(states, run);
            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    private Estimate explained(Run run, boolean memoryIsFull) {
        int width = width();
        Estimate estimate = known.withExplanation(pieces.isEmpty() ? "reductions alone" : "width " + width);
        if (run.isSatisfiedBy(estimate) || run.isCancelled()) {
            return estimate;
        }
        return estimate.withWarning("A frontier of " + width + " nodes was too wide for an exact answer within the "
                + (memoryIsFull ? "memory limit" : "time limit") + ", so these are certain bounds.");
    }
}
