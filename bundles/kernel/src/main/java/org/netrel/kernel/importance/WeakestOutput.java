package org.netrel.kernel.importance;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.LimitException;
import org.netrel.api.Names;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.structure.ServedCount;
import org.netrel.api.structure.ServedSensors;

/**
 * Stands in for a minimum over outputs by the one that is, or seems, the weakest. The derivatives are that output's. With
 * an element failed or perfect another may be weaker, so for those shortfalls it gives only the lower ends.
 */
public final class WeakestOutput {
    private final Problem whole;
    private final Estimate known;
    private final int output;

    public WeakestOutput(Problem whole, Estimate known) {
        this.whole = whole;
        this.known = known;
        List<Estimate> parts = known.parts();
        output = IntStream.range(0, parts.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> parts.get(i).shortfall().value()))
                .orElseThrow(() -> new LimitException(
                        "the weakest output was not found in time", "Allow more with --time-limit."));
    }

    Estimate estimate() {
        return known.parts().get(output);
    }

    /** The problem of that output alone. */
    public Problem problem() {
        StateFunction all = whole.function();
        StateFunction.Builder one = StateFunction.expectation(all.outputScale(), () -> {
            Evaluator evaluator = all.newEvaluator();
            double[] outputs = new double[all.outputCount()];
            return state -> {
                evaluator.evaluate(state, outputs);
                return outputs[output];
            };
        });
        all.structure(ServedSensors.class)
                .ifPresent(field ->
                        one.structure(ServedCount.atLeast(1, field.sinks(), new int[] {field.sensors()[output]})));
        return Problem.of(whole.network(), (all.isMonotone() ? one.monotone() : one).build())
                .withEach(whole::probability);
    }

    /** The minimum's sensitivities from the output's. */
    public Findings widen(Findings own) {
        StateFunction function = whole.function();
        double span = whole.scale().span();
        double mostIfWorking = function.isMonotone() ? known.shortfall().upper() : span;
        List<Sensitivity> widened = own.elements().stream()
                .map(each -> new Sensitivity(
                        upTo(each.ifWorking(), mostIfWorking), upTo(each.ifFailed(), span), each.birnbaum()))
                .toList();
        Estimate found = own.estimate();
        Interval shortfall = upTo(found.shortfall(), known.shortfall().upper());
        Interval value = new Interval(
                found.value().value(),
                Math.min(found.value().lower(), known.value().lower()),
                found.value().upper());
        Estimate estimate = found.sampling()
                .map(sampling -> Estimate.sampled(whole.scale(), value, shortfall, sampling)
                        .withEstimator(found.estimator().orElseThrow()))
                .orElse(known);
        return new Findings(
                estimate.withWarning("The derivatives are those of the " + function.outputKind() + " "
                        + Names.quote(function.outputNames().get(output))
                        + (known.guarantee() == Guarantee.EXACT ? ", the weakest" : ", which seems the weakest")
                        + ". RAW and RRW depend on the others too, so they are given as ranges."),
                widened,
                own.groups());
    }

    private static Interval upTo(Interval interval, double upper) {
        return new Interval(interval.value(), interval.lower(), Math.max(interval.upper(), upper));
    }
}
