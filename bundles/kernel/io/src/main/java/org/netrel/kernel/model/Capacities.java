package org.netrel.kernel.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.netrel.api.Names;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;

/** Brings the capacities of links and the supplies of nodes and units to one unit: that of the demands, if they name one. */
public final class Capacities {
    private static final MathContext DIGITS = new MathContext(15);

    private final String target;
    private final String unnamed;
    private final Set<String> doubts = new LinkedHashSet<>();

    private Capacities(String target, String unnamed) {
        this.target = target;
        this.unnamed = unnamed;
    }

    /** The attribute that names the unit of an element's capacity or supply. */
    public static String unitKey(Field field) {
        return field.key() + "_unit";
    }

    /** The unit of a network's demands, else the first that a supply or capacity names; empty if there is none. */
    public static String unitOf(Network network) {
        String ofDemands = network.attributes().get(Network.DEMAND_UNIT);
        return ofDemands != null
                ? ofDemands
                : firstUnit(network.nodes(), Field.SUPPLY)
                        .or(() -> firstUnit(
                                network.units().stream().map(SupplyUnit::plant).toList(), Field.SUPPLY))
                        .or(() -> firstUnit(network.links(), Field.CAPACITY))
                        .orElse("");
    }

    private static Optional<String> firstUnit(List<? extends Element> elements, Field field) {
        String key = unitKey(field);
        for (Element element : elements) {
            if (element.attributes().containsKey(key) && field.of(element) != null) {
                return Optional.ofNullable(element.attributes().get(key));
            }
        }
        return Optional.empty();
    }

    /**
     * The network with its capacities and supplies in a unit.
     *
     * @param unnamed the unit of those that name none; if it is empty they stay as they are
     * @param warnings told of those that cannot be converted
     */
    public static Network inUnit(Network network, String target, String unnamed, Consumer<String> warnings) {
        if (target.isEmpty()) {
            return network;
        }
        Capacities capacities = new Capacities(target, unnamed);
        List<Node> nodes = network.nodes().stream().map(capacities::converted).toList();
        List<Link> links = network.links().stream().map(capacities::converted).toList();
        List<SupplyUnit> units = network.units().stream()
                .map(unit -> new SupplyUnit(capacities.converted(unit.plant())))
                .toList();
        capacities.doubts.forEach(warnings);
        Network converted = nodes.equals(network.nodes()) ? network : network.withNodes(nodes);
        converted = links.equals(network.links()) ? converted : converted.withLinks(links);
        return units.isEmpty() ? converted : converted.withUnits(units);
    }

    private Node converted(Node node) {
        return converted(node, Field.SUPPLY)
                .map(changed -> node.toBuilder().attributes(changed).build())
                .orElse(node);
    }

    private Link converted(Link link) {
        return converted(link, Field.CAPACITY)
                .map(changed -> link.toBuilder().attributes(changed).build())
                .orElse(link);
    }

    /** The element's attributes, if they change. */
    private Optional<Map<String, String>> converted(Element element, Field field) {
        if (!(field.of(element) instanceof String text)) {
            return Optional.empty();
        }
        String unit = element.attributes().getOrDefault(unitKey(field), unnamed);
        double factor = unit.isEmpty() || unit.equals(target) ? 1 : FlowUnit.factor(unit, target);
        if (Double.isNaN(factor)) {
            doubts.add("A " + field.key() + " in " + Names.quote(unit) + " cannot be converted to "
                    + Names.quote(target) + ", so the numbers are compared as they stand. Give them in one unit.");
        }
        if (Double.isNaN(factor) || factor == 1) {
            return Optional.empty();
        }
        try {
            BigDecimal amount = new BigDecimal(Double.parseDouble(text) * factor, DIGITS);
            return Optional.of(Elements.joined(
                    element.attributes(),
                    Map.of(field.key(), amount.stripTrailingZeros().toPlainString(), unitKey(field), target)));
        } catch (NumberFormatException e) {
            // It has no limit, or is refused if it is ever used.
            return Optional.empty();
        }
    }
}
