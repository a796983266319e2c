package org.netrel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole process, timed from start to exit.
 *
 * @param megabytes its peak resident memory as Linux reports it; 0 on other systems
 * @param output its standard output and error
 */
record TimedProcess(double seconds, long megabytes, String output) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int POLL_MILLIS = 40;

    /** The netrel program with these arguments. */
    static List<String> netrel(Object... arguments) {
        return Stream.concat(
                        Stream.of(System.getProperty("netrel.program")),
                        Arrays.stream(arguments).map(String::valueOf))
                .toList();
    }

    /** The run with the median time. */
    static TimedProcess median(int repeats, List<String> command) throws IOException, InterruptedException {
        List<TimedProcess> runs = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            runs.add(once(command));
        }
        return median(runs);
    }

    static TimedProcess median(List<TimedProcess> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(TimedProcess::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static TimedProcess once(List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("netrel-benchmark-", ".log");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            long kilobytes = 0;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                kilobytes = Math.max(kilobytes, peakKilobytes(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(
                        command.get(0) + " exited with " + process.exitValue() + ": " + Files.readString(log));
            }
            return new TimedProcess(seconds, kilobytes / 1024, Files.readString(log));
        } finally {
            Files.delete(log);
        }
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException gone) {
            return 0;
        }
    }

    /** The first group of a pattern's first match in the output. */
    String find(String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(output);
        if (!matcher.find()) {
            throw new IllegalStateException("No " + pattern + " in " + output);
        }
        return matcher.group(1);
    }
}
