package org.netrel.estimator.conditioning.internal;

import java.util.ArrayList;
import java.util.List;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;

/** Solves a division's cases until the run is satisfied or stopped. A later call goes on where the last one ended. */
final class Mixture {
    private static final int BYTES_PER_BOX = 120;

    private final Division division;
    private final Cases cases;
    private final Tally tally;

    /** The cases that a stop cut short. */
    private List<Cases.Case> unfinished = List.of();

    private long done;

    Mixture(Division division) {
        this.division = division;
        cases = new Cases(division.sets);
        tally = new Tally(division.problem.function());
    }

    synchronized Estimate solve(Run run) {
        Estimate known = known();
        run.publish(known);
        long nextReview = 0;
        boolean memoryIsFull = false;
        while (known.guarantee() != Guarantee.EXACT && !run.isStopped() && !memoryIsFull) {
            List<Cases.Case> batch = unfinished.isEmpty() ? cases.next(division.batchSize(done)) : unfinished;
            if (batch.isEmpty()) {
                break;
            }
            solve(batch, run);
            memoryIsFull = (long) BYTES_PER_BOX * cases.size() > run.memoryLimit();
            // Summing what is left takes as long as there are boxes.
            if (done >= nextReview) {
                nextReview = done + done / 16;
                known = known();
                run.publish(known);
                run.progress("conditioning on hazards", done / division.caseCount());
            }
        }
        known = known().withExplanation(division.explanation(done));
        run.publish(known);
        return run.isSatisfiedBy(known) || run.isCancelled()
                ? known
                : known.withWarning("Not all cases of the hazards were solved within the "
                        + (memoryIsFull ? "memory" : "time") + " limit, so these are certain bounds.");
    }

    private void solve(List<Cases.Case> batch, Run run) {
        List<Estimate> found = Division.each(
                batch,
                each -> run.isStopped()
                        ? Estimate.unknown(division.problem.scale())
                        : division.solve(division.problemOf(each), run),
                run);
        boolean stopped = run.isStopped();
        unfinished = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            if (stopped && found.get(i).guarantee() != Guarantee.EXACT) {
                unfinished.add(batch.get(i));
            } else {
                tally.add(found.get(i), batch.get(i).probability());
                done++;
            }
        }
    }

    private Estimate known() {
        return tally.estimate(cases.rest()
                + unfinished.stream().mapToDouble(Cases.Case::probability).sum());
    }
}
