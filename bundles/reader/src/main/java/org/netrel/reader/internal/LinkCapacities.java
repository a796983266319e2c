package org.netrel.reader.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.Parameter;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Capacities;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** Completes the links' capacities, and warns of what would mislead a measure that respects them. */
final class LinkCapacities {
    /** The measures' option. Without it no capacity or amount of supply counts, so none is warned of. */
    private static final Parameter<Boolean> RESPECTED = Parameter.flag("capacities", "");
    /** Topology Zoo's speed of a link, in bits a second. */
    private static final String ZOO_SPEED = "linkspeedraw";

    private static final List<String> LOOKALIKES =
            List.of("capacit", "rating", "ratea", "snom", "bandwidth", "speed", "bitrate", "mva", "bps", "thermal");

    private LinkCapacities() {}

    /** @param ownUnit the unit that the network's own file gives all its flows; empty if it gives none */
    static Network settle(Network read, String ownUnit, Arguments arguments, Consumer<String> warnings) {
        Consumer<String> ifRespected = arguments.get(RESPECTED) ? warnings : unheard -> {};
        Network network = read.links().stream()
                        .anyMatch(link -> link.attributes().containsKey(ZOO_SPEED))
                ? read.withLinks(
                        read.links().stream().map(LinkCapacities::withSpeed).toList())
                : read;
        boolean demandsNameUnit = network.attributes().containsKey(Network.DEMAND_UNIT);
        String unit = demandsNameUnit || ownUnit.isEmpty() ? Capacities.unitOf(network) : ownUnit;
        if (!demandsNameUnit && !unit.isEmpty()) {
            ifRespected.accept(
                    "The demands name no unit, so they are taken to be in " + unit
                            + ", like the capacities or supplies. Name another in their header, as in 'volume (Gbit/s)' or 'demand (kW)'.");
        }
        if (arguments.get(RESPECTED)) {
            warnOfLookalikes(network, warnings);
        }
        return Capacities.inUnit(network, unit, ownUnit, ifRespected);
    }

    private static Link withSpeed(Link link) {
        double speed = Numbers.value(link.attributes().getOrDefault(ZOO_SPEED, ""));
        if (!(speed > 0) || Field.CAPACITY.of(link) != null) {
            return link;
        }
        Map<String, String> capacity = Map.of(
                Field.CAPACITY.key(), Dimension.NONE.text(speed / 1e6), Capacities.unitKey(Field.CAPACITY), "Mbit/s");
        return link.toBuilder()
                .attributes(Elements.joined(link.attributes(), capacity))
                .build();
    }

    private static void warnOfLookalikes(Network network, Consumer<String> warnings) {
        List<String> names = network.links().stream()
                .filter(link -> Field.CAPACITY.of(link) == null)
                .flatMap(link -> link.attributes().keySet().stream())
                .distinct()
                .filter(name -> !name.endsWith("unit") && LOOKALIKES.stream().anyMatch(Topic.letters(name)::contains))
                .sorted()
                .toList();
        if (!names.isEmpty()) {
            warnings.accept("Links that have no capacity have " + Wording.some(names) + ". To use such a column, give "
                    + Wording.mapOption(Field.CAPACITY.key(), names.get(0)) + ".");
        }
    }
}
