package org.netrel.kernel.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netrel.api.Probability;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.kernel.graph.IntList;

/**
 * Which hazards each of a problem's elements is exposed to, for the methods that carry hazards as they go. A hazard is named
 * by its number as an element, which is also its cell and its node.
 */
public final class Exposure {
    /** Why {@link #described} gives nothing, as the reason for a refusal. */
    public static final String EXCLUSIVE = "it cannot take hazards that exclude each other";

    static final int[] NO_HAZARDS = {};

    private final Problem problem;
    private final Map<Integer, IntList> uncertain = new HashMap<>();
    private final BitSet struck = new BitSet();
    private boolean exclusive;

    public Exposure(Problem problem) {
        this.problem = problem;
        CommonCauses.of(problem).ifPresent(this::add);
    }

    private void add(CommonCauses causes) {
        Probability[] chances = causes.chances(problem);
        for (int[] set : causes.exclusiveSets()) {
            exclusive |=
                    Arrays.stream(set).filter(hazard -> chances[hazard].q() > 0).count() > 1;
        }
        for (int hazard = 0; hazard < chances.length; hazard++) {
            for (int member : chances[hazard].q() > 0 ? causes.members(hazard) : NO_HAZARDS) {
                if (chances[hazard].p() == 0) {
                    struck.set(causes.fromPlain(member));
                } else {
                    uncertain
                            .computeIfAbsent(causes.fromPlain(member), key -> new IntList())
                            .add(causes.element(hazard));
                }
            }
        }
    }

    /** The function whose structures describe a problem once its hazards are carried; empty if some exclude each other. */
    public static Optional<StateFunction> described(Problem problem) {
        Optional<CommonCauses> causes = CommonCauses.of(problem);
        if (causes.isEmpty()) {
            return Optional.of(problem.function());
        }
        return new Exposure(problem).exclusive
                ? Optional.empty()
                : Optional.of(causes.get().marginal(problem).function());
    }

    /** Whether any hazard can take an element down. */
    public boolean touches(int element) {
        return struck.get(element) || uncertain.containsKey(element);
    }

    /** Whether an element can fail, by itself or by a hazard. */
    public boolean canFail(int element) {
        return problem.probability(element).q() > 0 || touches(element);
    }

    boolean isStruck(int element) {
        return struck.get(element);
    }

    /** The uncertain hazards of some elements, in order and once each. */
    int[] of(int... elements) {
        if (uncertain.isEmpty()) {
            return NO_HAZARDS;
        }
        return Arrays.stream(elements)
                .mapToObj(uncertain::get)
                .filter(Objects::nonNull)
                .flatMapToInt(hazards -> Arrays.stream(hazards.toArray()))
                .sorted()
                .distinct()
                .toArray();
    }
}
