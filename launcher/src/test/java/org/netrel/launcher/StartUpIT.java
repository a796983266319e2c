package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick way of starting is taken, and changes nothing that a user sees. */
class StartUpIT extends Workplace {
    /** Checks by Java's log of classes that an analysis has its bundles joined and takes a class from the archive. */
    static void assertStartsQuickly(Netrel netrel, Path folder, String archived) throws Exception {
        Netrel.Outcome outcome = netrel.with("NETREL_OPTS", "-Xlog:class+load:file=classes.log")
                .run("analyse", Netrel.EXAMPLES.resolve("backbone.json"));
        assertThat(outcome.err()).isEmpty();
        List<String> classes = Files.readAllLines(folder.resolve("classes.log"));
        assertThat(classes.stream().filter(line -> line.endsWith(archived + " source: shared objects file (top)")))
                .hasSize(1);
        assertThat(classes.stream().filter(line -> line.contains(" " + JoinedBundles.class.getName() + "$Module ")))
                .hasSize(1);
    }

    @Test
    void theBuildLeavesACopyThatStartsQuickly() throws Exception {
        assertStartsQuickly(netrel, folder, "org.netrel.engine.internal.StepTask");
    }

    /** The build's log says why a bundle was left out. */
    @Test
    void theBundlesOfEveryCommandThatEndsByItselfCanBeJoined() throws IOException {
        List<Path> bundles = Installation.jarsIn(Netrel.DISTRIBUTION.resolve("features")).stream()
                .map(Feature::of)
                .filter(feature -> feature.offers().isEmpty())
                .flatMap(feature -> feature.bundles().stream())
                .distinct()
                .toList();
        URL index = Installation.indexJar(Netrel.DISTRIBUTION).toUri().toURL();
        try (URLClassLoader classPath = new URLClassLoader(new URL[] {index}, null)) {
            assertThat(bundles)
                    .isNotEmpty()
                    .allMatch(jar ->
                            BundleIndex.entriesOf(List.of(jar), classPath).isPresent());
            assertThat(BundleIndex.entriesOf(bundles, classPath).flatMap(JoinedBundles::of))
                    .isPresent();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plugins --json",
                "completion bash",
                "analyse --help",
                "analyse ring.csv --termnals a,b",
                "importance k4.csv --terminals a,b --json"
            })
    void joinedBundlesAnswerAsSeparateOnesDo(String line) throws Exception {
        Files.createDirectories(folder.resolve("apart/deploy"));
        IndexJarTest.bundle(folder.resolve("apart/deploy/idle.jar"), Map.of(), Map.of());
        Netrel.Started started = netrel.start(line + " --home apart");
        Netrel.Outcome joined = netrel.run(line);
        Netrel.Outcome apart = started.finish();
        assertThat(joined.out() + joined.err()).isNotBlank();
        assertThat(timeless(joined)).isEqualTo(timeless(apart));
    }

    private static Netrel.Outcome timeless(Netrel.Outcome outcome) {
        return new Netrel.Outcome(outcome.exit(), outcome.out().replaceAll("\"seconds\":[^,]+", ""), outcome.err());
    }

    @Test
    void theTrainingCommandsRun() throws Exception {
        for (File example : Netrel.EXAMPLES.toFile().listFiles()) {
            Files.createSymbolicLink(folder.resolve(example.getName()), example.toPath());
        }
        assertThat(OneProcess.outputsOf(Training.commandsIn(Netrel.DISTRIBUTION), folder))
                .noneMatch(String::isBlank);
    }
}
