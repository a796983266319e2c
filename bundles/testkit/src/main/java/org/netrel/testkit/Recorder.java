package org.netrel.testkit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;

/** Keeps every estimate that a run publishes. */
public final class Recorder implements Monitor {
    private final List<Estimate> estimates = new CopyOnWriteArrayList<>();

    /** Starts a run that reports here, from alternating names and values of arguments. */
    public Run start(String... arguments) {
        return Run.start(Arguments.of(arguments), Plugins.of(), this);
    }

    @Override
    public void estimate(Estimate estimate) {
        estimates.add(estimate);
    }

    public List<Estimate> estimates() {
        return estimates;
    }

    /** Fails unless something was published, every interval held the truth, and none was wider than the one before. */
    public void assertTightensAround(Estimate truth) {
        if (estimates.isEmpty()) {
            throw new AssertionError("Nothing was published");
        }
        Interval before = Estimate.unknown(truth.scale()).value();
        double slack = 1e-12 * truth.scale().span();
        for (Estimate estimate : estimates) {
            Agreement.assertHolds(estimate, truth);
            Interval now = estimate.value();
            if (now.lower() < before.lower() - slack || now.upper() > before.upper() + slack) {
                throw new AssertionError(before + " widened to " + now);
            }
            before = now;
        }
    }
}
