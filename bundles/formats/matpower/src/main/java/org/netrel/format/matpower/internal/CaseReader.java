package org.netrel.format.matpower.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.netrel.api.format.Draft;
import org.netrel.api.network.Network;
import org.netrel.format.matpower.internal.CaseFile.Row;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.Wording;

/** Makes a network of what is in service: buses are nodes, and branches, DC lines and closed switches are links. */
final class CaseReader {
    private static final int ISOLATED = 4;

    private final CaseFile file;
    private final Draft draft;
    private final Set<String> isolated = new HashSet<>();

    CaseReader(CaseFile file, Draft draft) {
        this.file = file;
        this.draft = draft;
    }

    void read() {
        draft.declare(Draft.Trait.LISTS_NODES);
        // Two circuits listed from opposite ends are still two circuits.
        draft.declare(Draft.Trait.AS_WRITTEN);
        draft.declare(Draft.Trait.DECIMAL_POINT);
        draft.attribute(Network.DEMAND_UNIT, "MW");
        draft.attribute(Network.NODE_NOUN, "bus");
        addBuses();
        Predicate<Row> inService = row -> row.number("BR_STATUS") > 0;
        int branches = addLinks(CaseTable.BRANCH, "e", inService) + addLinks(CaseTable.DCLINE, "dc", inService);
        int switches = addLinks(
                CaseTable.SWITCH,
                "sw",
                row -> row.number("STATE") > 0 && (!row.has("STATUS") || row.number("STATUS") > 0));
        List<String> leftOut = new ArrayList<>();
        count(branches, "branch", leftOut);
        count(switches, "switch", leftOut);
        count(isolated.size(), "bus", leftOut);
        if (!leftOut.isEmpty()) {
            draft.warn("Left out as " + (switches > 0 ? "open or " : "") + "out of service: "
                    + String.join(" and ", leftOut) + ".");
        }
    }

    private static void count(int count, String noun, List<String> phrases) {
        if (count > 0) {
            phrases.add(count + " " + noun + (count == 1 ? "" : "es"));
        }
    }

    /** The most real power that each bus can generate. Condensers and dispatchable loads add none. */
    private Map<String, Double> supplies() {
        Map<String, Double> supplies = new LinkedHashMap<>();
        for (Row generator : file.rows(CaseTable.GEN)) {
            if (generator.number("GEN_STATUS") > 0 && generator.number("PMAX") > 0) {
                supplies.merge(
                        generator.bus("GEN_BUS"),
                        generator.number("PMAX") * file.scale(CaseTable.GEN, "PMAX"),
                        Double::sum);
            }
        }
        return supplies;
    }

    private void addBuses() {
        List<Row> buses = file.require(CaseTable.BUS);
        List<String> names = file.busNames();
        if (!names.isEmpty() && names.size() != buses.size()) {
            draft.warn("The buses' names are not used: there are " + names.size() + " for " + buses.size() + " buses.");
        }
        Map<String, Double> supplies = supplies();
        Set<String> strays = new LinkedHashSet<>(supplies.keySet());
        List<String> feeding = new ArrayList<>();
        boolean hasSink = false;
        for (int i = 0; i < buses.size(); i++) {
            Row bus = buses.get(i);
            String id = bus.bus("BUS_I");
            boolean sink = supplies.containsKey(id);
            strays.remove(id);
            if (bus.number("BUS_TYPE") == ISOLATED) {
                isolated.add(id);
                continue;
            }
            hasSink |= sink;
            if (!sink && bus.find("PD").orElse(0) < 0) {
                feeding.add(id);
            }
            String label = names.size() == buses.size() ? names.get(i) : "";
            Map<String, String> attributes = new HashMap<>(Map.of("label", label, "sink", Boolean.toString(sink)));
            attributes.put(Field.DEMAND.key(), bus.has("PD") ? text(power(CaseTable.BUS, bus, "PD")) : "");
            attributes.put(Field.SUPPLY.key(), sink ? text(supplies.getOrDefault(id, 0.0)) : "");
            draft.node(id, attributes, bus.line());
        }
        if (!hasSink) {
            draft.warn("No generator in service has a Pmax above 0, so no bus is a sink. Give --sinks to name some.");
        }
        if (!strays.isEmpty()) {
            draft.warn("Generators at buses that the case does not list are left out: " + Wording.some(strays) + ".");
        }
        if (!feeding.isEmpty()) {
            draft.warn("Buses with a negative load and no generator are sources for the measure supply, but not sinks: "
                    + Wording.some(feeding) + ". Give --sinks to choose others.");
        }
    }

    /** A load that is no constant is refused only if it is used. */
    private static String text(double power) {
        return Double.isFinite(power)
                ? Dimension.NONE.text(power)
                : Double.isNaN(power) ? "not a constant" : Field.UNLIMITED;
    }

    /** Gives how many were left out. A link's id is its row, so that it does not depend on which are in service. */
    private int addLinks(CaseTable table, String prefix, Predicate<Row> conducts) {
        List<Row> rows = table == CaseTable.BRANCH ? file.require(table) : file.rows(table);
        int left = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (!conducts.test(row) || isolated.contains(row.bus("F_BUS")) || isolated.contains(row.bus("T_BUS"))) {
                left++;
            } else {
                Map<String, String> attributes = new HashMap<>(Map.of("id", prefix + (i + 1)));
                addLimits(table, row, attributes);
                draft.link(row.bus("F_BUS"), row.bus("T_BUS"), attributes, row.line());
            }
        }
        return left;
    }

    /** A rating of 0 is no limit. A DC line carries from its Pmin to its Pmax, which may both lie on one side of 0. */
    private void addLimits(CaseTable table, Row row, Map<String, String> attributes) {
        if (table != CaseTable.DCLINE) {
            double rating = power(table, row, table == CaseTable.BRANCH ? "RATE_A" : "THERMAL_RATING");
            attributes.put(Field.CAPACITY.key(), rating == 0 ? "" : text(rating));
        } else if (row.has("PMAX")) {
            double forward = power(table, row, "PMAX");
            double backward = -power(table, row, "PMIN");
            attributes.put(Field.CAPACITY.key(), text(Math.max(forward, backward)));
            if ((forward > 0) != (backward > 0)) {
                attributes.put(Field.DIRECTED.key(), forward > 0 ? "true" : "backward");
                draft.warnIfUnused(
                        Field.DIRECTED.key(),
                        "DC lines whose limits allow one direction only are taken as two-way links, unless you give --one-way.");
            } else if (forward != backward && forward > 0) {
                attributes.put(Field.CAPACITY.key(), text(Math.min(forward, backward)));
            }
        }
    }

    private double power(CaseTable table, Row row, String column) {
        return row.has(column) ? row.find(column).orElse(Double.NaN) * file.scale(table, column) : 0;
    }
}
