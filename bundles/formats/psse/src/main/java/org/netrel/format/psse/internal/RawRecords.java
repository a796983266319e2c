package org.netrel.format.psse.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetrelException;
import org.netrel.kernel.text.TextCursor;

/** Streams the records of a RAW file, section by section. */
final class RawRecords {
    private final TextCursor text;
    private @Nullable RawRecord ahead;
    private boolean quit;
    private String lastComment = "";
    private int lastLine;

    RawRecords(TextCursor text) {
        this.text = text;
    }

    /** The first record. The two lines of titles after it may hold anything, or nothing. */
    RawRecord heading() throws IOException {
        RawRecord heading = continuation();
        text.nextLine();
        text.nextLine();
        return heading;
    }

    /** The next record, which stays unread; null at the end of the text. */
    @Nullable
    RawRecord peek() throws IOException {
        while (ahead == null) {
            String line = text.nextLine();
            if (line == null) {
                return null;
            }
            RawRecord found = line.stripLeading().startsWith("@!") ? null : RawRecord.of(line, text.line());
            ahead = found == null || found.fields().isEmpty() ? null : found;
        }
        return ahead;
    }

    /** A line that must follow, and may start with 0. */
    RawRecord continuation() throws IOException {
        RawRecord next = peek();
        if (next == null) {
            throw cutShort();
        }
        ahead = null;
        return next;
    }

    /** The next record of the section; null at its end. */
    @Nullable
    RawRecord next() throws IOException {
        if (quit) {
            return null;
        }
        RawRecord next = continuation();
        quit = next.isMark("Q");
        lastComment = next.comment();
        lastLine = next.line();
        return quit || next.isMark("0") ? null : next;
    }

    /** Passes over the rest of a section, and says whether it held anything. */
    boolean skipSection() throws IOException {
        boolean any = false;
        while (next() != null) {
            any = true;
        }
        return any;
    }

    /** Whether a record Q has said that all further sections are empty. */
    boolean hasQuit() {
        return quit;
    }

    /** What the mark that ended the last section says of the next; empty if it names none. */
    String announced() {
        int begin = lastComment.indexOf("BEGIN");
        return begin < 0 ? "" : lastComment.substring(begin + "BEGIN".length()).strip();
    }

    NetrelException cutShort() {
        return text.error("the case ends too early", "Check that the file was saved or copied in full.");
    }

    /** The line of the last record that was taken. */
    int line() {
        return lastLine;
    }
}
