package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.format.NetworkFiles;
import org.netrel.api.network.Network;

/** Reads a pipeline's network and takes it through the steps. */
final class PipelineRunner {
    private final Registry registry;
    private final NetworkFiles files;

    PipelineRunner(Registry registry, NetworkFiles files) {
        this.registry = registry;
        this.files = files;
    }

    void run(Pipeline pipeline, Monitor monitor, Consumer<Report> reports) {
        List<Step> steps = pipeline.steps();
        List<Command> commands = check(steps);
        List<String> warnings = new ArrayList<>();
        Network network = null;
        for (int i = 0; i < steps.size() && (i == 0 || !monitor.isCancelled()); i++) {
            Command command = commands.get(i);
            if (network == null && command.operation().readsNetwork()) {
                network = files.read(pipeline.network(), steps.get(0).arguments(), registry.plugins(), warnings::add);
            }
            Run run = Run.start(steps.get(i).arguments(), registry.plugins(), monitor);
            Report report;
            try {
                StepTask task = new StepTask(command, pipeline.network(), network, run, files, warnings::add);
                report = complete(command.operation(), task, command.operation().perform(task), warnings);
            } catch (NetrelException e) {
                throw e.inFile(pipeline.network().name());
            }
            reports.accept(report);
            network = report.network().orElse(network);
            warnings = new ArrayList<>();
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
    private Report complete(Operation operation, Task task, Report made, List<String> warnings) {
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
        return report.field("seconds", Math.round(seconds * 1e6) / 1e6)
                .field("warnings", warnings.stream().distinct().toList())
                .build();
    }
}
