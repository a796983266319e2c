package org.netrel.server.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netrel.api.InputException;

/**
 * Holds netrel to the stores that it has written, in H2's file format as well as in their tables. Each {@code
 * stores/version-N.zip} is from a real server that was stopped with a done, a failed, a cancelled and an unfinished job.
 * It has the {@code jobs.mv.db}, the answer to {@code GET /jobs} as {@code jobs.json}, and some downloads as {@code
 * parts/ID/NAME}. Add one with each migration, and never make an old one again.
 */
class SchemaTest {
    private static final List<String> NEXT_VERSION = Stream.concat(
                    Schema.MIGRATIONS.stream(), Stream.of("UPDATE job SET title = UPPER(title)"))
            .toList();

    @TempDir
    Path folder;

    static IntStream versions() {
        return IntStream.rangeClosed(1, Schema.MIGRATIONS.size());
    }

    /** Puts a version's database in the folder, and gives the archive. */
    private FileSystem unpack(int version) throws IOException {
        FileSystem archive =
                FileSystems.newFileSystem(Path.of("src/test/resources/stores/version-" + version + ".zip"));
        Files.copy(archive.getPath("jobs.mv.db"), folder.resolve("jobs.mv.db"));
        return archive;
    }

    private static void assertHolds(JobStore store, FileSystem archive) throws IOException {
        String listed = store.page(Long.MAX_VALUE, 10, true).jobs().stream()
                .map(job -> job.toJson(true))
                .collect(Collectors.joining(",", "[", "]"));
        assertThat(JsonParser.parseString(listed))
                .isEqualTo(JsonParser.parseString(Files.readString(archive.getPath("jobs.json"))));
        try (Stream<Path> parts = Files.walk(archive.getPath("parts"))) {
            assertThat(parts.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(part -> assertThat(store.part(
                                            part.getName(1).toString(),
                                            part.getName(2).toString())
                                    .orElseThrow())
                            .isEqualTo(Files.readAllBytes(part)));
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aStoreOfAnyVersionKeepsItsJobsAndTakesMore(int version) throws IOException {
        try (FileSystem archive = unpack(version);
                JobStore store = JobStore.open(folder)) {
            store.deleteEndedBefore(Instant.parse("2020-01-01T00:00:00Z"), 10);
            assertHolds(store, archive);

            store.add(JobView.queued("new"), new byte[1]);
            store.deleteEndedBefore(Instant.parse("2999-01-01T00:00:00Z"), 10);
            assertThat(store.page(Long.MAX_VALUE, 10, false).jobs())
                    .map(JobView::title)
                    .containsExactly("new", "long.csv: analyse (monte-carlo)");
        }
    }

    @Test
    void aMigrationSavesACopyThatTheOlderNetrelOpens(@TempDir Path restored) throws IOException {
        int version = Schema.MIGRATIONS.size();
        try (FileSystem archive = unpack(version)) {
            try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
                assertThat(store.unfinished()).map(JobView::title).containsExactly("LONG.CSV: ANALYSE (MONTE-CARLO)");
            }
            try (FileSystem backup = FileSystems.newFileSystem(folder.resolve("version-" + version + ".zip"))) {
                Files.copy(backup.getPath("jobs.mv.db"), restored.resolve("jobs.mv.db"));
            }
            try (JobStore store = JobStore.open(restored)) {
                assertHolds(store, archive);
            }
        }
    }

    @Test
    void aNewerStoreIsRefusedAndKept() {
        try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
            store.add(JobView.queued("ring"), new byte[1]);
        }

        assertThatThrownBy(() -> JobStore.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("schema version " + NEXT_VERSION.size());
        try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
            assertThat(store.unfinished()).map(JobView::title).containsExactly("ring");
        }
    }
}
