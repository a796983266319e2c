package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * One sampling run on one-thread workers on loopback, and what each task costs the coordinator. The arguments are the
 * numbers of workers to try, by default 1 and 2.
 */
final class ClusterBenchmark {
    private static final long SAMPLES = Long.getLong("samples", 100_000_000);
    private static final long POLL_MILLIS = 200;

    /** The coordinator's processor time at a moment of its life. */
    private record Reading(double seconds, double processorSeconds) {}

    private ClusterBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Path network = bench.write(bench.generate("grid", "rows", "20"), "grid.json");
            Bench.header("Workers", "Seconds", "With start-up", "Tasks", "Coordinator's ms per task", "Value");
            for (String count : arguments.length == 0 ? new String[] {"1", "2"} : arguments) {
                measure(bench, network, Integer.parseInt(count));
            }
        }
    }

    private static void measure(Bench bench, Path network, int count) throws Exception {
        Map<Process, Path> workers = new LinkedHashMap<>();
        try {
            String first = null;
            for (int i = 0; i < count; i++) {
                List<String> command =
                        new ArrayList<>(TimedProcess.netrel("worker", "--bind", "127.0.0.1:0", "--threads", 1));
                command.addAll(first == null ? List.of() : List.of("--join", first));
                Path log = bench.file("worker-" + count + "-" + i);
                Process worker = start(command, log);
                workers.put(worker, log);
                String address = await(worker, log, "ready at (\\S+)");
                first = first == null ? address : first;
            }
            Path log = bench.file("coordinator-" + count);
            Process coordinator = start(
                    TimedProcess.netrel(
                            "analyse",
                            network,
                            "--link-p",
                            0.9,
                            "--estimator",
                            "monte-carlo",
                            "--samples",
                            SAMPLES,
                            "--json",
                            "--cluster",
                            first),
                    log);
            List<Reading> readings = watch(coordinator);
            double seconds = Double.parseDouble(await(coordinator, log, "\"seconds\":([^,]+)"));
            long tasks = 0;
            for (Map.Entry<Process, Path> worker : workers.entrySet()) {
                worker.getKey().destroy();
                tasks += Long.parseLong(await(worker.getKey(), worker.getValue(), "Tasks done: (\\d+)"));
            }
            // The second half is clear of start-up and most compiling. It still includes idle heartbeats.
            Reading from = readings.get(readings.size() / 2);
            Reading to = readings.get(readings.size() - 3);
            double load = (to.processorSeconds() - from.processorSeconds()) / (to.seconds() - from.seconds());
            Bench.row(
                    count,
                    seconds,
                    readings.get(readings.size() - 1).seconds(),
                    tasks,
                    1000 * load * seconds / tasks,
                    await(coordinator, log, "\"value\":([^,]+)"));
        } finally {
            workers.keySet().forEach(Process::destroyForcibly);
        }
    }

    private static List<Reading> watch(Process process) throws InterruptedException {
        long start = System.nanoTime();
        List<Reading> readings = new ArrayList<>();
        for (boolean ended = false; !ended; ) {
            ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            readings.add(new Reading(
                    (System.nanoTime() - start) / 1e9,
                    process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9));
        }
        return readings;
    }

    private static Process start(List<String> command, Path log) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** The first group of a pattern, once it is in a process's log. */
    private static String await(Process process, Path log, String pattern) throws Exception {
        while (process.isAlive()
                && !Pattern.compile(pattern).matcher(Files.readString(log)).find()) {
            Thread.sleep(POLL_MILLIS);
        }
        return new TimedProcess(0, 0, Files.readString(log)).find(pattern);
    }
}
