package org.netrel.analysis.audit.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Task;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.structure.Connectivity;
import org.netrel.kernel.report.Words;

/** The network and measure under audit, as far as they are known without probabilities. */
final class Subject {
    private final Task task;
    private final StateFunction function;
    private final int[] terminals;
    private final Map<List<String>, String> names = new HashMap<>();

    /** @throws InputException if the measure does not suit the network, when no part of an audit can be had */
    Subject(Task task) {
        this.task = task;
        Network network = task.network();
        function = Problem.of(network.withHazards(List.of()), task.measure(), arguments())
                .function();
        terminals = function.structure(Connectivity.class)
                .map(Connectivity::terminals)
                .orElse(new int[0]);
        network.hazards().forEach(hazard -> names.put(List.of("hazard", hazard.id()), Words.name(hazard.cause())));
        network.units().forEach(unit -> names.put(List.of("unit", unit.plant().id()), Words.name(unit.plant())));
        network.links().forEach(link -> names.put(List.of("link", link.id()), Words.ends(network, link)));
        network.nodes().forEach(node -> names.put(List.of("node", node.id()), Words.name(node)));
    }

    Task task() {
        return task;
    }

    Network network() {
        return task.network();
    }

    Arguments arguments() {
        return task.run().arguments();
    }

    /** The measure's function, without the hazards. */
    StateFunction function() {
        return function;
    }

    /** The nodes that must all be connected, if that is what the measure asks; else none. */
    int[] terminals() {
        return terminals.clone();
    }

    String unit() {
        return function.phrasing().map(Phrasing::unit).orElse("");
    }

    /** The links, nodes, units and hazards, as they were read. */
    Stream<Element> elements() {
        Network network = network();
        return Stream.<Stream<? extends Element>>of(
                        network.links().stream(),
                        network.nodes().stream(),
                        network.units().stream().map(SupplyUnit::plant),
                        network.hazards().stream().map(Hazard::cause))
                .flatMap(elements -> elements);
    }

    /** The element that a JSON object names by its kind and id, in words such as "link P-12 (Mill - Dock)". */
    Cell element(Fields reference) {
        String kind = reference.text("kind");
        String id = reference.text("id");
        String name = names.getOrDefault(List.of(kind, id), id);
        return Cell.element(kind, id, name)
                .shownAs(
                        switch (kind) {
                            case "link" -> "link " + id + " (" + name + ")";
                            case "node" -> Words.nodeNoun(network()) + " " + name;
                            default -> kind + " " + name;
                        });
    }

    /** The members of a cut or a contingency, in words. */
    String members(Fields set) {
        List<String> members = set.list("elements").stream()
                .map(member -> element(member).text())
                .toList();
        int last = members.size() - 1;
        return last < 1
                ? String.join("", members)
                : String.join(", ", members.subList(0, last)) + " and " + members.get(last);
    }

    /** Ends a table, of which text shows the first rows and says which command writes all. */
    DataTable table(DataTable.Builder<?> table, String command) {
        return table.shown(
                        arguments().get(Audit.TOP),
                        "see --top" + (command.isEmpty() ? "" : ", or 'netrel " + command + " --output'"))
                .build();
    }

    static String count(double count, String noun) {
        return Words.grouped(count) + " " + (count == 1 ? noun : Names.plural(noun));
    }
}
