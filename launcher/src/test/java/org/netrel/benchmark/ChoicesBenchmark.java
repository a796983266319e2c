package org.netrel.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.statistics.Precision;

/** Holds the choices of {@code auto} on real networks against what {@code frontier} reaches in a second after planning, in a warm process. */
public final class ChoicesBenchmark {
    private static final List<String> FAILURES = List.of("0.1", "0.01", "0.001");

    private ChoicesBenchmark() {}

    public static void main(String[] files) throws Exception {
        int problems = 0;
        int missed = 0;
        Bench.header("Network", "Question", "q", "auto", "Guarantee", "Half-width", "Time, s", "frontier in 1 s");
        try (Bench bench = new Bench()) {
            for (String file : files) {
                Network network = bench.read(Path.of(file));
                String first = network.node(0).id();
                String ends =
                        first + "," + network.node(network.nodeCount() / 2).id();
                for (String q : FAILURES) {
                    for (String measure : List.of("all-terminal", "k-terminal", "connected-sensors")) {
                        Problem problem =
                                bench.problem(network, measure, "link-q", q, "terminals", ends, "sinks", first);
                        long start = System.nanoTime();
                        Estimate chosen = bench.estimate(problem, "auto", "time-limit", "10s");
                        double seconds = (System.nanoTime() - start) / 1e9;
                        problems++;
                        if (chosen.guarantee() != Guarantee.EXACT || seconds > 1) {
                            boolean reachable =
                                    chosen.guarantee() == Guarantee.EXACT || isExactInASecond(bench, problem);
                            missed += reachable && chosen.guarantee() != Guarantee.EXACT ? 1 : 0;
                            Interval smaller = Precision.smallerSide(chosen);
                            Bench.row(
                                    Path.of(file).getFileName(),
                                    measure,
                                    q,
                                    chosen.estimator().orElse(""),
                                    chosen.guarantee().id(),
                                    smaller.width() == 0 ? 0 : smaller.width() / 2 / smaller.value(),
                                    seconds,
                                    chosen.guarantee() == Guarantee.EXACT ? "" : reachable ? "exact" : "not exact");
                        }
                    }
                }
            }
        }
        System.out.println("\nThe other problems of the " + problems
                + " were exact within a second. Exact answers missed: " + missed + ".");
    }

    private static boolean isExactInASecond(Bench bench, Problem problem) {
        Plan plan =
                bench.engine().plugins().require(Estimator.class, "frontier").plan(problem, Run.start(Arguments.NONE));
        return plan.refusal().isEmpty()
                && plan.execute(Run.start(Arguments.of("time-limit", "1s"))).guarantee() == Guarantee.EXACT;
    }
}
