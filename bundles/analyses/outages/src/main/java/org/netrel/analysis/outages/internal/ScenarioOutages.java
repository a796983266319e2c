package org.netrel.analysis.outages.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.run.Scenarios;
import org.netrel.kernel.statistics.Intervals;

/**
 * The outages that exclusive hazards begin. A scenario strikes only while none of its set has, so a set adds its strikes a year
 * times what one strike, drawn by its frequency, adds to the chance of being down.
 */
final class ScenarioOutages {
    private ScenarioOutages() {}

    /** The failures a year of the elements that are in no exclusive set. */
    static double[] ofOthers(Scenarios scenarios, double[] failures) {
        return IntStream.range(0, failures.length)
                .mapToDouble(element -> scenarios.has(element) ? 0 : failures[element])
                .toArray();
    }

    /** Adds them to the frequencies of a problem's outputs, each of which is 0 or 1, within the run's time limit. */
    static Restorations.Frequencies add(
            Restorations.Frequencies others, Problem problem, double[] failures, Task task, Run run) {
        Scenarios scenarios = new Scenarios(problem);
        List<Interval> sums = new ArrayList<>(others.each());
        Guarantee guarantee = others.guarantee();
        int left = 2 * scenarios.sets().size();
        for (int[] set : scenarios.sets()) {
            double strikes =
                    Arrays.stream(set).mapToDouble(element -> failures[element]).sum();
            Estimate calm = task.estimate(
                    scenarios.given(set, element -> 0), Runs.part(run, run.arguments(), run.secondsLeft() / left--));
            Estimate struck = task.estimate(
                    scenarios.given(set, element -> failures[element]),
                    Runs.part(run, run.arguments(), run.secondsLeft() / left--));
            List<Estimate> before = Restorations.outputs(calm, sums.size());
            List<Estimate> after = Restorations.outputs(struck, sums.size());
            guarantee = Collections.max(List.of(guarantee, calm.guarantee(), struck.guarantee()));
            for (int i = 0; i < sums.size(); i++) {
                Interval added = Intervals.join(
                        after.get(i).shortfall(),
                        before.get(i).shortfall().subtractedFrom(0),
                        (a, b) -> Math.max(0, a + b));
                sums.set(i, Intervals.join(sums.get(i), added, (sum, more) -> sum + strikes * more));
            }
        }
        return guarantee.isCertain()
                ? Restorations.Frequencies.certain(sums)
                : new Restorations.Frequencies(sums, guarantee);
    }
}
