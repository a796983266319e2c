package org.netrel.estimator.enumeration.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.netrel.api.NamedPlugin;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.osgi.service.component.annotations.Component;

/**
 * Values every state of the uncertain elements. It needs nothing but the state function, which makes it the reference for
 * the other methods. The time is O(2^n) evaluations for n of them, so about 30 is the most; {@code frontier} goes much
 * further where the measure has a structure.
 */
@Component
public final class Enumeration extends NamedPlugin implements Estimator {
    private static final double SECONDS_PER_ELEMENT_VISIT = 3e-9;
    private static final double LONGEST_SECONDS = 600;
    private static final int MOST_ELEMENTS = 44;

    /** The estimate of the time is rough, so a short limit refuses only what is far beyond it. */
    private static final double MARGIN = 4;

    public Enumeration() {
        super("enumeration", "Exact, by visiting every state: any measure, up to about 30 failing elements.");
    }

    @Override
    public Plan plan(Problem problem, Run run) {
        int elements = problem.uncertainElements().length;
        double visits = problem.network().elementCount() + problem.function().outputCount();
        int cores = Math.min(run.threads(), Runtime.getRuntime().availableProcessors());
        double each =
                Math.max(visits * SECONDS_PER_ELEMENT_VISIT, problem.function().secondsPerState());
        double seconds = Math.scalb(each / cores, elements);
        double allowed = Double.isFinite(run.secondsLeft()) ? Math.max(1, MARGIN * run.secondsLeft()) : LONGEST_SECONDS;
        if (elements > MOST_ELEMENTS || seconds > allowed) {
            return Plan.tooLarge(
                    elements + " elements can fail, and their 2^" + elements + " states are too many to visit"
                            + (elements > MOST_ELEMENTS ? "" : " in time (about " + Math.round(seconds) + " s)"));
        }
        return Plan.of(Guarantee.EXACT, seconds, work -> new StateWalk(problem).solve(work, () -> null));
    }

    @Override
    public Set<Shortcut> shortcuts() {
        return Set.of(Shortcut.SENSITIVITIES, Shortcut.STATE_COUNTS);
    }

    @Override
    public Optional<Sensitivities> sensitivities(Problem problem, Run run) {
        if (problem.function().combination() != StateFunction.Combination.SUM
                || plan(problem, run).refusal().isPresent()) {
            return Optional.empty();
        }
        return StateTable.sensitivities(problem, run);
    }

    @Override
    public Optional<List<BigInteger>> countStates(Problem problem, Run run) {
        if (plan(problem, run).refusal().isPresent()) {
            return Optional.empty();
        }
        int elements = problem.uncertainElements().length;
        List<long[]> tallies = new CopyOnWriteArrayList<>();
        AtomicBoolean fractional = new AtomicBoolean();
        Optional<Estimate> complete = new StateWalk(problem).visitAll(run, () -> {
            long[] tally = new long[elements + 1];
            tallies.add(tally);
            return (failures, shortfall) -> {
                if (shortfall == 0) {
                    tally[elements - Long.bitCount(failures)]++;
                } else if (shortfall != 1) {
                    fractional.set(true);
                }
            };
        });
        return Optional.of(IntStream.rangeClosed(0, elements)
                        .mapToObj(working -> BigInteger.valueOf(tallies.stream()
                                .mapToLong(tally -> tally[working])
                                .sum()))
                        .toList())
                .filter(counts -> complete.isPresent() && !fractional.get());
    }
}
