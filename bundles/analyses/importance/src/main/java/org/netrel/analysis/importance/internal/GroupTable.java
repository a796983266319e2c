package org.netrel.analysis.importance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Interval;
import org.netrel.kernel.importance.Findings;

/** The groups' sensitivities as JSON and text. */
final class GroupTable {
    private static final List<String> NAMES = List.of("sensitivity", "logSensitivity");

    private GroupTable() {}

    static void add(Findings found, boolean monotone, Report.Builder report) {
        Function<Findings.Group, List<Ratio>> ratios =
                group -> ratios(group, found.estimate().shortfall(), monotone);
        boolean hasIntervals =
                found.groups().stream().map(ratios).flatMap(List::stream).anyMatch(ratio -> !ratio.isPoint());
        List<Map<String, Object>> objects = new ArrayList<>();
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Group", "Elements", "Sensitivity", "Log-sensitivity")));
        for (Findings.Group group : found.groups()) {
            List<Ratio> own = ratios.apply(group);
            Map<String, Object> fields = Report.object("id", group.id(), "elements", group.size());
            Ratio.put(fields, NAMES, own, hasIntervals);
            objects.add(fields);
            table.add(List.of(
                    group.id(),
                    Integer.toString(group.size()),
                    own.get(0).text(),
                    own.get(1).text()));
        }
        report.field("groups", objects).line("").table(table);
    }

    /** In the order of {@link #NAMES}. The second is the sum of the members' criticalities, none of which is above 1. */
    private static List<Ratio> ratios(Findings.Group group, Interval shortfall, boolean monotone) {
        double least = monotone ? 0 : Double.NEGATIVE_INFINITY;
        return List.of(
                Ratio.of(group.byShift()).within(least, Double.POSITIVE_INFINITY),
                Ratio.of(1, group.byScale(), shortfall).within(least, group.size()));
    }
}
