package org.netrel.testkit;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Network;

/** A task without the engine, for testing an analysis or an optimiser by itself. Its results have only their numbers. */
public final class PlainTask implements Task {
    private final Network network;
    private final Measure measure;
    private final Estimator estimator;
    private final Run run;
    private List<String> warnings = new CopyOnWriteArrayList<>();
    private final Map<String, Network> files = new HashMap<>();

    /** Takes alternating names and values of arguments. */
    public PlainTask(Network network, Measure measure, Estimator estimator, String... arguments) {
        this(network, measure, estimator, Arguments.of(arguments));
    }

    public PlainTask(Network network, Measure measure, Estimator estimator, Arguments arguments) {
        this(network, measure, estimator, Run.start(arguments, Plugins.of(measure, estimator), Monitor.NONE));
    }

    /** The run's plugins include the analyses that the task can {@link #perform}. */
    public PlainTask(Network network, Measure measure, Estimator estimator, Run run) {
        this.network = network;
        this.measure = measure;
        this.estimator = estimator;
        this.run = run;
    }

    /** Has a source of this name read as a network. */
    public PlainTask reading(String name, Network content) {
        files.put(name, content);
        return this;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The value at a path of names and indices in a report's fields. */
    public static Object at(Report report, Object... path) {
        Object value = report.fields();
        for (Object step : path) {
            value = Objects.requireNonNull(
                    step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step),
                    step::toString);
        }
        return value;
    }

    @Override
    public Source source() {
        return Source.ofText(network.name(), "");
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Run run() {
        return run;
    }

    @Override
    public Measure measure() {
        return measure;
    }

    @Override
    public Task withMeasure(Measure other) {
        PlainTask task =
                new PlainTask(network, other, estimator, Run.start(run.arguments(), pluginsWith(other), Monitor.NONE));
        task.files.putAll(files);
        task.warnings = warnings;
        return task;
    }

    private Plugins pluginsWith(Measure other) {
        return Plugins.of(Stream.concat(Stream.of(other), run.plugins().all(Plugin.class).stream())
                .distinct()
                .toList());
    }

    @Override
    public Report perform(String analysis, Run within) {
        return run.plugins()
                .require(Analysis.class, analysis)
                .perform(new PlainTask(network, measure, estimator, within));
    }

    @Override
    public <T> T shared(Object key, Supplier<T> work) {
        return work.get();
    }

    @Override
    public Estimator estimator() {
        return estimator;
    }

    @Override
    public Network withDefaults(Network bare) {
        return DefaultProbabilities.of(run.arguments()).applyTo(bare);
    }

    @Override
    public Network derive(Network built) {
        return built;
    }

    @Override
    public Problem problem() {
        Network filled = withDefaults(network);
        return Problem.of(filled, measure.bind(filled, run.arguments()));
    }

    @Override
    public Estimate estimate(Problem problem, Run estimateRun) {
        return estimator.estimate(problem, estimateRun).withEstimator(estimator.id());
    }

    @Override
    public Report describe(Problem problem, Estimate estimate) {
        return Report.builder()
                .field("guarantee", estimate.guarantee().id())
                .field("value", estimate.value().value())
                .field("shortfall", estimate.shortfall().value())
                .build();
    }

    @Override
    public Network read(Source source) {
        return Objects.requireNonNull(files.get(source.name()), source::name);
    }

    @Override
    public Report.Output writerOf(Network written) {
        return (extension, out, warn) -> out.write(written.links().toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }
}
