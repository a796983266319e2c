package org.netrel.estimator.auto.internal;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.measure.demand.internal.Supply;
import org.netrel.measure.demand.internal.Traffic;
import org.netrel.testkit.Agreement;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.Flows;
import org.netrel.testkit.HazardCase;
import org.netrel.testkit.Problems;

class FlowsTest {
    @Property(seed = "19", tries = 25)
    void withOneWayLinksOrCapacitiesEveryEstimatorIsRightOrRefuses(@ForAll long seed, @ForAll boolean limited) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Measure> measures = limited ? List.of(new Supply(), new Traffic()) : Problems.bundledMeasures();
        HazardCase given = HazardCase.random(seed, measures.get(random.nextInt(measures.size())), false);
        Network network = Flows.oneWay(Flows.limited(given.network(), seed), seed);
        Problem problem = Problem.of(
                random.nextInt(3) == 0 ? network : network.withHazards(List.of()),
                given.measure(),
                given.arguments()
                        .with("capacities", "true")
                        .with("routing", random.nextBoolean() ? "optimal" : "shortest"));
        Estimate truth = BruteForce.solve(problem);
        for (Estimator estimator : Cases.ALL.all(Estimator.class)) {
            Run run = Run.start(
                    Arguments.of("samples", "500", "confidence", "0.9999999", "threads", "1"), Cases.ALL, Monitor.NONE);
            Plan plan = estimator.plan(problem, run);
            if (plan.refusal().isEmpty()) {
                Agreement.assertHolds(plan.execute(run), truth);
            }
        }
    }
}
