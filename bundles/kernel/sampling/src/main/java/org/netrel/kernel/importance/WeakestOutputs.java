package org.netrel.kernel.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedSensors;
import org.netrel.kernel.run.Runs;
import org.netrel.kernel.sampling.Model;
import org.netrel.kernel.sampling.SamplingEstimator;
import org.netrel.kernel.sampling.Scheme;
import org.netrel.kernel.sampling.StateScheme;
import org.netrel.kernel.statistics.Precision;

/**
 * The outputs that may be the least of a minimum, by what is known of each. The minimum's derivatives are those of its
 * weakest output or, where several tie, of the one that a rise in q hurts most. With an element failed or perfect any
 * other may be weaker, so one output gives only the lower ends of those shortfalls.
 */
public final class WeakestOutputs {
    /** Outputs tie if they differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    /** The answer, a pilot and the derivatives may each be sampled, and each take this share of the risk. */
    private static final int SAMPLINGS = 3;

    private final Problem whole;
    private final Estimate known;

    /** The one that seems weakest comes first. */
    private final int[] outputs;

    /** From an estimate of the minimum, whose parts' intervals hold all at once. With no parts, any output may be it. */
    public WeakestOutputs(Problem whole, Estimate known) {
        this.whole = whole;
        this.known = known.parts().isEmpty()
                ? known.withParts(Collections.nCopies(whole.function().outputCount(), Estimate.unknown(whole.scale())))
                : known;
        outputs = contenders(this.known.parts());
    }

