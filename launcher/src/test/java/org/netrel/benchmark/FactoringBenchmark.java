package org.netrel.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;

/**
 * Factoring, and the frontier over hops, on the 5x5 sensor grid with three sinks, warm: the time to an exact value and to a
 * decision, beside the estimator's own claim.
 */
public final class FactoringBenchmark {
    private static final String NODES = "node-p 0.9";
    private static final String LINKS = "link-p 0.9";
    private static final String BOTH = LINKS + " " + NODES;
    private static final String[] MEASURES = {
        "connected-sensors",
        "sensor-threshold min-sensors 15",
        "covered-area radius 1",
        "coverage-threshold radius 1 share 0.9",
        "coverage-threshold radius 2 share 0.8",
        "hop-limited terminals 1,13,16 max-hops 6",
        "hop-limited terminals 0,4,22 max-hops 8",
        "hop-limited terminals 0,24 max-hops 8",
        "hop-limited terminals 0,24 max-hops 12",
        "hop-limited max-hops 8",
        "k-terminal terminals 0,24",
        "all-terminal"
    };

    private FactoringBenchmark() {}

    /** Arguments, if any, are texts of which a row's name must hold one. */
    public static void main(String[] only) throws IOException {
        try (Bench bench = new Bench()) {
            Network grid = bench.generate("grid", "rows", "5", "columns", "5");
            Network withEnds = grid.withNodes(IntStream.range(0, grid.nodeCount())
                    .mapToObj(node -> grid.node(node).toBuilder()
                            .relay(node % 5 != 4 && node % 7 != 0)
                            .build())
                    .toList());
            Bench.header(
                    "Problem",
                    "Estimator",
                    "Exact, ms",
                    "Claimed, ms",
                    "Subproblems or states",
                    "Threshold 10% off, ms");
            for (String failing : List.of(NODES, LINKS, BOTH)) {
                for (String measure : MEASURES) {
                    row(bench, grid, measure + " " + failing, "", only);
                }
                row(bench, withEnds, "sensor-threshold min-sensors 12 " + failing, ", 8 do not relay", only);
            }
        }
    }

    private static void row(Bench bench, Network network, String text, String note, String[] only) {
        if (only.length > 0 && Arrays.stream(only).noneMatch(text::contains)) {
            return;
        }
        Problem problem = BoundsBenchmark.problem(bench, network, text + " sinks 1,13,16");
        boolean hops = text.startsWith("hop-limited") && text.contains(LINKS);
        String estimator = hops ? "hop-frontier" : "factoring";
        String limit = hops ? "10s" : "3s";
        double claimed = BoundsBenchmark.plan(bench, estimator, problem).seconds();
        Estimate result = bench.estimate(problem, estimator, "time-limit", limit);
        boolean exact = result.guarantee() == Guarantee.EXACT;
        // The shortfall that the threshold allows is a tenth more than the true one.
        String threshold = Double.toString(
                problem.scale().greatest() - 1.1 * result.shortfall().value());
        Bench.row(
                text + note,
                estimator,
                exact
                        ? milliseconds(() -> bench.estimate(problem, estimator))
                        : String.format(
                                Locale.ROOT, "gap %.1e at %s", result.value().width(), limit),
                1e3 * claimed,
                result.explanation().orElseThrow().replaceAll(".*\\b(\\d+) \\w+$", "$1"),
                milliseconds(() -> bench.estimate(problem, estimator, "threshold", threshold, "time-limit", limit)));
    }

    private static double milliseconds(Runnable job) {
        double first = Bench.medianSeconds(1, job);
        return 1e3 * (first > 0.5 ? first : Bench.medianSeconds((int) Math.min(200, 2 + 0.4 / first), job));
    }
}
