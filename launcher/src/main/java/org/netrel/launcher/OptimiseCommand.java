package org.netrel.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netrel.api.InputException;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.engine.Step;

/** Leads to the command of the optimiser that the next word names. */
final class OptimiseCommand implements Subcommand {
    private final Host host;

    OptimiseCommand(Host host) {
        this.host = host;
    }

    @Override
    public List<String> names() {
        return List.of(Step.OPTIMISE, "optimize");
    }

    @Override
    public String description() {
        return "What to build.";
    }

    @Override
    public Subcommand narrowedBy(List<String> words) {
        int at = Cli.commandIndex(words);
        return at < 0
                ? this
                : OperationCommand.of(host, host.engine().plugins().require(Optimiser.class, words.remove(at)));
    }

    @Override
    public Map<String, Subcommand> choices() {
        Map<String, Subcommand> choices = new LinkedHashMap<>();
        optimisers().forEach(optimiser -> choices.put(optimiser.id(), OperationCommand.of(host, optimiser)));
        return choices;
    }

    @Override
    public void declare(Options options) {
        options.operands(
                "OPTIMISER",
                "0..*",
                optimisers().stream()
                        .map(each -> each.id() + ": " + each.description())
                        .collect(Collectors.joining("\n")));
        options.json();
        options.examples(optimisers().stream()
                .flatMap(each -> each.examples().stream().limit(1))
                .toList());
    }

    @Override
    public ExitCode run(Given given) {
        throw new InputException(
                "no optimiser was named",
                "Follow 'optimise' with one of "
                        + String.join(
                                ", ", optimisers().stream().map(Optimiser::id).toList()) + ".");
    }

    private List<Optimiser> optimisers() {
        return host.engine().plugins().all(Optimiser.class);
    }
}