    /** The places of the estimates that are not surely above another, the one that seems least first. */
    public static int[] contenders(List<Estimate> parts) {
        double shortfall = parts.stream()
                .mapToDouble(part -> part.shortfall().lower())
                .max()
                .orElse(0);
        double value =
                parts.stream().mapToDouble(part -> part.value().upper()).min().orElse(0);
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).shortfall().upper() >= (1 - ROUNDING) * shortfall
                        && parts.get(i).value().lower() <= (1 + ROUNDING) * value)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -parts.get(i).shortfall().value()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The arguments for one of the samplings that a minimum's derivatives rest on. */
    public static Arguments sharingRisk(Arguments arguments) {
        double confidence = 1 - (1 - arguments.get(Run.CONFIDENCE)) / SAMPLINGS;
        return arguments.with(Run.CONFIDENCE.name(), Double.toString(Math.min(Math.nextDown(1.0), confidence)));
    }

    public int count() {
        return outputs.length;
    }

    /** Whether the first is the weakest, or surely ties for it. */
    boolean isSettled() {
        return outputs.length == 1 || known.guarantee() == Guarantee.EXACT;
    }

    /** The estimate of the first. */
    Estimate leader() {
        Estimate leader = known.parts().get(outputs[0]);
        return known.estimator().map(leader::withEstimator).orElse(leader);
    }

    /** The problem of one of them alone. */
    public Problem problem(int place) {
        StateFunction all = plainFunction();
        int output = outputs[place];
        StateFunction.Builder one = StateFunction.expectation(all.outputScale(), () -> {
            Evaluator evaluator = all.newEvaluator();
            double[] values = new double[all.outputCount()];
            return state -> {
                evaluator.evaluate(state, values);
                return values[output];
            };
        });
        all.structure(ServedSensors.class)
                .ifPresent(field ->
                        one.structure(ServedCount.atLeast(1, field.sinks(), new int[] {field.sensors()[output]})));
        return bound(one);
    }

    /** The problem of the least of them, with its outputs in their order. */
    Problem problem() {
        if (outputs.length == 1) {
            return problem(0);
        }
        StateFunction all = plainFunction();
        List<String> names =
                Arrays.stream(outputs).mapToObj(all.outputNames()::get).toList();
        StateFunction.Builder some = StateFunction.combining(all.combination(), all.outputKind(), names, () -> {
            Evaluator evaluator = all.newEvaluator();
            double[] values = new double[all.outputCount()];
            return (state, chosen) -> {
                evaluator.evaluate(state, values);
                Arrays.setAll(chosen, place -> values[outputs[place]]);
            };
        });
        all.structure(ServedSensors.class).ifPresent(field -> {
            int[] sensors = field.sensors();
            some.structure(ServedSensors.of(
                    field.sinks(),
                    Arrays.stream(outputs).map(output -> sensors[output]).toArray()));
        });
        return bound(some);
    }

    private StateFunction plainFunction() {
        return CommonCauses.of(whole)
                .map(causes -> causes.marginal(whole))
                .orElse(whole)
                .function();
    }

    private Problem bound(StateFunction.Builder builder) {
        StateFunction function = (plainFunction().isMonotone() ? builder.monotone() : builder).build();
        return CommonCauses.of(whole)
                .map(causes -> causes.withPlainFunction(whole, function))
                .orElseGet(() -> whole.withFunction(function));
    }

    /** Samples the outputs with raised probabilities until one is left, they are known well, or the run ends. */
    WeakestOutputs narrowed(Run run) {
        if (isSettled() || run.isStopped()) {
            return this;
        }
        Monitor untilOneIsLeft = Runs.showing(
                (activity, fraction) ->
                        run.progress("finding the weakest " + whole.function().outputKind(), fraction),
                estimate -> contenders(estimate.parts()).length == 1 || Precision.isSensible(estimate));
        // Another seed keeps these samples independent of those that they will steer.
        Arguments arguments = run.arguments()
                .with(Run.SEED.name(), Long.toString(~run.arguments().get(Run.SEED)));
        Estimate pilot = new Pilot().estimate(problem(), run.child(arguments, untilOneIsLeft));
        return pilot.sampling()
                .map(sampling -> improved(pilot.parts(), sampling))
                .orElse(this);
    }

    private WeakestOutputs improved(List<Estimate> sampled, Sampling sampling) {
        List<Estimate> parts = new ArrayList<>(known.parts());
        for (int place = 0; place < outputs.length; place++) {
            Estimate before = parts.get(outputs[place]);
            Estimate after = sampled.get(place);
            if (after.shortfall().width() < before.shortfall().width()) {
                parts.set(outputs[place], after);
            }
        }
        Estimate estimate = Estimate.sampled(whole.scale(), known.value(), known.shortfall(), sampling);
        return new WeakestOutputs(
                whole,
                estimate.withEstimator(known.estimator().orElse("sampling")).withParts(parts));
    }

    private static final class Pilot extends SamplingEstimator {
        Pilot() {
            super("weakest-output-pilot", "Weighted sampling of the outputs that may be the weakest.");
        }

        @Override
        public Scheme prepare(Problem problem) {
            return StateScheme.weighted(Model.of(problem));
        }
    }

    /** The minimum's sensitivities from those of each of the outputs' own problems, in their order. */
    public Findings ofEach(List<Findings> each, Run run) {
        int[] weakest = contenders(each.stream().map(Findings::estimate).toList());
        Findings found = Arrays.stream(weakest)
                .mapToObj(each::get)
                .reduce(Findings::steeper)
                .orElseThrow();
        return widen(found, weakest.length > 1 ? tie(weakest.length) : alone(weakest[0]), run);
    }

    /** The minimum's sensitivities from the first output's, whose derivatives' intervals cover those of the others. */
    Findings ofSampled(Findings own, Run run) {
        String unsettled = "Any of " + outputs.length + " " + whole.function().outputKind()
                + "s may be the weakest. The intervals cover them all, but the single values are those of "
                + name(0) + ", a guess. A closer answer would narrow them.";
        return widen(own, outputs.length == 1 ? alone(0) : isSettled() ? tie(outputs.length) : unsettled, run);
    }

    private String alone(int place) {
        return "The derivatives are those of the " + whole.function().outputKind() + " " + name(place)
                + ", the weakest.";
    }

    private String tie(int count) {
        return count + " " + whole.function().outputKind()
                + "s tie for the weakest, so each derivative is that of the one that it hurts most.";
    }

    private String name(int place) {
        return Names.quote(whole.function().outputNames().get(outputs[place]));
    }

    private Findings widen(Findings own, String whose, Run run) {
        Estimate estimate = answer(own.estimate(), run.arguments().get(Run.CONFIDENCE));
        double span = whole.scale().span();
        double mostIfWorking =
                whole.function().isMonotone() ? estimate.shortfall().upper() : span;
        List<Sensitivity> widened = own.elements().stream()
                .map(each -> new Sensitivity(
                        upTo(each.ifWorking(), mostIfWorking), upTo(each.ifFailed(), span), each.birnbaum()))
                .toList();
        return new Findings(
                estimate.withWarning(whose + " RAW and RRW depend on the others too, so they are given as ranges."),
                widened,
                own.groups());
    }

    /** The minimum is no better than the output that was followed, and no worse than that or any of its rivals. */
    private Estimate answer(Estimate followed, double confidence) {
        Sampling sampling = followed.sampling().or(known::sampling).orElse(null);
        if (sampling == null) {
            return known;
        }
        Interval value = followed.value();
        Interval shortfall = followed.shortfall();
        for (int place = 1; place < outputs.length && followed.sampling().isPresent(); place++) {
            Estimate rival = known.parts().get(outputs[place]);
            value = new Interval(
                    value.value(), Math.min(value.lower(), rival.value().lower()), value.upper());
            shortfall = upTo(shortfall, rival.shortfall().upper());
        }
        return Estimate.sampled(
                        whole.scale(), value, shortfall, new Sampling(confidence, sampling.samples(), sampling.seed()))
                .withEstimator(followed.estimator().orElseThrow())
                .withExplanation(followed.explanation().orElseThrow());
    }

    private static Interval upTo(Interval interval, double upper) {
        return new Interval(interval.value(), interval.lower(), Math.max(interval.upper(), upper));
    }
}
