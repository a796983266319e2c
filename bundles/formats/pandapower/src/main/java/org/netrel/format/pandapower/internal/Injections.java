package org.netrel.format.pandapower.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.format.pandapower.internal.Frame.Row;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.text.PowerCase;
import org.netrel.kernel.text.Topic;

/** What the buses draw and give. */
final class Injections {
    /** pandapower's own stand-in for no limit. */
    private static final double BOUNDLESS = 1e9;

    private final NetFile file;
    private final PowerCase grid;
    private final Draft draft;

    Injections(NetFile file, PowerCase grid, Draft draft) {
        this.file = file;
        this.grid = grid;
        this.draft = draft;
    }

    void read() {
        each("load", (bus, load) -> grid.load(bus, scaled(load, "p_mw")));
        each("asymmetric_load", (bus, load) -> grid.load(bus, ofAllPhases(load)));
        each(
                "motor",
                (bus, motor) -> grid.load(
                        bus,
                        scaled(motor, "pn_mech_mw")
                                * motor.number("loading_percent", 100)
                                / motor.number("efficiency_percent", 100)));
        for (String equivalent : List.of("ward", "xward")) {
            each(equivalent, (bus, ward) -> grid.load(bus, ward.number("ps_mw", 0) + ward.number("pz_mw", 0)));
        }
        each("ext_grid", (bus, feed) -> grid.generator(bus, most(feed, Double.POSITIVE_INFINITY)));
        each(
                "gen",
                (bus, gen) -> grid.generator(
                        bus, most(gen, gen.flag("slack", false) ? Double.POSITIVE_INFINITY : scaled(gen, "p_mw"))));
        each("sgen", (bus, sgen) -> {
            // Converted MATPOWER cases keep whole power stations here, as controllable ones.
            if (sgen.flag("controllable", false)) {
                grid.generator(bus, most(sgen, scaled(sgen, "p_mw")));
            } else {
                grid.dependentGenerator(bus, scaled(sgen, "p_mw"));
                grid.load(bus, Math.max(0, -scaled(sgen, "p_mw")));
            }
        });
        each("asymmetric_sgen", (bus, sgen) -> grid.dependentGenerator(bus, ofAllPhases(sgen)));
    }

    private void each(String table, BiConsumer<String, Row> reading) {
        for (Row row : file.take(table)) {
            if (row.inService()) {
                reading.accept(row.reference("bus"), row);
                row.attributesBut(Set.of()).keySet().stream()
                        .filter(Injections::wouldCount)
                        .forEach(
                                column -> draft.warn(
                                        "The column " + Names.quote(column) + " of the table " + Names.quote(table)
                                                + " is not used. Give such data for buses with --nodes, and for generators with --units."));
            }
        }
    }

    private static boolean wouldCount(String column) {
        Field field = Field.named(Topic.letters(column), true);
        return field.givesProbability()
                || field == Field.CUSTOMERS
                || Topic.of(column).equals(Optional.of(Topic.PROBABILITY));
    }

    private static double scaled(Row row, String column) {
        return row.number(column, 0) * row.number("scaling", 1);
    }

    private static double ofAllPhases(Row row) {
        return scaled(row, "p_a_mw") + scaled(row, "p_b_mw") + scaled(row, "p_c_mw");
    }

    private static double most(Row source, double byDefault) {
        double most = source.number("max_p_mw", BOUNDLESS);
        return most < BOUNDLESS ? most : byDefault;
    }
}
