package org.netrel.format.matpower.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.Syntax;
import org.osgi.service.component.annotations.Component;

/** MATPOWER's case files: buses are nodes, branches and DC lines are links, and generator buses are sinks. */
@Component(service = Format.class)
public final class MatpowerFormat extends NamedFormat {
    // Columns count from 0 here, and from 1 in MATPOWER.
    private static final int BUS_TYPE = 1;
    private static final int ISOLATED = 4;
    private static final int GENERATOR_STATUS = 7;
    private static final int GENERATOR_MOST_POWER = 8;
    private static final int BRANCH_STATUS = 10;
    private static final int DC_LINE_STATUS = 2;

    public MatpowerFormat() {
        super("matpower", "A MATPOWER case; generator buses are the sinks.", "m");
    }

    @Override
    public Fit fit(String head) {
        String first = Syntax.firstLine(head, "%#");
        return certainIf(first.startsWith("mpc.") || (first.startsWith("function") && first.contains("=")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        CaseFile file = CaseFile.read(input, draft);
        Set<String> isolated = addBuses(file, draft);
        int left = addLinks(file.require("branch"), BRANCH_STATUS, isolated, draft)
                + addLinks(file.rows("dcline"), DC_LINE_STATUS, isolated, draft);
        if (left > 0 || !isolated.isEmpty()) {
            draft.warn("Left out as out of service: " + left + (left == 1 ? " branch" : " branches")
                    + (isolated.isEmpty() ? "" : " and " + isolated.size() + (isolated.size() == 1 ? " bus" : " buses"))
                    + ".");
        }
    }

    /** Gives the buses that are out of service. */
    private static Set<String> addBuses(CaseFile file, Draft draft) {
        Map<String, Double> power = new HashMap<>();
        for (CaseFile.Row generator : file.rows("gen")) {
            if (generator.number(GENERATOR_STATUS) > 0) {
                power.merge(generator.bus(0), generator.number(GENERATOR_MOST_POWER), Math::max);
            }
        }
        long powerless = power.values().stream().filter(most -> most <= 0).count();
        if (powerless > 0) {
            draft.warn("The default sinks are the " + power.size() + " generator buses, though " + powerless
                    + " of them can supply no real power. Give --sinks to choose others.");
        }
        Set<String> isolated = new HashSet<>();
        List<CaseFile.Row> buses = file.require("bus");
        for (int i = 0; i < buses.size(); i++) {
            CaseFile.Row bus = buses.get(i);
            if (bus.number(BUS_TYPE) == ISOLATED) {
                isolated.add(bus.bus(0));
            } else {
                String label =
                        file.busNames().size() == buses.size() ? file.busNames().get(i) : "";
                draft.node(
                        bus.bus(0),
                        Map.of("label", label, "sink", Boolean.toString(power.containsKey(bus.bus(0)))),
                        bus.line());
            }
        }
        return isolated;
    }

    /** Gives how many were left out. A branch's id is its row, so that it does not depend on which are in service. */
    private static int addLinks(List<CaseFile.Row> rows, int status, Set<String> isolated, Draft draft) {
        int left = 0;
        for (int i = 0; i < rows.size(); i++) {
            CaseFile.Row row = rows.get(i);
            if (row.number(status) <= 0 || isolated.contains(row.bus(0)) || isolated.contains(row.bus(1))) {
                left++;
            } else {
                draft.link(
                        row.bus(0),
                        row.bus(1),
                        Map.of("id", (status == BRANCH_STATUS ? "e" : "dc") + (i + 1)),
                        row.line());
            }
        }
        return left;
    }
}
