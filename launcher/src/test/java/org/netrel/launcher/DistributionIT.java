package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
    private static final String VERSION = System.getProperty("netrel.version");

    @TempDir
    Path folder;

    @Test
    void theArchiveRunsFromAReadOnlyFolderWithAnAwkwardName() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my 100% apps+more"));
        Path archive = Path.of("target/netrel-" + VERSION + ".tar.gz").toAbsolutePath();
        assertThat(new ProcessBuilder("tar", "xzf", archive.toString())
                        .directory(place.toFile())
                        .start()
                        .waitFor())
                .isZero();
        List<Path> files = filesIn(place);
        files.forEach(file -> file.toFile().setWritable(false, false));
        Netrel netrel = new Netrel(folder)
                .at(Files.createSymbolicLink(folder.resolve("netrel"), place.resolve("netrel/bin/netrel")));

        Netrel.Started beside = netrel.start("plugins");
        JsonObject result = netrel.run("analyse --json", place.resolve("netrel/docs/examples/backbone.json"))
                .result();
        assertThat(beside.finish().err()).isEmpty();

        assertThat(result.get("guarantee").getAsString()).isEqualTo("exact");
        assertThat(netrel.run("--version").out()).isEqualTo("netrel " + VERSION + "\n");
        Path kept = Path.of(folder + "/.cache/netrel" + place.toRealPath() + "/netrel/lib");
        // The first runs have left a process that makes the archive. It yields to others, so it may take long.
        ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(kept.toString()))
                .forEach(maker -> maker.onExit().join());
        // From a path with a space in it, Java 17 archives only its own classes.
        StartUpIT.assertStartsQuickly(netrel, folder, "javax.xml.parsers.SAXParser");
        assertThat(kept.toFile().list()).containsExactlyInAnyOrder("netrel.jsa", "netrel.jsa.stamp");
        assertThat(filesIn(place)).isEqualTo(files);
        files.forEach(file -> file.toFile().setWritable(true));
    }

    @Test
    void theZipHasBothStartScriptsAndThePapers() throws IOException {
        try (JarFile zip = new JarFile("target/netrel-" + VERSION + ".zip")) {
            assertThat(zip.stream().map(JarEntry::getName))
                    .contains("netrel/bin/netrel", "netrel/bin/netrel.bat", "netrel/lib/netrel-launcher.jar")
                    .contains(
                            "netrel/THIRD-PARTY.txt",
                            "netrel/bom.json",
                            "netrel/docs/api/index.html",
                            "netrel/docs/api/org/netrel/api/estimate/Estimator.html",
                            "netrel/lib/netrel-api-" + VERSION + "-sources.jar");
        }
    }

    /** The compiler would take a source on the class path for the class, if it seemed newer. */
    @Test
    void theApisSourcesDoNotDisturbCompilingAgainstLib() throws Exception {
        Path lib = Netrel.DISTRIBUTION.resolve("lib");
        try (JarFile sources = new JarFile(
                lib.resolve("netrel-api-" + VERSION + "-sources.jar").toFile())) {
            assertThat(sources.getEntry("org/netrel/api/network/Network.java")).isNotNull();
        }
        Netrel javac = new Netrel(folder).at(Path.of(System.getProperty("java.home"), "bin", "javac"));
        javac.write("User.java", "class User { org.netrel.api.network.Network network; }");

        Netrel.Outcome outcome = javac.run("-d classes User.java -cp", lib + "/*");

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(folder.resolve("classes").toFile().list()).containsExactly("User.class");
    }

    private static List<Path> filesIn(Path place) throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            return files.sorted().toList();
        }
    }
}
