package org.netrel.benchmark;

import java.nio.file.Path;
import java.util.List;

/**
 * Importance and reinforcement against one analysis, warm and as whole processes.
 *
 * <p>Arguments: a network for importance, then networks for which to find the best absent link.
 */
public final class ImportanceBenchmark {
    private static final int REPEATS = 15;

    private ImportanceBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0) {
            System.err.println("Give a network for importance, then any to reinforce.");
            System.exit(2);
        }
        Bench.header("Work at q = 0.01", "Warm, s", "Whole process, s");
        try (Bench bench = new Bench()) {
            for (String command : List.of("analyse", "importance")) {
                Runnable job = () -> bench.run(Path.of(arguments[0]), command, "link-q", "0.01");
                Bench.medianSeconds(REPEATS, job);
                TimedProcess whole =
                        TimedProcess.median(3, TimedProcess.netrel(command, arguments[0], "--link-q", 0.01));
                Bench.row(
                        command + " " + Path.of(arguments[0]).getFileName(),
                        Bench.medianSeconds(REPEATS, job),
                        whole.seconds());
            }
        }
        for (int i = 1; i < arguments.length; i++) {
            TimedProcess whole = TimedProcess.once(
                    TimedProcess.netrel("optimise", "reinforce", arguments[i], "--link-q", 0.01, "--json"));
            Bench.row(
                    "reinforce " + Path.of(arguments[i]).getFileName() + ", " + whole.find("\"evaluations\":(\\d+)")
                            + " candidates",
                    "",
                    whole.seconds());
        }
    }
}
