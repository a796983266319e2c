package org.netrel.api.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.estimate.Decision;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The outcome of a step: fields for programs, text for people, and what it hands to the next step. The engine adds the
 * {@code network}, {@code seconds} and {@code warnings} fields. Immutable.
 */
public final class Report {
    /** Writes a report as a file. */
    @FunctionalInterface
    @ConsumerType
    public interface Output {
        /** Writes the kind of file with this extension, one of those that its parameter declares. */
        void write(String extension, OutputStream out, Consumer<String> warnings) throws IOException;
    }

    private final Map<String, Object> fields;
    private final List<String> lines;
    private final List<String> warnings;
    private final @Nullable Decision decision;
    private final @Nullable Network network;
    private final Map<String, Output> outputs;

    private Report(Builder builder) {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(builder.fields));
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
        Builder builder = new Builder();
        builder.fields.putAll(fields);
        builder.lines.addAll(lines);
        builder.warnings.addAll(warnings);
        builder.decision = decision;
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

    /** The text for people, a line each. */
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
        private static final int LABEL_WIDTH = 20;

        private final Map<String, Object> fields = new LinkedHashMap<>();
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

        public Builder line(String line) {
            lines.add(line);
            return this;
        }

        /** Adds a line of a label and a value, aligned with the others of its kind. */
        public Builder row(String label, String value) {
            return line(label + " ".repeat(Math.max(1, LABEL_WIDTH + 1 - label.length())) + value);
        }

        /** Adds the lines of a table whose first row is its head, with the columns aligned. */
        public Builder table(List<List<String>> rows) {
            int[] widths = new int[rows.get(0).size()];
            rows.forEach(row -> Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length())));
            for (List<String> row : rows) {
                StringBuilder text = new StringBuilder();
                for (int column = 0; column < widths.length; column++) {
                    text.append(row.get(column))
                            .append(" "
                                    .repeat(widths[column] + 2 - row.get(column).length()));
                }
                line(text.toString().stripTrailing());
            }
            return this;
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

        /** Offers the content of an output parameter's file. */
        public Builder output(String parameter, Output content) {
            outputs.put(parameter, content);
            return this;
        }

        public Report build() {
            return new Report(this);
        }
    }
}
