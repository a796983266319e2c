package org.netrel.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.estimate.Run;
import org.netrel.host.Cluster;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user typed after a command's name. */
final class Given {
    private final ParseResult parsed;
    private final Options options;

    Given(ParseResult parsed, Options options) {
        this.parsed = parsed;
        this.options = options;
    }

    List<String> operands() {
        return parsed.matchedPositionals().isEmpty()
                ? List.of()
                : parsed.matchedPositionals().get(0).getValue();
    }

    boolean wantsJson() {
        return parsed.hasMatchedOption(Options.JSON);
    }

    /** The value of one of the launcher's own options. */
    Optional<String> text(String flag) {
        return parsed.hasMatchedOption(flag) ? Optional.of(value(parsed.matchedOption(flag))) : Optional.empty();
    }

    /** The lists of a repeated option are joined; of other values the last counts. */
    private String value(OptionSpec option) {
        List<String> values = values(option);
        return options.takesList(option.longestName()) ? String.join(",", values) : values.get(values.size() - 1);
    }

    private static List<String> values(OptionSpec option) {
        Object typed = option.getValue();
        return typed instanceof List<?> all
                ? all.stream().map(String::valueOf).toList()
                : List.of(String.valueOf(typed));
    }

    /** A warning for each option that was repeated with a value that does not count. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (!options.takesList(option.longestName())
                    && !options.takesFiles(option.longestName())
                    && Set.copyOf(values(option)).size() > 1) {
                warnings.add(option.longestName() + " is given more than once, and only its last value, "
                        + Names.quote(value(option)) + ", is used.");
            }
        }
        return warnings;
    }

    /** The options for connecting to a cluster, if the user named one. */
    Optional<Arguments> cluster() {
        Optional<String> workers = text(Cluster.ADDRESSES.toString());
        Optional<String> key = text(Cluster.KEY.toString());
        if (workers.isEmpty() && key.isPresent() && options.spec().findOption(Cluster.ADDRESSES.name()) != null) {
            throw new InputException(
                    Cluster.KEY + " does not apply without a cluster", "Name the workers with --cluster, or drop it.");
        }
        return workers.map(typed -> {
            Arguments given = Arguments.of(Cluster.ADDRESSES.name(), typed);
            Arguments timed = text(Run.TIME_LIMIT.toString())
                    .map(limit -> given.with(Run.TIME_LIMIT.name(), limit))
                    .orElse(given);
            return key.map(file -> timed.with(Cluster.KEY.name(), UserFiles.source(file)))
                    .orElse(timed);
        });
    }

    /** The values of the plugins' parameters. */
    Arguments arguments() {
        Arguments arguments = Arguments.NONE;
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            Parameter<?> parameter = options.parameters().get(option.longestName());
            if (parameter != null) {
                arguments = switch (parameter.type()) {
                    case INPUT -> arguments.with(parameter.name(), UserFiles.source(value(option)));
                    case INPUTS ->
                        arguments.withSources(
                                parameter.name(),
                                values(option).stream().map(UserFiles::source).toList());
                    default -> arguments.with(parameter.name(), value(option));
                };
            }
        }
        return arguments;
    }
}
