package org.netrel.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The file in which Java keeps the classes of a run ready for use. Java ignores one that does not fit it or the jars. The
 * stamp beside it says what it was made from, and whoever changes either holds the lock on the stamp. It is no part of the
 * API.
 */
public final class ClassArchive {
    /** The system property that names the archive to keep where the distribution is read-only. Without it, none is made. */
    private static final String ELSEWHERE = "netrel.archive";

    private static final String NAME = "netrel.jsa";
    private static final long RETRY_MILLIS = 3_600_000;
    private static final long TRAINING_MINUTES = 10;
    private static final Path NICE = Path.of("/usr/bin/nice");

    private final Path root;
    private final Path archive;
    private final Path stamp;

    ClassArchive(Path root, Path archive) {
        this.root = root;
        this.archive = archive;
        stamp = archive.resolveSibling(archive.getFileName() + ".stamp");
    }

    /** Makes an archive and waits for it. Takes the distribution's folder, then any other place than its own for the archive. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(arguments[0]).toRealPath();
        ClassArchive wanted = arguments.length > 1 ? new ClassArchive(root, Path.of(arguments[1])) : within(root);
        if (!wanted.make()) {
            System.err.println("netrel: this Java made no class archive, so netrel will start more slowly.");
        }
    }

    private static ClassArchive within(Path root) {
        return new ClassArchive(root, root.resolve("lib").resolve(NAME));
    }

    /** Has another process make the archive for later runs, if there is none that fits. */
    static void renewInBackground() {
        String elsewhere = System.getProperty(ELSEWHERE, "");
        if (elsewhere.isEmpty()) {
            return;
        }
        try {
            Path root = Installation.root();
            ClassArchive shared = within(root);
            ClassArchive own = new ClassArchive(root, Path.of(elsewhere).toAbsolutePath());
            // The script prefers the user's own too.
            ClassArchive used = own.stamp.toFile().exists() ? own : shared;
            if (used.isDue()) {
                ClassArchive target = isWritable(used.archive.resolveSibling("")) ? used : own;
                if (target.claim()) {
                    target.makeInBackground();
                }
            }
        } catch (IOException | RuntimeException e) {
            // Later runs only start more slowly.
        }
    }

    /** The superuser could write anywhere, but leaves alone what is marked read-only. */
    private static boolean isWritable(Path folder) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        return Files.isWritable(folder)
                && (posix == null || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    }

    /** All that Java checks before it uses an archive. */
    private String origin() {
        File java = new File(System.getProperty("java.home"));
        long files = fingerprint(new File(java, "lib/modules"))
                + fingerprint(Installation.indexJar(root).toFile());
        for (String folder : List.of("lib", "bundles")) {
            File[] content = root.resolve(folder).toFile().listFiles();
            for (File file : content == null ? new File[0] : content) {
                files += file.getName().endsWith(".jar") ? fingerprint(file) : 0;
            }
        }
        return java + "\n" + System.getProperty("java.vm.version") + "\n" + root + "\n" + files + "\n";
    }

    private static long fingerprint(File file) {
        return 31 * file.lastModified() + file.length();
    }

    boolean isDue() {
        try {
            return isDue(new String(Files.readAllBytes(stamp), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return true;
        }
    }

    /** A stamp with no archive marks an attempt that is under way or has failed, which is not repeated at every run. */
    private boolean isDue(String stamped) {
        return !stamped.equals(origin())
                || (!archive.toFile().exists()
                        && System.currentTimeMillis() - stamp.toFile().lastModified() > RETRY_MILLIS);
    }

    /** Whether this process, of all that find the archive due, is the one to see to it. */
    boolean claim() throws IOException {
        // Java would read such a name as that of two archives.
        if (archive.toString().contains(File.pathSeparator)) {
            return false;
        }
        try (FileChannel channel = openStamp()) {
            if (channel.tryLock() == null) {
                return false;
            }
            ByteBuffer stamped = ByteBuffer.allocate((int) channel.size());
            channel.read(stamped);
            if (!isDue(new String(stamped.array(), StandardCharsets.UTF_8))) {
                return false;
            }
            beginAttempt(channel);
            return true;
        }
    }

    private FileChannel openStamp() throws IOException {
        Files.createDirectories(stamp.resolveSibling(""));
        return FileChannel.open(stamp, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    private void beginAttempt(FileChannel lockedStamp) throws IOException {
        delete(archive);
        lockedStamp.truncate(0).write(ByteBuffer.wrap(origin().getBytes(StandardCharsets.UTF_8)), 0);
    }

    /** Java makes its archives read-only, and on Windows such a file cannot be deleted. */
    private static void delete(Path file) throws IOException {
        file.toFile().setWritable(true);
        Files.deleteIfExists(file);
    }

    private void makeInBackground() throws IOException {
        List<String> command =
                new ArrayList<>(Files.isExecutable(NICE) ? List.of(NICE.toString(), "-n", "5") : List.of());
        command.addAll(java(ClassArchive.class, "-Xmx32m"));
        command.addAll(List.of(root.toString(), archive.toString()));
        startSilently(command, root);
    }

    private boolean make() throws IOException, InterruptedException {
        try (FileChannel channel = openStamp()) {
            channel.lock();
            beginAttempt(channel);
            // A name of its own, since the training of a killed attempt may still be writing.
            Path draft =
                    archive.resolveSibling(NAME + "." + ProcessHandle.current().pid() + ".new");
            deleteDrafts();
            Path examples = root.resolve("docs/examples");
            Process training = startSilently(
                    java(Training.class, "-XX:ArchiveClassesAtExit=" + draft, "-D" + ELSEWHERE + "=" + archive),
                    Files.isDirectory(examples) ? examples : root);
            try {
                if (!training.waitFor(TRAINING_MINUTES, TimeUnit.MINUTES)
                        || training.exitValue() != 0
                        || !Files.exists(draft)) {
                    return false;
                }
                // Java would crash on an archive that a power cut has left in part.
                draft.toFile().setWritable(true);
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
                return true;
            } finally {
                training.destroyForcibly();
                deleteDrafts();
            }
        }
    }

    private void deleteDrafts() throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(archive.resolveSibling(""), NAME + ".*.new")) {
            for (Path draft : drafts) {
                delete(draft);
            }
        }
    }

    private List<String> java(Class<?> main, String... options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + root.resolve("bin/java.options"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", Installation.indexJar(root).toString(), main.getName()));
        return command;
    }

    /** It holds none of the user's pipes or folders, so nobody waits for it, and it runs none of the user's plugins. */
    private Process startSilently(List<String> command, Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().put("HOME", root.resolve("bin").toString());
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }
}
