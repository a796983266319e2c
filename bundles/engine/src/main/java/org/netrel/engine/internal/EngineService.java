package org.netrel.engine.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.Plugin;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Engine;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Network;
import org.netrel.host.HostEngine;
import org.netrel.host.Installed;
import org.netrel.host.NetworkFiles;
import org.netrel.host.Transcript;
import org.netrel.kernel.model.Modelling;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The engine as a service. Plugins come and go; each call works on a snapshot. */
@Component(service = {Engine.class, HostEngine.class})
public final class EngineService implements HostEngine {
    private final NetworkLoader networks;
    private final DeployFolder deployFolder;
    private final PluginTracker tracker;
    private final PluginFaults pluginFaults = new PluginFaults();
    /** Weak, so that a plugin that has gone does not keep its class loader alive. */
    private volatile WeakReference<@Nullable Registry> lastRegistry = new WeakReference<>(null);

    @Activate
    public EngineService(
            BundleContext context, @Reference ServiceComponentRuntime components, @Reference NetworkFiles files)
            throws InvalidSyntaxException {
        networks = new NetworkLoader(files);
        deployFolder = new DeployFolder(context, components);
        tracker = new PluginTracker(context, deployFolder);
        tracker.open();
    }

    @Deactivate
    void close() {
        tracker.close();
    }

    private Registry registry() {
        List<Plugin> registered = tracker.plugins();
        Registry registry = lastRegistry.get();
        if (registry == null || !registry.isOf(registered)) {
            registry = new Registry(registered, deployFolder::holds, new OwnOptions(networks.parameters()));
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
        all.addAll(tracker.faults());
        all.addAll(registry.rejected());
        all.addAll(pluginFaults.of(registry));
        return all;
    }

    @Override
    public Map<String, List<Parameter<?>>> parameters(Step step) {
        return new Command(step, registry(), networks).parameters();
    }

    @Override
    public void check(Step step) {
        new Command(step, registry(), networks).check(step.arguments());
    }

    @Override
    public Pipeline parsePipeline(Source json, Function<String, Source> fileFinder) {
        return new PipelineReader(fileFinder).read(json);
    }

    @Override
    public void run(Pipeline pipeline, Monitor monitor, Consumer<Report> reports) {
        run(pipeline, Arguments.NONE, monitor, reports);
    }

    @Override
    public void run(Pipeline pipeline, Arguments limits, Monitor monitor, Consumer<Report> reports) {
        new PipelineRunner(pipeline, limits, registry(), networks, pluginFaults).run(monitor, network -> {}, reports);
    }

    @Override
    public <T> T within(Arguments limits, Monitor monitor, String activity, Supplier<T> work) {
        try {
            return new Watchdog(monitor, activity, registry(), Choices.NONE)
                    .watch(Run.start(limits), Watchdog.Grace.brief(limits), work);
        } catch (Overrun overrun) {
            throw overrun.unfinished();
        }
    }

    @Override
    public Transcript transcribe(Pipeline pipeline, Arguments limits) {
        return new Recording(
                new PipelineRunner(pipeline, limits, registry(), networks, pluginFaults), pipeline.steps());
    }

    @Override
    public Map<String, Object> toNative(Pipeline pipeline) {
        Arguments arguments = pipeline.steps().get(0).arguments();
        List<String> spent = readingParameters().stream()
                .map(Parameter::name)
                .filter(arguments.names()::contains)
                .filter(name -> Modelling.PARAMETERS.stream()
                        .noneMatch(rule -> rule.name().equals(name)))
                .distinct()
                .toList();
        return Report.object("text", networks.toNative(pipeline.network(), arguments, plugins()), "spent", spent);
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return Command.readingParameters(registry(), networks);
    }

    @Override
    public Network read(Source source, Arguments arguments, Consumer<String> warnings) {
        return networks.read(source, null, arguments, plugins(), warnings);
    }

    @Override
    public void write(Network network, String format, OutputStream out, Consumer<String> warnings) throws IOException {
        networks.write(network, format, out, plugins(), warnings);
    }

    @Override
    public String toJson(Object value) {
        return Json.write(value);
    }
}
