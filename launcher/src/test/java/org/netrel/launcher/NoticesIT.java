package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the notices and the bill of materials to the jars that ship. A library that is missing belongs in launcher/distribution/pom.xml. */
class NoticesIT {
    /** The third parties' jars that the bill of materials lists, by their names. */
    private static final Map<String, Path> LISTED = new HashMap<>();

    private static final Map<String, String> COORDINATES = new HashMap<>();
    private static final List<Path> OURS = new ArrayList<>();
    private static final List<Path> THEIRS = new ArrayList<>();
    private static String notices;

    @BeforeAll
    static void read() throws IOException {
        notices = Files.readString(Netrel.DISTRIBUTION.resolve("THIRD-PARTY.txt"));
        JsonObject bill = JsonParser.parseString(Files.readString(Netrel.DISTRIBUTION.resolve("bom.json")))
                .getAsJsonObject();
        assertThat(bill.get("bomFormat").getAsString()).isEqualTo("CycloneDX");
        for (JsonElement component : bill.getAsJsonArray("components")) {
            String group = component.getAsJsonObject().get("group").getAsString();
            String name = component.getAsJsonObject().get("name").getAsString();
            String version = component.getAsJsonObject().get("version").getAsString();
            String jar = name + "-" + version + ".jar";
            if (!group.equals("org.netrel")) {
                LISTED.put(
                        jar,
                        Path.of(System.getProperty("localRepository"), group.replace('.', '/'), name, version, jar));
                COORDINATES.put(jar, group + ":" + name + ":" + version);
            }
        }
        try (Stream<Path> files = Files.walk(Netrel.DISTRIBUTION)) {
            files.filter(file -> file.toString().endsWith(".jar"))
                    .forEach(jar -> (jar.getFileName().toString().startsWith("netrel-") ? OURS : THEIRS).add(jar));
        }
    }

    /** All the texts that a library's entry refers to. */
    private static String textsOf(String jar) {
        assertThat(notices).contains("\n" + COORDINATES.get(jar) + "\n");
        String entry = notices.substring(notices.indexOf("\n" + COORDINATES.get(jar) + "\n"))
                .split("\n\n", 2)[0];
        String[] texts = notices.split("\n=+\nText \\d+\n=+\n");
        return String.join(
                "\n",
                Pattern.compile("  Text (\\d+):")
                        .matcher(entry)
                        .results()
                        .map(number -> texts[Integer.parseInt(number.group(1))])
                        .toList());
    }

    private static List<? extends ZipEntry> filesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().filter(entry -> !entry.isDirectory()).toList();
        }
    }

    private static long checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        return sum.getValue();
    }

    @Test
    void everyShippedJarHasItsLicenceInFullAndItsNoticeFiles() throws IOException {
        assertThat(THEIRS).isNotEmpty();
        for (Path jar : THEIRS) {
            String name = jar.getFileName().toString();
            assertThat(LISTED).containsKey(name);
            String texts = textsOf(name);
            assertThat(texts).as(name).containsIgnoringCase("warrant").doesNotContain("<copyright holders>");
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : filesIn(jar)) {
                    if (entry.getName().matches("META-INF/(NOTICE|LICENSE).*")) {
                        String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        assertThat(texts).as(name).containsIgnoringWhitespaces(text);
                    }
                }
            }
        }
    }

    @Test
    void whatOurJarsEmbedComesFromAListedLibrary() throws IOException {
        Set<Long> listed = new HashSet<>();
        for (Path jar : LISTED.values()) {
            listed.add(checksum(jar));
            filesIn(jar).forEach(entry -> listed.add(entry.getCrc()));
        }
        List<ZipEntry> embedded = new ArrayList<>();
        for (Path jar : OURS) {
            filesIn(jar).stream()
                    .filter(entry -> entry.getName().matches("(?!org/netrel/).*\\.class|.*\\.jar|.*/vendor/.*"))
                    .forEach(embedded::add);
        }

        assertThat(embedded).isNotEmpty().allMatch(entry -> listed.contains(entry.getCrc()));
    }

    /** Fails when a jar is dropped while what it embedded is still listed. */
    @Test
    void everyListedLibraryShips() throws IOException {
        Set<Long> shipped = new HashSet<>();
        for (Path jar : Stream.concat(OURS.stream(), THEIRS.stream()).toList()) {
            filesIn(jar).forEach(entry -> shipped.add(entry.getCrc()));
        }
        for (Map.Entry<String, Path> library : LISTED.entrySet()) {
            boolean ships = shipped.contains(checksum(library.getValue()))
                    || filesIn(library.getValue()).stream()
                            .anyMatch(entry -> entry.getName().matches(".*\\.(class|m?js|json)|proj4/nad/.*")
                                    && shipped.contains(entry.getCrc()));

            assertThat(ships).as(library.getKey()).isTrue();
            assertThat(textsOf(library.getKey())).containsIgnoringCase("warrant");
        }
    }
}
