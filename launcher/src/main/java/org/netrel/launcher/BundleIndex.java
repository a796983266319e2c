package org.netrel.launcher;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The shipped bundles that are on the class path, with all that starting them takes. {@link IndexJar} makes it. */
final class BundleIndex {
    static final String RESOURCE = "META-INF/netrel/bundles.index";

    /**
     * One bundle.
     *
     * @param bytes the size of its jar, by which one that has been replaced is noticed
     * @param activator the name of its activator's class, or empty
     * @param components its Declarative Services descriptions, as XML elements
     */
    record Entry(String jar, long bytes, String version, String activator, String components) {}

    private BundleIndex() {}

    static void write(List<Entry> entries, OutputStream out) throws IOException {
        DataOutputStream data = new DataOutputStream(out);
        data.writeInt(entries.size());
        for (Entry entry : entries) {
            writeText(entry.jar(), data);
            data.writeLong(entry.bytes());
            writeText(entry.version(), data);
            writeText(entry.activator(), data);
            writeText(entry.components(), data);
        }
    }

    private static void writeText(String text, DataOutputStream data) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        data.writeInt(bytes.length);
        data.write(bytes);
    }

    private static String readText(DataInputStream data) throws IOException {
        return new String(data.readNBytes(data.readInt()), StandardCharsets.UTF_8);
    }

    /** The entries of some jars in their order, if the index is on the class path and holds every one of them. */
    static Optional<List<Entry>> entriesOf(Collection<Path> jars, ClassLoader classPath) {
        Map<String, Entry> byJar = read(classPath);
        List<Entry> entries = new ArrayList<>();
        for (Path jar : jars) {
            Entry entry = byJar.get(jar.getFileName().toString());
            if (entry == null || entry.bytes() != jar.toFile().length()) {
                return Optional.empty();
            }
            entries.add(entry);
        }
        return Optional.of(entries);
    }

    private static Map<String, Entry> read(ClassLoader classPath) {
        Map<String, Entry> byJar = new HashMap<>();
        try (InputStream in = classPath.getResourceAsStream(RESOURCE)) {
            if (in != null) {
                DataInputStream data = new DataInputStream(new ByteArrayInputStream(in.readAllBytes()));
                for (int left = data.readInt(); left > 0; left--) {
                    Entry entry =
                            new Entry(readText(data), data.readLong(), readText(data), readText(data), readText(data));
                    byJar.put(entry.jar(), entry);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return byJar;
    }
}
