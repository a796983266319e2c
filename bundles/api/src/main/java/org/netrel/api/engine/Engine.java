package org.netrel.api.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.Source;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** Composes the installed plugins by id. It is a service in the registry, and thread-safe. */
@ProviderType
public interface Engine {
    /** The plugins in use now. */
    Plugins plugins();

    /** The plugins in use now with their kinds and versions, ordered by kind and id. */
    List<Installed> installed();

    /** Why each deployed jar or registered plugin that is not in use was set aside, and which have thrown at work. */
    List<String> rejected();

    /** Every parameter that a step's operation can take with the plugins installed now, under headings for help. */
    Map<String, List<Parameter<?>>> parameters(Step step);

    /**
     * Checks what can be checked of a step without a network.
     *
     * @throws InputException for an unknown command, plugin or parameter, or a bad value
     */
    void check(Step step);

    /**
     * Reads a pipeline's JSON.
     *
     * @param files finds a file that the pipeline names; a host that allows none throws {@link InputException}
     */
    Pipeline parsePipeline(Source json, Function<String, Source> files);

    /**
     * Runs a pipeline, handing over each step's report as soon as it is made.
     *
     * @throws NetrelException if a step cannot be done; later ones are not tried
     * @throws PluginException if a deployed plugin that a step depends on fails
     */
    void run(Pipeline pipeline, Monitor monitor, Consumer<Report> reports);

    /** Prepares a run, with the plugins installed now, that keeps what a picture of it needs. */
    Transcript transcribe(Pipeline pipeline);

    /** One line of JSON for a report's fields or a like value. Infinity becomes the string {@code "Infinity"}. */
    String toJson(Object value);
}
