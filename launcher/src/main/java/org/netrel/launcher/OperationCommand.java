package org.netrel.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Operation;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.measure.Measure;

/** The command of an analysis or of one optimiser. A bad file is reported, and the rest still run. */
final class OperationCommand implements Subcommand {
    /** The help leads with those of these options that the command has. */
    private static final List<String> MOST_NEEDED = List.of(
            "measure",
            "link-q",
            "link-p",
            "repair-hours",
            "failures-per-km",
            "terminals",
            "sources",
            "nodes",
            "demands",
            "hazards",
            "capacities",
            "down-links",
            "time-limit");

    private final Host host;
    private final Operation operation;
    private final List<String> names;
    private final Step bareStep;

    private OperationCommand(Host host, Operation operation, List<String> names, Step bareStep) {
        this.host = host;
        this.operation = operation;
        this.names = names;
        this.bareStep = bareStep;
    }

    static OperationCommand of(Host host, Analysis analysis) {
        List<String> names = new ArrayList<>(analysis.aliases());
        names.add(0, analysis.id());
        return new OperationCommand(host, analysis, names, new Step(analysis.id(), Arguments.NONE));
    }

    static OperationCommand of(Host host, Optimiser optimiser) {
        Step step = new Step(Step.OPTIMISE, Arguments.of(Step.OPTIMISER.name(), optimiser.id()));
        return new OperationCommand(host, optimiser, List.of(Step.OPTIMISE + " " + optimiser.id()), step);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public String description() {
        return operation.description();
    }

    @Override
    public void declare(Options options) {
        options.operands(
                operation.readsNetwork() ? "NETWORK" : "FILE", "1..*", "Input files, or - for standard input.");
        options.json();
        Presenter.declareReport(options);
        if (operation.usesMeasure()) {
            options.cluster();
            Presenter.declareTrace(options);
        }
        Map<String, List<Parameter<?>>> sections = host.engine().parameters(bareStep);
        options.section("Options of " + names.get(0), sections.getOrDefault("Options of " + names.get(0), List.of()));
        options.section(
                "Most often needed",
                MOST_NEEDED.stream()
                        .<Parameter<?>>flatMap(name -> sections.values().stream()
                                .flatMap(List::stream)
                                .filter(parameter -> parameter.name().equals(name)))
                        .toList());
        sections.forEach(options::section);
        if (operation.usesMeasure()) {
            options.glossary("Measures", host.engine().plugins().all(Measure.class));
        }
        options.examples(operation.examples());
    }

    @Override
    public ExitCode run(Given given) {
        Step step = new Step(bareStep.command(), bareStep.arguments().withAll(given.arguments()));
        host.engine().check(step);
        Presenter presenter = new Presenter(host, given);
        if (given.operands().size() > 1
                && !presenter.outputsOf(step, UnaryOperator.identity()).isEmpty()) {
            throw new InputException("an output file takes the result of one network", "Name one network at a time.");
        }
        Function<String, ExitCode> here = file -> host.terminal()
                .guard(() -> presenter.run(
                        new Pipeline(UserFiles.source(file), List.of(step)), Arguments.NONE, UnaryOperator.identity()));
        ExitCode code = ExitCode.ANSWERED;
        if (given.cluster().isPresent() && !presenter.watchesRuns()) {
            code = FileBatch.run(host, step, given.operands(), presenter, here);
        } else {
            for (String file : given.operands()) {
                if (!host.terminal().wantsNoMore()) {
                    code = code.and(here.apply(file));
                }
            }
        }
        presenter.finish();
        return code;
    }
}
