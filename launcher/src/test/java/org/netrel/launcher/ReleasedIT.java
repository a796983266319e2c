package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the program to what has been released. The files in {@code released} are never edited, but for one: at a release,
 * {@code target/names.txt}, which this test writes, replaces {@code names.txt}.
 */
class ReleasedIT {
    private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();
    private static final Path ROUTES = Path.of("../bundles/server/src/main/resources/openapi.json");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+)");

    @TempDir
    Path folder;

    private final Set<String> names = new TreeSet<>();

    @ParameterizedTest
    @ValueSource(strings = {"network-1.json", "network-2.json"})
    void aStoredNetworkOpensWhole(String name) throws Exception {
        Path stored = RELEASED.resolve(name);

        Netrel.Outcome copied = new Netrel(folder).run("convert", stored);

        assertThat(copied.err()).isEmpty();
        assertThat(JsonParser.parseString(copied.out())).isEqualTo(JsonParser.parseString(Files.readString(stored)));
    }

    @Test
    void aStoredPipelineRunsAndNoNameIsGone() throws Exception {
        Netrel netrel = new Netrel(folder);
        addSteps("step ", netrel.run("run --json", RELEASED.resolve("pipeline-1.json")));
        addSteps("second pipeline's step ", netrel.run("run --json", RELEASED.resolve("pipeline-2.json")));
        addPlugins(JsonParser.parseString(netrel.run("plugins --json").out()).getAsJsonArray());
        for (String command : List.of("analyse", "convert", "serve", "worker")) {
            FLAG.matcher(netrel.run(command + " --help").out())
                    .results()
                    .forEach(flag -> names.add("command " + command + " " + flag.group(1)));
        }
        addRoutes();
        Files.write(Path.of("target/names.txt"), names);

        assertThat(Files.readAllLines(RELEASED.resolve("names.txt")))
                .isNotEmpty()
                .isSubsetOf(names);
    }

    private void addSteps(String prefix, Netrel.Outcome run) {
        assertThat(run.exit()).as(run.err()).isZero();
        for (int step = 0; step < run.results().size(); step++) {
            addFields(prefix + (step + 1) + " ", run.results().get(step));
        }
    }

    private void addFields(String path, JsonElement value) {
        if (value instanceof JsonObject object) {
            object.asMap().forEach((name, inner) -> addFields(path + "." + name, inner));
        } else if (value instanceof JsonArray items) {
            items.forEach(item -> addFields(path + "[]", item));
        } else {
            names.add(path);
        }
    }

    private void addPlugins(JsonArray plugins) {
        for (JsonElement each : plugins) {
            JsonObject plugin = each.getAsJsonObject();
            String name =
                    plugin.get("kind").getAsString() + " " + plugin.get("id").getAsString();
            names.add(name);
            plugin.getAsJsonArray("parameters")
                    .forEach(parameter -> names.add(name + " --"
                            + parameter.getAsJsonObject().get("name").getAsString()));
        }
    }

    private void addRoutes() throws IOException {
        JsonObject paths = JsonParser.parseString(Files.readString(ROUTES))
                .getAsJsonObject()
                .getAsJsonObject("paths");
        paths.asMap()
                .forEach((path, methods) -> methods.getAsJsonObject()
                        .keySet()
                        .forEach(method -> names.add("route " + path + " " + method)));
    }
}
