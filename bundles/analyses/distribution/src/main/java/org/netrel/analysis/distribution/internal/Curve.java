package org.netrel.analysis.distribution.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Scale;
import org.netrel.kernel.statistics.Intervals;

/**
 * How often some levels, in rising order, are reached and passed.
 *
 * @param whole the estimate whose method and guarantee these have
 * @param outputs for each level, the two that {@link Levels} describes; only their intervals count
 */
record Curve(Scale scale, List<Double> levels, Estimate whole, List<Estimate> outputs) {
    /** A chance that is a target but for rounding meets it. */
    private static final double ROUNDING = 1 + 1e-12;

    Estimate reaching(int place) {
        return outputs.get(2 * place);
    }

    /** This curve continued by one of lower levels. It is described by the weaker method, and has the warnings of both. */
    Curve above(Curve lower) {
        boolean weaker = lower.whole.guarantee().compareTo(whole.guarantee()) > 0;
        Estimate method = weaker ? lower.whole : whole;
        for (String warning : (weaker ? whole : lower.whole).warnings()) {
            method = method.withWarning(warning);
        }
        return new Curve(
                scale,
                Stream.concat(lower.levels.stream(), levels.stream()).toList(),
                method,
                Stream.concat(lower.outputs.stream(), outputs.stream()).toList());
    }

    /** The curve in which no level is said to be missed more often than a higher one. */
    Curve tightened() {
        List<Estimate> tighter = new ArrayList<>(outputs);
        for (int i = tighter.size() - 2; i >= 0; i--) {
            Interval own = tighter.get(i).shortfall();
            Interval higher = tighter.get(i + 1).shortfall();
            if (own.lower() <= higher.value() && (own.upper() > higher.upper() || own.value() > higher.value())) {
                Interval less = new Interval(
                        Math.min(own.value(), higher.value()), own.lower(), Math.min(own.upper(), higher.upper()));
                tighter.set(i, Estimate.bounds(Scale.PROBABILITY, less.subtractedFrom(1), less));
            }
        }
        return new Curve(scale, levels, whole, tighter);
    }

    /** The greatest value of which less comes with at most some chance. */
    Interval assured(double chance) {
        double allowed = chance * ROUNDING;
        double lower = scale.least();
        double best = scale.least();
        double upper = scale.greatest();
        for (int place = 0; place < levels.size(); place++) {
            double level = Math.max(scale.least(), Math.min(scale.greatest(), levels.get(place)));
            Interval below = reaching(place).shortfall();
            lower = below.upper() <= allowed ? level : lower;
            best = below.value() <= allowed ? level : best;
            upper = outputs.get(2 * place + 1).shortfall().lower() > allowed ? Math.min(upper, level) : upper;
        }
        // Sampled intervals can contradict each other.
        Interval range = Interval.between(lower, upper);
        return new Interval(Intervals.clip(best, range), range.lower(), range.upper());
    }
}
