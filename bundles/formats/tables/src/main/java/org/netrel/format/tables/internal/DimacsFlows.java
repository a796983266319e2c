package org.netrel.format.tables.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.format.Draft;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Field;

/** The sources, sinks and capacities of the DIMACS problems of maximum flow and of minimum cost. */
final class DimacsFlows {
    private final Draft draft;
    private final boolean maximum;
    private final Map<String, Map<String, String>> roles = new HashMap<>();
    private final Map<String, Double> inflows = new HashMap<>();

    DimacsFlows(Draft draft, boolean maximum) {
        this.draft = draft;
        this.maximum = maximum;
    }

    /** Takes a line such as "n 1 s", or "n 1 20" for a supply of 20; says whether it is one. */
    boolean addNode(List<String> words) {
        String role = words.size() == 3 ? words.get(2) : "";
        if (maximum && (role.equals("s") || role.equals("t"))) {
            roles.put(words.get(1), role.equals("s") ? Map.of(Field.SUPPLY.key(), Field.UNLIMITED) : Map.of());
        } else if (!maximum && role.matches("-?[\\d.]+")) {
            roles.put(
                    words.get(1),
                    role.startsWith("-")
                            ? Map.of(Field.DEMAND.key(), role.substring(1))
                            : Map.of(Field.SUPPLY.key(), role));
        } else {
            return false;
        }
        return true;
    }

    /** The attributes of an arc: "a from to capacity", or "a from to least capacity cost". */
    Map<String, String> arc(List<String> words) {
        if (words.size() == 4) {
            if (words.get(3).matches("\\d{1,18}(\\.\\d+)?")) {
                inflows.merge(words.get(2), Double.parseDouble(words.get(3)), Double::sum);
            }
            return Map.of("weight", words.get(3), Field.CAPACITY.key(), words.get(3));
        }
        if (words.size() < 5) {
            return Map.of();
        }
        if (!words.get(3).matches("0+(\\.0*)?")) {
            draft.warn("The arcs' least flows are not used.");
        }
        // A negative capacity stands for no limit.
        return words.get(4).startsWith("-") ? Map.of() : Map.of(Field.CAPACITY.key(), words.get(4));
    }

    /** A node's attributes, once all arcs are known. The sink of a maximum flow demands all that could reach it. */
    Map<String, String> node(String id) {
        Map<String, String> role = roles.get(id);
        if (role == null) {
            return Map.of();
        }
        return role.isEmpty() ? Map.of(Field.DEMAND.key(), Dimension.NONE.text(inflows.getOrDefault(id, 0.0))) : role;
    }
}
