package org.netrel.optimiser.budget.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netrel.api.Probability;
import org.netrel.api.measure.Problem;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.statistics.Logarithm;

/** Writes a problem's changed probabilities into its stated network, each as a decimal that reads back the same. */
final class Rewriting {
    private final Network network;
    private final Map<Problem.Kind, Map<String, Probability>> changed = new EnumMap<>(Problem.Kind.class);

    /** For each improved segment, the factor on -ln p of each of its causes, which keeps their product what was bought. */
    private final Map<String, Double> segmentFactors = new HashMap<>();

    /** Finding a decimal is slow enough to matter to the time limit. */
    private final Map<Probability, Probability> decimals = new HashMap<>();

    Rewriting(Problem original, Problem improved) {
        network = original.stated();
        for (int element : original.uncertainElements()) {
            Probability before = original.probability(element);
            Probability now = improved.probability(element);
            if (now.equals(before)) {
                continue;
            }
            Element stated = original.element(element);
            if (original.kind(element) == Problem.Kind.HAZARD && new Hazard((Node) stated).isSegment()) {
                segmentFactors.put(stated.id(), Logarithm.of(now.p(), now.q()) / Logarithm.of(before.p(), before.q()));
            } else {
                changed.computeIfAbsent(original.kind(element), kind -> new HashMap<>())
                        .put(stated.id(), now);
            }
        }
    }

    Network network() {
        return network.withNodes(network.nodes().stream()
                        .map(node -> rewritten(node, Problem.Kind.NODE))
                        .toList())
                .withLinks(network.links().stream().map(this::rewritten).toList())
                .withUnits(network.units().stream()
                        .map(unit -> new SupplyUnit(rewritten(unit.plant(), Problem.Kind.UNIT)))
                        .toList())
                .withHazards(network.hazards().stream()
                        .map(hazard -> new Hazard(rewritten(hazard.cause(), Problem.Kind.HAZARD)))
                        .toList());
    }

    private Node rewritten(Node node, Problem.Kind kind) {
        return written(node, kind, kind == Problem.Kind.HAZARD ? List.of(node.id()) : List.of())
                .map(now -> node.toBuilder()
                        .probability(now)
                        .attributes(Elements.attributesWithoutRates(node))
                        .build())
                .orElse(node);
    }

    private Link rewritten(Link link) {
        return written(link, Problem.Kind.LINK, segmentFactors.isEmpty() ? List.of() : Hazard.namedBy(link))
                .map(now -> link.toBuilder()
                        .probability(now)
                        .attributes(Elements.attributesWithoutRates(link))
                        .build())
                .orElse(link);
    }

    /** An element's new probability, if it has one, by itself or as a cause of one of some segments. */
    private Optional<Probability> written(Element element, Problem.Kind kind, List<String> hazards) {
        return Optional.ofNullable(changed.getOrDefault(kind, Map.of()).get(element.id()))
                .or(() -> hazards.stream()
                        .map(segmentFactors::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .flatMap(factor -> element.probability()
                                .filter(Probability::isUncertain)
                                .map(own -> raised(own, factor))))
                .map(now -> decimals.computeIfAbsent(
                        now, key -> now.q() < now.p() ? Probability.failing(now.q()) : Probability.working(now.p())));
    }

    private static Probability raised(Probability own, double power) {
        double logarithm = power * Logarithm.of(own.p(), own.q());
        return Probability.of(Math.exp(logarithm), -Math.expm1(logarithm));
    }
}
