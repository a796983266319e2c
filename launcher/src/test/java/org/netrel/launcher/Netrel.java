package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The built program, started as a user would start it, in a scratch folder that is also its home. */
final class Netrel {
    static final Path DISTRIBUTION = Path.of("target/dist/netrel").toAbsolutePath();
    static final Path EXAMPLES = Path.of("../docs/examples").toAbsolutePath().normalize();
    private static final int HUNG_SECONDS = 120;

    /** How a run ended. */
    record Outcome(int exit, String out, String err) {
        List<JsonObject> results() {
            return out.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }

        /** The one result of a run that must have succeeded. */
        JsonObject result() {
            assertThat(exit).as(err).isZero();
            assertThat(results()).hasSize(1);
            return results().get(0);
        }

        double value() {
            return result().get("value").getAsDouble();
        }

        /** Checks that the run ended with an exit code and one line that names some things. */
        void assertRefused(int code, String... named) {
            assertThat(exit).as(err).isEqualTo(code);
            assertThat(err.lines()).hasSize(1);
            assertThat(err).contains(named);
        }
    }

    /** A run under way. */
    record Started(Process process, Path out, Path err) {
        Outcome finish() throws IOException, InterruptedException {
            if (!process.waitFor(HUNG_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("netrel hung: " + Files.readString(err));
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private Path program = DISTRIBUTION.resolve("bin/netrel");

    Netrel(Path folder) {
        this.folder = folder;
        environment.put("HOME", folder.toString());
        environment.put("XDG_CACHE_HOME", "");
    }

    Netrel at(Path otherProgram) {
        program = otherProgram;
        return this;
    }

    Netrel with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Runs with the words of a line that has no quotes, and then some more. */
    Outcome run(String line, Object... more) throws IOException, InterruptedException {
        return start(line, more).finish();
    }

    Started start(String line, Object... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(line.split(" ")));
        Arrays.stream(more).map(String::valueOf).forEach(command::add);
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Started(process, out, err);
    }
}
