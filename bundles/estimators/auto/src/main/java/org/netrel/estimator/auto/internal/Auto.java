package org.netrel.estimator.auto.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.osgi.service.component.annotations.Component;

/** Chooses the estimator that claims the strongest guarantee at the least cost, and says why. */
@Component
public final class Auto implements Estimator {
    private static final String DEFAULT_TIME_LIMIT = "60s";

    private record Offer(String id, Plan plan) {}

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "Chooses among the installed estimators by their own claims. Stops after 60 s unless told otherwise.";
    }

    @Override
    public boolean isStrategy() {
        return true;
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        Run planning = limited(run);
        List<Offer> offers = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Estimator estimator : run.plugins().all(Estimator.class)) {
            if (!estimator.isStrategy()) {
                Plan plan = estimator.plan(problem, planning);
                plan.refusal()
                        .ifPresentOrElse(
                                refusal -> refusals.add(estimator.id() + ": " + refusal.fault()),
                                () -> offers.add(new Offer(estimator.id(), plan)));
            }
        }
        if (offers.isEmpty()) {
            return Plan.tooLarge("no installed estimator takes it (" + String.join("; ", refusals) + ")");
        }
        Offer best = Collections.min(
                offers,
                Comparator.comparing((Offer offer) -> offer.plan.guarantee())
                        .thenComparingDouble(offer -> offer.plan.seconds()));
        String why = offers.size() == 1
                ? "the only estimator that takes this problem"
                : "the cheapest of the strongest claims";
        return Plan.of(best.plan.guarantee(), best.plan.seconds(), work -> {
            Estimate estimate = best.plan.execute(limited(work));
            return estimate.withEstimator(best.id)
                    .withExplanation(
                            why + estimate.explanation().map(how -> "; " + how).orElse(""));
        });
    }

    private static Run limited(Run run) {
        if (run.arguments().has(Run.TIME_LIMIT)) {
            return run;
        }
        return run.child(run.arguments().with(Run.TIME_LIMIT.name(), DEFAULT_TIME_LIMIT), new Monitor() {
            @Override
            public void estimate(Estimate estimate) {
                run.publish(estimate);
            }

            @Override
            public void progress(String activity, double fraction) {
                run.progress(activity, fraction);
            }
        });
    }
}
