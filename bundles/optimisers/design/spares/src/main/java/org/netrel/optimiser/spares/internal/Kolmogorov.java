package org.netrel.optimiser.spares.internal;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.netrel.api.LimitException;
import org.netrel.api.Probability;

/**
 * The Kolmogorov equations of a plant, solved by Commons Math's Dormand-Prince method of order 8. While the monitor works
 * the groups are independent, so each has its own chain and the cost is their sum, not their product. Three more
 * equations hold the chance of living on with a dead monitor, the chance of having failed, and the integral of R.
 */
final class Kolmogorov implements FirstOrderDifferentialEquations {
    /** Probabilities below this have lost their relative precision. */
    static final double LEAST_PRECISE = 1e-22;

    static final double TOLERANCE = 1e-10;

    private static final double ABSOLUTE_TOLERANCE = 1e-32;
    private static final double NEGLIGIBLE_FOR_LIFE = 1e-14;

    /** A stretch of integration spans about this many failures, so that it never runs far into rates that have soared. */
    private static final double FAILURES_PER_STRETCH = 8;

    private static final long MOST_STATE_UPDATES = 1_500_000_000;
    private static final long MOST_EVALUATIONS = 3_000_000;

    private final Plant plant;
    private final Chain[] chains;
    private final int[] offsets;
    private final int unmonitored;
    private final int failed;
    private final int life;

    /** Time is integrated in units of the first failure's mean time, so that the tolerances do not depend on the user's unit. */
    private final double unit;

    private double now;
    private final double[] states;
    private long evaluations;

    /** Takes the spares of each group. */
    Kolmogorov(Plant plant, int[] spares) {
        this.plant = plant;
        chains = new Chain[spares.length];
        offsets = new int[spares.length + 1];
        for (int i = 0; i < chains.length; i++) {
            chains[i] = new Chain(plant.groups().get(i), spares[i]);
            offsets[i + 1] = offsets[i] + chains[i].size();
        }
        unmonitored = offsets[chains.length];
        failed = unmonitored + 1;
        life = unmonitored + 2;
        unit = 1 / plant.workingRate(0);
        states = new double[life + 1];
        for (int i = 0; i < chains.length; i++) {
            states[offsets[i]] = 1;
        }
    }

    @Override
    public int getDimension() {
        return life + 1;
    }

    @Override
    public void computeDerivatives(double sinceNow, double[] at, double[] derivatives) {
        if (++evaluations > MOST_EVALUATIONS || work() > MOST_STATE_UPDATES) {
            throw tooStiff();
        }
        double time = now + sinceNow * unit;
        Arrays.fill(derivatives, 0);
        double alive = Math.exp(-plant.monitor().hazard(time));
        double failing = 0;
        for (int i = 0; i < chains.length; i++) {
            double groupAlive = groupAlive(at, i);
            failing = failing * groupAlive + alive * chains[i].flow(time, at, derivatives, offsets[i]);
            alive *= groupAlive;
        }
        double fatal = plant.workingRate(time) * at[unmonitored];
        derivatives[unmonitored] = (alive == 0 ? 0 : plant.monitor().at(time) * alive) - fatal;
        derivatives[failed] = failing + fatal;
        for (int i = 0; i < life; i++) {
            derivatives[i] *= unit;
        }
        derivatives[life] = alive + at[unmonitored];
    }

    private double groupAlive(double[] at, int group) {
        double sum = 0;
        for (int state = offsets[group]; state < offsets[group + 1]; state++) {
            sum += at[state];
        }
        return sum;
    }

    private double reliability() {
        double alive = Math.exp(-plant.monitor().hazard(now));
        for (int i = 0; i < chains.length; i++) {
            alive *= groupAlive(states, i);
        }
        return Math.max(0, alive + states[unmonitored]);
    }

    /** The chances of working and of having failed at a time, which is no earlier than any asked for before. */
    Probability at(double time) {
        while (now < time && reliability() > ABSOLUTE_TOLERANCE) {
            advance(time);
        }
        double working = now < time ? 0 : reliability();
        double failing = Math.max(0, states[failed]);
        if (!(Math.abs(working + failing - 1) < 1e-7)) {
            throw tooStiff();
        }
        return working < failing ? Probability.of(working, 1 - working) : Probability.of(1 - failing, failing);
    }

    /** The mean time to failure. No time can be asked for after it. */
    double meanLife() {
        while (reliability() > NEGLIGIBLE_FOR_LIFE) {
            advance(Double.POSITIVE_INFINITY);
        }
        return states[life] * unit;
    }

    private void advance(double end) {
        double stretch = FAILURES_PER_STRETCH / plant.workingRate(now);
        while (plant.workingRate(now + stretch) * stretch > 2 * FAILURES_PER_STRETCH) {
            stretch /= 2;
        }
        double next = now + 1.01 * stretch >= end ? end : now + stretch;
        // Each stretch starts its own clock, since the library refuses an interval that is tiny beside its start.

        double span = (next - now) / unit;
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, span, ABSOLUTE_TOLERANCE, TOLERANCE / 100);
        try {
            integrator.integrate(this, 0, states, span, states);
        } catch (MathIllegalArgumentException e) {
            throw tooStiff();
        }
        now = next;
    }

    private static LimitException tooStiff() {
        return new LimitException(
                "the equations need too many steps: an idle rate or a growth is far beyond the working rates, or there are too many spares",
                "Check that all rates and times are in the same unit.");
    }

    /** The updates of a state that solving has taken so far. */
    long work() {
        return evaluations * states.length;
    }
}
