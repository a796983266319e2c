package org.netrel.engine.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Optimiser;
import org.netrel.api.analysis.Ranking;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Engine;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.format.Format;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Generator;
import org.netrel.api.network.Network;
import org.netrel.api.work.Distributor;
import org.netrel.engine.internal.files.NetworkFiles;
import org.netrel.host.HostEngine;
import org.netrel.host.Installed;
import org.netrel.host.Transcript;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The engine as a service. Plugins come and go through dynamic references; each call works on a snapshot. */
@Component(service = {Engine.class, HostEngine.class})
public final class EngineService implements HostEngine {
    private final NetworkFiles files = new NetworkFiles();
    private final DeployFolder deployFolder;
    private final Mishaps mishaps;
    /** Weak, so that a plugin that has gone does not keep its class loader alive. */
    private volatile WeakReference<@Nullable Registry> lastRegistry = new WeakReference<>(null);

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Analysis> analyses = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Measure> measures = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Estimator> estimators = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Format> formats = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Generator> generators = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Optimiser> optimisers = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Ranking> rankings = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Distributor> distributors = new CopyOnWriteArrayList<>();

    @Activate
    public EngineService(BundleContext context, @Reference ServiceComponentRuntime components) {
        deployFolder = new DeployFolder(context, components);
        mishaps = new Mishaps(deployFolder::holds);
    }

    private Registry registry() {
        List<Plugin> registered = new ArrayList<>();
        for (List<? extends Plugin> kind :
                List.of(analyses, optimisers, measures, estimators, rankings, formats, generators, distributors)) {
            registered.addAll(kind);
        }
        Registry registry = lastRegistry.get();
        if (registry == null || !registry.isOf(registered)) {
            registry = new Registry(registered);
            lastRegistry = new WeakReference<>(registry);
        }
        return registry;
    }

    @Override
    public Plugins plugins() {
        return registry().plugins();
    }

    @Override
    public List<Installed> installed() {
        return registry().installed();
    }

    @Override
    public List<String> rejected() {
        Registry registry = registry();
        List<String> all = new ArrayList<>(deployFolder.faults());
        all.addAll(registry.rejected());
        all.addAll(mishaps.of(registry));
        return all;
    }

    @Override
    public Map<String, List<Parameter<?>>> parameters(Step step) {
        return new Command(step, plugins(), files).parameters();
    }

    @Override
    public void check(Step step) {
        new Command(step, plugins(), files).check(step.arguments());
    }

    @Override
    public Pipeline parsePipeline(Source json, Function<String, Source> fileFinder) {
        return new PipelineReader(fileFinder).read(json);
    }

    @Override
    public void run(Pipeline pipeline, Monitor monitor, Consumer<Report> reports) {
        new PipelineRunner(pipeline, registry(), files, mishaps).run(monitor, network -> {}, reports);
    }

    @Override
    public Transcript transcribe(Pipeline pipeline) {
        return new Recording(new PipelineRunner(pipeline, registry(), files, mishaps), pipeline.steps());
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return files.parameters(plugins());
    }

    @Override
    public Network read(Source source, Arguments arguments, Consumer<String> warnings) {
        return files.read(source, arguments, plugins(), warnings);
    }

    @Override
    public void write(Network network, String format, OutputStream out, Consumer<String> warnings) throws IOException {
        files.write(network, format, out, plugins(), warnings);
    }

    @Override
    public String toJson(Object value) {
        return Json.write(value);
    }
}
