package org.netrel.api.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;

/**
 * What is known about a problem's answer. It holds both the value and its <em>shortfall</em> from the greatest value,
 * which for a probability is the probability of failure. Compute the two separately, so that the smaller keeps its
 * digits. Immutable.
 */
public final class Estimate {
    private final Scale scale;
    private final Guarantee guarantee;
    private final Interval value;
    private final Interval shortfall;
    private final Notes notes;

    /** What an estimate may carry beside its numbers; changed only while a copy is being made. */
    private static final class Notes {
        @Nullable
        Sampling sampling;

        @Nullable
        Double trend;

        @Nullable
        String estimator;

        @Nullable
        String explanation;

        List<Estimate> parts = List.of();
        List<Estimate> summands = List.of();
        List<String> warnings = List.of();
    }

    private Estimate(Scale scale, Guarantee guarantee, Interval value, Interval shortfall, Notes notes) {
        this.scale = scale;
        this.guarantee = guarantee;
        this.value = value.clampedTo(scale.least(), scale.greatest());
        this.shortfall = shortfall.clampedTo(0, scale.span());
        this.notes = notes;
    }

    public static Estimate exact(Scale scale, double value, double shortfall) {
        return new Estimate(scale, Guarantee.EXACT, Interval.point(value), Interval.point(shortfall), new Notes());
    }

    /** Certain bounds from what is surely gained, what is surely lost, and the undecided rest; these sum to the greatest value. */
    public static Estimate bounds(Scale scale, double leastValue, double leastShortfall, double gap) {
        return bounds(
                scale,
                Interval.between(leastValue, leastValue + gap),
                Interval.between(leastShortfall, leastShortfall + gap));
    }

    public static Estimate bounds(Scale scale, Interval value, Interval shortfall) {
        return new Estimate(scale, Guarantee.BOUNDS, value, shortfall, new Notes());
    }

    /** The bounds that hold before any work is done. */
    public static Estimate unknown(Scale scale) {
        return bounds(scale, scale.least(), 0, scale.span());
    }

    public static Estimate sampled(Scale scale, Interval value, Interval shortfall, Sampling sampling) {
        Notes notes = new Notes();
        notes.sampling = sampling;
        return new Estimate(scale, Guarantee.CONFIDENCE, value, shortfall, notes);
    }

    /** A value with no guarantee. The intervals' ends must still be true; use the whole scale if nothing is known. */
    public static Estimate heuristic(Scale scale, Interval value, Interval shortfall) {
        return new Estimate(scale, Guarantee.HEURISTIC, value, shortfall, new Notes());
    }

    /** Combines exact values or certain bounds, one for each output of a function, and keeps them as the parts. */
    public static Estimate combine(StateFunction function, List<Estimate> parts) {
        if (parts.size() != function.outputCount()) {
            throw new IllegalArgumentException("Each output needs one estimate");
        }
        if (function.outputNames().isEmpty()) {
            return parts.get(0);
        }
        boolean sum = function.combination() == StateFunction.Combination.SUM;
        boolean exact = true;
        Interval value = parts.get(0).value;
        Interval shortfall = parts.get(0).shortfall;
        for (int i = 0; i < parts.size(); i++) {
            Estimate part = parts.get(i);
            part.requireCertain();
            exact &= part.guarantee == Guarantee.EXACT;
            if (i > 0) {
                value = join(value, part.value, sum ? Double::sum : Math::min);
                shortfall = join(shortfall, part.shortfall, sum ? Double::sum : Math::max);
            }
        }
        Guarantee guarantee = exact ? Guarantee.EXACT : Guarantee.BOUNDS;
        return new Estimate(function.scale(), guarantee, value, shortfall, new Notes()).withParts(parts);
    }

    private static Interval join(Interval a, Interval b, DoubleBinaryOperator operator) {
        return Interval.between(
                operator.applyAsDouble(a.lower(), b.lower()), operator.applyAsDouble(a.upper(), b.upper()));
    }

    /** What this and another certain estimate of the same quantity prove together. This one's notes are kept. */
    public Estimate intersect(Estimate other) {
        requireCertain();
        other.requireCertain();
        if (guarantee == Guarantee.EXACT || other.guarantee == Guarantee.EXACT) {
            return guarantee == Guarantee.EXACT ? this : other;
        }
        Estimate both =
                new Estimate(scale, guarantee, overlap(value, other.value), overlap(shortfall, other.shortfall), notes);
        if (parts().isEmpty() || other.parts().isEmpty()) {
            return parts().isEmpty() ? both.withParts(other.parts()) : both;
        }
        return both.withParts(IntStream.range(0, parts().size())
                .mapToObj(i -> parts().get(i).intersect(other.parts().get(i)))
                .toList());
    }

