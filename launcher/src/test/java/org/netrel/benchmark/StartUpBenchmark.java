package org.netrel.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Small commands as whole processes, in turn with the same under other copies of netrel, so that all meet the same machine.
 *
 * <p>Arguments, all optional: the {@code bin/netrel} of each copy to compare with.
 */
public final class StartUpBenchmark {
    private static final int REPEATS = 15;

    private StartUpBenchmark() {}

    public static void main(String[] others) throws Exception {
        List<String> programs =
                Stream.concat(TimedProcess.netrel().stream(), Stream.of(others)).toList();
        Path backbone = Path.of(programs.get(0)).resolveSibling("../docs/examples/backbone.json");
        try (Bench bench = new Bench()) {
            Path table = bench.write(bench.generate("grid", "rows", "3"), "grid.csv");
            Bench.header("Work", "Program", "Whole process, s", "MB", "This build's time as a share of it");
            compare("Analysing 20 nodes in JSON", programs, "analyse", backbone.toString());
            compare("Analysing a 3x3 grid in CSV", programs, "analyse", table.toString(), "--link-p", "0.9");
            compare("Importance on 20 nodes", programs, "importance", backbone.toString());
        }
    }

    private static void compare(String work, List<String> programs, String... words) throws Exception {
        List<List<TimedProcess>> runs = new ArrayList<>();
        programs.forEach(program -> runs.add(new ArrayList<>()));
        for (int round = 0; round < REPEATS; round++) {
            for (int i = 0; i < programs.size(); i++) {
                runs.get(i)
                        .add(TimedProcess.once(Stream.concat(Stream.of(programs.get(i)), Stream.of(words))
                                .toList()));
            }
        }
        double own = TimedProcess.median(runs.get(0)).seconds();
        for (int i = 0; i < programs.size(); i++) {
            TimedProcess run = TimedProcess.median(runs.get(i));
            Bench.row(
                    work, i == 0 ? "This build" : programs.get(i), run.seconds(), run.megabytes(), own / run.seconds());
        }
    }
}
