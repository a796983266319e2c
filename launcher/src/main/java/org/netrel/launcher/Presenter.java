package org.netrel.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netrel.api.InputException;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Monitor;

/** Runs pipelines for the user: shows their progress, prints their reports and writes their files. */
final class Presenter {
    private final Host host;
    private final boolean json;
    private final Optional<String> traceFile;
    private final Trace trace = new Trace();
    private boolean printedText;

    Presenter(Host host, Given given) {
        this.host = host;
        json = given.wantsJson();
        traceFile = given.text(Options.TRACE);
        traceFile.ifPresent(UserFiles::requireWritable);
    }

    static void declareTrace(Options options) {
        options.text(Options.TRACE, "FILE", "Save the bounds over time as CSV.");
    }

    /** Runs a pipeline; {@code outputs} has for each step the file that it is to write, if any. */
    ExitCode run(Pipeline pipeline, List<Optional<String>> outputs) {
        List<ExitCode> codes = new ArrayList<>();
        ProgressBar bar = new ProgressBar(host.terminal());
        trace.begin();
        Monitor monitor = new Monitor() {
            @Override
            public void estimate(Estimate estimate) {
                bar.show(estimate);
                if (traceFile.isPresent()) {
                    trace.add(estimate);
                }
            }

            @Override
            public void progress(String activity, double fraction) {
                bar.show(activity, fraction);
            }

            @Override
            public boolean isCancelled() {
                return host.terminal().isInterrupted();
            }
        };
        host.engine().run(pipeline, monitor, report -> {
            print(pipeline.network().name(), report);
            outputs.get(codes.size()).ifPresent(file -> write(report, file));
            codes.add(ExitCode.of(report));
            trace.begin();
        });
        return codes.stream().reduce(ExitCode.ANSWERED, ExitCode::and);
    }

    private void print(String file, Report report) {
        report.warnings()
                .forEach(warning -> host.terminal().warn(warning.startsWith(file) ? warning : file + ": " + warning));
        if (json) {
            host.terminal().print(host.engine().toJson(report.fields()));
            return;
        }
        if (printedText) {
            host.terminal().print("");
        }
        host.terminal().print(report.lines());
        printedText = true;
    }

    /** Refuses a file that a command could not write. */
    void requireWritable(Analysis analysis, String file) {
        UserFiles.requireWritable(file);
        if (!analysis.outputExtensions().contains(UserFiles.extension(file))) {
            throw new InputException(
                            analysis.id() + " cannot write this kind of file",
                            analysis.outputExtensions().isEmpty()
                                    ? "It writes none; leave the output out."
                                    : "End the name in ." + String.join(" or .", analysis.outputExtensions()) + ".")
                    .inFile(file);
        }
    }

    private void write(Report report, String file) {
        Report.Output output = report.output().orElseThrow();
        UserFiles.write(file, host.terminal(), out -> output.write(UserFiles.extension(file), out));
    }

    /** Writes what is due once all pipelines have run. */
    void finish() {
        if (!trace.isEmpty()) {
            traceFile.ifPresent(file -> UserFiles.write(file, host.terminal(), trace::writeTo));
        }
    }
}
