package org.netrel.estimator.auto.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.engine.PluginException;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.Runs;

/** What the installed estimators claim for one problem. Once one claims an exact answer at once, the rest are not asked. */
final class Offers {
    private static final double DEFAULT_SECONDS = 60;
    private static final double AT_ONCE_SECONDS = 1e-4;

    /** The share of the time after which an estimator is told to end its planning. */
    private static final double PLANNING_SHARE = 0.125;

    private final Problem problem;
    private final Iterator<Estimator> unasked;
    private final List<Offer> offers = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();
    private final double planningSeconds;

    Offers(Problem problem, Run run) {
        this.problem = problem;
        unasked = run.plugins().all(Estimator.class).iterator();
        Run clock = Runs.limited(run, DEFAULT_SECONDS);
        while (unasked.hasNext()
                && cheapestExact()
                        .filter(offer -> offer.plan().seconds() <= AT_ONCE_SECONDS)
                        .isEmpty()) {
            ask(unasked.next(), clock);
        }
        planningSeconds = clock.secondsElapsed();
    }

    /** A run that ends at the user's time limit or, with none, when the default is used up. */
    Run clock(Run run) {
        return Runs.limited(run, Math.max(1, DEFAULT_SECONDS - planningSeconds));
    }

    private void ask(Estimator estimator, Run clock) {
        if (estimator.isStrategy()) {
            return;
        }
        double deadline = clock.secondsElapsed() + PLANNING_SHARE * clock.secondsLeft();
        try {
            Plan plan = estimator.plan(problem, clock.child(clock.arguments().without(Run.TIME_LIMIT), new Monitor() {
                @Override
                public void progress(String activity, double fraction) {
                    clock.progress(estimator.id() + ": " + activity, fraction);
                }

                @Override
                public boolean isCancelled() {
                    return clock.secondsElapsed() > deadline;
                }
            }));
            plan.refusal()
                    .ifPresentOrElse(
                            refusal -> refusals.put(estimator.id(), refusal.fault()),
                            () -> offers.add(new Offer(estimator, plan)));
        } catch (PluginException e) {
            // The measure is at fault, so no other estimator could do better.
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
            refusals.put(estimator.id(), "it failed: " + reason(e));
            warnings.add(skipped(estimator.id(), e));
        }
    }

    static String skipped(String id, Throwable failure) {
        return "The estimator " + id + " failed and was skipped: " + reason(failure) + ".";
    }

    private static String reason(Throwable failure) {
        return failure instanceof NetrelException known ? known.fault() : failure.toString();
    }

    /** Every offer, after asking those that were passed over. */
    synchronized List<Offer> all(Run clock) {
        unasked.forEachRemaining(estimator -> ask(estimator, clock));
        return List.copyOf(offers);
    }

    synchronized Optional<Offer> strongest() {
        return offers.stream()
                .min(Comparator.comparing((Offer offer) -> offer.plan().guarantee())
                        .thenComparingDouble(offer -> offer.plan().seconds()));
    }

    Optional<Offer> cheapestExact() {
        return strongest().filter(offer -> offer.plan().guarantee() == Guarantee.EXACT);
    }

    Optional<Offer> mostHopeful(Run clock) {
        return all(clock).stream()
                .min(Comparator.comparingDouble(offer -> offer.plan().hopedSeconds()));
    }

    /** What a sampler claims for some samples; unlike a stopwatch, it says the same every time. */
    double secondsFor(Offer sampler, long samples, Run clock) {
        Arguments counted = Runs.withoutGoal(clock.arguments()).with(Run.SAMPLES.name(), Long.toString(samples));
        return sampler.estimator()
                .plan(problem, clock.child(counted, Monitor.NONE))
                .seconds();
    }

    Problem problem() {
        return problem;
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    String refusals() {
        return refusals.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("; "));
    }
}
