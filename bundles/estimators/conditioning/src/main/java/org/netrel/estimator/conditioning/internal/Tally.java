package org.netrel.estimator.conditioning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.StateFunction;

/** The sum of the cases' estimates, each times its probability: of the whole, of its outputs and of its parts. */
final class Tally {
    /** A gap below this share of both the value and the shortfall shows in neither. */
    private static final double LAST_BIT = 0x1p-52;

    private final StateFunction function;
    private final Sum whole = new Sum();
    private final List<Sum> outputs;
    private final List<Sum> summands = new ArrayList<>();
    private boolean hasOutputs = true;
    private boolean hasSummands = true;

    /** What is surely gained, surely lost and undecided, the first counted from the least value. */
    private static final class Sum {
        double gained;
        double lost;
        double gap;

        void add(Estimate estimate, double weight) {
            gained += weight * (estimate.value().lower() - estimate.scale().least());
            lost += weight * estimate.shortfall().lower();
            gap += weight
                    * Math.max(estimate.value().width(), estimate.shortfall().width());
        }

        Estimate toEstimate(Scale scale, double rest) {
            double open = gap + rest * scale.span();
            return open <= LAST_BIT * Math.min(gained, lost)
                    ? Estimate.exact(scale, scale.least() + gained, lost)
                    : Estimate.bounds(scale, scale.least() + gained, lost, open);
        }
    }

    Tally(StateFunction function) {
        this.function = function;
        outputs = Stream.generate(Sum::new).limit(function.outputNames().size()).toList();
    }

    void add(Estimate estimate, double weight) {
        whole.add(estimate, weight);
        if (estimate.shortfall().width() > 0
                && estimate.shortfall().width() == estimate.scale().span()) {
            // Nothing is known of this case, which says as little of each part.
            Stream.concat(outputs.stream(), summands.stream()).forEach(sum -> sum.gap += weight);
            hasSummands &= !summands.isEmpty();
            return;
        }
        hasOutputs &= estimate.parts().size() == outputs.size();
        for (int i = 0; hasOutputs && i < outputs.size(); i++) {
            outputs.get(i).add(estimate.parts().get(i), weight);
        }
        hasSummands &= !estimate.summands().isEmpty();
        for (int i = 0; hasSummands && i < estimate.summands().size(); i++) {
            if (i == summands.size()) {
                summands.add(new Sum());
            }
            summands.get(i).add(estimate.summands().get(i), weight);
        }
    }

    /** What is known while cases of some probability are still to come. */
    Estimate estimate(double rest) {
        if (!outputs.isEmpty() && hasOutputs) {
            return Estimate.combine(function, each(outputs, rest));
        }
        Scale scale = function.scale();
        if (function.combination() == StateFunction.Combination.MINIMUM) {
            // The weakest output may be another in each case, so the mean of the least is only a lower bound.
            return Estimate.bounds(
                    scale, scale.least() + whole.gained, 0, whole.lost + whole.gap + rest * scale.span());
        }
        return whole.toEstimate(scale, rest).withSummands(hasSummands ? each(summands, rest) : List.of());
    }

    private static List<Estimate> each(List<Sum> sums, double rest) {
        return sums.stream().map(sum -> sum.toEstimate(Scale.PROBABILITY, rest)).toList();
    }
}
