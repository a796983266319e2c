package org.netrel.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.netrel.api.InputException;

/** Felix's scratch folder. Each process has its own, so that any number can run at once, also from a read-only folder. */
record BundleCache(Path folder) {
    private static final Path SHARED_MEMORY = Path.of("/dev/shm");

    static BundleCache create() {
        Path usual = Path.of(System.getProperty("java.io.tmpdir"));
        // Felix rewrites a file for each bundle, which on a disk is a twentieth of the start-up.
        boolean inMemory = usual.equals(Path.of("/tmp")) && Files.isWritable(SHARED_MEMORY);
        try {
            return new BundleCache(newFolderIn(inMemory ? SHARED_MEMORY : usual));
        } catch (IOException e) {
            throw new InputException(
                    "no folder can be made in " + usual, "Name another place with NETREL_OPTS=-Djava.io.tmpdir=DIR.");
        }
    }

    /** Making a folder fails if the name is taken, so a random name, whose generator is slow to start, is only the fallback. */
    private static Path newFolderIn(Path parent) throws IOException {
        try {
            return Files.createDirectory(
                    parent.resolve("netrel-" + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
            return Files.createTempDirectory(parent, "netrel-");
        }
    }

    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
