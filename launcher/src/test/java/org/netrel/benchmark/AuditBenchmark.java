package org.netrel.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times audits as whole processes: by the clock and in processor time, which other work on the machine hardly changes. */
public final class AuditBenchmark {
    private static final int REPEATS = 3;

    /** The last line of the shell's {@code times}: the user and system time of its children. */
    private static final Pattern CHILDREN = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*\\z");

    private AuditBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0) {
            System.err.println("Give networks.");
            System.exit(2);
        }
        Path page = Files.createTempFile("netrel-benchmark-", ".html");
        try {
            Bench.header("Network", "Measure", "Guarantee", "Time, s", "CPU, s", "With `--report`, s", "CPU, s");
            for (String name : arguments) {
                TimedProcess plain = audit(name, "--json");
                TimedProcess reported = audit(name, "--json", "--report", page.toString());
                if (!plain.output().contains("\"missing\":[]")
                        || !reported.output().contains("\"missing\":[]")) {
                    throw new IllegalStateException("The audit of " + name + " is not whole");
                }
                Bench.row(
                        Path.of(name).getFileName(),
                        plain.find("\"measure\":\"([\\w-]+)\""),
                        plain.find("\"guarantee\":\"(\\w+)\""),
                        plain.seconds(),
                        processorSeconds(plain),
                        reported.seconds(),
                        processorSeconds(reported));
            }
        } finally {
            Files.delete(page);
        }
    }

    private static TimedProcess audit(String network, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" && times", "sh"));
        command.addAll(TimedProcess.netrel("audit", network, "--link-q", "0.001", "--repair-hours", "8"));
        command.addAll(List.of(options));
        return TimedProcess.median(REPEATS, command);
    }

    private static double processorSeconds(TimedProcess run) {
        Matcher times = CHILDREN.matcher(run.output().substring(run.output().lastIndexOf('}')));
        if (!times.find()) {
            throw new IllegalStateException("The shell gave no times");
        }
        return 60 * (Double.parseDouble(times.group(1)) + Double.parseDouble(times.group(3)))
                + Double.parseDouble(times.group(2))
                + Double.parseDouble(times.group(4));
    }
}
