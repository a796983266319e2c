package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netrel.api.Names;
import org.netrel.api.format.Table.Layout;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** Works out from a table's first rows where its header is and what it holds, and refuses it where that is in doubt. */
final class TableShape {
    private static final int MOST_TITLE_ROWS = 30;
    private static final Pattern END_WORD = Pattern.compile(
            "(?iu).*(from|source|start|origin|head|node|site|city|vertex|bus|end|откуда|начало|узел).*|von|de|от|из");

    private final List<Row> rows;
    private final NetworkDraft draft;

    TableShape(List<Row> rows, NetworkDraft draft) {
        this.rows = rows;
        this.draft = draft;
    }

    /**
     * The reader of the table's rows, which has been given those seen so far.
     *
     * @param comments those above the first row, the nearest first
     * @param whole whether there are no further rows
     */
    Optional<TableReader.Body> open(Layout expected, List<Row> comments, boolean whole) {
        boolean headed = expected != Layout.MATRIX && !draft.arguments().get(Options.NO_HEADER);
        for (int i = 0; headed && i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            Optional<TableReader.Body> layer = FeatureTable.open(row, below, draft);
            if (layer.isPresent()) {
                return layer;
            }
            boolean ofLinks = (namesEnds(row) && (i == 0 || !recurs(row))) || namesEndsOtherwise(row, below, expected);
            if (ofLinks || (expected != Layout.LINKS && namesNodes(row, below, expected))) {
                skip(rows.subList(0, i).stream()
                        .filter(title -> title.filled() >= row.filled())
                        .toList());
                return Optional.of(fill(row, ofLinks, below));
            }
        }
        if (expected == Layout.HEADED) {
            return Optional.empty();
        }
        int titles = 0;
        while (titles < rows.size() - 1
                && rows.get(titles).width() - rows.get(titles).indent() == 1
                && rows.get(titles).indent() == 0) {
            titles++;
        }
        skip(rows.subList(0, titles));
        List<Row> data = rows.subList(titles, rows.size());
        if (expected == Layout.MATRIX || (expected == Layout.ANY && !wantsPositions())) {
            Optional<TableReader.Body> matrix = Matrix.read(data, whole, expected == Layout.MATRIX, draft);
            if (matrix.isPresent()) {
                return matrix;
            }
        }
        int width = data.stream().mapToInt(Row::width).max().orElse(0);
        for (Row comment : headed ? comments : List.<Row>of()) {
            if (comment.width() == width) {
                if (expected != Layout.LINKS && namesNodes(comment, data, Layout.ANY)) {
                    return Optional.of(fill(comment, false, data));
                }
                if (expected != Layout.NODES && (namesEnds(comment) || namesValues(comment))) {
                    return Optional.of(fill(comment, true, data));
                }
            }
        }
        return Optional.of(headerless(expected, data, width, headed));
    }

    private void skip(List<Row> titles) {
        if (!titles.isEmpty()) {
            draft.warn("Skipped " + Wording.count(titles.size(), "row") + " above the table, starting with "
                    + Names.quote(String.join(" ", titles.get(0).cells()))
                    + Wording.onLine(titles.get(0).line()) + ".");
        }
    }

    private boolean wantsPositions() {
        return draft.arguments().has(Options.RANGE) && !draft.arguments().has(Options.NODES) && !draft.readsDemands();
    }

    private int column(Row row, Field field, boolean ofNode) {
        for (int i = 0; i < row.width(); i++) {
            if (draft.columns().peek(row.cell(i), ofNode) == field) {
                return i;
            }
        }
        return -1;
    }

    private boolean namesEnds(Row row) {
        // A title such as "Links from Oslo to Bergen" splits into words too, but it has the real header below it.
        int gap = gapBetweenEnds(row);
        return gap == 1
                || (gap > 1
                        && rows.stream()
                                .limit(MOST_TITLE_ROWS)
                                .noneMatch(other ->
                                        other.line() > row.line() && gapBetweenEnds(other) == 1 && !recurs(other)));
    }

