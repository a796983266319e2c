package org.netrel.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.measure.Measure;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;

/** A network with hazards under a measure. Its truth comes from the causes one by one, and owes nothing to how hazards are bound. */
public record HazardCase(Network network, Measure measure, Arguments arguments) {
    private static final int MOST_NODES = 7;

    /**
     * A random network with demands and overlapping hazards on nodes and links; some hazards are certain, impossible or empty.
     *
     * @param exclusive whether some exclude each other; their chances may then sum to 1
     */
    public static HazardCase random(long seed, Measure measure, boolean exclusive) {
        Network plain = Networks.withDemands(Networks.random(seed, MOST_NODES, 6), seed);
        if (plain.nodeCount() == 1) {
            return random(31 * seed + 7, measure, exclusive);
        }
        SplittableRandom random = new SplittableRandom(seed + 11);
        List<Hazard> hazards = new ArrayList<>();
        int[] eighthsLeft = {8, 8};
        for (int number = (exclusive ? 2 : 1) + random.nextInt(4); number > 0; number--) {
            int set = exclusive ? random.nextInt(4) % 3 : 2;
            double q = new double[] {0, 1, 1e-8, 0.01, 0.1, 0.2, 0.3, 0.3, 0.6, 0.4, 0.05, 0.15}[random.nextInt(12)];
            if (set < 2) {
                int eighths = random.nextInt(Math.min(eighthsLeft[set], 6) + 1);
                eighthsLeft[set] -= eighths;
                q = eighths / 8.0;
            }
            // An id that a node has too.
            hazards.add(new Hazard(Node.builder(Integer.toString(number))
                    .probability(Probability.failing(q))
                    .attributes(set < 2 ? Map.of(Hazard.EXCLUSIVE, "set" + set, "mttr", "5") : Map.of())
                    .build()));
        }
        DoubleFunction<List<String>> some = share -> hazards.stream()
                .map(Hazard::id)
                .filter(id -> random.nextDouble() < share)
                .toList();
        double ofNodes = random.nextInt(3) * 0.1;
        Network network = plain.withNodes(plain.nodes().stream()
                        .map(node -> node.toBuilder()
                                .attributes(Hazard.joining(node, some.apply(ofNodes)))
                                .build())
                        .toList())
                .withLinks(plain.links().stream()
                        .map(link -> link.toBuilder()
                                .attributes(Hazard.joining(link, some.apply(0.25)))
                                .build())
                        .toList())
                .withHazards(hazards);
        Arguments arguments = Problems.arguments(seed, network, MOST_NODES);
        if (measure.id().equals("supply") || measure.id().equals("traffic")) {
            arguments = Arguments.of("sources", Networks.names(Networks.randomNodes(seed, network, 3)));
            arguments = random.nextBoolean() ? arguments : arguments.with("share", random.nextBoolean() ? "1" : "0.6");
        }
        return new HazardCase(network, measure, arguments);
    }

    public Problem problem() {
        return Problem.of(network, measure, arguments);
    }

    /** The same case with another probability for one of its problem's elements; for a hazard, the rest of its set never strike. */
    public HazardCase given(int element, Probability probability) {
        Problem problem = problem();
        Element stated = problem.element(element);
        Network changed = switch (problem.kind(element)) {
            case NODE ->
                network.withNodes(network.nodes().stream()
                        .map(node -> node.equals(stated)
                                ? node.toBuilder().probability(probability).build()
                                : node)
                        .toList());
            case LINK ->
                network.withLinks(network.links().stream()
                        .map(link -> link.equals(stated)
                                ? link.toBuilder().probability(probability).build()
                                : link)
                        .toList());
            default ->
                network.withHazards(network.hazards().stream()
                        .map(hazard -> hazard.id().equals(stated.id())
                                ? hazard.with(probability)
                                : hazard.exclusive().isPresent()
                                                && hazard.exclusive().equals(new Hazard((Node) stated).exclusive())
                                        ? hazard.with(Probability.ALWAYS_WORKS)
                                        : hazard)
                        .toList());
        };
        return new HazardCase(changed, measure, arguments);
    }

    /** How much more is lost with an element down than with it up. */
    public double birnbaum(int element) {
        return given(element, Probability.ALWAYS_FAILS).truth().shortfall().value()
                - given(element, Probability.ALWAYS_WORKS).truth().shortfall().value();
    }

    public Estimate truth() {
        Problem plain = Problem.of(network.withHazards(List.of()), measure, arguments);
        StateFunction function = plain.function();
        double[] values = new double[function.outputCount()];
        double[] shortfalls = new double[values.length];
        for (int struck = 0; struck < 1 << network.hazards().size(); struck++) {
            double chance = chance(struck);
            if (chance > 0) {
                Estimate given = BruteForce.solve(after(struck, plain));
                for (int i = 0; i < values.length; i++) {
                    Estimate output =
                            given.parts().isEmpty() ? given : given.parts().get(i);
                    values[i] += chance * output.value().value();
                    shortfalls[i] += chance * output.shortfall().value();
                }
            }
        }
        return Estimate.combine(
                function,
                IntStream.range(0, values.length)
                        .mapToObj(i -> Estimate.exact(function.outputScale(), values[i], shortfalls[i]))
                        .toList());
    }

    private double chance(int struck) {
        double chance = 1;
        Map<String, Double> ofNone = new HashMap<>();
        Set<String> hit = new HashSet<>();
        for (int i = 0; i < network.hazards().size(); i++) {
            Hazard hazard = network.hazards().get(i);
            Probability own = hazard.probability().orElseThrow();
            String set = hazard.exclusive().orElse(null);
            if ((struck >> i & 1) == 1) {
                chance *= set == null || hit.add(set) ? own.q() : 0;
            } else if (set == null) {
                chance *= own.p();
            } else {
                ofNone.put(set, ofNone.getOrDefault(set, 1.0) - own.q());
            }
        }
        ofNone.keySet().removeAll(hit);
        return ofNone.values().stream().reduce(chance, (a, b) -> a * b);
    }

    private Problem after(int struck, Problem plain) {
        Set<String> ids = IntStream.range(0, network.hazards().size())
                .filter(i -> (struck >> i & 1) == 1)
                .mapToObj(i -> network.hazards().get(i).id())
                .collect(Collectors.toSet());
        IntPredicate hit = element -> !Collections.disjoint(ids, Hazard.namedBy(network.element(element)));
        // The nodes that the measure keeps working, whatever they are told, are its sinks.
        Problem doomed = Problem.of(
                Networks.withFailingNodes(network.withHazards(List.of()), Probability.ALWAYS_FAILS),
                measure,
                arguments);
        IntPredicate isSink = node -> doomed.probability(node).q() == 0;
        return plain.withEach(element -> {
            int link = element - network.nodeCount();
            boolean down = link < 0
                    ? hit.test(element) && !isSink.test(element)
                    : hit.test(element)
                            || IntStream.of(network.from(link), network.to(link))
                                    .anyMatch(end -> isSink.test(end) && hit.test(end));
            return down ? Probability.ALWAYS_FAILS : plain.probability(element);
        });
    }
}
