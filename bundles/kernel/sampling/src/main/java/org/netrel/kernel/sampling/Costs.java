package org.netrel.kernel.sampling;

import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.cuts.CutGraph;

/** Rough costs on one core, from a problem's size alone, so that they are the same on every machine. */
public final class Costs {
    private static final double PER_SAMPLE = 1e-7;
    private static final double PER_ELEMENT = 6e-9;
    private static final double PER_FAILURE = 1.5e-7;

    private Costs() {}

    static double expectedFailures(Problem problem) {
        double sum = 0;
        for (int element = 0; element < problem.network().elementCount(); element++) {
            Probability probability = problem.probability(element);
            sum += probability.isUncertain() ? probability.q() : 0;
        }
        return sum;
    }

    /** The seconds to search the whole network once, or to value a state if the function says that is dearer. */
    public static double ofSearch(Problem problem) {
        int visits = problem.network().elementCount() + problem.function().outputCount();
        return Math.max(PER_SAMPLE + PER_ELEMENT * visits, problem.function().secondsPerState());
    }

    /** The seconds to draw and value a state that has some more failures than usual. */
    public static double ofState(Problem problem, double extraFailures) {
        double sparse = PER_SAMPLE / 4 + PER_FAILURE * (expectedFailures(problem) + extraFailures);
        return CutGraph.suits(problem) ? Math.min(sparse, 2 * ofSearch(problem)) : ofSearch(problem);
    }

    /** The elements that a search would visit in the time of one evaluation. */
    static int inVisits(Problem problem) {
        int visits = problem.network().elementCount() + problem.function().outputCount();
        return (int) Math.max(visits, problem.function().secondsPerState() / PER_ELEMENT);
    }

    static double ofState(Problem problem) {
        return ofState(problem, 4);
    }
}
