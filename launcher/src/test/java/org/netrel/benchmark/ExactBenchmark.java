package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.ArrayGraph;
import org.netrel.kernel.graph.Blocks;

/**
 * Start-up, batches and the exact engine, each as a whole process.
 *
 * <p>Arguments, all optional: a folder of networks to analyse in one command, then files to try singly.
 */
public final class ExactBenchmark {
    private static final int REPEATS = 5;

    private ExactBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Bench.header("Work", "Whole process, s", "MB");
            whole("3x3 grid", REPEATS, "analyse", grid(bench, 3, 3), "--link-p", 0.9);
            whole(
                    "Ladder of 100,000 links, end to end",
                    1,
                    "analyse",
                    grid(bench, 33_334, 2),
                    "--link-p",
                    0.999,
                    "--terminals",
                    "0,66667");
            whole("14x14 grid, all nodes", 1, "analyse", grid(bench, 14, 14), "--link-p", 0.9);
            whole(
                    "16x16 grid at q = 0.01",
                    1,
                    "analyse",
                    grid(bench, 16, 16),
                    "--link-q",
                    0.01,
                    "--estimator",
                    "frontier");
            whole(
                    "20x20 grid at q = 0.001",
                    1,
                    "analyse",
                    grid(bench, 20, 20),
                    "--link-q",
                    0.001,
                    "--estimator",
                    "frontier");
            whole("Polynomial of the 8x8 grid", 1, "polynomial", grid(bench, 8, 8));
            if (arguments.length > 0) {
                try (Stream<Path> listed = Files.list(Path.of(arguments[0]))) {
                    List<Path> files = listed.sorted().toList();
                    whole(
                            files.size() + " files",
                            3,
                            Stream.concat(Stream.of("analyse", "--link-q", "0.01"), files.stream())
                                    .toArray());
                }
            }
            warm(bench);
            Bench.header(
                    "Network at q = 0.01",
                    "Terminals",
                    "Width",
                    "Failure probability",
                    "Half-width / Q",
                    "Computing, s",
                    "To 0.1%, s");
            for (int i = 1; i < arguments.length; i++) {
                Network network = bench.read(Path.of(arguments[i]));
                real(arguments[i], "all", "--measure", "all-terminal");
                String ends = distantPair(network);
                real(arguments[i], ends, "--terminals", ends);
            }
        }
    }

    private static void warm(Bench bench) {
        Problem problem = bench.problem(bench.generate("grid", "rows", "12"), "all-terminal", "link-p", "0.9");
        Bench.header("12x12 grid, threads", "Warm, s");
        for (String threads : List.of("1", "2")) {
            Runnable solve = () -> bench.estimate(problem, "frontier", "threads", threads);
            Bench.medianSeconds(REPEATS, solve);
            Bench.row(threads, Bench.medianSeconds(REPEATS, solve));
        }
    }

    private static Path grid(Bench bench, int rows, int columns) throws IOException {
        return bench.write(bench.generate("grid", "rows", "" + rows, "columns", "" + columns), "grid.json");
    }

    private static void whole(String name, int repeats, Object... arguments) throws Exception {
        TimedProcess run = TimedProcess.median(repeats, TimedProcess.netrel(arguments));
        if (run.output().contains("bounds")) {
            throw new IllegalStateException("Not exact: " + run.output());
        }
        Bench.row(name, run.seconds(), run.megabytes());
    }

    /** Two far-apart nodes of the largest block with three or more links in it, so that no bridge decides the answer. */
    private static String distantPair(Network network) {
        ArrayGraph graph = ArrayGraph.of(network);
        int hub = IntStream.range(0, graph.nodeCount())
                .boxed()
                .max(Comparator.comparingInt(graph::degree))
                .orElseThrow();
        int[] links = new Blocks(graph)
                .search(hub).stream()
                        .map(Blocks.Block::links)
                        .max(Comparator.comparingInt(block -> block.length))
                        .orElseThrow();
        ArrayGraph block = new ArrayGraph(
                graph.nodeCount(),
                Arrays.stream(links).map(graph::from).toArray(),
                Arrays.stream(links).map(graph::to).toArray());
        IntUnaryOperator farthest = from -> Arrays.stream(block.breadthFirst(from))
                .filter(node -> block.degree(node) >= 3)
                .reduce((a, b) -> b)
                .orElseThrow();
        int one = farthest.applyAsInt(block.from(0));
        return network.node(one).id() + ","
                + network.node(farthest.applyAsInt(one)).id();
    }

    private static void real(String file, String terminals, String option, String value) throws Exception {
        List<String> command = TimedProcess.netrel(
                "analyse",
                file,
                option,
                value,
                "--link-q",
                0.01,
                "--estimator",
                "frontier",
                "--time-limit",
                "60s",
                "--json");
        TimedProcess run = TimedProcess.once(command);
        TimedProcess withGoal = TimedProcess.once(Stream.concat(command.stream(), Stream.of("--rel-error", "0.001"))
                .toList());
        Bench.row(
                Path.of(file).getFileName(),
                terminals,
                run.find("width (\\d+)"),
                String.format(Locale.ROOT, "%.8g", failure(run, "value")),
                run.find("\"guarantee\":\"(\\w+)").equals("exact") ? "exact" : halfWidth(run),
                seconds(run),
                halfWidth(withGoal) <= 1e-3 ? seconds(withGoal) : "not reached");
    }

    private static double seconds(TimedProcess run) {
        return Double.parseDouble(run.find("\"seconds\":([^,]+)"));
    }

    private static double halfWidth(TimedProcess run) {
        return (failure(run, "upper") - failure(run, "lower")) / 2 / failure(run, "value");
    }

    private static double failure(TimedProcess run, String field) {
        return Double.parseDouble(run.find("\"failure\":\\{[^}]*\"" + field + "\":([^,}]+)"));
    }
}
