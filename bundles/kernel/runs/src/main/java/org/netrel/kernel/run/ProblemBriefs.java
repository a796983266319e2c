package org.netrel.kernel.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.Plugin;
import org.netrel.api.Probability;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.work.Brief;

/** Sends a problem to a worker: its network, its measure with the arguments, and the probabilities that were changed since. */
public final class ProblemBriefs {
    private ProblemBriefs() {}

    /** A brief with further details after the problem's own; empty if the function was given as code. */
    public static Optional<Brief> of(String factory, Plugin method, Problem problem, Brief.Details further) {
        return problem.origin()
                .map(origin -> Brief.of(factory, List.of(method, origin.measure()))
                        .withNetwork(problem.stated())
                        .withArguments(origin.arguments())
                        .withDetails(out -> {
                            writeChanges(
                                    problem, Problem.of(problem.stated(), origin.measure(), origin.arguments()), out);
                            further.writeTo(out);
                        }));
    }

    private static void writeChanges(Problem problem, Problem bound, DataOutput out) throws IOException {
        int[] changed = IntStream.range(0, problem.network().elementCount())
                .filter(element -> !problem.probability(element).equals(bound.probability(element)))
                .toArray();
        out.writeInt(changed.length);
        for (int element : changed) {
            out.writeInt(element);
            out.writeDouble(problem.probability(element).p());
            out.writeDouble(problem.probability(element).q());
        }
    }

    /** The problem of such a brief. It leaves the stream of its details at the further ones. */
    public static Problem read(Brief brief, DataInput details) throws IOException {
        Map<Integer, Probability> changed = new HashMap<>();
        for (int left = details.readInt(); left > 0; left--) {
            changed.put(details.readInt(), Probability.of(details.readDouble(), details.readDouble()));
        }
        Problem bound = Problem.of(
                brief.network().orElseThrow(),
                brief.plugins().all(Measure.class).get(0),
                brief.arguments());
        return bound.withEach(element -> changed.getOrDefault(element, bound.probability(element)));
    }
}
