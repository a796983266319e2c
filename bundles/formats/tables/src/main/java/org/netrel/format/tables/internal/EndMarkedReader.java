package org.netrel.format.tables.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Adds a last line to the text. The CSV parser accepts a quote that is never closed; this line going missing shows it. */
final class EndMarkedReader extends Reader {
    /** A code that Unicode reserves for a program's own use. */
    static final String MARK = "\uFDD0";

    private final Reader text;
    private final Reader end = new StringReader("\n" + MARK);

    EndMarkedReader(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        return count < 0 ? end.read(buffer, offset, length) : count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
