package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.network.Element;
import org.netrel.api.network.Network;

/** The hazards, valves and units of a network: those in its own file, and those in the tables that the user names. */
final class SideData {
    static final Parameter<Source> HAZARDS = Parameter.input(
            "hazards",
            "Causes that take several elements down: a table of id, probability, and links, nodes or a disc.");
    static final Parameter<Source> VALVES = Parameter.input(
            "valves", "A table of link and node; a link's failure takes down all that its valves isolate.");
    static final Parameter<Source> UNITS = Parameter.input(
            "units", "Generating units or pumps that fail by themselves: a table of node, supply and probability.");

    final List<Entry> hazards = new ArrayList<>();
    final List<Entry> units = new ArrayList<>();
    private final List<Entry> valves = new ArrayList<>();
    private final IdentityHashMap<Element, Entry> origins = new IdentityHashMap<>();

    /** Reads the tables. Hazards add to the file's own, and units replace them. */
    void read(NetworkDraft draft, BiConsumer<Source, SideTable> reading) {
        hazards.addAll(
                entries(HAZARDS, HazardRows::isHeader, "id, q, and links, nodes or x, y and radius", draft, reading));
        valves.addAll(entries(VALVES, Segments::isHeader, "link and node", draft, reading));
        if (draft.arguments().has(UNITS)) {
            units.clear();
            units.addAll(entries(UNITS, UnitRows::isHeader, "node, supply and q", draft, reading));
        }
    }

    private static List<Entry> entries(
            Parameter<Source> option,
            Predicate<List<String>> isHeader,
            String columns,
            NetworkDraft draft,
            BiConsumer<Source, SideTable> reading) {
        Source source = draft.arguments().find(option).orElse(null);
        if (source == null) {
            return List.of();
        }
        SideTable table = new SideTable(source.name(), draft, isHeader);
        reading.accept(source, table);
        if (table.entries().isEmpty()) {
            throw new InputException(
                            "the file holds no " + option.name(), "Give a table whose header has " + columns + ".")
                    .inFile(source.name());
        }
        // A mapping that serves only this table counts as used.
        for (String name : table.entries().get(0).cells().keySet()) {
            draft.columns().of(name, true);
            draft.columns().of(name, false);
        }
        return table.entries();
    }

    /** @param isOut whether an element is out of service, so that no segment reaches through it */
    Network addTo(Network network, NetworkDraft draft, Predicate<Element> isOut) {
        Network supplied = units.isEmpty() ? network : UnitRows.addTo(network, units, draft, origins);
        Network segmented = valves.isEmpty() ? supplied : Segments.addTo(supplied, valves, isOut);
        return hazards.isEmpty() ? segmented : HazardRows.addTo(segmented, hazards, draft, origins);
    }

    /** Says where the fault of a hazard or unit lies, and leaves other elements to another locator. */
    BiFunction<NetrelException, Element, NetrelException> locating(
            BiFunction<NetrelException, Element, NetrelException> others) {
        return (fault, element) -> {
            Entry origin = origins.get(element);
            return origin == null ? others.apply(fault, element) : origin.locate(fault);
        };
    }
}
