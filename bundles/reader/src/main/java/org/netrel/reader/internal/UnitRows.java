package org.netrel.reader.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.Element;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;

/** Makes generating units or pumps of the rows of their table. */
final class UnitRows {
    private static final List<String> NODES = List.of(
            SupplyUnit.NODE, "node", "nodeid", "bus", "busid", "busnumber", "busno", "genbus", "junction", "site");
    private static final List<String> IDS = List.of("unit", "unitid", "genuid", "generator");
    private static final List<String> COUNTS = List.of("count", "units", "quantity");
    /** What generators' tables call their fields. These count only where no column has the field itself. */
    private static final List<String> SUPPLIES =
            List.of("pmax", "pmaxmw", "maxpmw", "pnom", "capacity", "capacitymw", "ratingmw", "sizemw", "mw");

    private static final List<String> OUTAGE_RATES = List.of("for", "efor", "forcedoutagerate");
    private static final List<String> TIMES_TO_FAILURE = List.of("mttf", "mttfh", "mttfhr", "mttfhours");
    private static final int MOST_COPIES = 10_000;

    private final Network network;
    private final Columns columns;
    private final Probabilities probabilities = new Probabilities();
    private final Map<String, Node> plants = new LinkedHashMap<>();
    private final Map<String, Integer> countAt = new HashMap<>();

    private UnitRows(Network network, Columns columns) {
        this.network = network;
        this.columns = columns;
    }

    static boolean isHeader(List<String> names) {
        return names.size() > 1 && !Collections.disjoint(names, NODES);
    }

    /** Also notes the row that each unit came from. */
    static Network addTo(
            Network network, List<Entry> entries, NetworkDraft draft, IdentityHashMap<Element, Entry> origins) {
        UnitRows rows = new UnitRows(network, draft.columns());
        for (Entry entry : entries) {
            entry.checking(() -> rows.add(entry).forEach(plant -> origins.put(plant, entry)));
            draft.limits().checkElements(2L * rows.plants.size());
        }
        List<Node> plants = List.copyOf(rows.plants.values());

        return network.withUnits(plants.stream().map(SupplyUnit::new).toList());
    }

    private List<Node> add(Entry entry) {
        String name = entry.take(NODES);
        if (name.isEmpty()) {
            throw new InputException("a unit has no node", "Name the node that it feeds.");
        }
        String node = network.node(network.resolve(List.of(name))[0]).id();
        int count = count(entry.take(COUNTS));
        String named = entry.take(IDS);
        adopt(entry, SUPPLIES, Field.SUPPLY::equals, Field.SUPPLY);
        adopt(entry, OUTAGE_RATES, UnitRows::saysHowOften, Field.Q);
        adopt(entry, TIMES_TO_FAILURE, UnitRows::saysHowOften, Field.MTBF);
        Cells cells = new Cells(entry.cells(), true, columns, entry.numbers());
        Map<Field, Object> values = cells.values(probabilities);
        cells.keep(SupplyUnit.NODE, node);
        String id = (String) values.getOrDefault(Field.ID, named);
        List<Node> added = new ArrayList<>();
        for (int copy = 1; copy <= count; copy++) {
            String own =
                    id.isEmpty() ? node + "/" + countAt.merge(node, 1, Integer::sum) : count > 1 ? id + "/" + copy : id;
            Node plant = Elements.set(Node.builder(own), values)
                    .attributes(cells.attributes(false))
                    .build();
            if (Field.SUPPLY.amount(plant).isEmpty()) {
                throw new InputException(
                        "the unit " + Names.quote(own) + " has no supply",
                        "Give it in a column called supply, or name that with " + Options.MAP + " supply=NAME.");
            }
            if (plants.putIfAbsent(own, plant) != null) {
                throw new InputException("two units have the id " + Names.quote(own), "Give each unit its own id.");
            }
            added.add(plant);
        }
        return added;
    }

    private static boolean saysHowOften(Field field) {
        return field.givesProbability() && field != Field.MTTR;
    }

    /** Gives a field the cell that has one of its other names, with the unit in that name, unless another cell serves. */
    private void adopt(Entry entry, List<String> names, Predicate<Field> serves, Field field) {
        if (entry.cells().keySet().stream()
                .noneMatch(name -> serves.test(columns.of(name, true).field()))) {
            entry.nameOf(names).filter(name -> !columns.of(name, true).mapped()).ifPresent(name -> {
                String unit = ColumnNames.unitIn(name, field);
                entry.cells().put(field.key() + (unit.isEmpty() ? "" : " (" + unit + ")"), entry.take(names));
            });
        }
    }

    private static int count(String text) {
        double count = text.isEmpty() ? 1 : Numbers.value(text);
        if (!(count >= 0 && count <= MOST_COPIES && count == Math.rint(count))) {
            throw new InputException(
                    Names.quote(text) + " is no count of units", "Give a whole number from 0 to " + MOST_COPIES + ".");
        }
        return (int) count;
    }
}
