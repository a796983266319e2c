package org.netrel.estimator.smallcuts.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.kernel.cuts.CutGraph;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.sampling.Experiment;

/** The sample is what a drawn state loses beyond the {@link Control}, if its event's culprit is the first working node that is cut off. */
final class ResidualSampler implements Experiment.Sampler {
    private final Problem problem;
    private final Control control;
    private final CutGraph graph;
    private final CoverDraw states;
    private final Evaluator evaluator;
    private final State state;
    private final double[] outputs;
    private final double[] controlled;
    private final boolean[] reached;
    private final int[] queue;

    ResidualSampler(Problem problem, Control control, CoverDraw.Events events) {
        this.problem = problem;
        this.control = control;
        graph = events.graph();
        states = new CoverDraw(events);
        evaluator = problem.function().newEvaluator();
        state = problem.bestState();
        outputs = new double[problem.function().outputCount()];
        controlled = new double[1 + problem.function().outputNames().size()];
        reached = new boolean[graph.graph().nodeCount()];
        queue = new int[reached.length];
    }

    @Override
    public void draw(SplittableRandom random, int size, double[] sums) {
        for (int sample = 0; sample < size; sample++) {
            if (states.next(random).rank() == firstCutOff()) {
                forEachCause(state::fail);
                evaluator.evaluate(state, outputs);
                control.measure(state, controlled);
                forEachCause(state::repair);
                add(sums);
            }
        }
    }

    /** The rank of the first node that works and has no path to the root; -1 if there is none. */
    private int firstCutOff() {
        ArrayGraph links = graph.graph();
        boolean[] down = states.down;
        Arrays.fill(reached, false);
        reached[0] = true;
        for (int next = 0, end = 1; next < end; next++) {
            for (int arc = links.firstArc(queue[next]), last = links.firstArc(queue[next] + 1); arc < last; arc++) {
                int head = links.head(arc);
                if (!reached[head] && !down[head] && !down[reached.length + links.link(arc)]) {
                    reached[head] = true;
                    queue[end++] = head;
                }
            }
        }
        int[] ranked = graph.nearestFirst();
        for (int rank = 1; rank < ranked.length; rank++) {
            if (!reached[ranked[rank]] && !down[ranked[rank]]) {
                return rank;
            }
        }
        return -1;
    }

    private void forEachCause(IntConsumer action) {
        for (int i = 0; i < states.causes; i++) {
            action.accept(graph.cell(states.failed.get(i)));
        }
    }

    private void add(double[] sums) {
        Scale scale = problem.function().outputScale();
        double total = 0;
        for (int i = 0; i < outputs.length && scale.span() > 0; i++) {
            double loss = (scale.greatest() - outputs[i]) / scale.span();
            total += loss;
            if (controlled.length > 1) {
                add(sums, 1 + i, loss);
            }
        }
        add(sums, 0, total / outputs.length);
    }

    private void add(double[] sums, int channel, double loss) {
        double sample = Math.max(0, Math.min(1, loss - controlled[channel]));
        sums[2 * channel] += sample;
        sums[2 * channel + 1] += sample * sample;
    }
}
