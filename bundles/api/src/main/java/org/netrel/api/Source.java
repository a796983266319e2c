package org.netrel.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Named bytes that can be read any number of times: a file, standard input or an upload. */
public final class Source {
    /** Opens a fresh stream over the bytes. */
    @FunctionalInterface
    @ConsumerType
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;

    private Source(String name, Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    public static Source of(String name, Opener opener) {
        return new Source(name, opener);
    }

    public static Source ofBytes(String name, byte[] bytes) {
        return new Source(name, () -> new ByteArrayInputStream(bytes));
    }

    public static Source ofText(String name, String text) {
        return ofBytes(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * A regular file.
     *
     * @throws InputException if it is missing, a folder or unreadable
     */
    public static Source ofFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("this is a folder", "Name the files in it.").inFile(file.toString());
        }
        if (!Files.exists(file)) {
            throw new InputException("there is no such file", "Check the name and the folder.").inFile(file.toString());
        }
        if (!Files.isReadable(file)) {
            throw new InputException("the file may not be read", "Check its permissions.").inFile(file.toString());
        }
        return new Source(file.toString(), () -> Files.newInputStream(file));
    }

    /** The name as the user gave it, for messages. */
    public String name() {
        return name;
    }

    /** A new stream from the first byte; the caller closes it. */
    public InputStream open() throws IOException {
        return opener.open();
    }
}
