package org.netrel.analysis.contingencies.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Node;
import org.netrel.kernel.run.Parallel;
import org.netrel.kernel.run.Scenarios;

/**
 * Values the failures of some elements, alone and in pairs. In general that takes an evaluation for each pair. Where the
 * value depends only on which nodes reach each other, a link is tried with another element only if its failure would split
 * something further, which {@link CycleLabels} tell.
 */
final class ContingencySearch {
    /** The most that are kept; all are counted. */
    static final int MOST_KEPT = 100_000;

    /** Losses below this share of the scale are the rounding of sums. */
    private static final double ROUNDING = 1e-11;

    private static final int FIRSTS_AT_ONCE = 64;
    private static final MathContext DIGITS = new MathContext(12);

    /** One element or two, the measure's fall when they fail, and the product of their probabilities of failing or NaN. */
    record Contingency(int[] elements, double loss, double probability) {}

    private static final Comparator<Contingency> GREATEST_FIRST = Comparator.comparingDouble(
                    (Contingency each) -> -each.loss())
            .thenComparingDouble(each -> -each.probability())
            .thenComparingInt(each -> each.elements().length)
            .thenComparing(Contingency::elements, Arrays::compare);

    private final Problem problem;
    private final int[] elements;
    private final IntToDoubleFunction failing;
    private final Scenarios scenarios;
    private final Optional<CommonCauses> causes;
    private final Run run;
    private final Valuer[] valuers;
    private final double intact;
    private final double[] singleLosses;
    private final double rounding;
    private final List<Contingency> kept = new ArrayList<>();
    private final long[] harmful = new long[2];
    private final LongAdder evaluations = new LongAdder();
    private volatile boolean cutShort;
    private boolean singlesDone;

    /** The elements are the problem's uncertain ones; {@code failing} gives their own q, or NaN, and the scenarios say which never fail together. */
    ContingencySearch(Problem problem, IntToDoubleFunction failing, Scenarios scenarios, Run run) {
        this.scenarios = scenarios;
        causes = CommonCauses.of(problem);
        this.problem = problem;
        this.failing = failing;
        this.run = run;
        elements = problem.uncertainElements();
        valuers = Stream.generate(Valuer::new).limit(run.threads()).toArray(Valuer[]::new);
        intact = valuers[0].value();
        singleLosses = new double[elements.length];
        rounding = ROUNDING * problem.scale().span();
    }

    void search(int order) {
        forEachFirst("failing each element", (valuer, first) -> {
            singleLosses[first] = valuer.loss(elements[first], elements[first]);
            return singleLosses[first] > rounding
                    ? List.of(contingency(singleLosses[first], elements[first]))
                    : List.of();
        });
        singlesDone = !cutShort;
        if (order > 1) {
            long[] labels = splitsAloneMatter() ? valuers[0].labelsWithout() : null;
            forEachFirst("failing each pair", (valuer, first) -> pairsOf(valuer, first, labels));
        }
        trim();
    }

    private boolean splitsAloneMatter() {
        StateFunction plain =
                causes.map(each -> each.marginal(problem)).orElse(problem).function();
        return plain.isMonotone()
                && plain.dependsOnlyOnComponents()
                && problem.network().nodes().stream().allMatch(Node::isRelay);
    }

    private void forEachFirst(String activity, BiFunction<Valuer, Integer, List<Contingency>> work) {
        for (int done = 0; done < elements.length && !isOver(); done += FIRSTS_AT_ONCE) {
            int start = done;
            run.progress(activity, (double) done / elements.length);
            Parallel.forEach(valuers.length, Math.min(FIRSTS_AT_ONCE, elements.length - done), (worker, task) -> {
                if (!isOver()) {
                    keep(work.apply(valuers[worker], start + task));
                }
            });
        }
    }

    /** Asked before work that is due, so a yes means that the search is incomplete. */
    private boolean isOver() {
        cutShort = cutShort || run.isStopped();
        return cutShort;
    }

    /** The harmful pairs of an element with those after it. Nodes and hazards come first, so only links follow a link. */
    private List<Contingency> pairsOf(Valuer valuer, int first, long @Nullable [] intactLabels) {
        int nodes = problem.network().nodeCount();
        int element = elements[first];
        long[] labels = intactLabels != null && element < nodes ? valuer.labelsWithout(element) : intactLabels;
        long splitting = labels == null || element < nodes ? 0 : labels[element - nodes];
        List<Contingency> found = new ArrayList<>();
        for (int second = first + 1; second < elements.length; second++) {
            int other = elements[second];
            if ((labels == null || other < nodes || labels[other - nodes] == splitting)
                    && !scenarios.exclude(element, other)) {
                if (isOver()) {
                    break;
                }
                double loss = valuer.loss(element, other);
                if (loss > singleLosses[first] + singleLosses[second] + rounding && loss > rounding) {
                    found.add(contingency(loss, element, other));
                }
            }
        }
        return found;
    }

    private Contingency contingency(double loss, int... failed) {
        // Rounded, so that equal losses tie whatever order their terms were added in.
        return new Contingency(
                failed,
                BigDecimal.valueOf(loss).round(DIGITS).doubleValue(),
                Arrays.stream(failed).mapToDouble(failing).reduce(1, (a, b) -> a * b));
    }

    private synchronized void keep(List<Contingency> found) {
        found.forEach(each -> harmful[each.elements().length - 1]++);
        kept.addAll(found);
        if (kept.size() > 2 * MOST_KEPT) {
            trim();
        }
    }

    private void trim() {
        kept.sort(GREATEST_FIRST);
        kept.subList(Math.min(kept.size(), MOST_KEPT), kept.size()).clear();
    }

    /** The greatest loss first. */
    List<Contingency> contingencies() {
        return kept;
    }

    /** How many of one element, or of two, are harmful. */
    long harmful(int size) {
        return harmful[size - 1];
    }

    /** The value with nothing failed. */
    double intact() {
        return intact;
    }

    int elementCount() {
        return elements.length;
    }

    long evaluations() {
        return evaluations.sum();
    }

    boolean triedAllSingles() {
        return singlesDone;
    }

    boolean wasCutShort() {
        return cutShort;
    }

    /** One thread's state and scratch space. */
    private final class Valuer {
        private final State state = problem.bestState();
        private final Evaluator evaluator = problem.function().newEvaluator();
        private final double[] outputs = new double[problem.function().outputCount()];
        private @Nullable CycleLabels cycles;

        double value() {
            evaluator.evaluate(state, outputs);
            boolean sum = problem.function().combination() == StateFunction.Combination.SUM;
            double value = outputs[0];
            for (int i = 1; i < outputs.length; i++) {
                value = sum ? value + outputs[i] : Math.min(value, outputs[i]);
            }
            return value;
        }

        double loss(int element, int other) {
            evaluations.increment();
            state.fail(element);
            state.fail(other);
            double value = value();
            state.repair(other);
            state.repair(element);
            return intact - value;
        }

        /** The labels while some nodes or hazards have failed, in a new array. */
        long[] labelsWithout(int... nodes) {
            cycles = cycles == null ? new CycleLabels(problem.network()) : cycles;
            State spread = problem.bestState();
            Arrays.stream(nodes).forEach(spread::fail);
            causes.ifPresent(each -> IntStream.range(0, each.count())
                    .filter(hazard -> !spread.works(each.element(hazard)))
                    .flatMap(hazard -> Arrays.stream(each.members(hazard)))
                    .forEach(member -> spread.fail(each.fromPlain(member))));
            return cycles.of(spread).clone();
        }
    }
}
