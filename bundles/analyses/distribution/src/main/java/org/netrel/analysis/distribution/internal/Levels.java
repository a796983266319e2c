package org.netrel.analysis.distribution.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.api.structure.Interchangeable;

/**
 * Tells for each of some levels whether a problem's value reaches it and whether it passes it, as two outputs. The second
 * shows where the value can be nothing but the level. Not thread-safe.
 */
final class Levels implements Evaluator, Supporting {
    /** A value within this share of the greatest from a level is at that level. */
    private static final double ROUNDING = 1e-9;

    private static final double SECONDS_PER_OUTPUT = 2e-8;

    private final Problem problem;
    private final Evaluator evaluator;
    private final double[] marks;
    private final double[] own;
    private final Support support;
    private double value;

    private Levels(Problem problem, double[] marks) {
        this.problem = problem;
        this.marks = marks;
        evaluator = problem.function().newEvaluator();
        own = new double[problem.function().outputCount()];
        support = new Support(problem.network());
    }

    /** The problem whose outputs 2i and 2i + 1 are whether the value reaches level i and whether it passes it. */
    static Problem of(Problem problem, List<Double> levels) {
        StateFunction measure = problem.function();
        double[] marks = marks(problem.scale(), levels);
        List<String> names = IntStream.range(0, marks.length)
                .mapToObj(mark -> (mark % 2 == 0 ? "at least " : "above ") + levels.get(mark / 2))
                .toList();
        StateFunction.Builder function = StateFunction.combining(
                        StateFunction.Combination.SUM, "level", names, () -> new Levels(problem, marks))
                .secondsPerState(measure.secondsPerState() + SECONDS_PER_OUTPUT * marks.length);
        measure.structure(Interchangeable.class).ifPresent(function::structure);
        if (measure.isSupported()) {
            function.supported();
        }
        return problem.withFunction((measure.isMonotone() ? function.monotone() : function).build());
    }

    /** What the value must be at least, for each output to be 1. */
    static double[] marks(Scale scale, List<Double> levels) {
        double tolerance = tolerance(scale);
        return levels.stream()
                .flatMapToDouble(level -> DoubleStream.of(level - tolerance, level + tolerance))
                .toArray();
    }

    static double tolerance(Scale scale) {
        return Math.max(Double.MIN_NORMAL, ROUNDING * Math.max(Math.abs(scale.least()), Math.abs(scale.greatest())));
    }

    /** The sum of an evaluator's outputs. */
    static double value(Evaluator evaluator, State state, double[] outputs) {
        evaluator.evaluate(state, outputs);
        double sum = 0;
        for (double output : outputs) {
            sum += output;
        }
        return sum;
    }

    @Override
    public void evaluate(State state, double[] outputs) {
        value = value(evaluator, state, own);
        for (int mark = 0; mark < marks.length; mark++) {
            outputs[mark] = value >= marks[mark] ? 1 : 0;
        }
    }

    /** An element's stake in each mark that is met is the share of the margin that it could lose. */
    @Override
    public void addSupport(State state, Support into) {
        support.clear();
        ((Supporting) evaluator).addSupport(state, support);
        double least = problem.scale().least();
        for (int k = 0; k < support.size(); k++) {
            double stake = support.stake(support.element(k));
            double sum = problem.function().isMonotone() ? 0 : 1;
            for (double mark : marks) {
                sum += mark <= least || mark > value ? 0 : stake < value - mark ? stake / (value - mark) : 1;
            }
            into.add(support.element(k), sum);
        }
    }
}
