package org.netrel.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed, named setting that a plugin declares once and keeps in a constant. It becomes the flag {@code --name}, a
 * pipeline key and a form field. Read its value from {@link Arguments}.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** How a value is entered. More kinds may be added. */
    public enum Type {
        FLAG,
        INTEGER,
        NUMBER,
        PROBABILITY,
        TEXT,
        CHOICE,
        /** Comma-separated texts. */
        LIST,
        /** Comma-separated ids or labels of nodes. */
        NODES,
        DURATION,
        /** A number of bytes. */
        SIZE,
        /** A file's content, never a path that a plugin opens. */
        INPUT,
        /** The name of a file for the host to write; a plugin only puts the content in its report. */
        OUTPUT,
        /** The contents of any number of files. */
        INPUTS
    }

    private final String name;
    private final String description;
    private final Type type;
    private final List<String> choices;
    private final Function<Object, T> parser;
    private final @Nullable String defaultText;
    private final @Nullable Caption caption;

    private record Caption(String label, String unit) {}

    private Parameter(
            String name,
            String description,
            Type type,
            List<String> choices,
            Function<Object, T> parser,
            @Nullable String defaultText,
            @Nullable Caption caption) {
        if (name.isEmpty() || name.startsWith("-") || !Values.isLowerCaseWords(name)) {
            throw new IllegalArgumentException("A parameter's name is lower-case words joined by hyphens: " + name);
        }
        this.name = name;
        this.description = description;
        this.type = type;
        this.choices = choices;
        this.parser = parser;
        this.defaultText = defaultText;
        this.caption = caption;
    }

    private static <T> Parameter<T> of(String name, String description, Type type, Function<Object, T> parser) {
        return new Parameter<>(name, description, type, List.of(), parser, null, null);
    }

    /** A switch, off unless given. */
    public static Parameter<Boolean> flag(String name, String description) {
        return of(name, description, Type.FLAG, Values::flag).withDefault("false");
    }

    /** A whole number within inclusive limits; {@code 1e6} is accepted. */
    public static Parameter<Long> integer(String name, String description, long least, long greatest) {
        return of(name, description, Type.INTEGER, raw -> Values.integer(raw, least, greatest));
    }

    /** A finite number within inclusive limits, which may be infinite; {@code 2%} is accepted. */
    public static Parameter<Double> number(String name, String description, double least, double greatest) {
        return of(name, description, Type.NUMBER, raw -> Values.number(raw, least, greatest));
    }

    /** A number with every digit kept. */
    public static Parameter<BigDecimal> decimal(String name, String description) {
        return of(name, description, Type.NUMBER, Values::decimal);
    }

    /** A probability given as the chance of working. */
    public static Parameter<Probability> working(String name, String description) {
        return of(name, description, Type.PROBABILITY, raw -> Probability.parseWorking(Values.text(raw)));
    }

    /** A probability given as the chance of failing. */
    public static Parameter<Probability> failing(String name, String description) {
        return of(name, description, Type.PROBABILITY, raw -> Probability.parseFailing(Values.text(raw)));
    }

    public static Parameter<String> text(String name, String description) {
        return of(name, description, Type.TEXT, Values::text);
    }

    public static Parameter<String> choice(String name, String description, String... choices) {
        List<String> allowed = List.of(choices);
        return new Parameter<>(name, description, Type.CHOICE, allowed, raw -> Values.choice(raw, allowed), null, null);
    }

    /** Texts separated by commas; one that holds a comma goes in double quotes. */
    public static Parameter<List<String>> list(String name, String description) {
        return of(name, description, Type.LIST, Values::list);
    }

    /** Names of nodes, written as for {@link #list}; the network resolves them. */
    public static Parameter<List<String>> nodes(String name, String description) {
        return of(name, description, Type.NODES, Values::list);
    }

    /** A time such as {@code 500ms}, {@code 30s}, {@code 2m} or {@code 1h}; a bare number is seconds. */
    public static Parameter<Duration> duration(String name, String description) {
        return of(name, description, Type.DURATION, Values::duration);
    }

    /** A number of bytes such as {@code 512M} or {@code 4G}. */
    public static Parameter<Long> size(String name, String description) {
        return of(name, description, Type.SIZE, Values::size);
    }

    /** A further input file. */
    public static Parameter<Source> input(String name, String description) {
        return of(name, description, Type.INPUT, Values::source);
    }

    /** Further input files: a flag that may be repeated, or a list in a pipeline. */
    public static Parameter<List<Source>> inputs(String name, String description) {
        return of(name, description, Type.INPUTS, Values::sources);
    }

    /** A file to write, with the extensions that it may have; with none, it is a network in any format. */
    public static Parameter<String> output(String name, String description, String... extensions) {
        return new Parameter<>(name, description, Type.OUTPUT, List.of(extensions), Values::text, null, null);
    }

    /** This parameter with a default, written as a user would write it. */
    public Parameter<T> withDefault(String text) {
        Parameter<T> copy = new Parameter<>(name, description, type, choices, parser, text, caption);
        copy.parse(text);
        return copy;
    }

    /**
     * This parameter with a further condition on its value.
     *
     * @param wanted completes "Give ...", such as "a number above 0"
     */
    public Parameter<T> requiring(Predicate<T> condition, String wanted) {
        Function<Object, T> checked = raw -> {
            T value = parser.apply(raw);
            if (!condition.test(value)) {
                throw new InputException(Names.quote(raw.toString()) + " is not allowed", "Give " + wanted + ".");
            }
            return value;
        };
        return new Parameter<>(name, description, type, choices, checked, defaultText, caption);
    }

    /**
     * This parameter with the words for its field in a form, which otherwise follow from its name.
     *
     * @param label such as "Time to repair"
     * @param unit such as "hours"; empty if there is none
     */
    public Parameter<T> labelled(String label, String unit) {
        return new Parameter<>(name, description, type, choices, parser, defaultText, new Caption(label, unit));
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Optional<String> label() {
        return Optional.ofNullable(caption).map(Caption::label);
    }

    public Optional<String> unit() {
        return Optional.ofNullable(caption).map(Caption::unit).filter(unit -> !unit.isEmpty());
    }

    public Type type() {
        return type;
    }

    /** The allowed values of a {@link Type#CHOICE} or the extensions of an {@link Type#OUTPUT}; otherwise empty. */
    public List<String> choices() {
        return choices;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    T parse(Object raw) {
        try {
            return parser.apply(raw);
        } catch (InputException e) {
            throw new InputException(this + ": " + e.fault(), e.remedy());
        }
    }

    /** The parameter as a flag, for messages. */
    @Override
    public String toString() {
        return "--" + name;
    }
}
