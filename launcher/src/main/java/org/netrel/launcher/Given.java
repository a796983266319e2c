package org.netrel.launcher;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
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
        return parsed.hasMatchedOption(flag)
                ? Optional.of(parsed.matchedOption(flag).<String>getValue())
                : Optional.empty();
    }

    /** The workers that the user named. */
    Optional<List<String>> cluster() {
        return text(Cluster.ADDRESSES.toString())
                .map(typed -> Arguments.of(Cluster.ADDRESSES.name(), typed).get(Cluster.ADDRESSES));
    }

    /** The values of the plugins' parameters. */
    Arguments arguments() {
        Arguments arguments = Arguments.NONE;
        for (OptionSpec option : parsed.matchedOptions()) {
            Parameter<?> parameter = options.parameters().get(option.longestName());
            if (parameter != null) {
                String value = String.valueOf(option.<Object>getValue());
                arguments = parameter.type() == Parameter.Type.INPUT
                        ? arguments.with(parameter.name(), UserFiles.source(value))
                        : arguments.with(parameter.name(), value);
            }
        }
        return arguments;
    }
}