    /** Whether the row has the field's names for the ends. "Site A" and "Site B" could as well be the first link. */
    private boolean namesEndsOtherwise(Row row, List<Row> below, Layout expected) {
        if (expected == Layout.NODES
                || below.isEmpty()
                || IntStream.range(0, row.width()).anyMatch(row::isNumeric)
                || gapBetweenEnds(row) > 0) {
            return false;
        }
        EndNames.Pair ends = draft.columns().ends(row.cells()).orElse(null);
        if (ends == null
                || below.stream().limit(MOST_TITLE_ROWS).anyMatch(other -> namesEnds(other) && !recurs(other))) {
            return false;
        }
        boolean headsNumbers = IntStream.range(0, row.width())
                .anyMatch(i -> !row.cell(i).isEmpty() && below.stream().anyMatch(data -> data.isNumeric(i)));
        String first = row.cell(ends.from());
        String stem = first.substring(
                0,
                Math.max(
                        0,
                        Arrays.mismatch(first.toCharArray(), row.cell(ends.to()).toCharArray())));
        boolean isMatrix = below.stream().limit(2).allMatch(data -> row.cells().contains(data.cell(data.indent())))
                || (below.size() == row.width()
                        && row.width() > 2
                        && !stem.isEmpty()
                        && row.cell(2).startsWith(stem));
        return (headsNumbers && (!isMatrix || namesValues(row)))
                || (!headsNumbers
                        && !recurs(row)
                        && (stem.isEmpty()
                                || below.stream()
                                        .noneMatch(
                                                data -> data.cell(ends.from()).startsWith(stem))));
    }

    /** How many columns apart the row names the two ends; 0 if it does not name both. */
    private int gapBetweenEnds(Row row) {
        int from = column(row, Field.FROM, false);
        int to = from < 0 ? -1 : column(row, Field.TO, false);
        return to < 0 ? 0 : Math.abs(from - to);
    }

    private boolean namesValues(Row row) {
        return IntStream.range(2, row.width())
                .anyMatch(i -> draft.columns().peek(row.cell(i), false).isNumber());
    }

    private boolean namesNodes(Row row, List<Row> below, Layout expected) {
        for (Field[] pair : new Field[][] {{Field.X, Field.Y}, {Field.LAT, Field.LON}}) {
            int first = column(row, pair[0], true);
            if (first >= 0
                    && column(row, pair[1], true) >= 0
                    && below.stream().anyMatch(data -> data.isNumeric(first))) {
                return true;
            }
        }
        if (expected == Layout.ANY) {
            return false;
        }
        boolean hasId = row.cells().stream().anyMatch(cell -> NodeTable.isIdName(cell, draft.columns()));
        boolean hasField = row.cells().stream().anyMatch(cell -> draft.columns().peek(cell, true) != Field.OTHER);
        boolean spansTable = row.filled() > 1 || below.stream().allMatch(data -> data.filled() == 1);
        return spansTable && (hasId || (expected == Layout.NODES && hasField));
    }

    /** Whether one of the row's first two cells is the end of a link in another row. */
    private boolean recurs(Row row) {
        List<String> ends = List.of(row.cell(row.indent()), row.cell(row.indent() + 1));
        return rows.stream()
                .anyMatch(other -> !other.cells().equals(row.cells())
                        && other.width() == row.width()
                        && (ends.contains(other.cell(row.indent())) || ends.contains(other.cell(row.indent() + 1))));
    }

    private TableReader.Body headerless(Layout expected, List<Row> data, int width, boolean mayHaveHeader) {
        int indent = data.stream().mapToInt(Row::indent).min().orElse(0);
        if (mayHaveHeader) {
            refuseUnknownHeader(data, indent, expected == Layout.NODES || (expected == Layout.ANY && wantsPositions()));
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            names.add(i < indent ? "" : Columns.numbered(i));
        }
        boolean mapped =
                names.stream().anyMatch(name -> draft.columns().peek(name, true).kind() == Field.Kind.COORDINATE);
        if (mapped || expected == Layout.NODES || (expected == Layout.ANY && holdsPositions(data, indent, width))) {
            boolean anyMapped = names.stream().anyMatch(name -> draft.columns().peek(name, true) != Field.OTHER);
            return fill(new Row(anyMapped ? names : positionNames(data, indent, width), 0), false, data);
        }
        LinkTable.refuseMisshapen(data, indent, draft);
        return fill(new Row(names, 0), true, data);
    }

    private boolean holdsPositions(List<Row> data, int indent, int width) {
        int columns = width - indent;
        if (columns < 2 || columns > 4) {
            return false;
        }
        boolean fractions = data.stream().anyMatch(row -> isFraction(row, indent + 1));
        if (columns == 2) {
            return wantsPositions() && fractions && data.stream().allMatch(row -> row.isNumeric(indent));
        }
        Set<String> ids = new HashSet<>();
        data.forEach(row -> ids.add(row.cell(indent)));
        boolean numeric = data.stream()
                                .filter(row -> row.isNumeric(indent + 1) && row.isNumeric(indent + 2))
                                .count()
                        * 2
                > data.size();
        // Ids such as 1.1 and 1.2 are fractions too, but then the first column has them as well.
        return numeric
                && (wantsPositions()
                        || (fractions
                                && ids.size() == data.size()
                                && data.stream().noneMatch(row -> isFraction(row, indent))));
    }

