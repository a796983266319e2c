package org.netrel.api.estimate;

import org.netrel.api.Plugin;
import org.netrel.api.measure.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to compute a {@link Problem}. It asks for structures, never for a measure's id or class. */
@ConsumerType
public interface Estimator extends Plugin {
    /**
     * Says whether this estimator can take the problem and what that would cost. Planning should be quick next to
     * solving; whatever it prepares can be kept in the plan.
     */
    Plan plan(Problem problem, Run run);

    /** Whether it only chooses among other estimators. Such a one is the default, and is never chosen by another. */
    default boolean isStrategy() {
        return false;
    }

    /** Plans and solves in one call. */
    default Estimate estimate(Problem problem, Run run) {
        return plan(problem, run).execute(run);
    }
}
