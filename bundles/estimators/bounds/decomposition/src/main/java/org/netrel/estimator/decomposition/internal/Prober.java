package org.netrel.estimator.decomposition.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.engine.PluginException;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Scale;
import org.netrel.api.measure.State;
import org.netrel.api.measure.Support;
import org.netrel.api.measure.Supporting;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.sampling.IndependentDraw;

/** Values states of boxes, on one thread. */
final class Prober {
    private static final byte SET = 1;
    private static final byte CLEAR = 0;

    /** A loss may pass its stake by this share of the whole range. */
    private static final double ROUNDING = 1e-7;

    /** A new box, and the outputs of its best state. */
    record Found(Box box, double[] outputs) {}

    private final Space space;
    private final Scale scale;
    private final boolean monotone;
    private final Evaluator evaluator;
    private final State state;
    private final Support support;
    private final byte[] marks;
    private final long[] keys;
    private final double[] outputs;
    private final IntList failed = new IntList();
    private final IntList drawn = new IntList();

    Prober(Space space) {
        this.space = space;
        scale = space.function.outputScale();
        monotone = space.function.isMonotone();
        evaluator = space.newEvaluator();
        state = space.problem.bestState();
        support = new Support(space.problem.network());
        marks = new byte[space.q.length];
        keys = new long[space.uncertain.length];
        outputs = new double[space.function.outputCount()];
    }

    /** Values the child that a box has at some place or, with none, the box of all states. */
    Found open(@Nullable Box parent, int place) {
        if (parent != null) {
            parent.addFailed(failed);
            failed.add(parent.variables[place]);
        }
        evaluate();
        double[] own = parent != null && Arrays.equals(outputs, parent.ceiling) ? parent.ceiling : outputs.clone();
        double loss = 0;
        double above = 0;
        for (double output : own) {
            loss += scale.greatest() - output;
            above += output - scale.least();
        }
        double room = monotone ? above : scale.span() * own.length;
        support.clear();
        if (room > 0) {
            ((Supporting) evaluator).addSupport(state, support);
        }
        int count = sortUndecided(parent, place, room);
        restore();
        int[] variables = new int[count];
        float[] stakes = new float[count];
        for (int i = 0; i < count; i++) {
            variables[i] = ~(int) keys[count - 1 - i];
            stakes[i] = stakeOf(variables[i], room);
        }
        if (parent != null && monotone) {
            requireWithin(parent.stakes[place] * parent.room, loss - parent.loss);
        }
        return new Found(new Box(parent, place, variables, stakes, ceiling(parent, own), room, loss), own);
    }

    private double[] ceiling(@Nullable Box parent, double[] own) {
        if (monotone) {
            return own;
        }
        return parent != null
                ? parent.ceiling
                : DoubleStream.generate(scale::greatest).limit(own.length).toArray();
    }

    /** Leaves in the keys the support's undecided variables, by rising risk, and returns their number. */
    private int sortUndecided(@Nullable Box parent, int place, double room) {
        if (parent != null) {
            parent.markWorking(place, marks, SET);
        }
        int count = 0;
        for (int k = 0; k < support.size(); k++) {
            int variable = support.element(k);
            if (space.q[variable] > 0 && marks[variable] == CLEAR && state.works(variable)) {
                float risk = (float) (space.q[variable] * stakeOf(variable, room));
                keys[count++] = (long) Float.floatToRawIntBits(risk) << 32 | Integer.toUnsignedLong(~variable);
            }
        }
        if (parent != null) {
            parent.markWorking(place, marks, CLEAR);
        }
        Arrays.sort(keys, 0, count);
        return count;
    }

    private float stakeOf(int variable, double room) {
        double stake = support.stake(variable);
        return monotone && stake < room ? Math.nextUp((float) (stake / room)) : 1;
    }

    /**
     * Draws a state from what is left of a box, given that one of its variables has failed, and values it.
     *
     * @return the sum of the stakes that failed in it; its outputs are {@link #outputs}
     */
    double sample(Box box, int forced, IndependentDraw draw, SplittableRandom random) {
        draw.draw(random, drawn);
        drawn.add(box.variables[forced]);
        for (int i = 0; i < drawn.size(); i++) {
            marks[drawn.get(i)] = SET;
        }
        box.markWorking(box.next, marks, CLEAR);
        double stake = 0;
        for (int i = box.next; i < box.variables.length; i++) {
            if (marks[box.variables[i]] == SET) {
                stake += box.stakes[i];
            }
        }
        box.addFailed(failed);
        for (int i = 0; i < drawn.size(); i++) {
            if (marks[drawn.get(i)] == SET) {
                marks[drawn.get(i)] = CLEAR;
                failed.add(drawn.get(i));
            }
        }
        evaluate();
        restore();
        return stake * box.room;
    }

    double[] outputs() {
        return outputs;
    }

    private void evaluate() {
        for (int i = 0; i < failed.size(); i++) {
            state.fail(failed.get(i));
        }
        evaluator.evaluate(state, outputs);
    }

    private void restore() {
        while (!failed.isEmpty()) {
            state.repair(failed.pop());
        }
    }

    /** The bounds rest on the measure's word, so they are not given once it is caught out. */
    void requireWithin(double stake, double fall) {
        double slack = ROUNDING * outputs.length * Math.max(scale.span(), Math.abs(scale.greatest()));
        if (fall > stake + slack || fall < -slack) {
            throw new PluginException(
                    "The measure claims to be monotone and that some failures lose at most " + stake
                            + ", but they lost " + fall + ". Tell the plugin's author to correct its support.",
                    new IllegalStateException("Not within the stakes"));
        }
    }
}
