package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When an archive is due. {@code DistributionIT} has one made. */
class ClassArchiveTest {
    @TempDir
    Path root;

    private Path file;
    private Path stamp;
    private ClassArchive archive;

    @BeforeEach
    void claimIt() throws IOException {
        file = root.resolve("lib/netrel.jsa");
        stamp = root.resolve("lib/netrel.jsa.stamp");
        archive = new ClassArchive(root, file);
        assertThat(archive.isDue()).isTrue();
        assertThat(archive.claim()).isTrue();
    }

    @Test
    void anAttemptIsRepeatedOnlyWhenItHasLongFailed() throws IOException {
        assertThat(archive.claim()).isFalse();
        Files.setLastModifiedTime(stamp, FileTime.fromMillis(0));
        assertThat(archive.isDue()).isTrue();
        Files.createFile(file);
        assertThat(archive.isDue()).isFalse();
    }

    @Test
    void theArchiveOfAnotherJavaIsDropped() throws IOException {
        Files.createFile(file);
        Files.writeString(stamp, Files.readString(stamp).replace(System.getProperty("java.vm.version"), "11.0.2"));
        assertThat(archive.claim()).isTrue();
        assertThat(file).doesNotExist();
        assertThat(archive.isDue()).isFalse();
    }

    @Test
    void aChangedJarOrAMoveMakesItDue() throws IOException {
        Files.createFile(file);
        assertThat(new ClassArchive(root.resolve("moved"), file).isDue()).isTrue();
        Files.writeString(root.resolve("lib/other.jar"), "PK");
        assertThat(archive.isDue()).isTrue();
    }
}