    private static boolean isFraction(Row row, int column) {
        return row.isNumeric(column) && Numbers.fraction(row.cell(column)).contains(".");
    }

    private List<String> positionNames(List<Row> data, int indent, int width) {
        int columns = width - indent;
        boolean noIds = columns == 2 && wantsPositions();
        if (!noIds && columns != 3 && columns != 4) {
            throw data.get(0).refusal("the node table has no header", "Add one, such as id,p or id,x,y.");
        }
        List<String> names = new ArrayList<>(Collections.nCopies(indent, ""));
        names.addAll(noIds ? List.of("x", "y") : List.of("id", "x", "y", "z").subList(0, columns));
        if (columns == 3 && data.stream().allMatch(row -> isFraction(row, indent))) {
            throw data.get(0).refusal("the columns could be id, x, y or x, y, z", "Add a header.");
        }
        draft.warn("The table has no header, so its columns are read as "
                + String.join(" ", names).strip() + ".");
        return names;
    }

    private void refuseUnknownHeader(List<Row> data, int indent, boolean ofNodes) {
        Row first = data.get(0);
        List<Row> rest = data.subList(1, data.size());
        boolean header = namesValues(first) || (first.indent() > indent && first.filled() > 1);
        for (int i = indent; i < first.width() && !header && !rest.isEmpty(); i++) {
            int column = i;
            boolean isEnd = !ofNodes && i < indent + 2;
            header = !first.cell(i).isEmpty()
                    && !first.isNumeric(i)
                    && (!isEnd || (!first.isNumeric(indent) && !first.isNumeric(indent + 1) && !recurs(first)))
                    && rest.stream()
                            .allMatch(row ->
                                    row.isNumeric(column) || row.cell(column).isEmpty())
                    && rest.stream().anyMatch(row -> row.isNumeric(column));
        }
        boolean isolatedWords = !ofNodes
                && !rest.isEmpty()
                && first.width() > indent + 1
                && !recurs(first)
                && IntStream.range(0, first.width()).noneMatch(first::isNumeric);
        if (header
                || (isolatedWords
                        && first.cell(indent).length() > 1
                        && END_WORD.matcher(first.cell(indent)).matches())) {
            String example = ofNodes ? "id=NAME,x=NAME,y=NAME" : EndGuess.mapping(first.cells(), rest);
            throw first.refusal(
                    "the header " + Wording.some(first.cells()) + " does not name "
                            + (ofNodes ? "x and y, or lat and lon" : "from and to, or source and target"),
                    "Say what the columns mean, as with " + Options.MAP + " " + example + ", or give "
                            + Options.NO_HEADER + " if the row is data.");
        }
        if (isolatedWords) {
            draft.warn("The first row, " + Wording.some(first.cells()) + ", is read as a link. If it is a header, give "
                    + Options.MAP + " " + EndGuess.mapping(first.cells(), rest) + ".");
        }
    }

    /** The header with its second row, such as one of units; empty if the row is data. */
    private Optional<Row> continued(Row names, Row second) {
        Optional<EndNames.Pair> ends = draft.columns().ends(names.cells());
        if (ends.isEmpty()
                || second.cells().equals(names.cells())
                || IntStream.range(0, second.width()).anyMatch(second::isNumeric)
                || !IntStream.of(ends.get().from(), ends.get().to())
                        .allMatch(
                                i -> second.cell(i).isEmpty() || second.cell(i).equals(names.cell(i)))) {
            return Optional.empty();
        }
        List<String> joined = new ArrayList<>();
        for (int i = 0; i < Math.max(names.width(), second.width()); i++) {
            String more = second.cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
            boolean adds =
                    !more.isEmpty() && !more.equals("-") && !second.cell(i).equals(names.cell(i));
            joined.add(!adds ? names.cell(i) : names.cell(i).isEmpty() ? more : names.cell(i) + " (" + more + ")");
        }
        return Optional.of(new Row(joined, names.line()));
    }

    private TableReader.Body fill(Row names, boolean ofLinks, List<Row> data) {
        Optional<Row> whole =
                ofLinks && names.line() > 0 && data.size() > 1 ? continued(names, data.get(0)) : Optional.empty();
        if (whole.isPresent()) {
            return fill(whole.get(), true, data.subList(1, data.size()));
        }
        Header header = new Header(names, !ofLinks, data, draft);
        TableReader.Body body = ofLinks ? new LinkTable(header, draft) : new NodeTable(header, draft);
        data.forEach(body::add);
        return body;
    }
}
