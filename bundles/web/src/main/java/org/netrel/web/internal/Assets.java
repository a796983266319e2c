package org.netrel.web.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page's files, which lie under {@code page} in this bundle. */
final class Assets {
    private static final Pattern NAME = Pattern.compile("([\\w-]+/){0,2}(LICENSE|[\\w-]+(\\.[\\w-]+){1,4})");

    private Assets() {}

    static Optional<byte[]> find(String name) throws IOException {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        try (InputStream in = Assets.class.getResourceAsStream("/page/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    static String text(String name) throws IOException {
        return new String(find(name).orElseThrow(() -> new NoSuchFileException(name)), StandardCharsets.UTF_8);
    }
}
