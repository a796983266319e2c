package org.netrel.api.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Probability;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;

/** Turns the hazards that a network lists into independent elements. */
final class HazardBinding {
    private final Problem plain;
    private final Network network;
    private final List<Hazard> hazards;
    private final List<List<Integer>> named = new ArrayList<>();

    /** The segments of each link that is in any. */
    private final Map<Integer, List<Integer>> segmentsOf = new HashMap<>();

    private final Probability[] chances;

    HazardBinding(Problem plain, List<Hazard> hazards) {
        this.plain = plain;
        this.hazards = hazards;
        network = plain.network();
        Map<String, Integer> numbers = new HashMap<>();
        for (Hazard hazard : hazards) {
            if (numbers.put(hazard.id(), named.size()) != null) {
                throw new InputException(
                        "two hazards have the id " + Names.quote(hazard.id()), "Give each hazard its own id.");
            }
            named.add(new ArrayList<>());
        }
        chances = hazards.stream()
                .map(hazard -> hazard.probability().orElse(Probability.ALWAYS_WORKS))
                .toArray(Probability[]::new);
        for (int element = 0; element < network.elementCount(); element++) {
            for (String id : Hazard.namedBy(network.element(element))) {
                Integer hazard = numbers.get(id);
                if (hazard != null) {
                    join(hazard, element);
                }
            }
        }
    }

    private void join(int hazard, int element) {
        named.get(hazard).add(element);
        if (element >= network.nodeCount() && hazards.get(hazard).isSegment()) {
            segmentsOf.computeIfAbsent(element, key -> new ArrayList<>()).add(hazard);
            // Not the problem's probability, in which a sink that is down has lost its links without their breaking.
            chances[hazard] =
                    chances[hazard].and(network.element(element).probability().orElse(Probability.ALWAYS_WORKS));
        }
    }

    Problem problem() {
        Hazard.requireExclusiveSums(hazards, (fault, hazard) -> fault);
        List<int[]> sets = exclusiveSets();
        BitSet perfect = new BitSet();
        Arrays.stream(plain.function().perfectNodes()).forEach(perfect::set);
        int[][] members = IntStream.range(0, hazards.size())
                .mapToObj(hazard -> members(hazard, perfect))
                .toArray(int[][]::new);
        CommonCauses causes = new CommonCauses(network, plain.function(), members, sets);
        sets.forEach(this::chain);
        return plain.withCauses(causes, IntStream.range(0, hazards.size()).toArray())
                .withEach(element -> {
                    int hazard = causes.hazardAt(element);
                    return hazard >= 0 ? chances[hazard] : own(causes.toPlain(element));
                });
    }

    /** The failures of a segment's link are counted in the segment's. */
    private Probability own(int element) {
        return segmentsOf.containsKey(element) && plain.probability(element).p() > 0
                ? Probability.ALWAYS_WORKS
                : plain.probability(element);
    }

    /** A link that breaks takes its segment down. A measure may count on a sink's working, so that loses its links instead. */
    private int[] members(int hazard, BitSet perfect) {
        Stream<Integer> struck =
                named.get(hazard).stream().flatMap(member -> segmentsOf.getOrDefault(member, List.of()).stream());
        return Stream.concat(Stream.of(hazard), struck)
                .distinct()
                .flatMap(each -> named.get(each).stream())
                .flatMapToInt(member -> perfect.get(member)
                        ? IntStream.range(0, network.degree(member))
                                .map(k -> network.linkElement(network.incidentLink(member, k)))
                        : IntStream.of(member))
                .distinct()
                .sorted()
                .toArray();
    }

    private List<int[]> exclusiveSets() {
        Map<String, List<Integer>> sets = new LinkedHashMap<>();
        for (int hazard = 0; hazard < hazards.size(); hazard++) {
            String name = hazards.get(hazard).exclusive().orElse(null);
            if (name != null) {
                sets.computeIfAbsent(name, key -> new ArrayList<>()).add(hazard);
            }
        }
        return sets.values().stream()
                .filter(set -> set.size() > 1)
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Gives each hazard of a set its chance if none before it has struck. In decimals, ten tenths leave nothing. */
    private void chain(int[] set) {
        BigDecimal left = BigDecimal.ONE;
        for (int hazard : set) {
            double before = left.doubleValue();
            double q = chances[hazard].q();
            left = left.subtract(BigDecimal.valueOf(q), MathContext.DECIMAL128);
            if (before <= 0 || q == 0) {
                chances[hazard] = Probability.ALWAYS_WORKS;
            } else {
                chances[hazard] = left.signum() <= 0
                        ? Probability.ALWAYS_FAILS
                        : Probability.of(left.doubleValue() / before, q / before);
            }
        }
    }
}
