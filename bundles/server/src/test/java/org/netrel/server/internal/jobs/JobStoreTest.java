package org.netrel.server.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.api.InputException;

class JobStoreTest {
    private static final List<String> NEXT_VERSION = Stream.concat(
                    Schema.MIGRATIONS.stream(), Stream.of("UPDATE job SET title = UPPER(title)"))
            .toList();

    @TempDir
    Path folder;

    private static JobView add(JobStore store, String title) {
        JobView job = JobView.queued(title);
        store.add(job, title.repeat(5000).getBytes(StandardCharsets.UTF_8));
        return job;
    }

    @Test
    void anOlderStoreIsBackedUpAndMigratedWithItsJobs() {
        JobView job;
        try (JobStore store = JobStore.open(folder)) {
            job = add(store, "ring");
        }

        try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
            assertThat(store.unfinished()).map(JobView::title).containsExactly("RING");
            assertThat(store.part(job.id(), JobStore.REQUEST).orElseThrow()).hasSize(20_000);
        }
        assertThat(folder.resolve("version-" + Schema.MIGRATIONS.size() + ".zip"))
                .isNotEmptyFile();
    }

    @Test
    void aNewerStoreIsRefusedAndKept() {
        try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
            add(store, "ring");
        }

        assertThatThrownBy(() -> JobStore.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("schema version " + NEXT_VERSION.size());
        try (JobStore store = JobStore.open(folder, NEXT_VERSION)) {
            assertThat(store.unfinished()).map(JobView::title).containsExactly("ring");
        }
    }

    @Test
    void aDamagedStoreGetsOneMessage() throws IOException {
        Files.writeString(folder.resolve("jobs.mv.db"), "not a database ".repeat(2000));

        assertThatThrownBy(() -> JobStore.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be opened");
    }

    @Test
    void pagesHoldEachJobOnceWhileOthersComeAndGo() {
        try (JobStore store = JobStore.open(folder)) {
            List<JobView> jobs = Stream.of("a", "b", "c", "d")
                    .map(title -> add(store, title))
                    .toList();
            JobStore.Page first = store.page(Long.MAX_VALUE, 2, true);
            add(store, "e");
            store.delete(jobs.get(2).id());
            JobStore.Page second = store.page(first.next().orElseThrow(), 2, true);

            assertThat(first.jobs()).containsExactly(jobs.get(3), jobs.get(2));
            assertThat(second.jobs()).containsExactly(jobs.get(1), jobs.get(0));
            assertThat(second.next()).isEmpty();
            assertThat(store.part(jobs.get(2).id(), JobStore.REQUEST)).isEmpty();
        }
    }

    @Test
    void aJobThatKeepsKillingTheServerIsGivenUp() {
        try (JobStore store = JobStore.open(folder)) {
            String id = add(store, "poison").id();
            IntStream.range(0, 5).forEach(crash -> store.countAttempt(id));
            Budgets budgets = new Budgets(1, 1, Duration.ofMinutes(1), 1 << 20);

            try (JobQueue queue = new JobQueue(store, budgets, null, warning -> {})) {
                Job job = queue.unfinished(id).orElseThrow();
                queue.start();
                job.awaitEnd(Duration.ofMinutes(1));
            }

            assertThat(store.find(id).orElseThrow().error()).contains("died 5 times");
        }
    }
}
