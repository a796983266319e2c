package org.netrel.estimator.conditioning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.engine.PluginException;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Runs;

/** A choice of the hazards to condition on. The others stay in each case's problem, for its estimator to carry. */
final class Division {
    /**
     * Hazards of which at most one strikes; a single one, if it is independent.
     *
     * @param chances each one's chance if none before it has struck
     */
    record Chain(int[] hazards, Probability[] chances) {}

    /** A hazard with more members than this is conditioned on, where not all can be carried. */
    private static final int MOST_LOCAL_MEMBERS = 8;

    /** Building and planning a case, which no estimator's claim includes. */
    private static final double SECONDS_PER_ELEMENT = 3e-6;

    private static final int MOST_AT_ONCE = 4096;
    private static final double LONGEST_EXACT_SECONDS = 30;

    final Problem problem;
    final CommonCauses causes;
    final List<Chain> sets = new ArrayList<>();

    /** The problem of a case in which none of the sets strikes. */
    private final Problem calm;

    /** For each element of a case's problem, its number in the whole. */
    private final int[] wholeOf;

    /** How many elements a case has before the plain problem's links, beyond the plain problem's nodes. */
    private final int carriedCount;

    private final int plainNodes;
    private @Nullable Estimator solver;
    private double secondsEach = Double.POSITIVE_INFINITY;

    private Division(Problem problem, CommonCauses causes, int mostCarriedMembers) {
        this.problem = problem;
        this.causes = causes;
        causes.exclusiveSets().forEach(this::condition);
        IntList carried = new IntList();
        for (int hazard = 0; hazard < causes.count(); hazard++) {
            if (causes.exclusiveSetOf(hazard) >= 0) {
                continue;
            }
            if (causes.members(hazard).length <= mostCarriedMembers) {
                carried.add(hazard);
            } else {
                condition(new int[] {hazard});
            }
        }
        sets.sort(Comparator.comparingDouble(set -> -Arrays.stream(set.chances)
                .reduce(Probability::and)
                .orElseThrow()
                .q()));
        calm = causes.keeping(problem, carried.toArray());
        carriedCount = carried.size();
        plainNodes = problem.network().nodeCount() - causes.count();
        wholeOf = new int[calm.network().elementCount()];
        Arrays.setAll(
                wholeOf,
                element -> element < plainNodes
                        ? element
                        : element < plainNodes + carriedCount
                                ? causes.element(carried.get(element - plainNodes))
                                : causes.fromPlain(element - carriedCount));
    }

    private void condition(int[] hazards) {
        sets.add(new Chain(
                hazards,
                Arrays.stream(hazards)
                        .mapToObj(hazard -> problem.probability(causes.element(hazard)))
                        .toArray(Probability[]::new)));
    }

    /** For a problem with hazards, the cheapest of a few divisions; empty if no exact method takes the cases of any. */
    static Optional<Division> best(Problem problem, Run run) {
        CommonCauses causes = CommonCauses.of(problem).orElseThrow();
        List<Division> tried = new ArrayList<>();
        for (int mostMembers : new int[] {-1, MOST_LOCAL_MEMBERS, Integer.MAX_VALUE}) {
            Division division = new Division(problem, causes, mostMembers);
            // With nothing to condition on, the other estimators take the problem themselves.
            if (!division.sets.isEmpty()
                    && tried.stream().noneMatch(other -> other.sets.size() == division.sets.size())) {
                division.chooseSolver(division.calm, run);
                tried.add(division);
            }
        }
        tried.removeIf(division -> division.solver == null);
        return tried.stream()
                .min(Comparator.comparingDouble(division -> division.seconds(run)))
                .filter(division -> division.seconds(run) <= LONGEST_EXACT_SECONDS)
                .or(() -> tried.stream().min(Comparator.comparingDouble(Division::secondsForPairs)));
    }

    private void chooseSolver(Problem typical, Run run) {
        cheapest(typical, run).ifPresent(offer -> {
            solver = offer.estimator;
            secondsEach = offer.plan.seconds()
                    + SECONDS_PER_ELEMENT * typical.network().elementCount();
        });
    }

    private record Offer(Estimator estimator, Plan plan) {}

    /** The estimators that may solve a case. */
    static Stream<Estimator> others(Run run) {
        return run.plugins().all(Estimator.class).stream()
                .filter(estimator -> !estimator.isStrategy() && !(estimator instanceof Conditioning));
    }

