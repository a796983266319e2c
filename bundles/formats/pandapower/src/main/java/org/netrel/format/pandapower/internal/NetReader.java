package org.netrel.format.pandapower.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.format.pandapower.internal.Frame.Row;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.PowerCase;
import org.netrel.kernel.text.PowerCase.Branch;
import org.netrel.kernel.text.PowerCase.State;
import org.netrel.kernel.text.ReaderWarnings;

/** Makes a network of pandapower's tables. */
final class NetReader {
    /** The columns that are turned into something else. */
    private static final Set<String> USED = Set.of(
            "in_service",
            "geo",
            "closed",
            "parallel",
            "length_km",
            "bus",
            "element",
            "et",
            "from_bus",
            "to_bus",
            "hv_bus",
            "mv_bus",
            "lv_bus",
            "bus_dc",
            "from_bus_dc",
            "to_bus_dc");
    /** What stands at a bus, but neither draws nor gives real power to speak of. */
    private static final Set<String> HARMLESS = Set.of("shunt", "svc", "ssc");

    private static final List<String> WINDINGS = List.of("hv", "mv", "lv");
    /** What the ids of DC buses start with, since they are numbered apart. */
    private static final String DC = "dc";

    private final NetFile file;
    private final Draft draft;
    private final PowerCase grid;
    private final Geodata geodata;
    private final Map<String, Double> kilovolts = new HashMap<>();
    /** The ids of the branches with an open switch; that of a winding is followed by @ and its bus. */
    private final Set<String> opened = new HashSet<>();

    NetReader(NetFile file, Draft draft, Arguments arguments) {
        this.file = file;
        this.draft = draft;
        grid = new PowerCase(draft, arguments);
        geodata = new Geodata(file, draft);
    }

    void read() {
        file.take("bus").forEach(bus -> addBus(bus.index(), bus));
        file.take("bus_dc").forEach(bus -> addBus(DC + bus.index(), bus));
        List<Row> couplers = noteSwitches();
        file.take("line")
                .forEach(line -> addLine(line, line.reference("from_bus"), line.reference("to_bus"), Math.sqrt(3)));
        for (Row trafo : file.take("trafo")) {
            add(
                    trafo,
                    PowerCase.TRANSFORMER,
                    trafo.reference("hv_bus"),
                    trafo.reference("lv_bus"),
                    trafo.number("sn_mva", 0),
                    Map.of());
        }
        file.take("trafo3w").forEach(this::addThreeWindings);
        for (Row coupler : couplers) {
            String bus = coupler.reference("bus");
            add(
                    coupler,
                    "switch",
                    bus,
                    coupler.reference("element"),
                    Math.sqrt(3) * voltage(bus) * coupler.number("in_ka", 0),
                    Map.of());
        }
        addOtherBranches();
        new Injections(file, grid, draft).read();
        ReaderWarnings.unread(
                draft,
                "table",
                file.restAtBuses().stream()
                        .filter(name -> !HARMLESS.contains(name))
                        .toList());
        if (geodata.areDegrees()) {
            grid.placedOnEarth();
        }
        grid.finish();
    }

    private void addBus(String id, Row bus) {
        kilovolts.put(id, bus.number("vn_kv", 0));
        grid.bus(id, bus.inService(), Elements.joined(bus.attributesBut(USED), geodata.place(id, bus)), bus.line());
    }

    private double voltage(String bus) {
        return kilovolts.getOrDefault(bus, 0.0);
    }

    /** Notes the open switches, and gives those between two buses, which are links themselves. */
    private List<Row> noteSwitches() {
        List<Row> couplers = new ArrayList<>();
        for (Row each : file.take("switch")) {
            String switched = switch (each.text("et")) {
                case "b" -> each.id();
                case "l" -> "line" + each.reference("element");
                case "t" -> "trafo" + each.reference("element");
                case "t3" -> "trafo3w" + each.reference("element") + "@" + each.reference("bus");
                default -> throw each.refusal("et", "is " + Names.quote(each.text("et")) + ", and not b, l, t or t3");
            };
            if (each.text("et").equals("b")) {
                couplers.add(each);
            }
            if (!each.flag("closed", true)) {
                opened.add(switched);
            }
        }
        return couplers;
    }

    /** @param phases what turns kV times kA into MVA */
    private void addLine(Row line, String from, String to, double phases) {
        geodata.compare(from, to, line.number("length_km", 0));
        add(
                line,
                "line",
                from,
                to,
                phases * voltage(from) * line.number("max_i_ka", 0),
                Map.of("length (km)", line.text("length_km"), Field.GEOMETRY.key(), geodata.route(line)));
    }

    private void addOtherBranches() {
        for (String table : List.of("impedance", "tcsc")) {
            file.take(table)
                    .forEach(row -> add(row, table, row.reference("from_bus"), row.reference("to_bus"), 0, Map.of()));
        }
        for (Row line : file.take("dcline")) {
            double power = line.number("p_mw", 0);
            add(
                    line,
                    DC,
                    line.reference("from_bus"),
                    line.reference("to_bus"),
                    line.number("max_p_mw", Math.abs(power)),
                    Map.of(Field.DIRECTED.key(), power < 0 ? "backward" : "true"));
        }
        file.take("line_dc")
                .forEach(
                        line -> addLine(line, DC + line.reference("from_bus_dc"), DC + line.reference("to_bus_dc"), 1));
        file.take("vsc")
                .forEach(vsc -> add(vsc, "vsc", vsc.reference("bus"), DC + vsc.reference("bus_dc"), 0, Map.of()));
    }

    /** @param rating that of one of its parallel circuits */
    private void add(Row row, String group, String from, String to, double rating, Map<String, String> more) {
        Map<String, String> attributes = Elements.joined(row.attributesBut(USED), more);
        double circuits = row.number("parallel", 1);
        if (circuits != 1) {
            attributes.put(Field.CIRCUITS.key(), PowerCase.text(circuits));
            draft.warnIfUnused(
                    Field.CIRCUITS.key(),
                    "A line or transformer with parallel circuits is one link, with the capacity of them all. Give --circuits to make a link of each.");
        }
        grid.branch(
                new Branch(row.id(), group, from, to, usable(row, rating) * circuits, state(row, row.id()), attributes),
                row.line());
    }

    private void addThreeWindings(Row trafo) {
        String star = trafo.id();
        List<Branch> windings = new ArrayList<>();
        for (String side : WINDINGS) {
            String bus = trafo.reference(side + "_bus");
            double rating = usable(trafo, trafo.number("sn_" + side + "_mva", 0));
            windings.add(new Branch(
                    star + "/" + side,
                    PowerCase.TRANSFORMER,
                    bus,
                    star,
                    rating,
                    state(trafo, trafo.id() + "@" + bus),
                    trafo.attributesBut(USED)));
        }
        grid.star(windings, trafo.line());
    }

    /** A rating, lessened by the derating factor and the limit on loading. */
    private static double usable(Row row, double rating) {
        return rating * row.number("df", 1) * row.number("max_loading_percent", 100) / 100;
    }

    private State state(Row row, String switched) {
        return !row.inService() ? State.OUT_OF_SERVICE : opened.contains(switched) ? State.OPEN : State.CLOSED;
    }
}
