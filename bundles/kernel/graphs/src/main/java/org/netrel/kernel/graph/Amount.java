package org.netrel.kernel.graph;

import java.util.function.ToDoubleFunction;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;

/** An amount of 0 or more that a state serves, with stakes in the same unit. Not thread-safe. */
public interface Amount extends ToDoubleFunction<State>, Supporting {
    /** The amount, or any smaller one that can be served and lies on the same side of a target, if that is quicker to find. */
    default double against(double target, State state) {
        return applyAsDouble(state);
    }

    /** The weighted sum of the outputs of a supporting evaluator, whose stakes are in those weights. */
    static Amount summing(Evaluator parts, double[] weights) {
        double[] each = new double[weights.length];
        return new Amount() {
            @Override
            public double applyAsDouble(State state) {
                parts.evaluate(state, each);
                double sum = 0;
                for (int part = 0; part < each.length; part++) {
                    sum += each[part] * weights[part];
                }
                return sum;
            }

            @Override
            public void addSupport(State state, Support support) {
                ((Supporting) parts).addSupport(state, support);
            }
        };
    }
}
