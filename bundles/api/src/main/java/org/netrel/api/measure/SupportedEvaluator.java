package org.netrel.api.measure;

/** Values states by one object, and asks another for their support. */
record SupportedEvaluator(Evaluator evaluator, Supporting supporting) implements Evaluator, Supporting {
    /** The evaluator, which gives the support of the object behind it if that has any. */
    static Evaluator over(Evaluator evaluator, Object behind) {
        return behind instanceof Supporting supporting ? new SupportedEvaluator(evaluator, supporting) : evaluator;
    }

    @Override
    public void evaluate(State state, double[] outputs) {
        evaluator.evaluate(state, outputs);
    }

    @Override
    public void addSupport(State state, Support support) {
        supporting.addSupport(state, support);
    }
}
