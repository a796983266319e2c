package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.sampling.Experiment;
import org.netrel.kernel.sampling.LossEstimates;
import org.netrel.kernel.statistics.Precision;

/**
 * What a {@link Cover} is made for.
 *
 * @param terminals the nodes that it blames, from the root on
 * @param known the loss of each channel that lies outside the cover
 * @param knownDoubt how much greater that may be
 * @param elsewhere as q, all the loss that is known without the cover, which lessens the precision that it needs
 * @param binary whether every sample is 0 or 1
 */
record Quarry(
        CutGraph graph,
        int[] terminals,
        LossEstimates readout,
        double[] known,
        double knownDoubt,
        Probability elsewhere,
        boolean binary,
        Function<CoverDraw.Events, Experiment.Sampler> samplers) {
    /** That the terminals of the reduced network are apart. */
    static Quarry disconnection(Problem problem) {
        CutGraph graph = CutGraph.reduced(problem);
        return new Quarry(
                graph,
                graph.terminals(),
                LossEstimates.of(problem, graph.factor()),
                new double[1],
                0,
                graph.factor(),
                true,
                CoverSampler::new);
    }

    /** What is certain if the cover has some mass. */
    Estimate certain(double mass) {
        return readout.certain(Arrays.stream(known)
                .mapToObj(loss -> Interval.between(loss, Math.min(1, loss + knownDoubt + mass + Precision.UNDERFLOW)))
                .toArray(Interval[]::new));
    }
}
