package org.netrel.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the commands of {@code bin/training.txt} in one process, whose classes become the {@link ClassArchive}. */
final class Training {
    private Training() {}

    public static void main(String[] none) throws IOException {
        List<String> commands = commandsIn(Installation.root());
        Terminal terminal = Terminal.ofProcess();
        // This is how a run with deployed plugins starts. It stays open, or Java would not archive its classes.
        Platform apart = Platform.open(Cli.homeIn(none));
        commands.stream().limit(1).forEach(line -> run(line.split(" +"), apart, terminal));
        apart.discardCache();
        commands.forEach(line -> run(line, terminal));
        // This brings the classes of the beginning and the end, and ends the process.
        Main.main(new String[] {"plugins"});
    }

    static List<String> commandsIn(Path root) throws IOException {
        return Files.readAllLines(root.resolve("bin/training.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** Runs a line of plain words on a platform of its own, as a process would. */
    static ExitCode run(String line, Terminal terminal) {
        String[] words = line.split(" +");
        Platform platform = Platform.create(Cli.commandIn(words), List.of(words), Cli.homeIn(words));
        try {
            platform.start();
            return run(words, platform, terminal);
        } finally {
            platform.discardCache();
        }
    }

    private static ExitCode run(String[] words, Platform platform, Terminal terminal) {
        return terminal.guard(() -> new Cli(platform, terminal).execute(words));
    }
}
