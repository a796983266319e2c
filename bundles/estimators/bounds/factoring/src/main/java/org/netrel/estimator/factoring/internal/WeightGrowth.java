package org.netrel.estimator.factoring.internal;

import org.netrel.api.measure.Problem;
import org.netrel.api.structure.ServedWeight;

/** Growth until the groups in which a sensor is served weigh enough, or too much is cut off. */
final class WeightGrowth extends Growth {
    private final GroupTally tally;
    private final double required;

    WeightGrowth(Problem problem, ServedWeight structure) {
        super(problem, structure.groups().sinks(), false);
        tally = new GroupTally(trail, problem.network().nodeCount(), structure.groups());
        required = structure.required();
    }

    @Override
    void served(int node, double mass) {
        tally.serve(node);
    }

    @Override
    void cutOff(int node, double mass) {
        tally.cutOff(node);
    }

    @Override
    void retreat() {
        tally.retreat();
    }

    @Override
    boolean settles(double mass) {
        return tally.settles(required, mass, totals);
    }

    @Override
    void finish(double mass) {
        totals.lose(0, mass);
    }
}
