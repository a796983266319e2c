package org.netrel.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netrel.api.InputException;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;

/** The command of an analysis plugin. A bad file is reported, and the rest still run. */
final class AnalysisCommand implements Subcommand {
    private final Host host;
    private final Analysis analysis;

    AnalysisCommand(Host host, Analysis analysis) {
        this.host = host;
        this.analysis = analysis;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(analysis.aliases());
        names.add(0, analysis.id());
        return names;
    }

    @Override
    public String description() {
        return analysis.description();
    }

    @Override
    public void declare(Options options) {
        options.operands("NETWORK", "1..*", "Network files, or - for standard input.");
        options.json();
        if (!analysis.outputExtensions().isEmpty()) {
            options.text(
                    Options.OUTPUT,
                    "FILE",
                    "Also write a file: ." + String.join(" or .", analysis.outputExtensions()) + ".");
        }
        if (analysis.usesMeasure()) {
            Presenter.declareTrace(options);
        }
        host.engine().parameters(analysis.id()).forEach(options::section);
        options.examples(analysis.examples());
    }

    @Override
    public ExitCode run(Given given) {
        Step step = new Step(analysis.id(), given.arguments());
        host.engine().check(step);
        Presenter presenter = new Presenter(host, given);
        Optional<String> output = given.text(Options.OUTPUT);
        if (output.isPresent() && given.operands().size() > 1) {
            throw new InputException(
                    Options.OUTPUT + " takes the result of one network", "Name one network at a time.");
        }
        output.ifPresent(file -> presenter.requireWritable(analysis, file));
        ExitCode code = ExitCode.ANSWERED;
        for (String file : given.operands()) {
            if (!host.terminal().isInterrupted()) {
                code = code.and(host.terminal()
                        .guard(() ->
                                presenter.run(new Pipeline(UserFiles.source(file), List.of(step)), List.of(output))));
            }
        }
        presenter.finish();
        return code;
    }
}
