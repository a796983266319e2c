package org.netrel.kernel.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;

/** Visits a problem's states by falling probability, at O(log n) a step beside the changes to the state. Not thread-safe. */
public final class LikeliestStates {
    /** The elements that are not as they likeliest are: this place among them, and the earlier ones of another such set. */
    private record Flips(int last, @Nullable Flips rest, double mass) {}

    private final State state;
    private final int[] elements;
    private final double[] odds;
    private final PriorityQueue<Flips> waiting = new PriorityQueue<>((a, b) -> Double.compare(b.mass, a.mass));
    private @Nullable Flips current;

    public LikeliestStates(Problem problem) {
        IntToDoubleFunction oddsOf = element -> {
            Probability own = problem.probability(element);
            return Math.min(own.p(), own.q()) / Math.max(own.p(), own.q());
        };
        elements = Arrays.stream(problem.uncertainElements())
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -oddsOf.applyAsDouble(element)))
                .mapToInt(Integer::intValue)
                .toArray();
        odds = Arrays.stream(elements).mapToDouble(oddsOf).toArray();
        state = problem.bestState();
        double mass = 1;
        for (int element : elements) {
            Probability own = problem.probability(element);
            mass *= Math.max(own.p(), own.q());
            if (own.q() > own.p()) {
                state.fail(element);
            }
        }
        waiting.add(new Flips(-1, null, mass));
    }

    public boolean hasNext() {
        return !waiting.isEmpty();
    }

    /** Moves to the next state, and returns its probability. */
    public double next() {
        flip(current);
        Flips flips = waiting.remove();
        current = flips;
        flip(flips);
        int further = flips.last + 1;
        if (further < elements.length) {
            waiting.add(new Flips(further, flips, flips.mass * odds[further]));
            if (flips.rest != null) {
                waiting.add(new Flips(further, flips.rest, flips.rest.mass * odds[further]));
            }
        }
        return flips.mass;
    }

    /** The current state, which the next step changes. */
    public State state() {
        return state;
    }

    private void flip(@Nullable Flips flips) {
        for (Flips each = flips; each != null && each.last >= 0; each = each.rest) {
            if (state.works(elements[each.last])) {
                state.fail(elements[each.last]);
            } else {
                state.repair(elements[each.last]);
            }
        }
    }
}
