package com.example.quorum;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** Whether a replicated service can still agree: some connected group of working nodes is large enough. */
@Component
public final class Quorum implements Measure {
    private static final Parameter<Long> SIZE = Parameter.integer(
                    "quorum-size", "How many nodes must reach each other; by default a majority.", 1, Integer.MAX_VALUE)
            .labelled("Size of the quorum", "nodes");

    @Override
    public String id() {
        return "quorum";
    }

    @Override
    public String description() {
        return "The probability that enough nodes can reach each other.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE);
    }

    @Override
    public StateFunction bind(Network network, Arguments arguments) {
        long size = arguments.find(SIZE).orElse(network.nodeCount() / 2 + 1L);
        // Monotone: a repair never breaks a quorum. That lets the estimators of bounds in.
        return StateFunction.probability(() -> test(network, size)).monotone().build();
    }

    /** Each thread gets a test of its own, which may therefore reuse its arrays. */
    private static Predicate<State> test(Network network, long size) {
        boolean[] seen = new boolean[network.nodeCount()];
        int[] group = new int[network.nodeCount()];
        return state -> {
            Arrays.fill(seen, false);
            for (int start = 0; start < seen.length; start++) {
                if (seen[start] || !state.nodeWorks(start)) {
                    continue;
                }
                seen[start] = true;
                group[0] = start;
                int found = 1;
                for (int i = 0; i < found; i++) {
                    for (int k = 0; k < network.degree(group[i]); k++) {
                        int link = network.incidentLink(group[i], k);
                        int next = network.opposite(link, group[i]);
                        if (!seen[next] && state.linkWorks(link) && state.nodeWorks(next)) {
                            seen[next] = true;
                            group[found++] = next;
                        }
                    }
                }
                if (found >= size) {
                    return true;
                }
            }
            return false;
        };
    }
}
