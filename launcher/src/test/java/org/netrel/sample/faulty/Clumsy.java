package org.netrel.sample.faulty;

import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.osgi.service.component.annotations.Component;

/** An estimator that throws when it is asked for a plan. */
@Component
public final class Clumsy implements Estimator {
    @Override
    public String id() {
        return "clumsy";
    }

    @Override
    public String description() {
        return "Throws.";
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        throw new IllegalStateException("tripped");
    }
}
