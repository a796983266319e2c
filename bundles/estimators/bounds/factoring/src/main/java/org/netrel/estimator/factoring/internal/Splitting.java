package org.netrel.estimator.factoring.internal;

import java.util.List;
import java.util.function.LongFunction;
import org.netrel.api.Probability;
import org.netrel.api.network.Network;

/**
 * How a problem is to be split, and what that should cost.
 *
 * @param setupSeconds the time before the first split, beyond a look at each element
 * @param doublings the logarithm to base 2 of the number of subproblems
 * @param stepSeconds the time for one subproblem
 * @param parts makes the parts, given the bytes that they may use for tables
 */
record Splitting(String name, double setupSeconds, double doublings, double stepSeconds, LongFunction<Parts> parts) {
    private static final double HOPELESS_SECONDS = 1e6;

    /** Independent problems whose probabilities multiply, with a factor. A value that is no probability has one part. */
    record Parts(Probability factor, List<Branching> branchings) {
        static Parts of(Branching only) {
            return new Parts(Probability.ALWAYS_WORKS, List.of(only));
        }
    }

    /** The time to finish, on the slow side; infinite if that is out of reach. */
    double seconds(Network network) {
        double seconds = 1e-3 + 4e-6 * network.elementCount() + setupSeconds + Math.pow(2, doublings) * stepSeconds;
        return seconds > HOPELESS_SECONDS ? Double.POSITIVE_INFINITY : seconds;
    }
}
