package org.netrel.analysis.distribution.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.kernel.run.LikeliestStates;

/**
 * A rough distribution of a problem's value, from which levels are chosen; no figure is reported from it. It takes the
 * likeliest states as they are, and the rest from samples, some with raised probabilities. It depends on the problem alone.
 */
final class Survey {
    /** The work of each of the two parts, by the function's own claim. */
    private static final double SECONDS = 0.2;

    private static final double LEAST_SECONDS_PER_STATE = 5e-6;
    private static final double SECONDS_PER_ELEMENT = 1e-8;
    private static final int FEWEST_STATES = 32;
    private static final int LEVEL_DIGITS = 11;

    /** The further failures of the samples, each in units of one more than the usual number's standard deviation. */
    private static final double[] RAISES = {0, 1, 2.5};

    private final Problem problem;
    private final Evaluator evaluator;
    private final double[] outputs;
    private final double tolerance;
    private final NavigableMap<Double, Double> masses = new TreeMap<>();

    Survey(Problem problem, Run run) {
        this.problem = problem;
        evaluator = problem.function().newEvaluator();
        outputs = new double[problem.function().outputCount()];
        tolerance = Levels.tolerance(problem.scale());
        double each = Math.max(
                problem.function().secondsPerState(),
                LEAST_SECONDS_PER_STATE
                        + SECONDS_PER_ELEMENT * problem.network().elementCount());
        int most = (int) Math.max(FEWEST_STATES, SECONDS / each);
        LikeliestStates walk = new LikeliestStates(problem);
        double last = 1;
        for (int count = 0; walk.hasNext() && count < most && (count == 0 || !run.isStopped()); count++) {
            last = walk.next();
            note(walk.state(), last);
        }
        if (walk.hasNext()) {
            sample(most, last, run);
        }
    }

    private void sample(int count, double lastMass, Run run) {
        int[] elements = problem.uncertainElements();
        List<Probability> chances =
                Arrays.stream(elements).mapToObj(problem::probability).toList();
        double usual = chances.stream().mapToDouble(Probability::q).sum();
        double[] factors = Arrays.stream(RAISES)
                .map(raise -> Math.min(Double.MAX_VALUE, 1 + raise * (1 + Math.sqrt(usual)) / usual))
                .toArray();
        double[] logScales = Arrays.stream(factors)
                .map(factor -> chances.stream()
                        .mapToDouble(chance -> StrictMath.log(chance.p() + factor * chance.q()))
                        .sum())
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        State state = problem.bestState();
        for (int drawn = 0; drawn < count && !run.isStopped(); drawn++) {
            double factor = factors[drawn % factors.length];
            double mass = 1;
            int failures = 0;
            for (int i = 0; i < elements.length; i++) {
                Probability chance = chances.get(i);
                if (random.nextDouble() * (chance.p() + factor * chance.q()) < factor * chance.q()) {
                    state.fail(elements[i]);
                    mass *= chance.q();
                    failures++;
                } else {
                    state.repair(elements[i]);
                    mass *= chance.p();
                }
            }
            double likelier = 0;
            for (int k = 0; k < factors.length; k++) {
                likelier += StrictMath.exp(failures * StrictMath.log(factors[k]) - logScales[k]) / factors.length;
            }
            note(state, mass < lastMass || lastMass == 0 ? 1 / (likelier * count) : 0);
        }
    }

    private void note(State state, double mass) {
        double value = Levels.value(evaluator, state, outputs);
        Double near = masses.ceilingKey(value - tolerance);
        double level = near != null && near <= value + tolerance
                ? near
                : new BigDecimal(value).round(new MathContext(LEVEL_DIGITS)).doubleValue();
        masses.merge(level, mass, Double::sum);
    }

    /** The values that were seen. */
    NavigableSet<Double> values() {
        return masses.navigableKeySet();
    }

    /** The same, the likeliest first. */
    Stream<Double> likeliest() {
        return masses.entrySet().stream()
                .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey);
    }

    /** The greatest value that was seen of which less comes at most so often. */
    double quantile(double chance) {
        double below = 0;
        for (Map.Entry<Double, Double> entry : masses.entrySet()) {
            below += entry.getValue();
            if (below > chance) {
                return entry.getKey();
            }
        }
        return masses.lastKey();
    }

    /** About how often the value is less than a level. */
    double below(double level) {
        return Math.min(
                1,
                masses.headMap(level).values().stream()
                        .mapToDouble(mass -> mass)
                        .sum());
    }
}
