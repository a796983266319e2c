package org.netrel.kernel.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;

/**
 * The record of a reduction. A <em>cell</em> is something that works or fails independently of the other cells in use:
 * first the problem's elements, under their own numbers, then each combination that took the place of two others.
 * Reading the entries backwards carries importance from the reduced graph to the elements.
 */
final class ReductionLog {
    /** What an entry did with its cells. */
    enum Operation {
        /** Made a cell that works if both do. */
        SERIES,
        /** Made a cell that works if either does. */
        PARALLEL,
        /** Required either to work, and made a cell that works if both do, given that. */
        THROUGH_TERMINAL,
        /** Required its one cell to work. */
        REQUIRE
    }

    /** One step of a reduction. A requirement repeats its cell in all three places. */
    record Entry(Operation operation, int first, int second, int result) {}

    private final List<Probability> cells = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final int perfect;
    private final Exposure exposure;
    private Probability required = Probability.ALWAYS_WORKS;

    ReductionLog(Problem problem) {
        perfect = problem.network().elementCount();
        exposure = new Exposure(problem);
        for (int element = 0; element < perfect; element++) {
            cells.add(problem.probability(element));
        }
        cells.add(Probability.ALWAYS_WORKS);
    }

    /** A log with the same cells and nothing required yet. */
    ReductionLog(ReductionLog original) {
        perfect = original.perfect;
        exposure = original.exposure;
        cells.addAll(original.cells);
    }

    Probability probability(int cell) {
        return cells.get(cell);
    }

    Exposure exposure() {
        return exposure;
    }

    /** An element's own cell, unless a hazard has surely taken it down. */
    int cellOf(int element) {
        return exposure.isStruck(element) ? unrecorded(Probability.ALWAYS_FAILS) : element;
    }

    int cellCount() {
        return cells.size();
    }

    List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** A cell that never fails, shared by all that need one. */
    int perfect() {
        return perfect;
    }

    /** The probability that all requirements so far are met. */
    Probability required() {
        return required;
    }

    int series(int a, int b) {
        if (probability(a).q() == 0 || probability(b).q() == 0) {
            return probability(a).q() == 0 ? b : a;
        }
        return add(Operation.SERIES, a, b, probability(a).and(probability(b)));
    }

    int parallel(int a, int b) {
        return add(Operation.PARALLEL, a, b, probability(a).or(probability(b)));
    }

    int throughTerminal(int a, int b) {
        Probability x = probability(a);
        Probability y = probability(b);
        required = required.and(x.or(y));
        double both = x.p() * y.p();
        double one = x.p() * y.q() + x.q() * y.p();
        // Both vanish only through underflow, and then the requirement has made the reliability 0.
        Probability given =
                both + one == 0 ? Probability.ALWAYS_FAILS : Probability.of(both / (both + one), one / (both + one));
        return add(Operation.THROUGH_TERMINAL, a, b, given);
    }

    void require(int cell) {
        if (probability(cell).q() > 0) {
            required = required.and(probability(cell));
            entries.add(new Entry(Operation.REQUIRE, cell, cell, cell));
        }
    }

    /** A cell that stands for others in a way that cannot be read backwards. */
    int unrecorded(Probability probability) {
        cells.add(probability);
        return cells.size() - 1;
    }

    private int add(Operation operation, int a, int b, Probability probability) {
        entries.add(new Entry(operation, a, b, cells.size()));
        cells.add(probability);
        return cells.size() - 1;
    }
}
