package org.netrel.analysis.rankings.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Ranking;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.report.Words;
import org.osgi.service.component.annotations.Component;

/** Shows the nodes' scores under the installed rankings. */
@Component
public final class Rank extends NamedPlugin implements Analysis {
    private static final Parameter<List<String>> RANKING =
            Parameter.list("ranking", "The rankings to show, sorted by the first; by default all.");
    private static final Parameter<Long> TOP = Parameter.integer(
                    "top", "The nodes to show as text; JSON and CSV have all.", 0, Integer.MAX_VALUE)
            .withDefault("20");
    private static final Parameter<String> OUTPUT = ReportFiles.table("output", "Write the table as CSV.");

    public Rank() {
        super("rank", "Which nodes are central, by topology alone.");
    }

    @Override
    public boolean usesMeasure() {
        return false;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANKING, TOP, OUTPUT);
    }

    @Override
    public List<String> examples() {
        return List.of("rank backbone.json", "rank grid.gml --ranking k-core,degree --output ranks.csv");
    }

    /** Rankings go by topology alone, which neither changes. */
    @Override
    public boolean understands(Aspect aspect) {
        return aspect.equals(Hazard.ASPECT) || aspect.equals(SupplyUnit.ASPECT);
    }

    @Override
    public Report perform(Task task) {
        Network network = task.network();
        Map<String, Ranking.Scores> scores = scores(task);
        double[] first = scores.values().iterator().next().byNode();
        List<String> approximate = scores.keySet().stream()
                .filter(id -> !Objects.requireNonNull(scores.get(id)).complete())
                .toList();
        List<Integer> ranked = IntStream.range(0, first.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -first[node]))
                .toList();
        List<Map<String, Object>> fields = new ArrayList<>();
        for (int node : ranked) {
            Map<String, Object> own = new LinkedHashMap<>();
            scores.forEach((id, all) -> own.put(id, all.byNode()[node]));
            fields.add(Report.object("id", network.node(node).id(), "name", Words.name(network, node), "scores", own));
        }
        DataTable.Builder<Integer> table = DataTable.of("Central nodes", ranked)
                .text("id", "id", node -> network.node(node).id())
                .text("name", "name", node -> Words.name(network, node))
                .shown(task.run().arguments().get(TOP), "");
        scores.forEach((id, all) -> table.number(id, id, node -> all.byNode()[node]));
        Report.Builder report = Report.builder().field("nodes", fields).add(table.build(OUTPUT.name()));
        if (!approximate.isEmpty()) {
            report.field("approximate", approximate)
                    .line("Approximate, because they were stopped early: " + String.join(", ", approximate));
        }
        return report.build();
    }

    /** A ranking that the network is too large for is left out, unless the user named it. */
    private static Map<String, Ranking.Scores> scores(Task task) {
        Plugins plugins = task.run().plugins();
        Optional<List<Ranking>> named = task.run()
                .arguments()
                .find(RANKING)
                .map(ids -> ids.stream()
                        .map(id -> plugins.require(Ranking.class, id))
                        .toList());
        return Scoring.of(
                named.orElseGet(() -> plugins.all(Ranking.class)),
                named.isPresent(),
                task.network().withHazards(List.of()).withUnits(List.of()),
                task.run(),
                task::warn);
    }
}
