package org.netrel.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.netrel.api.Plugin;
import org.netrel.host.HostEngine;
import org.osgi.framework.Constants;

/** The files of the distribution that this program runs from. */
final class Installation {

    private Installation() {}

    /** The packages that the launcher shares with the bundles, so that it can call their services. */
    static String sharedPackages() {
        return exportsBeside(Plugin.class) + "," + exportsBeside(HostEngine.class);
    }

    private static String exportsBeside(Class<?> type) {
        return Objects.requireNonNull(manifest(jarOf(type)).getValue(Constants.EXPORT_PACKAGE));
    }

    static Path root() {
        return jarOf(Installation.class).resolve("../..").normalize();
    }

    /** The jar that the scripts run. It is not in {@code lib}, all of which a program that embeds netrel may use. */
    static Path indexJar(Path root) {
        return root.resolve("bin/netrel-index.jar");
    }

    static List<Feature> features() {
        List<Feature> features = new ArrayList<>();
        for (Path jar : jarsIn(root().resolve("features"))) {
            features.add(Feature.of(jar));
        }
        return features;
    }

    /** The jars in a folder by name; none if there is no such folder. */
    static List<Path> jarsIn(Path folder) {
        File[] files = folder.toFile().listFiles();
        List<Path> jars = new ArrayList<>();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().endsWith(".jar") && !file.getName().startsWith(".")) {
                jars.add(file.toPath());
            }
        }
        Collections.sort(jars);
        return jars;
    }

    /** Felix decodes the location, and uses the jar where it lies. */
    static String location(Path shippedJar) {
        return "reference:file:" + shippedJar.toAbsolutePath().toString().replace("%", "%25");
    }

    private static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Attributes manifest(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return file.getManifest().getMainAttributes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
