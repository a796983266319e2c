package org.netrel.estimator.conditioning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.netrel.api.Probability;

/**
 * The ways in which some hazards can strike, roughly by falling probability (Lawler, 1972). Those not yet given lie in
 * disjoint boxes whose probabilities are known, so what is left is summed and never found by subtracting. A case takes
 * O(log n) for n cases so far.
 */
final class Cases {
    /** The hazards that have struck, and the probability that just they have. */
    record Case(int[] struck, double probability) {}

    /** The cases that have these hazards before some place in the order, and at least one more from there on. */
    private record Box(int[] struck, int place, double ofStruck, double probability) {}

    private final int[] order;

    /** For each place, the chance of its hazard if none before it in its set has struck. */
    private final Probability[] chances;

    /** For each place, the first of the next set. */
    private final int[] nextSet;

    /** For each place, the chance that nothing strikes from there on. */
    private final Probability[] calm;

    private final PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.probability));
    private boolean begun;

    /** Takes sets that are independent of each other; in each, at most one hazard strikes. */
    Cases(List<Division.Chain> sets) {
        order = sets.stream().flatMapToInt(set -> Arrays.stream(set.hazards())).toArray();
        chances = sets.stream().flatMap(set -> Arrays.stream(set.chances())).toArray(Probability[]::new);
        nextSet = new int[order.length];
        int place = 0;
        for (Division.Chain set : sets) {
            Arrays.fill(nextSet, place, place + set.hazards().length, place + set.hazards().length);
            place += set.hazards().length;
        }
        calm = new Probability[order.length + 1];
        calm[order.length] = Probability.ALWAYS_WORKS;
        for (int i = order.length - 1; i >= 0; i--) {
            calm[i] = chances[i].and(calm[i + 1]);
        }
        open(new int[0], 0, 1);
    }

    private void open(int[] struck, int place, double ofStruck) {
        double probability = ofStruck * calm[place].q();
        if (probability > 0) {
            boxes.add(new Box(struck, place, ofStruck, probability));
        }
    }

    /** Up to some further cases that can happen; none once all have been given. */
    List<Case> next(int most) {
        List<Case> cases = new ArrayList<>();
        if (!begun && calm[0].p() > 0) {
            cases.add(new Case(new int[0], calm[0].p()));
        }
        begun = true;
        while (cases.size() < most && !boxes.isEmpty()) {
            Box box = boxes.remove();
            int[] struck = Arrays.copyOf(box.struck, box.struck.length + 1);
            struck[box.struck.length] = order[box.place];
            double ofStruck = box.ofStruck * chances[box.place].q();
            open(box.struck, box.place + 1, box.ofStruck * chances[box.place].p());
            open(struck, nextSet[box.place], ofStruck);
            double probability = ofStruck * calm[nextSet[box.place]].p();
            if (probability > 0) {
                cases.add(new Case(struck, probability));
            }
        }
        return cases;
    }

    /** The probability of the cases that have not been given. */
    double rest() {
        return (begun ? 0 : calm[0].p())
                + boxes.stream().mapToDouble(Box::probability).sum();
    }

    /** How many boxes are held. */
    int size() {
        return boxes.size();
    }
}
