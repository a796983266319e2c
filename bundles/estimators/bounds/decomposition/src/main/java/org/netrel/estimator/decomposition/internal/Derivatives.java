package org.netrel.estimator.decomposition.internal;

import java.util.Arrays;
import java.util.Optional;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.statistics.Intervals;

/**
 * Every element's sensitivity from one tree. The expected loss is the sum, over the boxes, of a box's probability times what
 * its best state loses beyond its parent's, plus what is undecided. Each term is a product, which is easily conditioned on
 * an element, and the undecided rest is bounded by the stakes.
 */
final class Derivatives implements BoxTree.Listener {
    private static final byte FREE = 0;
    private static final byte WORKS = 1;
    private static final byte FAILED = 2;

    /** The widths of the Birnbaum importances beside their values, weighted by q: what is aimed at, and what will do. */
    private static final double AIM = 0.005;

    private static final double ENOUGH = 0.1;
    private static final double LEAST_SECONDS = 0.2;
    private static final double MOST_SECONDS = 4;

    /** The rounding of a sum, relative to its terms. */
    private static final double NOISE = 1e-14;

    private static final double WANTED_PRECISION = 1e-7;

    /** For each element, sums over the boxes in which it is free, works and has failed, conditioned on that. */
    private record Sums(double[] free, double[] working, double[] failed) {
        Sums(int elements) {
            this(new double[elements], new double[elements], new double[elements]);
        }
    }

    private final Space space;
    private final Sums known;
    private final byte[] marks;
    private final IntList failed = new IntList();

    Derivatives(Space space) {
        this.space = space;
        known = new Sums(space.q.length);
        marks = new byte[space.q.length];
    }

    /** Exact or narrow; empty as soon as that seems out of reach. */
    static Optional<Sensitivities> of(Space space, boolean toTheEnd, Run run) {
        Derivatives derivatives = new Derivatives(space);
        BoxTree tree = new BoxTree(space, derivatives);
        for (double before = Double.POSITIVE_INFINITY; ; ) {
            long wanted = toTheEnd
                    ? Long.MAX_VALUE
                    : (long) Math.max(2.0 * tree.size(), LEAST_SECONDS / 2 / space.secondsPerBox());
            run.progress("splitting the states", 0);
            tree.grow(wanted, run, run::isStopped);
            Sensitivities found = derivatives.bounds(tree);
            double width = derivatives.width(found);
            double work = tree.size() * space.secondsPerBox();
            double doublingsLeft = Math.floor(Math.log(MOST_SECONDS / work) / Math.log(2));
            // Bounds narrow by fits and starts, so the last doubling's gain is taken twice over.
            boolean hopeful = doublingsLeft >= 1 && width * Math.pow(width / before, 2 * doublingsLeft) <= ENOUGH;
            if (width <= AIM || !hopeful || !tree.canGrow(run) || run.isStopped()) {
                return tree.open().isEmpty() || width <= ENOUGH ? Optional.of(found) : Optional.empty();
            }
            before = width;
        }
    }

    @Override
    public void opened(Box box, double mass) {
        double further = box.loss - (box.parent == null ? 0 : box.parent.loss);
        if (further != 0) {
            mark(box);
            spread(mass * further, known);
        }
    }

    private void mark(Box box) {
        Arrays.fill(marks, FREE);
        box.markWorking(box.next, marks, WORKS);
        box.addFailed(failed);
        while (!failed.isEmpty()) {
            marks[failed.pop()] = FAILED;
        }
    }

    private void spread(double term, Sums sums) {
        for (int element : space.uncertain) {
            switch (marks[element]) {
                case WORKS -> sums.working[element] += term / space.p[element];
                case FAILED -> sums.failed[element] += term / space.q[element];
                default -> sums.free[element] += term;
            }
        }
    }

    Sensitivities bounds(BoxTree tree) {
        Sums more = new Sums(marks.length);
        Sums less = new Sums(marks.length);
        for (Box box : tree.open()) {
            double open = box.mass * Math.min(box.chanceOfAny(space), box.risk(space));
            // Only if the function is not monotone can a further failure win back what the best state loses.
            double gain = space.function.isMonotone() ? 0 : box.loss;
            mark(box);
            spread(open * (box.room - gain), more);
            spread(open * gain, less);
            for (int i = box.next; i < box.variables.length; i++) {
                more.failed[box.variables[i]] += box.mass * box.stakes[i] * (box.room - gain);
                less.failed[box.variables[i]] += box.mass * gain;
            }
        }
        return new Sensitivities(
                new Remainder(tree).certain(),
                Arrays.stream(space.uncertain)
                        .mapToObj(element -> sensitivity(element, less, more))
                        .toList());
    }

    private Sensitivity sensitivity(int element, Sums less, Sums more) {
        double lessWorking = less.free[element] + less.working[element];
        double moreWorking = more.free[element] + more.working[element];
        double lessFailed = less.free[element] + less.failed[element];
        double moreFailed = more.free[element] + more.failed[element];
        double slope = known.failed[element] - known.working[element];
        double noise = NOISE * Math.abs(known.working[element]);
        double doubt = noise > WANTED_PRECISION * Math.abs(slope) ? noise : 0;
        double span = space.function.scale().span();
        return new Sensitivity(
                around(known.free[element] + known.working[element], lessWorking, moreWorking, 0),
                around(known.free[element] + known.failed[element], lessFailed, moreFailed, 0),
                around(
                        slope,
                        lessFailed + moreWorking + doubt,
                        moreFailed + lessWorking + doubt,
                        space.function.isMonotone() ? 0 : -span));
    }

    private Interval around(double middle, double below, double above, double least) {
        return Intervals.clip(
                Interval.between(middle - below, middle + above),
                Interval.between(least, space.function.scale().span()));
    }

    private double width(Sensitivities found) {
        double widths = 0;
        double values = 0;
        for (int i = 0; i < space.uncertain.length; i++) {
            Interval birnbaum = found.elements().get(i).birnbaum();
            widths += space.q[space.uncertain[i]] * birnbaum.width();
            values += space.q[space.uncertain[i]] * Math.abs(birnbaum.value());
        }
        return widths == 0 ? 0 : widths / values;
    }
}
