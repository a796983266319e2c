package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Interval;
import org.netrel.kernel.importance.Findings;

/** The groups' sensitivities as JSON and as a table. */
final class GroupTable {
    private static final List<String> NAMES = List.of("sensitivity", "logSensitivity");

    private GroupTable() {}

    static void add(List<Findings.Group> groups, Interval shortfall, boolean monotone, Report.Builder report) {
        Function<Findings.Group, List<Ratio>> ratios = group -> ratios(group, shortfall, monotone);
        boolean hasIntervals = groups.stream().map(ratios).flatMap(List::stream).anyMatch(ratio -> !ratio.isPoint());
        List<Map<String, Object>> objects = new ArrayList<>();
        for (Findings.Group group : groups) {
            Map<String, Object> fields = Report.object("id", group.id(), "elements", group.size());
            Ratio.put(fields, NAMES, ratios.apply(group), hasIntervals);
            objects.add(fields);
        }
        report.field("groups", objects)
                .line("")
                .add(DataTable.of("Groups", groups)
                        .text("id", "Group", Findings.Group::id)
                        .number("elements", "Elements", Findings.Group::size)
                        .column(
                                Cell.Type.INTERVAL,
                                NAMES.get(0),
                                "Sensitivity",
                                group -> ratios.apply(group).get(0).cell())
                        .column(
                                Cell.Type.INTERVAL,
                                NAMES.get(1),
                                "Log-sensitivity",
                                group -> ratios.apply(group).get(1).cell())
                        .build());
    }

    /** In the order of {@link #NAMES}. The second is the sum of the members' criticalities, none of which is above 1. */
    private static List<Ratio> ratios(Findings.Group group, Interval shortfall, boolean monotone) {
        double least = monotone ? 0 : Double.NEGATIVE_INFINITY;
        return List.of(
                Ratio.of(group.byShift()).within(least, Double.POSITIVE_INFINITY),
                Ratio.of(1, group.byScale(), shortfall).within(least, group.size()));
    }
}
