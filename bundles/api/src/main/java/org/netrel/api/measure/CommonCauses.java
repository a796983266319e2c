package org.netrel.api.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.netrel.api.Probability;
import org.netrel.api.network.Network;

/**
 * The structure of a problem with hazards: a <em>plain</em> function of nodes and links, and causes that take sets of them
 * down. Each hazard is a further node with no links, after the others, which fails when it strikes. The plain function's own
 * structures are withheld, so an estimator that does not know this one sees only independent elements.
 *
 * <p>Exclusive hazards become independent by a chain: of those in a set that have failed, only the first strikes, and each
 * has the probability of striking given that none before it has. Such a function is not monotone.
 */
public final class CommonCauses implements Structure {
    private final Network network;
    private final StateFunction function;
    private final int[][] members;
    private final List<int[]> exclusiveSets;

    /** For each hazard, the number of its exclusive set; -1 if it has none. */
    private final int[] setOf;

    CommonCauses(Network network, StateFunction function, int[][] members, List<int[]> exclusiveSets) {
        this.network = network;
        this.function = function;
        this.members = members;
        this.exclusiveSets = exclusiveSets;
        setOf = new int[members.length];
        Arrays.fill(setOf, -1);
        for (int set = 0; set < exclusiveSets.size(); set++) {
            for (int hazard : exclusiveSets.get(set)) {
                setOf[hazard] = set;
            }
        }
    }

    /** A problem's hazards, if it has any. */
    public static Optional<CommonCauses> of(Problem problem) {
        return problem.function().structure(CommonCauses.class);
    }

    /** How many hazards there are. They are numbered from 0. */
    public int count() {
        return members.length;
    }

    /** A hazard's number among the problem's elements. */
    public int element(int hazard) {
        return network.nodeCount() + hazard;
    }

    /** The hazard that one of the problem's elements is; -1 for any other element. */
    public int hazardAt(int element) {
        int hazard = element - network.nodeCount();
        return hazard >= 0 && hazard < count() ? hazard : -1;
    }

    /** The problem's number for an element of the plain problem. */
    public int fromPlain(int plain) {
        return plain < network.nodeCount() ? plain : plain + count();
    }

    /** The plain problem's number for an element that is no hazard. */
    public int toPlain(int element) {
        return element < network.nodeCount() ? element : element - count();
    }

    /** The elements of the plain problem that a hazard takes down, in order. For a sink, those are its links. */
    public int[] members(int hazard) {
        return members[hazard].clone();
    }

    /** The sets of two or more hazards that never strike together, each in the order of its chain, which is ascending. */
    public List<int[]> exclusiveSets() {
        return exclusiveSets.stream().map(int[]::clone).toList();
    }

    /** The place of a hazard's set among the {@link #exclusiveSets}; -1 if it is in none. */
    public int exclusiveSetOf(int hazard) {
        return setOf[hazard];
    }

    /** For each hazard, the chance that it strikes, as q. */
    public Probability[] chances(Problem problem) {
        Probability[] chances = new Probability[count()];
        Arrays.setAll(chances, hazard -> problem.probability(element(hazard)));
        for (int[] set : exclusiveSets) {
            Probability noneYet = Probability.ALWAYS_WORKS;
            for (int hazard : set) {
                Probability own = chances[hazard];
                chances[hazard] = Probability.of(noneYet.q() + noneYet.p() * own.p(), noneYet.p() * own.q());
                noneYet = noneYet.and(own);
            }
        }
        return chances;
    }

    /** The plain problem where no hazard strikes. */
    public Problem plain(Problem problem) {
        return Problem.of(network, function).withEach(plain -> problem.probability(fromPlain(plain)));
    }

    /**
     * The plain problem in which an element fails as often as it does by any cause, but independently. Its answer is another,
     * but its structures are those that hold whichever hazards strike.
     */
    public Problem marginal(Problem problem) {
        Probability[] marginals = new Probability[network.elementCount()];
        Arrays.setAll(marginals, plain -> problem.probability(fromPlain(plain)));
        Probability[] chances = chances(problem);
        for (int hazard = 0; hazard < count(); hazard++) {
            for (int member : members[hazard]) {
                marginals[member] = marginals[member].and(chances[hazard]);
            }
        }
        return Problem.of(network, function).withEach(plain -> marginals[plain]);
    }

    /**
     * The problem with only some of its hazards, which are renumbered in the order given; with none, it is {@link #plain}. Each
     * keeps its chance, but they are independent, even those that were exclusive.
     */
    public Problem keeping(Problem problem, int... hazards) {
        if (hazards.length == 0) {
            return plain(problem);
        }
        CommonCauses kept = new CommonCauses(
                network,
                function,
                Arrays.stream(hazards).mapToObj(hazard -> members[hazard]).toArray(int[][]::new),
                List.of());
        Probability[] chances = chances(problem);
        Problem made = problem.withCauses(kept, hazards);
        return made.withEach(element -> kept.hazardAt(element) < 0
                ? problem.probability(fromPlain(kept.toPlain(element)))
                : chances[hazards[kept.hazardAt(element)]]);
    }

    /** The problem under another function of the plain problem's elements, with the same perfect nodes. */
    public Problem withPlainFunction(Problem problem, StateFunction other) {
        return problem.withFunction(new CommonCauses(network, other, members, exclusiveSets).function());
    }

    Network network() {
        return network;
    }

    /** The function of the problem's elements. */
    StateFunction function() {
        return function.behind(
                this,
                this::newEvaluator,
                exclusiveSets.isEmpty(),
                part -> new CommonCauses(network, part, members, exclusiveSets).function());
    }

    private Evaluator newEvaluator() {
        Evaluator plainEvaluator = function.newEvaluator();
        State plain = new State(network);
        int[] first = new int[exclusiveSets.size()];
        Arrays.fill(first, Integer.MAX_VALUE);
        Evaluator evaluator = (state, outputs) -> {
            while (plain.failedCount() > 0) {
                plain.repair(plain.failed(plain.failedCount() - 1));
            }
            for (int k = 0; k < state.failedCount(); k++) {
                int hazard = hazardAt(state.failed(k));
                if (hazard < 0) {
                    plain.fail(toPlain(state.failed(k)));
                } else if (setOf[hazard] < 0) {
                    strike(hazard, plain);
                } else {
                    first[setOf[hazard]] = Math.min(first[setOf[hazard]], hazard);
                }
            }
            for (int set = 0; set < first.length; set++) {
                if (first[set] != Integer.MAX_VALUE) {
                    strike(first[set], plain);
                    first[set] = Integer.MAX_VALUE;
                }
            }
            plainEvaluator.evaluate(plain, outputs);
        };
        return plainEvaluator instanceof Supporting supporting
                ? Supporting.join(evaluator, new HazardSupport(this, supporting, plain))
                : evaluator;
    }

    private void strike(int hazard, State plain) {
        for (int member : members[hazard]) {
            plain.fail(member);
        }
    }
}
