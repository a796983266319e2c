package org.netrel.kernel.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.format.Input;

/** The XML parts of a zip file, unpacked within a limit. */
public final class Archive implements Closeable {
    private static final long MOST_BYTES = 1L << 30;
    /** How a part begins, and where the length of its name and the name follow. */
    private static final String PART = "PK\3\4";

    private static final int NAME_LENGTH = 26;
    private static final int NAME = 30;
    private static final int PROLOG = 200;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](\\w[\\w.:-]*)");

    private final ZipFile zip;
    private final Supplier<InputException> misfit;
    private final Map<String, ZipEntry> parts = new LinkedHashMap<>();
    /** The most bytes that have come from each part; the size that an entry declares may be false. */
    private final Map<String, Long> sizes = new HashMap<>();

    private long unpacked;

    private Archive(ZipFile zip, Supplier<InputException> misfit) {
        this.zip = zip;
        this.misfit = misfit;
        zip.stream().forEach(entry -> parts.putIfAbsent(plain(entry.getName()), entry));
    }

    /** The names of parts ignore letter case, and some writers on Windows use backslashes. */
    public static String plain(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /**
     * Many writers give an entry's size only in the directory at the end, and reading that takes a real file.
     *
     * @param misfit the refusal of a file that is no archive, or lacks a part
     */
    public static Archive of(Input input, Supplier<InputException> misfit) throws IOException {
        if (!input.head().startsWith("PK")) {
            throw misfit.get();
        }
        Path copy = Files.createTempFile("netrel-", ".zip");
        try {
            try (InputStream in = input.bytes();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new Archive(
                    new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1),
                    misfit);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    /** The plain names of the parts that begin in the start of a file, which has a character for each byte. */
    public static List<String> firstNames(String head) {
        List<String> names = new ArrayList<>();
        for (int at = head.startsWith(PART) ? 0 : -1;
                at >= 0 && at + NAME < head.length();
                at = head.indexOf(PART, at + 1)) {
            int length = head.charAt(at + NAME_LENGTH) + (head.charAt(at + NAME_LENGTH + 1) << Byte.SIZE);
            names.add(plain(head.substring(at + NAME, Math.min(head.length(), at + NAME + length))));
        }
        return names;
    }

    /** The plain names of the parts, in their order. */
    public List<String> names() {
        return List.copyOf(parts.keySet());
    }

    public boolean has(String part) {
        return parts.containsKey(plain(part));
    }

    public XmlCursor open(String part, String root) throws IOException {
        ZipEntry entry = parts.get(plain(part));
        if (entry == null) {
            throw misfit.get();
        }
        count(entry, entry.getSize());
        InputStream in = new BufferedInputStream(new Counted(entry));
        in.mark(PROLOG);
        Charset charset = charsetOf(new String(in.readNBytes(PROLOG), StandardCharsets.ISO_8859_1));
        in.reset();
        return new XmlCursor(new BufferedReader(new InputStreamReader(in, charset)), root);
    }

    private static Charset charsetOf(String start) {
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        Matcher declared = DECLARED.matcher(start);
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        return declared.lookingAt()
                        && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }

    private void count(ZipEntry entry, long bytes) {
        long more = bytes - sizes.getOrDefault(entry.getName(), 0L);
        if (more > MOST_BYTES - unpacked) {
            throw new LimitException(
                    "the archive unpacks to more than " + (MOST_BYTES >> 20) + " MB, which is the limit",
                    "Leave out what is not needed, or save the links as CSV.");
        }
        if (more > 0) {
            unpacked += more;
            sizes.put(entry.getName(), bytes);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private final class Counted extends FilterInputStream {
        private final ZipEntry entry;
        private long bytes;

        Counted(ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry));
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            bytes += Math.max(read, 0);
            count(entry, bytes);
            return read;
        }
    }
}
