package org.netrel.launcher;

import java.util.List;
import java.util.function.UnaryOperator;
import org.netrel.api.Arguments;
import org.netrel.api.NetrelException;
import org.netrel.api.engine.Pipeline;

/** Runs a pipeline file. The files that it names are found from its own folder. */
final class RunCommand implements Subcommand {
    private final Host host;

    RunCommand(Host host) {
        this.host = host;
    }

    @Override
    public List<String> names() {
        return List.of("run");
    }

    @Override
    public String description() {
        return "Several steps on one network, from a pipeline file.";
    }

    @Override
    public void declare(Options options) {
        options.operands("PIPELINE", "1", "A pipeline in JSON, or - for standard input.");
        options.json();
        options.cluster();
        Presenter.declareReport(options);
        Presenter.declareTrace(options);
        TimeLimit.declare(options);
        options.examples(List.of("run docs/examples/checks.pipeline.json"));
    }

    @Override
    public ExitCode run(Given given) {
        Presenter presenter = new Presenter(host, given);
        Arguments limits = TimeLimit.of(given);
        ExitCode code = ExitCode.ANSWERED;
        for (String file : given.operands()) {
            if (!host.terminal().wantsNoMore()) {
                code = code.and(host.terminal().guard(() -> run(file, limits, presenter)));
            }
        }
        presenter.finish();
        return code;
    }

    private ExitCode run(String file, Arguments limits, Presenter presenter) {
        UnaryOperator<String> beside = name ->
                UserFiles.path(file).resolveSibling(UserFiles.path(name)).toString();
        Pipeline written =
                host.engine().parsePipeline(UserFiles.source(file), name -> UserFiles.source(beside.apply(name)));
        try {
            return presenter.run(written, limits, beside);
        } catch (NetrelException e) {
            throw e.inFile(file);
        }
    }
}
