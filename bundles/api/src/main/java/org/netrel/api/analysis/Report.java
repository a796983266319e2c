package org.netrel.api.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.estimate.Decision;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The outcome of a step: fields for programs, parts for people, and what it hands to the next step. The engine adds the
 * {@code network}, {@code inputs}, {@code seconds} and {@code warnings} fields. Immutable.
 */
public final class Report {
    /** Writes a report as a file. */
    @FunctionalInterface
    @ConsumerType
    public interface Output {
        /** Writes the kind of file with this extension, one of those that its parameter declares. */
        void write(String extension, OutputStream out, Consumer<String> warnings) throws IOException;

        /** Whether this kind of file only repeats another of its kinds, so that a store of results need not keep it. */
        default boolean repeatsAnother(String extension) {
            return false;
        }
    }

    private final Map<String, Object> fields;
    private final List<Part> parts;
    private final List<String> lines;
    private final List<String> warnings;
    private final @Nullable Decision decision;
    private final @Nullable Network network;
    private final Map<String, Output> outputs;

    private Report(Builder builder) {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(builder.fields));
        parts = List.copyOf(builder.parts);
        lines = List.copyOf(builder.lines);
        warnings = List.copyOf(builder.warnings);
        decision = builder.decision;
        network = builder.network;
        outputs = Map.copyOf(builder.outputs);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        Builder builder = new Builder().include(this);
        builder.fields.putAll(fields);
        builder.network = network;
        builder.outputs.putAll(outputs);
        return builder;
    }

    /** An ordered JSON object from alternating names and values, for use as a field. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    /** The JSON fields, in order: strings, numbers, booleans, and lists and maps of these. */
    public Map<String, Object> fields() {
        return fields;
    }

    /** The figures, tables, series and free text, in order. */
    public List<Part> parts() {
        return parts;
    }

    /** The parts as text, a line each. */
    public List<String> lines() {
        return lines;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Where the result stands against the threshold; it decides the exit code. */
    public Optional<Decision> decision() {
        return Optional.ofNullable(decision);
    }

    /** The network that the step made, which later steps work on. Its sinks are those that the step chose. */
    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    /** The files that it can write, by the name of their parameter. */
    public Map<String, Output> outputs() {
        return outputs;
    }

    /** Collects the parts of a report. */
    public static final class Builder {
        private final Map<String, Object> fields = new LinkedHashMap<>();
        private final List<Part> parts = new ArrayList<>();
        private final List<String> lines = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private @Nullable Decision decision;
        private @Nullable Network network;
        private final Map<String, Output> outputs = new HashMap<>();

        private Builder() {}

        /** Sets a JSON field to a string, number or boolean, or a list or map of these. */
        public Builder field(String name, Object value) {
            fields.put(name, value);
            return this;
        }

        public Builder add(Part part) {
            parts.add(part);
            lines.addAll(part.lines());
            return this;
        }

        /** Adds another report's parts, warnings and decision. */
        public Builder include(Report other) {
            parts.addAll(other.parts);
            lines.addAll(other.lines);
            warnings.addAll(other.warnings);
            other.decision().ifPresent(this::decision);
            return this;
        }

        public Builder line(String line) {
            return add(new Part.Line(line));
        }

        /** Adds a figure whose value is text. */
        public Builder row(String label, String value) {
            return add(Figure.of(label, Cell.of(String.valueOf(value))));
        }

        /** Adds a table of texts, whose first row is its head. */
        public Builder table(List<List<String>> rows) {
            DataTable.Builder<String[]> table = DataTable.of(
                    "",
                    rows.stream().skip(1).map(row -> row.toArray(String[]::new)).toList());
            IntStream.range(0, rows.get(0).size())
                    .forEach(i -> table.text("", rows.get(0).get(i), row -> row[i]));
            return add(table.build());
        }

        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder decision(Decision value) {
            decision = value;
            return this;
        }

        public Builder network(Network value) {
            network = value;
            return this;
        }

        /** Offers the content of an output parameter's file. A table or series names its own instead. */
        public Builder output(String parameter, Output content) {
            outputs.put(parameter, content);
            return this;
        }

        public Report build() {
            return new Report(this);
        }
    }
}