    private static Interval overlap(Interval a, Interval b) {
        return Interval.between(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
    }

    private void requireCertain() {
        if (!guarantee.isCertain()) {
            throw new IllegalArgumentException("Only exact values and certain bounds can be combined");
        }
    }

    public Scale scale() {
        return scale;
    }

    public Guarantee guarantee() {
        return guarantee;
    }

    public Interval value() {
        return value;
    }

    /** The greatest value less the value: for a probability, the probability of failure. */
    public Interval shortfall() {
        return shortfall;
    }

    /** Half the interval's width, relative to the shortfall if the scale is judged by that, else to the value. */
    public double relativeError() {
        Interval interval = scale.isJudgedByShortfall() ? shortfall : value;
        // Near 1 the shortfall's ends round together long before those of a tiny value do.
        double width = Math.max(interval.width(), value.upper() < shortfall.lower() ? value.width() : 0);
        return width == 0 ? 0 : width / 2 / Math.abs(interval.value());
    }

    /** Where the interval stands against a threshold. An exact value within rounding of it is above. */
    public Decision decide(BigDecimal threshold) {
        double slack = guarantee == Guarantee.EXACT ? 1e-13 : 0;
        double wanted = threshold.doubleValue();
        // The smaller of value and shortfall has the more digits, but a count or an area ties only within its own
        // rounding.
        if (wanted > scale.least() + scale.span() / 2 && (scale.isProbability() || slack == 0)) {
            double allowed =
                    new BigDecimal(scale.greatest()).subtract(threshold).doubleValue() * (1 + slack);
            return decision(shortfall.upper() <= allowed, shortfall.lower() > allowed);
        }
        wanted -= slack * Math.abs(wanted);
        return decision(value.lower() >= wanted, value.upper() < wanted);
    }

    private static Decision decision(boolean above, boolean below) {
        if (above) {
            return Decision.ABOVE;
        }
        return below ? Decision.BELOW : Decision.UNDECIDED;
    }

    /** How the samples were drawn; present with {@link Guarantee#CONFIDENCE}. */
    public Optional<Sampling> sampling() {
        return Optional.ofNullable(notes.sampling);
    }

    /** Where the bounds seem to be heading. It has no guarantee. */
    public OptionalDouble trend() {
        return notes.trend == null ? OptionalDouble.empty() : OptionalDouble.of(notes.trend);
    }

    /** The estimate of each named output, in order; empty if they are not known. */
    public List<Estimate> parts() {
        return notes.parts;
    }

    /**
     * For a function with one output, the probability of each of its {@link StateFunction#parts}, in order; empty unless
     * they were found on the way.
     */
    public List<Estimate> summands() {
        return notes.summands;
    }

    /** The id of the estimator that did the work, where a strategy chose one. */
    public Optional<String> estimator() {
        return Optional.ofNullable(notes.estimator);
    }

    /** A few words on how the estimate was made, or why this way. */
    public Optional<String> explanation() {
        return Optional.ofNullable(notes.explanation);
    }

    public List<String> warnings() {
        return notes.warnings;
    }

    public Estimate withTrend(double trend) {
        return noting(copy -> copy.trend = trend);
    }

    public Estimate withParts(List<Estimate> parts) {
        return noting(copy -> copy.parts = List.copyOf(parts));
    }

    public Estimate withSummands(List<Estimate> summands) {
        return noting(copy -> copy.summands = List.copyOf(summands));
    }

    public Estimate withEstimator(String id) {
        return noting(copy -> copy.estimator = id);
    }

    public Estimate withExplanation(String explanation) {
        return noting(copy -> copy.explanation = explanation);
    }

    public Estimate withWarning(String warning) {
        return noting(copy -> copy.warnings =
                Stream.concat(notes.warnings.stream(), Stream.of(warning)).toList());
    }

    private Estimate noting(Consumer<Notes> change) {
        Notes copy = new Notes();
        copy.sampling = notes.sampling;
        copy.trend = notes.trend;
        copy.estimator = notes.estimator;
        copy.explanation = notes.explanation;
        copy.parts = notes.parts;
        copy.summands = notes.summands;
        copy.warnings = notes.warnings;
        change.accept(copy);
        return new Estimate(scale, guarantee, value, shortfall, copy);
    }

    @Override
    public String toString() {
        return guarantee.id() + " " + value + ", shortfall " + shortfall;
    }
}
