package org.netrel.analysis.info.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Digits;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.kernel.graph.DisjointSets;
import org.netrel.kernel.graph.IntList;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.report.Words;

/** A network's hazards with their members, and which of them split it by themselves. Each takes O(n + m). */
final class HazardList {
    private static final int ROWS_SHOWN = 15;

    /** One hazard; whether it splits the network is unknown if the time ran out first. */
    private record Row(Hazard hazard, List<String> links, List<String> nodes, Optional<Boolean> splits) {}

    private final Network network;
    private final List<Row> rows = new ArrayList<>();

    HazardList(Network stated, int components, Run run) {
        network = Hazard.listingAll(stated);
        Map<String, IntList> members = new HashMap<>();
        for (int element = 0;
                element < network.elementCount() && !network.hazards().isEmpty();
                element++) {
            for (String id : Hazard.namedBy(network.element(element))) {
                members.computeIfAbsent(id, key -> new IntList()).add(element);
            }
        }
        for (Hazard hazard : network.hazards()) {
            run.progress(
                    "trying each hazard",
                    (double) rows.size() / network.hazards().size());
            int[] own = members.getOrDefault(hazard.id(), new IntList()).toArray();
            rows.add(new Row(
                    hazard,
                    ids(Arrays.stream(own).filter(element -> element >= network.nodeCount())),
                    ids(Arrays.stream(own).filter(element -> element < network.nodeCount())),
                    run.isStopped() ? Optional.empty() : Optional.of(componentsWithout(own) > components)));
        }
    }

    private List<String> ids(IntStream elements) {
        return elements.mapToObj(element -> network.element(element).id()).toList();
    }

    /** The components of the nodes that are left. */
    private int componentsWithout(int[] members) {
        BitSet down = new BitSet();
        Arrays.stream(members).forEach(down::set);
        DisjointSets sets = new DisjointSets(network.nodeCount());
        for (int link = 0; link < network.linkCount(); link++) {
            if (!down.get(network.linkElement(link)) && !down.get(network.from(link)) && !down.get(network.to(link))) {
                sets.union(network.from(link), network.to(link));
            }
        }
        return (int) IntStream.range(0, network.nodeCount())
                .filter(node -> !down.get(node) && sets.find(node) == node)
                .count();
    }

    void addTo(Report.Builder report) {
        if (rows.isEmpty()) {
            return;
        }
        List<String> splitting = rows.stream()
                .filter(row -> row.splits.orElse(false))
                .map(row -> row.hazard.id())
                .toList();
        report.field("hazards", rows.stream().map(HazardList::fields).toList())
                .field("cutHazardIds", splitting)
                .row("Hazards", Integer.toString(rows.size()))
                .row("Cut hazards", Info.counted(splitting, Function.identity()))
                .line("")
                .add(table());
        if (rows.stream().anyMatch(row -> row.splits.isEmpty())) {
            report.warning("The time ran out, so more hazards may split the network. Allow more with --time-limit.");
        }
    }

    private static Map<String, Object> fields(Row row) {
        Map<String, Object> fields = Report.object("id", row.hazard.id(), "links", row.links, "nodes", row.nodes);
        row.hazard.probability().ifPresent(own -> fields.put("q", own.q()));
        row.splits.ifPresent(splits -> fields.put("splits", splits));
        fields.put("attributes", new TreeMap<>(row.hazard.cause().attributes()));
        return fields;
    }

    private DataTable table() {
        List<Row> worstFirst = rows.stream()
                .sorted(Comparator.comparing((Row row) -> !row.splits.orElse(false))
                        .thenComparingDouble(row ->
                                -row.hazard.probability().map(Probability::q).orElse(0.0)))
                .toList();
        return DataTable.of("Hazards", worstFirst)
                .text("id", "Hazard", row -> row.hazard.id())
                .text(
                        "q",
                        "q",
                        row -> row.hazard
                                .probability()
                                .map(own -> Words.brief(own.q()))
                                .orElse(row.hazard.isSegment() ? "by its links" : "none"))
                .text(
                        "splits",
                        "Splits it",
                        row -> row.splits.map(splits -> splits ? "yes" : "no").orElse("?"))
                .text("about", "Kind", row -> kind(row.hazard))
                .text("links", "Links", row -> Info.counted(row.links, Function.identity()))
                .text("nodes", "Nodes", row -> Info.counted(row.nodes, Function.identity()))
                .shown(ROWS_SHOWN, "see --json")
                .build();
    }

    private static String kind(Hazard hazard) {
        List<String> words = new ArrayList<>();
        if (hazard.isSegment()) {
            words.add("segment");
        }
        Optional.ofNullable(Field.RADIUS.of(hazard.cause())).ifPresent(radius -> words.add("radius " + radius));
        Field.LENGTH.amount(hazard.cause()).ifPresent(length -> words.add("length " + Digits.brief(length)));
        hazard.exclusive().ifPresent(set -> words.add("one of " + set));
        return String.join(", ", words);
    }
}
