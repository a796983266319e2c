package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Report;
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
        Network network = files.read(pipeline.network(), steps.get(0).arguments(), registry.plugins(), warnings::add);
        for (int i = 0; i < steps.size() && (i == 0 || !monitor.isCancelled()); i++) {
            Run run = Run.start(steps.get(i).arguments(), registry.plugins(), monitor);
            Report report;
            try {
                report = perform(commands.get(i), network, run, warnings);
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
                Command command = new Command(step.command(), registry.plugins(), files);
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

    private Report perform(Command command, Network network, Run run, List<String> warnings) {
        StepTask task = new StepTask(command, network, run, warnings::add);
        Report made = command.analysis().perform(task);
        double seconds = run.secondsElapsed();
        warnings.addAll(made.warnings());

        Report.Builder report = Report.builder()
                .field(
                        "network",
                        Report.object(
                                "name", network.name(), "nodes", network.nodeCount(), "links", network.linkCount()));
        made.fields().forEach(report::field);
        made.lines().forEach(report::line);
        made.decision().ifPresent(report::decision);
        made.network().ifPresent(report::network);
        made.output().ifPresent(report::output);
        warnings.forEach(report::warning);
        if (command.analysis().usesMeasure()) {
            report.row("Time", Digits.seconds(seconds));
            report.row("Network", network.toString());
        }
        return report.field("seconds", Math.round(seconds * 1e6) / 1e6)
                .field("warnings", warnings.stream().distinct().toList())
                .build();
    }
}
