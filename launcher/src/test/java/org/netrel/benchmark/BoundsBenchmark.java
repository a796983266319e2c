package org.netrel.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.netrel.api.Arguments;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.api.network.Position;

/**
 * The quick bounds: {@code tightness} sets them beside exact values, and {@code speed} times them for one sensor in large
 * fields, beside the time that they claim.
 */
public final class BoundsBenchmark {
    private static final List<String> ESTIMATORS = List.of("disjoint-paths", "path-cut-bounds", "compression");

    private BoundsBenchmark() {}

    /** Takes {@code tightness}, {@code speed}, or nothing for both. */
    public static void main(String[] parts) throws IOException {
        try (Bench bench = new Bench()) {
            if (parts.length == 0 || parts[0].equals("tightness")) {
                tightness(bench);
            }
            if (parts.length == 0 || parts[0].equals("speed")) {
                speed(bench);
            }
        }
    }

    private static void tightness(Bench bench) {
        Network small = bench.generate("grid", "rows", "5", "columns", "5");
        Network square = bench.generate("grid", "rows", "9", "columns", "9");
        Network strip = bench.generate("grid", "rows", "5", "columns", "60");
        Network field = bench.generate("sensor-field", "nodes", "60", "range", "1.9", "seed", "2");
        Bench.header("Network", "Measure", "Exact shortfall", ESTIMATORS.get(0), ESTIMATORS.get(1), ESTIMATORS.get(2));
        for (String q : List.of("0.1", "1e-3")) {
            compare(bench, "5x5 grid", small, "k-terminal terminals 0,24 link-q " + q);
            compare(bench, "9x9 grid", square, "k-terminal terminals 0,80 link-q " + q);
            compare(bench, "9x9 grid", square, "all-terminal link-q " + q);
            compare(bench, "5x60 grid", strip, "k-terminal terminals 120,179 link-q " + q + " node-q " + q);
            compare(bench, "60 sensors", field, "k-terminal terminals 0,59 link-q " + q + " node-q " + q);
        }
        for (String measure : List.of(
                "connected-sensors",
                "weakest-sensor",
                "sensor-threshold min-sensors 18",
                "covered-area radius 1",
                "coverage-threshold radius 1 share 0.9",
                "hop-limited terminals 1,13,16 max-hops 6")) {
            compare(bench, "5x5 grid", small, measure + " sinks 1,13,16 node-q 0.1");
        }
    }

    /** Each bound on the shortfall is shown as a multiple of the true one. */
    private static void compare(Bench bench, String name, Network network, String text) {
        Problem problem = problem(bench, network, text);
        Estimate truth = bench.estimate(problem, accepts(bench, "frontier", problem) ? "frontier" : "factoring");
        if (truth.guarantee() != Guarantee.EXACT) {
            throw new IllegalStateException("No exact value for " + text);
        }
        double exact = truth.shortfall().value();
        List<Object> cells = new ArrayList<>(List.of(name, text, exact));
        for (String estimator : ESTIMATORS) {
            if (accepts(bench, estimator, problem)) {
                Interval bounds = bench.estimate(problem, estimator).shortfall();
                cells.add(String.format(Locale.ROOT, "%.3g to %.3g", bounds.lower() / exact, bounds.upper() / exact));
            } else {
                cells.add("refuses");
            }
        }
        Bench.row(cells.toArray());
    }

    private static void speed(Bench bench) {
        Bench.header("Sensors", "Measure", "Estimator", "Seconds", "Claimed", "Lower", "Upper");
        for (int nodes : new int[] {10_000, 100_000}) {
            Network field = bench.generate("sensor-field", "nodes", Integer.toString(nodes));
            double side = Math.sqrt(nodes);
            String ends = " sinks " + nearest(field, 0.05 * side) + " sensors " + nearest(field, 0.95 * side);
            Problem problem = problem(bench, field, "weakest-sensor link-p 0.9 node-p 0.95" + ends);
            ESTIMATORS.forEach(estimator -> time(bench, problem, "one sensor", estimator, 3));
            Measure area = bench.engine().plugins().require(Measure.class, "covered-area");
            double binding = Bench.medianSeconds(3, () -> area.bind(field, Arguments.of("sinks", "0", "radius", "1")));
            Bench.row(nodes, "covered-area", "(cutting the discs)", binding, "", "", "");
        }
        Network grid = bench.generate("grid", "rows", "100", "columns", "100");
        ESTIMATORS.forEach(estimator ->
                time(bench, problem(bench, grid, "all-terminal link-q 1e-3"), "all-terminal, grid", estimator, 1));
        Network field = bench.generate("sensor-field", "nodes", "500");
        Problem all = problem(bench, field, "connected-sensors link-p 0.9 node-p 0.95 sinks " + nearest(field, 11));
        ESTIMATORS.forEach(estimator -> time(bench, all, "connected-sensors", estimator, 1));
        Problem meshed = problem(bench, grid, "connected-sensors link-q 1e-5 sinks 5050");
        Bench.header("100x100 grid, connected-sensors, after 2 s", "Shortfall from", "to");
        for (String estimator : ESTIMATORS) {
            Interval shortfall =
                    bench.estimate(meshed, estimator, "time-limit", "2s").shortfall();
            Bench.row(estimator, shortfall.lower(), shortfall.upper());
        }
    }

    private static void time(Bench bench, Problem problem, String name, String estimator, int repeats) {
        Interval value = bench.estimate(problem, estimator).value();
        Bench.row(
                problem.network().nodeCount(),
                name,
                estimator,
                Bench.medianSeconds(repeats, () -> bench.estimate(problem, estimator)),
                plan(bench, estimator, problem).seconds(),
                String.format(Locale.ROOT, "%.7g", value.lower()),
                String.format(Locale.ROOT, "%.7g", value.upper()));
    }

    /** The id of the node nearest to a point of the diagonal. */
    private static String nearest(Network field, double at) {
        Position point = Position.of(at, at);
        return Collections.min(
                        field.nodes(),
                        Comparator.comparingDouble(
                                node -> node.position().orElseThrow().distanceTo(point)))
                .id();
    }

    /** From a measure's id followed by names and values. */
    static Problem problem(Bench bench, Network network, String text) {
        String[] words = text.split(" ");
        return bench.problem(network, words[0], Arrays.copyOfRange(words, 1, words.length));
    }

    static Plan plan(Bench bench, String estimator, Problem problem) {
        return bench.engine().plugins().require(Estimator.class, estimator).plan(problem, Run.start(Arguments.NONE));
    }

    private static boolean accepts(Bench bench, String estimator, Problem problem) {
        return plan(bench, estimator, problem).refusal().isEmpty();
    }
}
