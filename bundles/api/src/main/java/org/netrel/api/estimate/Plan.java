package org.netrel.api.estimate;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;

/** An estimator's claim about one problem: a refusal with its reason, or a rough cost and the work itself. */
public final class Plan {
    private final Guarantee guarantee;
    private final double seconds;
    private final Function<Run, Estimate> work;
    private final @Nullable NetrelException refusal;
    private final double hopedSeconds;

    private Plan(
            Guarantee guarantee,
            double seconds,
            Function<Run, Estimate> work,
            @Nullable NetrelException refusal,
            double hopedSeconds) {
        this.hopedSeconds = hopedSeconds;
        this.guarantee = guarantee;
        this.seconds = seconds;
        this.work = work;
        this.refusal = refusal;
    }

    /**
     * Accepts a problem. The work publishes its estimate to the run as it improves, returns the best it has soon after
     * the run is stopped, and may be called more than once: for a short pilot, then in full.
     *
     * @param guarantee what the work gives if it is left to finish
     * @param seconds a rough time to finish, or for a sampler to reach its goal; infinite if it never would
     */
    public static Plan of(Guarantee guarantee, double seconds, Function<Run, Estimate> work) {
        return new Plan(guarantee, seconds, work, null, Double.POSITIVE_INFINITY);
    }

    /** Refuses a kind of problem. The reason is a clause such as "it needs a monotone measure". */
    public static Plan unsuitable(String reason) {
        return refused(new InputException(reason, ""));
    }

    /** Refuses a problem for its size. The reason is a clause that gives the size and the limit. */
    public static Plan tooLarge(String reason) {
        return refused(new LimitException(reason, ""));
    }

    private static Plan refused(NetrelException refusal) {
        Function<Run, Estimate> refuse = run -> {
            throw refusal;
        };
        return new Plan(Guarantee.HEURISTIC, Double.POSITIVE_INFINITY, refuse, refusal, Double.POSITIVE_INFINITY);
    }

    /**
     * This plan, from a method that is often far quicker than it can promise, as one is that leaves out improbable states. A
     * strategy gives it a moment before it settles for less.
     *
     * @param luckySeconds a rough time to an exact answer or tight bounds, if all goes well
     */
    public Plan hoping(double luckySeconds) {
        return new Plan(guarantee, seconds, work, refusal, luckySeconds);
    }

    /** The time that was given to {@link #hoping}; else infinite. */
    public double hopedSeconds() {
        return hopedSeconds;
    }

    /** Why the estimator will not take the problem; empty if it will. */
    public Optional<NetrelException> refusal() {
        return Optional.ofNullable(refusal);
    }

    public Guarantee guarantee() {
        return guarantee;
    }

    public double seconds() {
        return seconds;
    }

    /**
     * Does the work.
     *
     * @throws NetrelException the refusal, if this plan is one
     */
    public Estimate execute(Run run) {
        run.beginProblem();
        return work.apply(run);
    }
}
