package org.netrel.api.analysis;

import java.util.function.Supplier;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Source;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Estimator;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Network;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine gives an analysis: the network, the user's choices, and the measure and estimator they imply. */
@ProviderType
public interface Task {
    /** The input file. */
    Source source();

    /** The network as it was read, without default probabilities. */
    Network network();

    /** The arguments, plugins, clock and audience. */
    Run run();

    /** The measure that the user named, or else the one that the input implies. */
    Measure measure();

    /** The same task with another measure, for an operation that implies one of its own. */
    Task withMeasure(Measure measure);

    /** The estimator that the user named, or else the default one. */
    Estimator estimator();

    /**
     * A network with the probabilities and costs that its rates and lengths give by the user's rules, for the links that an
     * operation makes up. Those of {@link #network} and {@link #read} have them already.
     */
    Network derive(Network network);

    /**
     * A network with the user's default probabilities given to the elements that have none.
     *
     * @throws InputException if only some links then have one
     */
    Network withDefaults(Network network);

    /**
     * The measure bound to the network, with default probabilities.
     *
     * @throws InputException if the measure does not suit the network, or nothing at all can fail
     */
    Problem problem();

    /**
     * Solves a problem with the estimator.
     *
     * @throws NetrelException if the estimator refuses; it names those that would not
     */
    Estimate estimate(Problem problem, Run run);

    /** The standard fields and text of a result, for a report to start from or to embed. */
    Report describe(Problem problem, Estimate estimate);

    /** Reads a further network, such as a file of candidate links, with the user's options for what its attributes mean. */
    Network read(Source source);

    /** Writes a network in the format of whichever extension it is asked for. */
    Report.Output writerOf(Network network);

    /**
     * Performs another analysis on this task's network and measure, and gives the report that its command would, without
     * {@code inputs}. Its warnings stay in that report. The problem, and an answer to it that is good enough, are not
     * worked out again.
     *
     * @param run its time and audience, and its arguments, of which it ignores those that it does not take
     * @throws NetrelException if it is not installed, refuses, or runs out of time or memory with nothing to show
     */
    Report perform(String analysis, Run run);

    /** The result of some work, which is done only once for equal keys among this task and those that it {@link #perform}s. */
    <T> T shared(Object key, Supplier<T> work);

    /** Adds a warning to the report. */
    void warn(String warning);
}
