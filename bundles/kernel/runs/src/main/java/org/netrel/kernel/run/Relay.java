package org.netrel.kernel.run;

import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;

/** An audience that stands for a run: it passes on progress and, if asked, estimates, and is cancelled with the run. */
public record Relay(Run run, boolean withEstimates) implements Monitor {
    @Override
    public void estimate(Estimate estimate) {
        if (withEstimates) {
            run.publish(estimate);
        }
    }

    @Override
    public void progress(String activity, double fraction) {
        run.progress(activity, fraction);
    }

    @Override
    public boolean isCancelled() {
        return run.isCancelled();
    }
}
