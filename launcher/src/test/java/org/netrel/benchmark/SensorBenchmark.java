package org.netrel.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Network;

/**
 * The sensor measures by the default estimator, once warm.
 *
 * <p>Argument, optional: the Intel lab's list of positions.
 */
public final class SensorBenchmark {
    private static final int REPEATS = 21;

    private SensorBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Bench.header("5x5 grid, sinks 1, 13 and 16", "Nodes fail, ms", "Links and nodes fail, ms");
            Network grid = bench.generate("grid", "rows", "5");
            for (String measure :
                    List.of("connected-sensors", "weakest-sensor", "sensor-threshold", "covered-area", "pairwise")) {
                String[] settings = {"sinks", "1,13,16", "min-sensors", "15", "radius", "1", "node-p", "0.9"};
                Network failing =
                        DefaultProbabilities.of(Arguments.of("link-p", "0.9")).applyTo(grid);
                Bench.row(
                        measure,
                        millis(bench, bench.problem(grid, measure, settings)),
                        millis(bench, bench.problem(failing, measure, settings)));
            }
            Bench.header("Work", "ms");
            Network ten = bench.generate("grid", "rows", "10");
            Bench.row(
                    "10x10 grid, corner to corner",
                    millis(bench, bench.problem(ten, "k-terminal", "terminals", "0,99", "link-p", "0.9")));
            for (String sink : List.of("0", "44")) {
                Bench.row(
                        "10x10 grid, connected-sensors, sink " + sink,
                        millis(bench, bench.problem(ten, "connected-sensors", "sinks", sink, "link-p", "0.9")));
            }
            if (arguments.length > 0) {
                Network lab = bench.read(Path.of(arguments[0]), "range", "6.2");
                Bench.row(
                        "Intel lab, connected-sensors",
                        millis(
                                bench,
                                bench.problem(
                                        lab, "connected-sensors", "sinks", "1", "link-p", "0.9", "node-p", "0.95")));
            }
        }
    }

    private static double millis(Bench bench, Problem problem) {
        Runnable job = () -> {
            if (bench.estimate(problem, "auto").guarantee() != Guarantee.EXACT) {
                throw new IllegalStateException("Not exact");
            }
        };
        int repeats = Bench.medianSeconds(1, job) > 0.3 ? 3 : REPEATS;
        Bench.medianSeconds(repeats, job);
        return 1000 * Bench.medianSeconds(repeats, job);
    }
}
