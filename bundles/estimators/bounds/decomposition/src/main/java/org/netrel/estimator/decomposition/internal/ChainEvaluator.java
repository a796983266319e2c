package org.netrel.estimator.decomposition.internal;

import java.util.Arrays;
import java.util.List;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;

/** Values the states of a {@link Space} that has chains. Not thread-safe. */
final class ChainEvaluator implements Evaluator, Supporting {
    private final Evaluator evaluator;
    private final List<int[]> chains;
    private final int[] chainOf;

    /** For each chain, its first variable that works. */
    private final int[] runEnd;

    private final State real;
    private final Support realSupport;

    ChainEvaluator(Problem problem, List<int[]> chains) {
        this.chains = chains;
        evaluator = problem.function().newEvaluator();
        real = new State(problem.network());
        realSupport = new Support(problem.network());
        runEnd = new int[chains.size()];
        chainOf = new int[problem.network().elementCount()];
        Arrays.fill(chainOf, -1);
        for (int chain = 0; chain < runEnd.length; chain++) {
            for (int element : chains.get(chain)) {
                chainOf[element] = chain;
            }
        }
    }

    @Override
    public void evaluate(State state, double[] outputs) {
        while (real.failedCount() > 0) {
            real.repair(real.failed(real.failedCount() - 1));
        }
        for (int k = 0; k < state.failedCount(); k++) {
            if (chainOf[state.failed(k)] < 0) {
                real.fail(state.failed(k));
            }
        }
        for (int chain = 0; chain < runEnd.length; chain++) {
            for (int element : chains.get(chain)) {
                runEnd[chain] = element;
                if (state.works(element)) {
                    break;
                }
                real.fail(element);
            }
        }
        evaluator.evaluate(real, outputs);
    }

    @Override
    public void addSupport(State state, Support support) {
        realSupport.clear();
        ((Supporting) evaluator).addSupport(real, realSupport);
        for (int k = 0; k < realSupport.size(); k++) {
            int element = realSupport.element(k);
            support.add(chainOf[element] < 0 ? element : runEnd[chainOf[element]], realSupport.stake(element));
        }
    }
}
