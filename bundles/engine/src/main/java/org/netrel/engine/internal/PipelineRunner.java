package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.PluginException;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Network;
import org.netrel.engine.internal.files.NetworkFiles;

/** Reads a pipeline's network and takes it through the steps. */
final class PipelineRunner {
    private final Pipeline pipeline;
    private final NetworkFiles files;
    private final Mishaps mishaps;
    private Registry registry;

    PipelineRunner(Pipeline pipeline, Registry registry, NetworkFiles files, Mishaps mishaps) {
        this.pipeline = pipeline;
        this.registry = registry;
        this.files = files;
        this.mishaps = mishaps;
    }

    void run(Monitor monitor, Consumer<Network> read, Consumer<Report> reports) {
        List<Step> steps = pipeline.steps();
        List<Command> commands = check(steps);
        Network network = null;
        for (int i = 0; i < steps.size() && (i == 0 || !monitor.isCancelled()); i++) {
            List<String> warnings = new ArrayList<>();
            if (network == null && commands.get(i).operation().readsNetwork()) {
                network = readNetwork(warnings);
                read.accept(network);
            }
            Step step = steps.get(i);
            Network input = network;
            Report report = shielded(step, warnings, () -> perform(step, input, monitor, warnings));
            reports.accept(report);
            network = report.network().orElse(network);
        }
    }

    Network readNetwork(List<String> warnings) {
        Step first = pipeline.steps().get(0);
        boolean complete =
                new Command(first, registry.plugins(), files).operation().needsProbabilities();
        return shielded(
                first,
                warnings,
                () -> complete
                        ? files.readComplete(pipeline.network(), first.arguments(), registry.plugins(), warnings::add)
                        : files.read(pipeline.network(), first.arguments(), registry.plugins(), warnings::add));
    }

    private Report perform(Step step, @Nullable Network network, Monitor monitor, List<String> warnings) {
        Command command = new Command(step, registry.plugins(), files);
        Run run = Run.start(step.arguments(), registry.plugins(), monitor);
        try {
            StepTask task = new StepTask(command, pipeline.network(), network, run, files, warnings::add);
            return complete(command.operation(), task, command.operation().perform(task), warnings);
        } catch (NetrelException e) {
            throw e.inFile(pipeline.network().name());
        }
    }

    /** Names a deployed plugin that fails. If the user did not choose it, the work is done again without it. */
    private <T> T shielded(Step step, List<String> warnings, Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (NetrelException | OutOfMemoryError e) {
                throw e;
            } catch (RuntimeException | Error e) {
                Culprit culprit = mishaps.blame(e, registry).orElse(null);
                if (culprit == null) {
                    throw e;
                }
                if (!culprit.isBystander(step.arguments())) {
                    throw new PluginException(
                            culprit.explanation()
                                    + (culprit.isGone() ? " Run it again." : " Tell the plugin's author."),
                            e);
                }
                warnings.add(culprit.explanation() + " The work was done without it.");
                registry = registry.without(culprit.installed().plugin());
            }
        }
    }

    /** Checks every step first, so that a slip in the last does not waste the work of the others. */
    private List<Command> check(List<Step> steps) {
        List<Command> commands = new ArrayList<>();
        for (Step step : steps) {
            try {
                Command command = new Command(step, registry.plugins(), files);
                command.check(step.arguments());
                if (!commands.isEmpty()) {
                    refuseReadingOptions(command, step.arguments());
                }
                commands.add(command);
            } catch (InputException e) {
                throw steps.size() == 1
                        ? e
                        : new InputException("step " + (commands.size() + 1) + ": " + e.fault(), e.remedy());
            }
        }
        return commands;
    }

    private static void refuseReadingOptions(Command command, Arguments arguments) {
        for (Parameter<?> parameter : command.readingParameters()) {
            if (arguments.has(parameter)) {
                throw new InputException(parameter + " says how to read the network", "Move it to the first step.");
            }
        }
    }

    /** Adds what every report has. */
    private Report complete(Operation operation, StepTask task, Report made, List<String> warnings) {
        double seconds = task.run().secondsElapsed();
        warnings.addAll(made.warnings());
        Report.Builder report = Report.builder();
        if (operation.readsNetwork()) {
            Network network = task.network();
            report.field(
                    "network",
                    Report.object("name", network.name(), "nodes", network.nodeCount(), "links", network.linkCount()));
        }
        if (operation instanceof Optimiser) {
            report.field("optimiser", operation.id());
        }
        made.fields().forEach(report::field);
        made.lines().forEach(report::line);
        made.decision().ifPresent(report::decision);
        made.network().ifPresent(report::network);
        made.outputs().forEach(report::output);
        warnings.forEach(report::warning);
        if (operation.usesMeasure()) {
            report.row("Time", Digits.seconds(seconds));
            report.row("Network", task.network().toString());
        }
        return report.field("plugins", registry.versionsOf(task.used()))
                .field("seconds", Math.round(seconds * 1e6) / 1e6)
                .field("warnings", warnings.stream().distinct().toList())
                .build();
    }
}
