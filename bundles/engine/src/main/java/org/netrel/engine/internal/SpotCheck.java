package org.netrel.engine.internal;

import java.util.SplittableRandom;
import org.netrel.api.Names;
import org.netrel.api.engine.PluginException;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.report.Words;

/**
 * Tries a deployed measure on some states before it is believed. Each trial fails the uncertain elements in a random
 * order, so that every number of failures is met; no step of it may raise the value of a monotone function. The
 * evaluator itself refuses values outside the scale. Passing proves nothing.
 */
final class SpotCheck {
    private static final int MOST_EVALUATIONS = 2000;
    private static final int STEPS_PER_TRIAL = 100;
    private static final double MOST_SECONDS = 0.25;
    private static final double ROUNDING = 1e-9;

    private final String measure;
    private final Problem problem;
    private final StateFunction function;
    private final Evaluator evaluator;
    private final long deadline;
    private int evaluations;

    private SpotCheck(String measure, Problem problem, double seconds) {
        this.measure = measure;
        this.problem = problem;
        function = problem.function();
        evaluator = function.newEvaluator();
        deadline = System.nanoTime() + (long) (1e9 * seconds);
    }

    /**
     * Checks a problem's function, in a small part of the time that is left.
     *
     * @throws PluginException if it is caught out
     */
    static void of(String measure, Problem problem, double secondsLeft) {
        SpotCheck check = new SpotCheck(measure, problem, Math.min(MOST_SECONDS, secondsLeft / 8));
        int[] elements = problem.uncertainElements();
        SplittableRandom random = new SplittableRandom(1);
        // Few elements have few orders.
        for (long left = (long) elements.length * elements.length; left > 0 && check.mayGoOn(); left--) {
            check.trial(elements, random);
        }
    }

    /** The first steps are taken however late it is, so that the grossest faults are always found. */
    private boolean mayGoOn() {
        return evaluations < 3 || (evaluations < MOST_EVALUATIONS && System.nanoTime() - deadline < 0);
    }

    private void trial(int[] elements, SplittableRandom random) {
        State state = problem.bestState();
        double[] before = valuesOf(state);
        int failed = 0;
        while (failed < elements.length && mayGoOn()) {
            // Steps grow, since the first failures are the likely ones.
            int step = elements.length <= STEPS_PER_TRIAL ? 1 : Math.min(1 + failed / 8, elements.length - failed);
            for (int end = failed + step; failed < end; failed++) {
                int pick = random.nextInt(failed, elements.length);
                int element = elements[pick];
                elements[pick] = elements[failed];
                elements[failed] = element;
                state.fail(element);
            }
            double[] after = valuesOf(state);
            if (function.isMonotone()) {
                requireNoRise(before, after, elements[failed - 1], step, failed);
            }
            before = after;
        }
    }

    private double[] valuesOf(State state) {
        double[] values = new double[function.outputCount()];
        evaluator.evaluate(state, values);
        evaluations++;
        return values;
    }

    private void requireNoRise(double[] before, double[] after, int element, int step, int failed) {
        for (int i = 0; i < before.length; i++) {
            double slack = ROUNDING * Math.max(function.outputScale().span(), Math.abs(before[i]));
            if (after[i] > before[i] + slack) {
                throw new PluginException(
                        "The measure " + Names.quote(measure) + " claims to be monotone, but its value rose from "
                                + before[i] + " to " + after[i] + " when the "
                                + Words.kind(problem, element) + " "
                                + Names.quote(Words.name(problem, element))
                                + (step > 1 ? " and " + (step - 1) + " more" : "") + " failed after " + (failed - step)
                                + " others. Tell the plugin's author to correct it, or to leave out monotone().",
                        new IllegalStateException("Not monotone"));
            }
        }
    }
}
