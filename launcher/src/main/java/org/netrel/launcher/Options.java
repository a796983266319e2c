package org.netrel.launcher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Parameter;
import org.netrel.api.Plugin;
import org.netrel.host.Cluster;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares a command's options to picocli. Plugins' parameters become flags here, and their values stay text. */
final class Options {
    static final String HOME = "--home";
    static final String JSON = "--json";
    static final String OUTPUT = "--output";
    static final String REPORT = "--report";
    static final String TRACE = "--trace";

    private static final int HELP_WIDTH = 110;

    private final CommandSpec spec;
    private final Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>(List.of(HOME, JSON, REPORT, TRACE, "--help"));
    private final List<String> footer = new ArrayList<>();
    private int order;

    Options(String name, String description) {
        spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(literal(description))
                .width(HELP_WIDTH)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(26);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        text(HOME, "DIR", "The folder whose 'deploy' holds plugins; by default ~/.netrel.");
    }

    CommandSpec spec() {
        return spec;
    }

    /** The parameters declared, by flag. */
    Map<String, Parameter<?>> parameters() {
        return parameters;
    }

    /** Declares the words that are no options; the arity is a range such as {@code 1..*}. */
    void operands(String label, String arity, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .arity(arity)
                .index("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .required(!arity.startsWith("0"))
                .description(description)
                .build());
    }

    void json() {
        spec.addOption(OptionSpec.builder(JSON)
                .type(boolean.class)
                .description("Print one line of JSON for each result.")
                .build());
    }

    void cluster() {
        text(Cluster.ADDRESSES.toString(), "A,B", Cluster.ADDRESSES.description());
        text(Cluster.KEY.toString(), "FILE", Cluster.KEY.description());
    }

    /** Declares an option of the launcher's own. */
    void text(String flag, String label, String description) {
        taken.add(flag);
        spec.addOption(valued(OptionSpec.builder(flag), label, description));
    }

    /** Every value of a repeated option is kept, so that none is dropped in silence. */
    private static OptionSpec valued(OptionSpec.Builder option, String label, String description) {
        return option.type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** Whether the option takes a list, so that its repeats are joined. */
    boolean takesList(String flag) {
        Parameter<?> parameter = flag.equals(Cluster.ADDRESSES.toString()) ? Cluster.ADDRESSES : parameters.get(flag);
        return parameter != null
                && (parameter.type() == Parameter.Type.LIST || parameter.type() == Parameter.Type.NODES);
    }

    /** Whether the option takes a file each time that it is given. */
    boolean takesFiles(String flag) {
        Parameter<?> parameter = parameters.get(flag);
        return parameter != null && parameter.type() == Parameter.Type.INPUTS;
    }

    /** Declares parameters under a heading of the help. A name that is taken keeps its first meaning. */
    void section(String heading, List<Parameter<?>> declared) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%n" + literal(heading) + ":%n")
                .exclusive(false)
                .validate(false)
                .order(order++);
        for (Parameter<?> parameter : declared) {
            if (taken.add(parameter.toString())) {
                parameters.put(parameter.toString(), parameter);
                group.addArg(option(parameter));
            }
        }
        if (!group.args().isEmpty()) {
            spec.addArgGroup(group.build());
        }
    }

    private OptionSpec option(Parameter<?> parameter) {
        OptionSpec.Builder option = OptionSpec.builder(parameter.toString()).order(order++);
        String description = parameter.description();
        if (parameter.type() == Parameter.Type.FLAG) {
            return option.type(boolean.class).description(description).build();
        }
        if (parameter.type() == Parameter.Type.CHOICE) {
            description += " One of " + String.join(", ", parameter.choices()) + ".";
        }
        if (parameter.defaultText().isPresent()) {
            description += " Default: " + parameter.defaultText().get() + ".";
        }
        return valued(option, label(parameter.type()), description);
    }

    private static String label(Parameter.Type type) {
        return switch (type) {
            case INTEGER -> "N";
            case NUMBER -> "X";
            case PROBABILITY -> "P";
            case LIST, NODES -> "A,B";
            case DURATION -> "TIME";
            case SIZE -> "BYTES";
            case INPUT, INPUTS, OUTPUT -> "FILE";
            default -> "NAME";
        };
    }

    /** Lists plugins after the options, each with what it does. */
    void glossary(String heading, List<? extends Plugin> plugins) {
        footer(
                heading,
                plugins.stream()
                        .map(plugin -> plugin.id() + ": " + plugin.description())
                        .toList());
    }

    void examples(List<String> examples) {
        footer("Examples", examples.stream().map(example -> "netrel " + example).toList());
    }

    private void footer(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            footer.addAll(List.of("", heading + ":"));
            lines.forEach(line -> footer.add("  " + literal(line)));
            spec.usageMessage().footer(footer.toArray(String[]::new));
        }
    }

    /** picocli reads the texts around the options as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
