package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** Makes a link of each of the parallel circuits that a row counts. They share the row's capacity and cost. */
final class Circuits {
    /** The names of a count, of which the first that the links have is used. */
    private static final List<String> NAMES = List.of(
            "circuits",
            "numparallel",
            "parallel",
            "parallelcircuits",
            "numcircuits",
            "numberofcircuits",
            "noofcircuits",
            "ncircuits",
            "multiplicity",
            "count",
            "quantity",
            "qty");

    private static final int MOST = 1000;
    private static final char MARK = '/';

    private Circuits() {}

    static boolean isCount(String name) {
        return NAMES.contains(Topic.letters(name));
    }

    /** The id of the row that a circuit came from. */
    static String rowOf(String id) {
        return id.substring(0, Math.max(0, id.lastIndexOf(MARK)));
    }

    static Network split(
            Network network,
            Limits limits,
            BiFunction<NetrelException, Element, NetrelException> locator,
            Consumer<String> warnings) {
        List<String> names = network.links().stream()
                .flatMap(link -> link.attributes().keySet().stream())
                .distinct()
                .filter(Circuits::isCount)
                .sorted(Comparator.comparing(name -> NAMES.indexOf(Topic.letters(name))))
                .toList();
        if (names.isEmpty()) {
            warnings.accept("No link has a count of circuits, so " + Options.CIRCUITS
                    + " changes nothing. Name its column with " + Options.MAP + " circuits=NAME.");
            return network;
        }
        Set<String> taken = network.links().stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        List<Link> circuits = new ArrayList<>();
        List<String> rounded = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (Link link : network.links()) {
            Map<String, String> attributes = new HashMap<>(link.attributes());
            String name =
                    names.stream().filter(attributes::containsKey).findFirst().orElse("");
            String text =
                    Objects.requireNonNullElse(attributes.remove(name), "").strip();
            double stated = Cells.isMissing(text) ? 1 : Numbers.value(text);
            if (!(stated >= 0 && stated <= MOST)) {
                throw locator.apply(
                        new InputException(
                                name + " " + Names.quote(text) + " is no count of circuits",
                                "Give a whole number from 0 to " + MOST + "."),
                        link);
            }
            int count = stated == 0 ? 0 : (int) Math.max(1, Math.round(stated));
            if (count != stated || count == 0) {
                (count == 0 ? empty : rounded).add(link.id());
            }
            Link.Builder circuit = share(link, attributes, count);
            for (int copy = 1; copy <= count; copy++) {
                String id = count == 1 ? link.id() : link.id() + MARK + copy;
                while (count > 1 && !taken.add(id)) {
                    id += "'";
                }
                circuits.add(circuit.id(id).build());
            }
            limits.checkElements((long) network.nodeCount() + circuits.size());
        }
        if (!rounded.isEmpty()) {
            warnings.accept("Counts of circuits that are no whole numbers are rounded, to 1 at least: "
                    + Wording.some(rounded) + ".");
        }
        if (!empty.isEmpty()) {
            warnings.accept("Links with 0 circuits are left out: " + Wording.some(empty) + ".");
        }
        return network.withLinks(circuits);
    }

    private static Link.Builder share(Link link, Map<String, String> attributes, int count) {
        Link.Builder circuit = link.toBuilder();
        if (count > 1) {
            link.cost().ifPresent(cost -> circuit.cost(cost / count));
            attributes.computeIfPresent(
                    Field.CAPACITY.key(),
                    (key, text) -> Numbers.looksNumeric(text) && !text.contains(",")
                            ? Dimension.NONE.text(Numbers.value(text) / count)
                            : text);
        }
        return circuit.attributes(attributes);
    }
}
