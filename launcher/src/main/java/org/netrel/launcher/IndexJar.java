package org.netrel.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.FrameworkUtilHelper;

/**
 * The build's step that makes the jar which the scripts run. That holds the {@link BundleIndex}, and puts on the class
 * path, by a copy or by name, the bundles that can share it. It is no part of the API.
 */
public final class IndexJar {
    /** A fixed date makes the jar reproducible. */
    private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 0, 0);

    private static final long MOST_BYTES_TO_COPY = 400_000;
    private static final String ABOUT_THE_JAR = "(?i)(META-INF/|OSGI-|module-info|LICEN[CS]E|NOTICE|README|about).*";
    private static final String FOR_CLASS_LOADERS = "META-INF/(services|versions)/.+";

    private final List<BundleIndex.Entry> entries = new ArrayList<>();
    private final List<String> classPath = new ArrayList<>(List.of("../lib/netrel-launcher.jar"));
    private final Map<String, byte[]> copies = new TreeMap<>();
    private final Map<String, Long> checksums = new HashMap<>();

    private IndexJar() {}

    /** Takes the folder of the features and their bundles, then the jar to make. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Set<Path> bundles = new LinkedHashSet<>();
        for (Path jar : Installation.jarsIn(folder)) {
            Feature feature = Feature.of(jar);
            // A daemon takes up plugins as it runs, so its bundles always need class loaders of their own.
            if (feature.isFeature() && feature.offers().isEmpty()) {
                feature.bundles().forEach(bundle -> bundles.add(folder.resolve(bundle.getFileName())));
            }
        }
        write(bundles, Path.of(arguments[1]), System.err::println);
    }

    static void write(Collection<Path> bundles, Path target, Consumer<String> warnings) throws IOException {
        IndexJar index = new IndexJar();
        for (Path bundle : bundles) {
            index.add(bundle)
                    .ifPresent(reason -> warnings.accept("The commands that need " + bundle.getFileName()
                            + " will start slowly, since " + reason + "."));
        }
        index.writeTo(target);
    }

    /** Adds a bundle, or says why it would not behave the same on a shared class path. */
    private Optional<String> add(Path bundle) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile(), false)) {
            Attributes headers = jar.getManifest().getMainAttributes();
            if (!header(headers, Constants.BUNDLE_CLASSPATH).matches("\\.?")) {
                return Optional.of("it has a class path of its own");
            }
            Map<String, Long> own = jar.stream()
                    .filter(IndexJar::isClassOrResource)
                    .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc));
            for (Map.Entry<String, Long> file : own.entrySet()) {
                if (!checksums.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue())) {
                    return Optional.of("another bundle has a different " + file.getKey());
                }
            }
            StringBuilder components = new StringBuilder();
            for (String name : header(headers, "Service-Component").split("\\s*,\\s*")) {
                ZipEntry description = jar.getEntry(name);
                if (description != null) {
                    components.append(elements(jar, description));
                } else if (!name.isEmpty()) {
                    return Optional.of("it does not name each of its components' files");
                }
            }
            if (components.indexOf("<properties ") >= 0) {
                return Optional.of("a component has its properties in a file");
            }
            BundleIndex.Entry entry = new BundleIndex.Entry(
                    bundle.getFileName().toString(),
                    Files.size(bundle),
                    header(headers, Constants.BUNDLE_VERSION),
                    header(headers, Constants.BUNDLE_ACTIVATOR),
                    components.toString());
            entries.add(entry);
            checksums.putAll(own);
            // Each further jar on the class path costs most of a millisecond. Libraries are few and large, and stay
            // apart.
            if (components.isEmpty()
                    || entry.bytes() > MOST_BYTES_TO_COPY
                    || jar.stream().anyMatch(file -> file.getName().matches(FOR_CLASS_LOADERS))) {
                classPath.add("../bundles/" + entry.jar());
            } else {
                for (String name : own.keySet()) {
                    copies.put(name, content(jar, jar.getEntry(name)));
                }
            }
            return Optional.empty();
        }
    }

    private static byte[] content(JarFile jar, ZipEntry file) throws IOException {
        try (InputStream in = jar.getInputStream(file)) {
            return in.readAllBytes();
        }
    }

    private static String header(Attributes headers, String name) {
        String value = headers.getValue(name);
        return value == null ? "" : value.strip();
    }

    private static boolean isClassOrResource(ZipEntry file) {
        return !file.isDirectory() && !file.getName().matches(ABOUT_THE_JAR);
    }

    private static String elements(JarFile jar, ZipEntry xml) throws IOException {
        return new String(content(jar, xml), StandardCharsets.UTF_8)
                .replaceFirst("<\\?xml.*?\\?>", "")
                .replaceAll(">\\s+<", "><")
                .strip();
    }

    private void writeTo(Path target) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        headers.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
            begin(JarFile.MANIFEST_NAME, out);
            manifest.write(out);
            begin("META-INF/services/" + FrameworkUtilHelper.class.getName(), out);
            out.write(JoinedBundles.Owner.class.getName().getBytes(StandardCharsets.UTF_8));
            begin(BundleIndex.RESOURCE, out);
            BundleIndex.write(entries, out);
            for (Map.Entry<String, byte[]> copy : copies.entrySet()) {
                begin(copy.getKey(), out);
                out.write(copy.getValue());
            }
        }
    }

    private static void begin(String name, ZipOutputStream out) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        out.putNextEntry(entry);
    }
}
