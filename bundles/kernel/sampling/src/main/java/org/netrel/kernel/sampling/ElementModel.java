package org.netrel.kernel.sampling;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.netrel.api.Probability;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;

/** Any problem, through its state function. The events are the failures of its uncertain elements, in their order. */
final class ElementModel extends Model {
    private final Problem problem;
    private final int[] elements;

    ElementModel(Problem problem) {
        super(
                each(problem, Probability::q),
                each(problem, Probability::p),
                LossEstimates.of(problem, Probability.ALWAYS_WORKS),
                problem.function().isMonotone());
        this.problem = problem;
        elements = problem.uncertainElements();
    }

    private static double[] each(Problem problem, ToDoubleFunction<Probability> side) {
        return Arrays.stream(problem.uncertainElements())
                .mapToObj(problem::probability)
                .mapToDouble(side)
                .toArray();
    }

    @Override
    public boolean isBinary() {
        return problem.function().isYesOrNo();
    }

    @Override
    int evaluationWork() {
        return Costs.inVisits(problem);
    }

    @Override
    Loss newPlainLoss() {
        Evaluator evaluator = problem.function().newEvaluator();
        State state = problem.bestState();
        double[] outputs = new double[problem.function().outputCount()];
        double greatest = problem.function().outputScale().greatest();
        double span = problem.function().outputScale().span();
        return (events, losses) -> {
            for (int i = 0; i < events.size(); i++) {
                state.fail(elements[events.get(i)]);
            }
            evaluator.evaluate(state, outputs);
            for (int i = events.size() - 1; i >= 0; i--) {
                state.repair(elements[events.get(i)]);
            }
            double total = 0;
            int firstOutput = losses.length - outputs.length;
            for (int i = 0; i < outputs.length; i++) {
                double loss = span == 0 ? 0 : Math.max(0, Math.min(1, (greatest - outputs[i]) / span));
                losses[firstOutput + i] = loss;
                total += loss;
            }
            losses[0] = total / outputs.length;
        };
    }
}
