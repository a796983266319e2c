package org.netrel.host;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Report;
import org.netrel.api.engine.Engine;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.estimate.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** The engine as the command line and the server see it: with what help, forms and pictures are made from. */
@ProviderType
public interface HostEngine extends Engine {
    /** The plugins in use now with their kinds and versions, ordered by kind and id. */
    List<Installed> installed();

    /** Why each deployed jar or registered plugin that is not in use was set aside, which have failed at work, and whose options clash. */
    List<String> rejected();

    /** Every parameter that a step's operation can take with the plugins installed now, under headings for help. */
    Map<String, List<Parameter<?>>> parameters(Step step);

    /** The parameters of {@link #read}: those that hold for every format, then each format's own. */
    List<Parameter<?>> readingParameters();

    /**
     * Checks what can be checked of a step without a network.
     *
     * @throws InputException for an unknown command, plugin or parameter, or a bad value
     */
    void check(Step step);

    /**
     * A pipeline's network as its first step reads it, before anything is derived, for a page to edit. The JSON object has
     * it as {@code text} in the native format, and names as {@code spent} the step's keys that are built into it.
     */
    Map<String, Object> toNative(Pipeline pipeline);

    /** Prepares a run, with the plugins installed now, that keeps what a picture of it needs. */
    default Transcript transcribe(Pipeline pipeline) {
        return transcribe(pipeline, Arguments.NONE);
    }

    /** The same, with any {@code time-limit} among the limits holding for all steps together. */
    Transcript transcribe(Pipeline pipeline, Arguments limits);

    /** Runs a pipeline, with any {@code time-limit} among the limits holding for all steps together. */
    void run(Pipeline pipeline, Arguments limits, Monitor monitor, Consumer<Report> reports);

    /**
     * Does work that cannot stop early, such as writing a file, on another thread.
     *
     * @param activity what it is, such as {@code writing}
     * @throws LimitException soon after any {@code time-limit} among the limits, or a cancellation; the work may run on
     */
    <T> T within(Arguments limits, Monitor monitor, String activity, Supplier<T> work);
}
