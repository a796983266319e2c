package org.netrel.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Engine;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Generator;
import org.netrel.api.network.Network;
import org.netrel.launcher.Platform;

/** netrel running in this process, for benchmarks of warm code, with a scratch folder for their files. */
final class Bench implements AutoCloseable {
    private final Path scratch;
    private final Platform platform;

    Bench() throws IOException {
        scratch = Files.createTempDirectory("netrel-benchmark-");
        platform = Platform.open(scratch);
    }

    Engine engine() {
        return platform.engine();
    }

    Path file(String name) {
        return scratch.resolve(name);
    }

    Network generate(String generator, String... arguments) {
        return engine().plugins().require(Generator.class, generator).generate(Arguments.of(arguments));
    }

    Network read(Path file, String... arguments) {
        return engine().read(Source.ofFile(file), Arguments.of(arguments), warning -> {});
    }

    /** Saves a network in the scratch folder, in the format of the name's extension. */
    Path write(Network network, String name) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file(name)))) {
            String extension = name.substring(name.lastIndexOf('.') + 1);
            engine().write(network, extension, out, warning -> {});
        }
        return file(name);
    }

    /** Binds a measure; the arguments may give default probabilities. */
    Problem problem(Network network, String measure, String... arguments) {
        Network filled = DefaultProbabilities.of(Arguments.of(arguments)).applyTo(network);
        return Problem.of(
                filled, engine().plugins().require(Measure.class, measure).bind(filled, Arguments.of(arguments)));
    }

    Estimate estimate(Problem problem, String estimator, String... arguments) {
        Plugins plugins = engine().plugins();
        return plugins.require(Estimator.class, estimator)
                .estimate(problem, Run.start(Arguments.of(arguments), plugins, Monitor.NONE));
    }

    /** Runs one command on a file. */
    Report run(Path file, String command, String... arguments) {
        List<Report> reports = new ArrayList<>();
        engine().run(
                        new Pipeline(Source.ofFile(file), List.of(new Step(command, Arguments.of(arguments)))),
                        Monitor.NONE,
                        reports::add);
        return reports.get(0);
    }

    /** The median time of some repeats of a job. */
    static double medianSeconds(int repeats, Runnable job) {
        double[] seconds = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            job.run();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[repeats / 2];
    }

    /** Prints the head of a Markdown table. */
    static void header(String... cells) {
        System.out.println();
        row((Object[]) cells);
        System.out.println("|---".repeat(cells.length) + "|");
    }

    /** Prints a row of a Markdown table, with doubles to three digits. */
    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double x ? String.format(Locale.ROOT, "%.3g", x) : String.valueOf(cell))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    @Override
    public void close() throws IOException {
        platform.close();
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