    private static Optional<Offer> cheapest(Problem problem, Run run) {
        return others(run)
                .flatMap(estimator -> offer(estimator, problem, run).stream())
                .min(Comparator.comparingDouble(offer -> offer.plan.seconds()));
    }

    private static Optional<Offer> offer(Estimator estimator, Problem problem, Run run) {
        try {
            return Optional.of(new Offer(estimator, estimator.plan(problem, alone(run))))
                    .filter(offer -> offer.plan.refusal().isEmpty() && offer.plan.guarantee() == Guarantee.EXACT);
        } catch (PluginException e) {
            // The measure is at fault, so no other estimator could do better.
            throw e;
        } catch (RuntimeException | LinkageError e) {
            // The others may serve, and a strategy tells the user of an estimator that fails.
            return Optional.empty();
        }
    }

    /** A run for one case, on one thread and to its end. */
    static Run alone(Run run) {
        return run.child(Runs.withoutGoal(run.arguments()).with(Run.THREADS.name(), "1"), Monitor.NONE);
    }

    /** How many cases can happen. */
    double caseCount() {
        return sets.stream().mapToDouble(Division::outcomes).reduce(1, (a, b) -> a * b);
    }

    private static double outcomes(Chain set) {
        int count = 0;
        for (Probability chance : set.chances) {
            count += chance.q() > 0 ? 1 : 0;
            if (chance.p() == 0) {
                return count;
            }
        }
        return count + 1.0;
    }

    /** The time for all cases; it may be infinite. */
    double seconds(Run run) {
        return caseCount()
                * secondsEach
                / Math.min(run.threads(), Runtime.getRuntime().availableProcessors());
    }

    /** The time for the cases with up to two strikes, after which bounds begin to tell. */
    private double secondsForPairs() {
        double singles = sets.stream().mapToDouble(set -> outcomes(set) - 1).sum();
        return (1 + singles + singles * singles / 2) * secondsEach;
    }

    Estimator solver() {
        return Objects.requireNonNull(solver);
    }

    Problem problemOf(Cases.Case given) {
        BitSet down = new BitSet();
        for (int hazard : given.struck()) {
            Arrays.stream(causes.members(hazard))
                    .forEach(plain -> down.set(plain < plainNodes ? plain : plain + carriedCount));
        }
        return calm.withEach(element -> down.get(element) ? Probability.ALWAYS_FAILS : calm.probability(element));
    }

    /** The number in the whole problem of an element of a case's. */
    int wholeOf(int element) {
        return wholeOf[element];
    }

    /** A case's answer. A source that is struck can cost it the structure that the usual estimator needs. */
    Estimate solve(Problem own, Run run) {
        return offer(solver(), own, run)
                .or(() -> cheapest(own, run))
                .map(offer -> offer.plan.execute(alone(run)))
                .orElse(Estimate.unknown(own.scale()));
    }

    /** Does some work on each case, on all threads, and gives the results in order. */
    static <T> List<T> each(List<Cases.Case> cases, Function<Cases.Case, T> work, Run run) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(cases.size());
        Parallel.forEach(
                run.threads(), cases.size(), (worker, number) -> results.set(number, work.apply(cases.get(number))));
        return IntStream.range(0, cases.size()).mapToObj(results::get).toList();
    }

    /** Does some work on every case, hands the results on in order, and returns how many there were. */
    <T> long forEachCase(Function<Cases.Case, T> work, BiConsumer<Cases.Case, T> taker, Run run) {
        Cases cases = new Cases(sets);
        long done = 0;
        for (List<Cases.Case> batch = cases.next(batchSize(0)); !batch.isEmpty(); batch = cases.next(batchSize(done))) {
            run.progress("conditioning on hazards", done / caseCount());
            List<T> results = each(batch, work, run);
            for (int i = 0; i < batch.size(); i++) {
                taker.accept(batch.get(i), results.get(i));
            }
            done += batch.size();
        }
        return done;
    }

    /** How many cases to take at once: a tenth of a second's worth, and no more than so far, so that early bounds come early. */
    int batchSize(long done) {
        return (int) Math.max(2, Math.min((double) Math.min(done, MOST_AT_ONCE), 0.1 / secondsEach));
    }

    String explanation(long cases) {
        int hazards = sets.stream().mapToInt(set -> set.hazards.length).sum();
        return cases + (cases == 1 ? " case" : " cases") + " of " + hazards + (hazards == 1 ? " hazard" : " hazards")
                + ", by " + solver().id();
    }
}
