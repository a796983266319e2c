package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Table;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Topic;

/** Receives a file that goes with a network and has a header and then one {@link Entry} in each row, or in each point. */
final class SideTable implements Draft {
    private static final int MOST_TITLE_ROWS = 20;

    private final String file;
    private final NetworkDraft main;
    private final Predicate<List<String>> isHeader;
    private final Numbers numbers;
    private final List<Entry> entries = new ArrayList<>();

    /** The test of a header is given the letters of a row's cells. */
    SideTable(String file, NetworkDraft main, Predicate<List<String>> isHeader) {
        this.file = file;
        this.main = main;
        this.isHeader = isHeader;
        numbers = new Numbers(main.arguments(), this::warn);
    }

    List<Entry> entries() {
        return entries;
    }

    private void add(Map<String, String> attributes, int line) {
        Entry entry = Entry.of(attributes, numbers, file, line);
        main.columns().renameToRoles(entry.cells());
        entries.add(entry);
        main.limits().checkElements(entries.size());
    }

    @Override
    public Table table(Table.Layout layout) {
        return new Rows();
    }

    @Override
    public void node(String id, Map<String, String> attributes, int line) {
        Map<String, String> all = new LinkedHashMap<>(attributes);
        all.put(Field.ID.key(), id);
        add(all, line);
    }

    /** A point gives its entry a position, as a disc's centre. */
    @Override
    public void feature(String geometry, Map<String, String> attributes, int line) {
        Shape shape = Wkt.parse(geometry);
        if (!shape.rings().isEmpty()) {
            throw new InputException(
                            "a feature is an area, whose members are not looked for",
                            "Give a point with a radius, or a table that lists the links and nodes.")
                    .atLine(line);
        }
        Map<String, String> all = MapLayer.placed(attributes, shape, Surface.PLANE, main.columns());
        all.values().removeIf(String::isEmpty);
        if (all.keySet().stream().noneMatch(name -> NodeTable.isIdName(name, main.columns()))) {
            all.put(Field.ID.key(), all.getOrDefault(FEATURE_ID, ""));
            all.remove(Field.ID.key(), "");
        }
        add(all, line);
    }

    @Override
    public void link(String from, String to, Map<String, String> attributes, int line) {
        link(attributes, line);
    }

    @Override
    public void arc(String from, String to, Map<String, String> attributes, int line) {
        link(attributes, line);
    }

    @Override
    public void link(Map<String, String> attributes, int line) {
        throw new InputException("the file holds a network", "Give a table with a header.").atLine(line);
    }

    @Override
    public void demand(String from, String to, String volume, int line) {
        link(Map.of(), line);
    }

    @Override
    public void hazard(Map<String, String> attributes, int line) {
        add(attributes, line);
    }

    @Override
    public void unit(Map<String, String> attributes, int line) {
        add(attributes, line);
    }

    @Override
    public void attribute(String key, String value) {
        // Only the network's own file describes it.
    }

    @Override
    public void name(String name) {
        // Only the network's own file names it.
    }

    @Override
    public void declare(Trait trait) {
        if (trait == Trait.DECIMAL_POINT) {
            numbers.pointIsDecimal();
        }
    }

    @Override
    public void warn(String warning) {
        main.warn(file + ": " + warning);
    }

    /** One table, or one sheet. A sheet without the header is passed over. */
    private final class Rows implements Table {
        private @Nullable Row header;
        private int titleRows;

        @Override
        public void comment(List<String> words, int line) {
            if (header == null && words.size() > 1) {
                tryAsHeader(Row.of(words, line));
            }
        }

        private void tryAsHeader(Row row) {
            if (isHeader.test(row.cells().stream().map(this::meaning).toList())
                    || isHeader.test(row.cells().stream().map(Topic::letters).toList())) {
                List<String> names = row.cells().stream()
                        .filter(name -> !name.isEmpty())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
                names.stream()
                        .filter(name -> Collections.frequency(names, name) > 1)
                        .findFirst()
                        .ifPresent(name -> {
                            throw row.refusal("two columns are named " + Names.quote(name), "Rename or remove one.");
                        });
                header = row;
            }
        }

        private String meaning(String name) {
            Field field = main.columns().peek(name, true);
            return main.columns().roleOf(name).orElse(field == Field.OTHER ? Topic.letters(name) : field.key());
        }

        @Override
        public void row(List<String> cells, int line) {
            Row row = Row.of(cells, line);
            Row names = header;
            if (row.width() == 0 || row.cell(0).startsWith("```")) {
                return;
            }
            if (names == null) {
                if (titleRows++ < MOST_TITLE_ROWS) {
                    tryAsHeader(row);
                }
            } else if (!row.cells().equals(names.cells())) {
                add(byName(row, names), line);
            }
        }

        private Map<String, String> byName(Row row, Row names) {
            Header.requireFit(row, names);
            Map<String, String> byName = new LinkedHashMap<>();
            for (int i = 0; i < names.width(); i++) {
                if (!names.cell(i).isEmpty()) {
                    byName.put(names.cell(i), row.cell(i));
                    if (main.columns().peek(names.cell(i), true).isNumber()) {
                        numbers.observe(row.cell(i));
                    }
                }
            }
            return byName;
        }

        @Override
        public Optional<Layout> end() {
            return header == null ? Optional.empty() : Optional.of(Layout.LINKS);
        }
    }
}
