package org.netrel.estimator.auto.internal;

import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;

/** An estimator's plan for the problem in hand. */
record Offer(Estimator estimator, Plan plan) {
    String id() {
        return estimator.id();
    }

    boolean samples() {
        return plan.guarantee() == Guarantee.CONFIDENCE;
    }
}
