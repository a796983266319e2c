package org.netrel.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values that a user gave, by parameter name. Immutable; a value is checked when it is read. */
public final class Arguments {
    public static final Arguments NONE = new Arguments(Map.of(), List.of());

    private final Map<String, Object> given;

    private final List<String> warnings;

    private Arguments(Map<String, Object> given, List<String> warnings) {
        this.given = given;
        this.warnings = warnings;
    }

    /** From alternating names and values, written as on the command line: {@code of("link-p", "0.9")}. */
    public static Arguments of(String... namesAndValues) {
        if (namesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Each name needs a value");
        }
        Arguments arguments = NONE;
        for (int i = 0; i < namesAndValues.length; i += 2) {
            arguments = arguments.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return arguments;
    }

    public Arguments with(String name, String value) {
        return put(name, value);
    }

    public Arguments with(String name, List<String> values) {
        return put(name, List.copyOf(values));
    }

    public Arguments with(String name, Source content) {
        return put(name, content);
    }

    public Arguments withSources(String name, List<Source> contents) {
        return put(name, List.copyOf(contents));
    }

    /** These arguments and the others, which win where both name a parameter. */
    public Arguments withAll(Arguments others) {
        Map<String, Object> merged = new LinkedHashMap<>(given);
        merged.putAll(others.given);
        List<String> both = new ArrayList<>(warnings);
        both.addAll(others.warnings);
        return new Arguments(merged, List.copyOf(both));
    }

    /** The same values, with something to tell the user about how they were written. */
    public Arguments withWarning(String warning) {
        return withAll(new Arguments(Map.of(), List.of(warning)));
    }

    /** What the report of a step with these arguments warns of. */
    public List<String> warnings() {
        return warnings;
    }

    public Arguments without(Parameter<?> parameter) {
        Map<String, Object> rest = new LinkedHashMap<>(given);
        rest.remove(parameter.name());
        return new Arguments(rest, warnings);
    }

    private Arguments put(String name, Object value) {
        return withAll(new Arguments(Map.of(name, value), List.of()));
    }

    /** The names that have a value, in the order given. */
    public Set<String> names() {
        return Collections.unmodifiableSet(given.keySet());
    }

    /** Whether the user gave a value; a default does not count. */
    public boolean has(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    /**
     * The value given, else the default, else nothing.
     *
     * @throws InputException if the value is not valid
     */
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object raw = given.get(parameter.name());
        if (raw == null) {
            raw = parameter.defaultText().orElse(null);
        }
        return raw == null ? Optional.empty() : Optional.of(parameter.parse(raw));
    }

    /**
     * The value given, else the default.
     *
     * @throws InputException if the value is not valid or there is none
     */
    public <T> T get(Parameter<T> parameter) {
        Optional<T> value = find(parameter);
        if (value.isEmpty()) {
            throw new InputException(parameter + " is missing", "Add " + parameter + ": " + parameter.description());
        }
        return value.get();
    }
}
