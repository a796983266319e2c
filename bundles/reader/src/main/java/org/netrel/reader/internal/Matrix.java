package org.netrel.reader.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Names;
import org.netrel.api.format.Table;

/** Reads an adjacency matrix, with or without the nodes' names along its top and side. */
final class Matrix implements TableReader.Body {
    static final String ENTRY = "value";
    /** A square of numbers up to this size could as well be a list of links. */
    private static final int LARGEST_DOUBTFUL = 4;

    private final List<String> names;
    private final List<Row> rows;
    private final int firstColumn;
    private final NetworkDraft draft;

    private Matrix(List<String> names, List<Row> rows, int firstColumn, NetworkDraft draft) {
        this.names = names;
        this.rows = List.copyOf(rows);
        this.firstColumn = firstColumn;
        this.draft = draft;
    }

    /**
     * The rows as a matrix, if they are one.
     *
     * @param whole whether there are no further rows
     * @param required whether the user said that they are
     */
    static Optional<TableReader.Body> read(List<Row> data, boolean whole, boolean required, NetworkDraft draft) {
        Row top = data.get(0);
        List<Row> below = data.subList(1, data.size());
        int size = below.size();
        if (whole && size >= 2 && top.width() >= size) {
            List<String> names = top.cells().subList(top.width() - size, top.width());
            int side = below.get(0).indent();
            boolean sided = top.width() <= side + size + 1
                    && !names.contains("")
                    && new HashSet<>(names)
                            .equals(below.stream().map(row -> row.cell(side)).collect(Collectors.toSet()));
            boolean certain = required || top.width() == size || !top.isNumeric(side);
            if (sided && certain && new HashSet<>(names).size() == size) {
                Map<String, Row> byName = new HashMap<>();
                below.forEach(row -> byName.put(row.cell(side), row));
                Matrix matrix = new Matrix(
                        names,
                        names.stream()
                                .map(name -> Objects.requireNonNull(byName.get(name)))
                                .toList(),
                        side + 1,
                        draft);
                if (required || draft.readsDemands() || top.indent() > side || matrix.isPlausible()) {
                    return Optional.of(matrix);
                }
            }
            Matrix topped = new Matrix(names, below, 0, draft);
            if (size > 2 && top.width() == size && top.filled() == size && !top.isNumeric(0) && topped.isPlausible()) {
                return Optional.of(topped);
            }
        }
        if (whole && data.stream().allMatch(row -> row.width() == data.size())) {
            Matrix bare = new Matrix(
                    IntStream.rangeClosed(1, data.size())
                            .mapToObj(Integer::toString)
                            .toList(),
                    data,
                    0,
                    draft);
            if (required || (data.size() > 2 && bare.isPlausible())) {
                draft.warn("The table is read as an adjacency matrix with the nodes 1 to " + data.size()
                        + ". If it is a list of links, give " + Options.FORMAT + " edge-list.");
                return Optional.of(bare);
            }
        }
        boolean cornered = top.indent() == 1
                && !top.isNumeric(1)
                && below.stream().anyMatch(row -> row.cell(0).equalsIgnoreCase(top.cell(1)));
        if (required || cornered) {
            throw top.refusal(
                    "the matrix's rows do not match its columns", "Give it a row for each column, with the same name.");
        }
        return Optional.empty();
    }

    private String cell(int row, int column) {
        return rows.get(row).cell(firstColumn + column);
    }

    /** The entry, 0 for no link, or NaN if it is no number. */
    private double value(int row, int column) {
        String text = cell(row, column);
        return text.isEmpty() || text.equals("0") || text.equals("-") ? 0 : Numbers.value(text);
    }

    private boolean isPlausible() {
        boolean symmetric = true;
        boolean hollow = true;
        boolean binary = true;
        boolean upper = true;
        int zeros = 0;
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                double value = value(i, j);
                if (Double.isNaN(value) || rows.get(i).width() > firstColumn + names.size()) {
                    return false;
                }
                symmetric &=
                        value == value(j, i) && (i != j || value == 0 || value == 1 || names.size() > LARGEST_DOUBTFUL);
                hollow &= i != j || value == 0;
                binary &= value == 0 || value == 1;
                upper &= i < j || value == 0;
                zeros += value == 0 ? 1 : 0;
            }
        }
        return symmetric
                || (hollow && draft.readsDemands())
                || binary
                || upper
                || (names.size() > LARGEST_DOUBTFUL ? zeros >= names.size() : hollow && names.size() > 3);
    }

    @Override
    public Table.Layout layout() {
        return Table.Layout.MATRIX;
    }

    @Override
    public void add(Row row) {
        throw new IllegalStateException("A matrix is only recognised when all its rows are known");
    }

    @Override
    public void end() {
        boolean above = false;
        boolean below = false;
        boolean binary = true;
        for (int i = 0; i < names.size(); i++) {
            draft.node(names.get(i), Map.of(), rows.get(i).line());
            if (rows.get(i).width() > firstColumn + names.size()) {
                throw rows.get(i)
                        .refusal("the row is longer than the matrix is high", "Give it one entry for each node.");
            }
            for (int j = 0; j < names.size(); j++) {
                double value = value(i, j);
                if (Double.isNaN(value)) {
                    throw rows.get(i)
                            .refusal(
                                    "the entry " + Names.quote(cell(i, j)) + " is not a number",
                                    "Write 0 for no link.");
                }
                above |= value != 0 && i < j;
                below |= value != 0 && i > j;
                binary &= value == 0 || value == 1 || i == j;
            }
        }
        if (draft.readsDemands()) {
            addDemands();
            return;
        }
        int firstLink = draft.links().size();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                addEntry(i, j, above && below, binary);
            }
        }
        settleEntries(draft, firstLink, binary);
    }

    /** Says what becomes of the entries' values. */
    static void settleEntries(NetworkDraft draft, int firstLink, boolean binary) {
        if (!draft.columns().of(ENTRY, false).mapped() && !binary) {
            UnnamedValues.settle(
                    draft, firstLink, ENTRY, "The matrix holds a value other than 0 or 1 that has no name", ENTRY);
        }
    }

    private void addDemands() {
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                if (value(i, j) != 0) {
                    draft.demand(
                            names.get(i), names.get(j), cell(i, j), rows.get(i).line());
                }
            }
        }
    }

    private void addEntry(int i, int j, boolean full, boolean binary) {
        double value = value(i, j);
        double mirrored = value(j, i);
        boolean arcs =
                draft.arguments().get(Options.ONE_WAY) || draft.arguments().has(Options.MERGE_ARCS);
        if (value == 0 || (i > j && mirrored == value && !arcs)) {
            return;
        }
        Row row = rows.get(i);
        if (mirrored != 0 && mirrored != value && !arcs && !draft.arguments().get(Options.KEEP_PARALLEL)) {
            throw row.refusal(
                    "the entry from " + Names.quote(names.get(i)) + " to " + Names.quote(names.get(j)) + " is "
                            + cell(i, j) + ", but the opposite one is " + cell(j, i),
                    Directions.IF_UNEQUAL);
        }
        Map<String, String> attributes = binary ? Map.of() : Map.of(ENTRY, cell(i, j));
        if (arcs || (full && mirrored == 0)) {
            draft.arc(names.get(i), names.get(j), attributes, row.line());
        } else {
            draft.link(names.get(i), names.get(j), attributes, row.line());
        }
    }
}
