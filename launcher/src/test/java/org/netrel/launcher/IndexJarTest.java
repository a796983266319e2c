package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexJarTest {
    @TempDir
    Path root;

    private final List<String> warnings = new ArrayList<>();

    static Path bundle(Path jar, Map<String, String> headers, Map<String, String> files) throws IOException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", "idle")
                .forEach(manifest.getMainAttributes()::putValue);
        headers.forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    private Path shipped(String name, Map<String, String> headers, Map<String, String> files) throws IOException {
        return bundle(Files.createDirectories(root.resolve("bundles")).resolve(name + ".jar"), headers, files);
    }

    private Path plugin(String name, String version) throws IOException {
        return shipped(
                name,
                Map.of("Service-Component", "OSGI-INF/c.xml", "Bundle-Version", version),
                Map.of("OSGI-INF/c.xml", "<?xml version=\"1.0\"?>\n<" + name + "/>", name + "/data", name));
    }

    private URLClassLoader indexOf(Path... bundles) throws IOException {
        Path index = Files.createDirectories(root.resolve("bin")).resolve("index.jar");
        IndexJar.write(List.of(bundles), index, warnings::add);
        return new URLClassLoader(new URL[] {index.toUri().toURL()}, null);
    }

    @Test
    void pluginsAndLibrariesReachTheClassPathAndAReplacedJarIsNoticed() throws IOException {
        Path library = shipped("library", Map.of(), Map.of("library/data", ""));
        Path plugin = plugin("first", "1.0.0");
        try (URLClassLoader classPath = indexOf(library, plugin)) {
            assertThat(warnings).isEmpty();
            assertThat(List.of("library/data", "first/data")).allMatch(name -> classPath.getResource(name) != null);
            assertThat(BundleIndex.entriesOf(List.of(plugin, library), classPath)
                            .orElseThrow())
                    .map(BundleIndex.Entry::components)
                    .containsExactly("<first/>", "");
            shipped("first", Map.of(), Map.of());
            assertThat(BundleIndex.entriesOf(List.of(plugin, library), classPath))
                    .isEmpty();
        }
    }

    @Test
    void whatNeedsAClassLoaderOfItsOwnIsLeftOut() throws IOException {
        Path old = shipped("old", Map.of(), Map.of("a/A.class", "1"));
        Path same = shipped("same", Map.of(), Map.of("a/A.class", "1"));
        Path other = shipped("other", Map.of(), Map.of("a/A.class", "2"));
        Path nesting = shipped("nesting", Map.of("Bundle-ClassPath", ".,inner.jar"), Map.of());
        Path vague = shipped("vague", Map.of("Service-Component", "OSGI-INF/*.xml"), Map.of());
        try (URLClassLoader classPath = indexOf(old, same, other, nesting, vague)) {
            assertThat(List.of(old, same, other, nesting, vague))
                    .filteredOn(jar ->
                            BundleIndex.entriesOf(List.of(jar), classPath).isPresent())
                    .containsExactly(old, same);
            assertThat(warnings).hasSize(3).first().asString().contains("other.jar", "a/A.class");
        }
    }

    @Test
    void pluginsOfDifferentVersionsAreNotJoined() throws IOException {
        Path first = plugin("first", "1.0.0");
        Path second = plugin("second", "1.0.0");
        Path newer = plugin("newer", "2.0.0");
        try (URLClassLoader classPath = indexOf(first, second, newer)) {
            assertThat(joined(classPath, first, second)).isPresent();
            assertThat(joined(classPath, first, newer)).isEmpty();
        }
    }

    private static Optional<JoinedBundles> joined(ClassLoader classPath, Path... jars) {
        return JoinedBundles.of(BundleIndex.entriesOf(List.of(jars), classPath).orElseThrow());
    }
}
