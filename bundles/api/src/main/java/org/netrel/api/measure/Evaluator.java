package org.netrel.api.measure;

import org.osgi.annotation.versioning.ConsumerType;

/** Values states. Each thread has its own evaluator, which may therefore keep scratch arrays. */
@FunctionalInterface
@ConsumerType
public interface Evaluator {
    /** Writes every output's value in this state, leaving the state as it is. */
    void evaluate(State state, double[] outputs);
}
