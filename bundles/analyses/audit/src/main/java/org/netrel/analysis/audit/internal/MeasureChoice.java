package org.netrel.analysis.audit.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/** Finds the measure that a network's data supports, by the measures' own claims. */
final class MeasureChoice {
    private static final Parameter<String> MEASURE = Parameter.text("measure", "");

    private MeasureChoice() {}

    /** The first measure that has a use for the network's data and can be bound, unless an option implies another. */
    static Optional<Measure> byData(Network network, Arguments arguments, Plugins plugins) {
        List<Measure> measures = plugins.all(Measure.class);
        if (measures.stream().anyMatch(measure -> isImplied(measure, network, arguments))) {
            return Optional.empty();
        }
        Set<String> given = measures.stream()
                .flatMap(measure -> measure.parameters().stream())
                .filter(arguments::has)
                .map(Parameter::name)
                .collect(Collectors.toSet());
        return measures.stream()
                .filter(measure -> measure.unusedData(network).isPresent())
                .filter(measure -> measure.parameters().stream()
                        .map(Parameter::name)
                        .toList()
                        .containsAll(given))
                .filter(measure -> refusal(measure, network, arguments).isEmpty())
                .findFirst();
    }

    /** The measure that some options imply most strongly, if they imply any. */
    static Optional<Measure> implied(Network network, Arguments arguments, Plugins plugins) {
        return plugins.all(Measure.class).stream()
                .filter(measure -> isImplied(measure, network, arguments))
                .max(Comparator.comparingInt(measure -> measure.preference(network, arguments)));
    }

    /** Whether the user named the measure, or gave an option that implies it. */
    static boolean isUsers(Subject subject) {
        return subject.arguments().has(MEASURE)
                || isImplied(subject.task().measure(), subject.network(), subject.arguments());
    }

    private static boolean isImplied(Measure measure, Network network, Arguments arguments) {
        return measure.preference(network, arguments) > measure.preference(network, Arguments.NONE);
    }

    static Optional<InputException> refusal(Measure measure, Network network, Arguments arguments) {
        try {
            Problem.of(network, measure, arguments);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    /** Which measure it is, why, and what it means. */
    static String reason(Subject subject) {
        Measure measure = subject.task().measure();
        // An option such as a share changes what the measure means.
        String options = measure.parameters().stream()
                .filter(option -> subject.arguments().has(option) && option.type() != Parameter.Type.NODES)
                .map(option ->
                        " With " + typed(option, subject.arguments()) + ": " + Plainly.continuing(option.description()))
                .collect(Collectors.joining());
        return "The measure is " + measure.id() + ", " + why(subject, measure) + ". It is "
                + Plainly.continuing(measure.description()) + options;
    }

    private static String typed(Parameter<?> option, Arguments arguments) {
        Object value = arguments.get(option);
        return option
                + (value instanceof Number number
                        ? " " + Words.number(number.doubleValue())
                        : value instanceof String text ? " " + text : "");
    }

    private static String why(Subject subject, Measure measure) {
        Arguments arguments = subject.arguments();
        if (arguments.has(MEASURE)) {
            return "as you asked";
        }
        int preference = measure.preference(subject.network(), Arguments.NONE);
        if (measure.preference(subject.network(), arguments) > preference) {
            List<String> implying = arguments.names().stream()
                    .map(name -> Parameter.text(name, ""))
                    .filter(option -> measure.preference(subject.network(), only(option, arguments)) > preference)
                    .map(Parameter::toString)
                    .toList();
            return "because you gave " + (implying.isEmpty() ? "its options" : String.join(" and ", implying));
        }
        return subject.function()
                .parts()
                .map(parts ->
                        "because the network has the data for it, with " + Subject.count(parts.count(), parts.noun()))
                .orElse(
                        measure.unusedData(subject.network()).isPresent()
                                ? "because the network has the data for it"
                                : "because the network does not say who supplies whom or what traffic it carries");
    }

    private static Arguments only(Parameter<?> option, Arguments arguments) {
        Arguments rest = arguments;
        for (String name : arguments.names()) {
            rest = name.equals(option.name()) ? rest : rest.without(Parameter.text(name, ""));
        }
        return rest;
    }
}
