package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.Amount;
import org.netrel.kernel.graph.AtLeast;

/** The weight of the parts that are served: its expectation, or the probability that it reaches a share of the total. */
final class WeightedSum {
    static final Parameter<Double> SHARE = Parameter.number(
            "share", "Give the probability that at least this share of the total is served, such as 0.9 or 90%.", 0, 1);

    /** A weight that is short of the target by this share of it still meets it. */
    private static final double ROUNDING = 1e-9;

    private final Network network;
    private final double[] weights;
    private final double total;
    private final boolean limited;

    /** For weights above 0. */
    WeightedSum(Network network, double[] weights, Arguments arguments) {
        limited = arguments.get(Capacities.FLAG);
        this.network = network;
        this.weights = weights;
        // Added as in a state where all is served, which then has no shortfall at all.
        total = Arrays.stream(weights).reduce(0, Double::sum);
        if (Double.isInfinite(total)) {
            throw new InputException(
                    "the demands add up to more than a number can hold", "Give them in a larger unit.");
        }
    }

    double total() {
        return total;
    }

    /** The amounts of evaluators that give 1 for each part that is served and 0 for the others. */
    Supplier<Amount> summing(Supplier<Evaluator> served) {
        return () -> Amount.summing(served.get(), weights);
    }

    /** The expected amount or, with a share, the probability of reaching that. */
    StateFunction.Builder function(Supplier<? extends Amount> amounts, Optional<Double> share) {
        Scale scale = limited ? Scale.of(0, total).judgedByShortfall() : Scale.of(0, total);
        return share.isEmpty()
                ? StateFunction.expectation(scale, amounts).phrasing(Phrasing.ofDemand(network))
                : StateFunction.probability(() -> new AtLeast(network, amounts.get(), required(share.get())));
    }

    double required(double share) {
        return share * total * (1 - ROUNDING);
    }

    /** Whether the loss of any one part misses the share. */
    boolean needsAll(double share) {
        return total - Arrays.stream(weights).min().orElseThrow() < required(share);
    }
}
