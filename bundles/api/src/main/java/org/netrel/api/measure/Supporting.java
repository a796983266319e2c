package org.netrel.api.measure;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A test, function or {@link Evaluator} that can also say what a value rests on. A state function made of such objects
 * declares it by {@link StateFunction.Builder#supported}.
 */
@FunctionalInterface
@ConsumerType
public interface Supporting {
    /**
     * Adds the support of the state that was valued last, which is given again. It names nodes as well as links, whether
     * or not they can fail, and must depend on the state alone. A monotone function may add nothing at its least value.
     */
    void addSupport(State state, Support support);

    /** An evaluator that is also {@code Supporting}, from its two halves. */
    static Evaluator join(Evaluator evaluator, Supporting supporting) {
        return new SupportedEvaluator(evaluator, supporting);
    }
}
