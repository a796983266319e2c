package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.network.Demand;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Records;
import org.netrel.kernel.text.Wording;

/** Leaves elements out of a network, with all that depends on them, and tells the user what went. */
final class Subnetwork {
    /** The options of measures and of what-ifs that name nodes. */
    private static final List<String> ROLES = List.of("terminals", "sinks", "sensors", "sources", "down-nodes");

    private final Network whole;
    private final Set<String> absent = new LinkedHashSet<>();
    private final List<String> losses = new ArrayList<>();

    private Subnetwork(Network whole) {
        this.whole = whole;
    }

    /**
     * The network without some nodes, links and units.
     *
     * @param option what asked for it
     */
    static Network without(
            Predicate<Element> isOut,
            Predicate<SupplyUnit> isUnitOut,
            Network whole,
            Parameter<?> option,
            Arguments arguments,
            Consumer<String> warnings) {
        Subnetwork part = new Subnetwork(whole);
        Network kept = part.without(isOut, isUnitOut);
        if (!part.losses.isEmpty()) {
            warnings.accept(option + " leaves out " + String.join("; ", part.losses) + ".");
        }
        part.requireNamedNodes(option, arguments);
        String lacking = kept.nodeCount() == 0
                ? "node"
                : kept.units().isEmpty() && !whole.units().isEmpty()
                        ? "unit"
                        : kept.demands().isEmpty() && !whole.demands().isEmpty() && arguments.has(Options.DEMANDS)
                                ? "demand"
                                : "";
        if (!lacking.isEmpty()) {
            throw new InputException(option + " leaves no " + lacking, "Drop it, or check the file.");
        }
        return kept;
    }

    private Network without(Predicate<Element> isOut, Predicate<SupplyUnit> isUnitOut) {
        List<Node> nodes = kept(whole.nodes(), isOut::test, Node::id, "node");
        whole.nodes().stream().filter(isOut).forEach(node -> absent.add(node.id()));
        noteRoles();
        List<Link> links = kept(
                whole.links(),
                link -> isOut.test(link) || absent.contains(link.from()) || absent.contains(link.to()),
                Link::id,
                "link");
        List<SupplyUnit> units = kept(
                whole.units(), unit -> isUnitOut.test(unit) || absent.contains(unit.node()), SupplyUnit::id, "unit");
        List<Demand> demands = kept(
                whole.demands(),
                demand -> absent.contains(demand.from()) || absent.contains(demand.to()),
                demand -> demand.from() + " to " + demand.to(),
                "demand");
        Set<String> emptied = hazardsOf(whole.nodes(), whole.links(), whole.units());
        emptied.removeAll(hazardsOf(nodes, links, units));
        // A disc finds its members later.
        List<Hazard> hazards = kept(
                whole.hazards(),
                hazard -> emptied.contains(hazard.id()) && Field.RADIUS.of(hazard.cause()) == null,
                Hazard::id,
                "hazard");

        Network.Builder builder = Network.builder(whole.name());
        whole.attributes().forEach(builder::attribute);
        whole.aspects().forEach(builder::aspect);
        nodes.forEach(builder::add);
        links.forEach(builder::add);
        units.forEach(builder::add);
        demands.forEach(builder::add);
        hazards.forEach(builder::add);
        return builder.build();
    }

    private <T> List<T> kept(List<T> all, Predicate<T> isOut, Function<T, String> name, String noun) {
        List<T> kept = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (T item : all) {
            if (isOut.test(item)) {
                gone.add(name.apply(item));
            } else {
                kept.add(item);
            }
        }
        if (!gone.isEmpty()) {
            losses.add(Wording.count(gone.size(), noun) + " (" + Wording.some(gone) + ")");
        }
        return kept;
    }

    /** What the absent nodes took or gave counts neither as served nor as lost. */
    private void noteRoles() {
        double demand = 0;
        int sources = 0;
        for (Node node : whole.nodes()) {
            if (absent.contains(node.id())) {
                double own = Numbers.value(node.attributes().getOrDefault(Field.DEMAND.key(), ""));
                demand += own > 0 ? own : 0;
                sources += node.isSink() || Field.SUPPLY.of(node) != null ? 1 : 0;
            }
        }
        if (demand > 0) {
            losses.add("their demand of " + Records.text((float) demand).replaceFirst("\\.0$", "")
                    + ", which does not count as lost");
        }
        if (sources > 0) {
            losses.add(Wording.count(sources, "source") + " among them");
        }
    }

    private static Set<String> hazardsOf(List<Node> nodes, List<Link> links, List<SupplyUnit> units) {
        Set<String> ids = new HashSet<>();
        nodes.forEach(node -> ids.addAll(Hazard.namedBy(node)));
        links.forEach(link -> ids.addAll(Hazard.namedBy(link)));
        units.forEach(unit -> ids.addAll(Hazard.namedBy(unit.plant())));
        return ids;
    }

    /** Once a node is gone, its name would be unknown, or be taken for another's label. */
    private void requireNamedNodes(Parameter<?> option, Arguments arguments) {
        Set<String> labels = new HashSet<>();
        whole.nodes().stream()
                .filter(node -> absent.contains(node.id()))
                .forEach(node -> node.label().ifPresent(labels::add));
        for (String role : ROLES) {
            for (String name : arguments.find(Parameter.nodes(role, "")).orElse(List.of())) {
                if (absent.contains(name)
                        || (labels.contains(name) && whole.indexOf(name).isEmpty())) {
                    throw new InputException(
                            "--" + role + " names " + Names.quote(name) + ", which " + option + " leaves out",
                            "Name another node, or drop " + option + ".");
                }
            }
        }
    }
}
