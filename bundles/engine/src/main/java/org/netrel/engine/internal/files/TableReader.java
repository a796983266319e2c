package org.netrel.engine.internal.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netrel.api.format.Table;

/** Holds back a table's first rows until they show what it is, then streams the rest. */
final class TableReader implements Table {
    /** Takes the rows of a table whose layout is known. */
    interface Body {
        Layout layout();

        void add(Row row);

        default void end() {}
    }

    private static final int SAMPLE_ROWS = 1000;
    private static final int MOST_COMMENTS = 100;
    /** Enough rows beyond its width to see that a table is no square matrix with a title. */
    private static final int BEYOND_SQUARE = 40;

    private final Layout expected;
    private final NetworkDraft draft;
    private final List<Row> sample = new ArrayList<>();
    private final Deque<Row> comments = new ArrayDeque<>();
    private long cells;
    private boolean decided;
    private @Nullable Body body;

    TableReader(Layout expected, NetworkDraft draft) {
        this.expected = expected;
        this.draft = draft;
    }

    @Override
    public void comment(List<String> words, int line) {
        if (!decided && sample.isEmpty()) {
            comments.addFirst(Row.of(words, line));
            if (comments.size() > MOST_COMMENTS) {
                comments.removeLast();
            }
        }
    }

    @Override
    public void row(List<String> raw, int line) {
        Row row = Row.of(raw, line);
        if (row.width() == 0) {
            return;
        }
        if (!decided) {
            sample.add(row);
            cells += row.width();
            // A cell held back takes a fraction of the memory of a link.
            draft.limits().checkElements(cells / 4);
            if (sample.size() >= Math.max(SAMPLE_ROWS, row.width() + BEYOND_SQUARE)) {
                decide(false);
            }
        } else if (body != null) {
            body.add(row);
        }
    }

    private void decide(boolean whole) {
        decided = true;
        if (!sample.isEmpty()) {
            body = new TableShape(sample, draft)
                    .open(expected, List.copyOf(comments), whole)
                    .orElse(null);
            sample.clear();
        }
    }

    @Override
    public Optional<Layout> end() {
        if (!decided) {
            decide(true);
        }
        if (body == null) {
            return Optional.empty();
        }
        body.end();
        return Optional.of(body.layout());
    }
}
