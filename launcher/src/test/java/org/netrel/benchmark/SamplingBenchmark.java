package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Plan;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;

/**
 * The figures of docs/sampling.md. The first argument is one of: {@code coverage}; {@code rarity}; {@code overhead}; {@code million};
 * {@code hard}, which may be followed by triples of a file and two of its nodes; and {@code ship FILE SINK}.
 */
public final class SamplingBenchmark {
    private static final List<String> SAMPLERS =
            List.of("monte-carlo", "weighted", "stratified", "weighted-stratified", "merge-process", "small-cuts");
    private static final int SEEDS = 200;
    private static final int PATIENCE_SECONDS = 2;

    private final Bench bench;

    private SamplingBenchmark(Bench bench) {
        this.bench = bench;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Bench bench = new Bench()) {
            SamplingBenchmark benchmark = new SamplingBenchmark(bench);
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "coverage" -> benchmark.coverage();
                case "rarity" -> benchmark.rarity();
                case "hard" -> benchmark.hard(Arrays.copyOfRange(arguments, 1, arguments.length));
                case "ship" -> ship(arguments[1], arguments[2]);
                case "overhead" -> benchmark.overhead();
                case "field" -> benchmark.field();
                case "million" -> benchmark.million();
                default ->
                    System.err.println(
                            "Give coverage, rarity, overhead, hard [FILE NODE NODE]..., ship FILE SINK or million.");
            }
        }
    }

    private void coverage() {
        Network grid = bench.generate("grid", "rows", "4");
        Map<String, Problem> problems = new LinkedHashMap<>();
        problems.put("4×4 grid, uneven links", uneven(bench.problem(grid, "all-terminal", "link-q", "0.3"), 0.1));
        problems.put("Bottleneck", bench.problem(bottleneck(), "all-terminal", "link-q", "0.3"));
        problems.put(
                "Bottleneck, rare and uneven",
                uneven(bench.problem(bottleneck(), "all-terminal", "link-q", "1e-3"), 0.01));
        problems.put(
                "Dodecahedron, two nodes",
                uneven(bench.problem(dodecahedron(), "k-terminal", "terminals", "0,5", "link-q", "0.05"), 0.2));
        for (String measure : List.of("connected-sensors", "weakest-sensor")) {
            problems.put(
                    measure + ", failing nodes",
                    uneven(bench.problem(grid, measure, "sinks", "5", "link-q", "0.2", "node-q", "0.02"), 0.1));
        }
        problems.put("4×4 grid, p = 0.05", bench.problem(grid, "all-terminal", "link-p", "0.05"));
        header("Problem", "Shortfall");
        problems.forEach((name, problem) -> {
            Estimate truth = bench.estimate(problem, "frontier");
            Bench.row(Stream.concat(
                            Stream.<Object>of(name, truth.shortfall().value()),
                            SAMPLERS.stream().map(id -> covered(id, problem, truth)))
                    .toArray());
        });
    }

    /** How many seeds' intervals held the truth, and their median half-width as a share of it. */
    private String covered(String id, Problem problem, Estimate truth) {
        Plan plan = bench.engine().plugins().require(Estimator.class, id).plan(problem, Run.start(Arguments.NONE));
        if (plan.refusal().isPresent()) {
            return "refuses";
        }
        boolean tinyValue = truth.value().value() < 1e-3;
        Function<Estimate, Interval> side = tinyValue ? Estimate::value : Estimate::shortfall;
        double wanted = side.apply(truth).value();
        List<Interval> intervals = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> {
                    // Odd seeds stop on what they see, even ones on a fixed count.
                    Arguments given = Arguments.of("seed", "" + seed, "samples", "20000", "threads", "1");
                    return side.apply(plan.execute(
                            Run.start(seed % 2 == 1 && !tinyValue ? given.with("rel-error", "0.1") : given)));
                })
                .toList();
        long held = intervals.stream()
                .filter(interval -> interval.lower() <= wanted && wanted <= interval.upper())
                .count();
        double width = intervals.stream().mapToDouble(Interval::width).sorted().toArray()[SEEDS / 2] / 2 / wanted;
        return held + (width > 10 ? " (wide)" : String.format(Locale.ROOT, " (%.0f%%)", 100 * width));
    }

    private void rarity() {
        for (Network network : List.of(dodecahedron(), torus(20))) {
            header(network.name() + ", q", "Q");
            SAMPLERS.forEach(id -> timeToOnePercent(id, bench.problem(network, "all-terminal", "link-q", "0.1")));
            for (String q : List.of("0.1", "1e-2", "1e-3", "1e-4", "1e-5", "1e-6")) {
                Problem problem = bench.problem(network, "all-terminal", "link-q", q);
                double failure = bench.estimate(problem, "small-cuts", "rel-error", "0.01")
                        .shortfall()
                        .value();
                Bench.row(Stream.concat(
                                Stream.<Object>of(q, failure),
                                SAMPLERS.stream().map(id -> timeToOnePercent(id, problem)))
                        .toArray());
            }
        }
    }

    private String timeToOnePercent(String id, Problem problem) {
        long start = System.nanoTime();
        Estimate estimate = bench.estimate(problem, id, "rel-error", "0.01", "time-limit", PATIENCE_SECONDS + "s");
        double error = estimate.relativeError();
        if (error <= 0.01) {
            return String.format(Locale.ROOT, "%.3f s", (System.nanoTime() - start) / 1e9);
        }
        return error > 0.9 ? "–" : String.format(Locale.ROOT, "(%.1f%%)", 100 * error);
    }

    private void hard(String[] files) throws IOException, InterruptedException {
        resultHeader();
        analyse(
                "Complete graph of 30",
                bench.write(bench.generate("complete", "nodes", "30"), "complete.csv"),
                "0.5",
                "--rel-error",
                "0.02");
        analyse(
                "10-cube",
                bench.write(network("cube", 1024, 10, (node, bit) -> node | 1 << bit), "cube.csv"),
                "0.01",
                "--rel-error",
                "0.02");
        Path grid = bench.write(bench.generate("grid", "rows", "100"), "grid.csv");
        analyse("100×100 grid", grid, "1e-5", "--rel-error", "0.02");
        analyse("100×100 grid, 2020 to 8080", grid, "1e-3", "--rel-error", "0.02", "--terminals", "2020,8080");
        Set<Path> seen = new HashSet<>();
        for (int i = 0; i + 2 < files.length; i += 3) {
            Path file = Path.of(files[i]);
            if (seen.add(file)) {
                analyse(file.getFileName().toString(), file, "1e-4", "--rel-error", "0.02");
            }
            analyse(
                    file.getFileName() + ", " + files[i + 1] + " to " + files[i + 2],
                    file,
                    "1e-4",
                    "--rel-error",
                    "0.02",
                    "--terminals",
                    files[i + 1] + "," + files[i + 2]);
        }
    }

    private void overhead() {
        Bench.header("Network", "Chosen", "auto, µs", "The same by name, µs");
        for (String rows : List.of("3", "5", "7")) {
            Problem problem = bench.problem(bench.generate("grid", "rows", rows), "all-terminal", "link-q", "0.1");
            String chosen = bench.estimate(problem, "auto").estimator().orElseThrow();
            Bench.medianSeconds(1000, () -> bench.estimate(problem, "auto"));
            Bench.row(
                    rows + "×" + rows + " grid",
                    chosen,
                    Math.round(1e6 * Bench.medianSeconds(500, () -> bench.estimate(problem, "auto"))),
                    Math.round(1e6 * Bench.medianSeconds(500, () -> bench.estimate(problem, chosen))));
        }
    }

    private void field() throws IOException, InterruptedException {
        resultHeader();
        Path grid = bench.write(bench.generate("grid", "rows", "100"), "grid.csv");
        for (String question : List.of(
                "connected-sensors --sinks 5050",
                "weakest-sensor --sinks 5050",
                "sensor-threshold --sinks 5050",
                "sensor-threshold --sinks 5050 --min-sensors 9995",
                "supply --sources 2020,8080",
                "supply --sources 2020,8080 --share 0.9995")) {
            analyse(question, grid, "1e-4", ("--node-q 1e-4 --time-limit 10s --measure " + question).split(" "));
        }
    }

    private void million() throws IOException, InterruptedException {
        resultHeader();
        analyse("708×708 grid", bench.write(bench.generate("grid", "rows", "708"), "grid.csv"), "1e-3");
        analyse(
                "Scale-free, 250,000 nodes",
                bench.write(bench.generate("scale-free", "nodes", "250000", "attach", "4"), "free.csv"),
                "1e-3");
    }

    private static void resultHeader() {
        Bench.header("Network", "q", "Chosen", "Q from", "to", "Seconds", "MB");
    }

    private static void analyse(String name, Path file, String q, String... more)
            throws IOException, InterruptedException {
        TimedProcess run = TimedProcess.once(TimedProcess.netrel(
                Stream.concat(Stream.of("analyse", file, "--link-q", q, "--json"), Arrays.stream(more))
                        .toArray()));
        Bench.row(
                name,
                q,
                run.find("\"estimator\": ?\"(.*?)\""),
                failure(run, "lower"),
                failure(run, "upper"),
                run.seconds(),
                run.megabytes());
    }

    private static String failure(TimedProcess run, String field) {
        return String.format(
                Locale.ROOT,
                "%.4g",
                Double.parseDouble(run.find("\"(?:failure|shortfall)\".*?\"" + field + "\": ?([^,}]+)")));
    }

    private static void ship(String file, String sink) throws IOException, InterruptedException {
        Bench.header("Estimator", "Q from", "to", "Seconds", "With start-up");
        for (String id : List.of("weighted", "stratified", "weighted-stratified", "critical-groups")) {
            TimedProcess run = TimedProcess.median(
                    3,
                    TimedProcess.netrel(
                            "analyse",
                            file,
                            "--measure",
                            "sensor-threshold",
                            "--sinks",
                            sink,
                            "--estimator",
                            id,
                            "--samples",
                            "1e7",
                            "--json"));
            Bench.row(
                    id,
                    failure(run, "lower"),
                    failure(run, "upper"),
                    Double.parseDouble(run.find("\"seconds\": ?([^,}]+)")),
                    run.seconds());
        }
    }

    private static void header(String first, String second) {
        Bench.header(Stream.concat(Stream.of(first, second), SAMPLERS.stream()).toArray(String[]::new));
    }

    /** Multiplies each q by a random factor from 1 down to {@code least}. */
    private static Problem uneven(Problem problem, double least) {
        SplittableRandom random = new SplittableRandom(1);
        return problem.withEach(element ->
                Probability.failing(problem.probability(element).q() * Math.pow(least, random.nextDouble())));
    }

    /** Two complete graphs of 7, joined by three links. */
    private static Network bottleneck() {
        return network(
                "Bottleneck",
                14,
                7,
                (node, k) -> k > 0 ? (node % 7 + k < 7 ? node + k : node) : (node < 3 ? node + 7 : node));
    }

    private static Network dodecahedron() {
        int[] chords = {10, 7, 4, -4, -7, 10, -4, 7, -7, 4};
        return network(
                "Dodecahedron",
                20,
                2,
                (node, k) -> k == 0 ? (node + 1) % 20 : Math.max(node, Math.floorMod(node + chords[node % 10], 20)));
    }

    private static Network torus(int side) {
        return network(
                side + "×" + side + " torus",
                side * side,
                2,
                (node, k) -> k == 0 ? (node + side) % (side * side) : node - node % side + (node + 1) % side);
    }

    /** Links each node to its first few neighbours by a rule; where the rule gives the node itself, there is no link. */
    private static Network network(String name, int nodes, int neighbours, IntBinaryOperator rule) {
        Network.Builder builder = Network.builder(name);
        for (int node = 0; node < nodes; node++) {
            for (int k = 0; k < neighbours; k++) {
                if (rule.applyAsInt(node, k) != node) {
                    builder.link("" + node, "" + rule.applyAsInt(node, k), null);
                }
            }
        }
        return builder.build();
    }
}
