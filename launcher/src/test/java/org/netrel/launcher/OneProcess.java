package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs several commands in one Java, which costs a fraction of a process for each. Each has a platform of its own. */
final class OneProcess {
    private static final String END_OF_OUTPUT = "\f";

    private OneProcess() {}

    /** Checks that each line of plain words succeeds, with the folder as its working folder and home, and gives what each printed. */
    static List<String> outputsOf(List<String> lines, Path folder) throws Exception {
        List<String> java = List.of(
                "@" + Netrel.DISTRIBUTION.resolve("bin/java.options"),
                "-XX:SharedArchiveFile=" + Netrel.DISTRIBUTION.resolve("lib/netrel.jsa"),
                "-cp",
                Installation.indexJar(Netrel.DISTRIBUTION)
                        + File.pathSeparator
                        + Path.of("target/test-classes").toAbsolutePath(),
                OneProcess.class.getName());
        Netrel.Outcome outcome = new Netrel(folder)
                .at(Path.of(System.getProperty("java.home"), "bin", "java"))
                .run(
                        "-Dfile.encoding=UTF-8",
                        Stream.concat(java.stream(), lines.stream()).toArray());
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.err().lines().filter(lines::contains)).containsExactlyElementsOf(lines);
        return List.of(outcome.out().split(END_OF_OUTPUT, -1)).subList(0, lines.size());
    }

    public static void main(String[] lines) {
        PrintStream results = System.out;
        Terminal terminal = Terminal.ofProcess();
        for (String line : lines) {
            System.err.println(line);
            ExitCode code = Training.run(line, terminal);
            results.print(END_OF_OUTPUT);
            results.flush();
            if (code != ExitCode.ANSWERED) {
                System.exit(code.number());
            }
        }
        System.exit(0);
    }
}
