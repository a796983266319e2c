package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** A real {@code netrel worker} with one thread, on a free port of loopback. */
final class Worker implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at (\\S+)");

    final Netrel.Started started;

    /** Starts it, and does not wait. */
    Worker(Netrel netrel, Object... flags) throws IOException {
        started = netrel.start("worker --bind 127.0.0.1:0 --threads 1", flags);
    }

    String address() throws Exception {
        awaitLine("ready at");
        return READY.matcher(Files.readString(started.out()))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    long linesWith(String text) throws IOException {
        return Files.readString(started.out())
                .lines()
                .filter(line -> line.contains(text))
                .count();
    }

    void awaitLine(String text) throws Exception {
        Await.until(
                "a worker says '" + text + "'",
                () -> linesWith(text) > 0 || !started.process().isAlive());
        assertThat(linesWith(text)).as(Files.readString(started.err())).isPositive();
    }

    void signal(String name) throws Exception {
        Process kill = new ProcessBuilder(
                        "sh", "-c", "kill -s " + name + " " + started.process().pid())
                .start();
        assertThat(kill.waitFor()).isZero();
    }

    /** Kills it, with no chance to say goodbye. */
    @Override
    public void close() {
        started.process().destroyForcibly().onExit().join();
    }
}
