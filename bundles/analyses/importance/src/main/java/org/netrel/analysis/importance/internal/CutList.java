package org.netrel.analysis.importance.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.kernel.cuts.MinimalCuts;
import org.netrel.kernel.report.Words;

/** The minimal cuts that have the largest shares of the risk. */
final class CutList {
    private static final List<String> COUNTS = List.of("two", "three", "four", "five", "six");

    private final Problem problem;
    private final Interval shortfall;
    private final MinimalCuts.Result found;

    CutList(Problem problem, Interval shortfall, int count, Run run) {
        this.problem = problem;
        this.shortfall = shortfall;
        run.progress("finding cuts", 0);
        found = MinimalCuts.riskiest(problem, count, run::isStopped);
    }

    void addTo(Report.Builder report) {
        List<Map<String, Object>> fields = new ArrayList<>();
        if (!found.cuts().isEmpty()) {
            report.line("").line("Cuts with the most risk (they can overlap, so the shares need not add up)");
        }
        for (MinimalCuts.Cut cut : found.cuts()) {
            Ratio share = Ratio.of(1, Interval.point(cut.weight()), shortfall).within(0, 1);
            List<Integer> members = Arrays.stream(cut.elements()).boxed().toList();
            Map<String, Object> own = Report.object(
                    "elements",
                            members.stream()
                                    .map(member -> Report.object(
                                            "id", problem.element(member).id(), "kind", Words.kind(problem, member)))
                                    .toList(),
                    "probability", cut.probability());
            Ratio.put(own, List.of("share"), List.of(share), shortfall.width() > 0);
            fields.add(own);
            String names = Arrays.stream(cut.elements())
                    .mapToObj(element -> Words.name(problem, element))
                    .collect(Collectors.joining("; "));
            report.line("  " + subject(members) + ": " + (share.isPoint() ? "" : "about ")
                    + Words.rounded(100 * share.value(), 2, RoundingMode.HALF_EVEN) + "% of the risk (" + names + ")");
        }
        if (found.cutShort()) {
            report.warning("The search for cuts stopped early, so some with a larger share may be missing.");
        }
        report.field("cuts", fields);
    }

    private String subject(List<Integer> members) {
        List<String> kinds = members.stream()
                .map(member -> Words.kind(problem, member))
                .distinct()
                .toList();
        if (members.size() == 1) {
            return "This " + kinds.get(0) + " alone";
        }
        String count =
                members.size() - 2 < COUNTS.size() ? COUNTS.get(members.size() - 2) : Integer.toString(members.size());
        return "These " + count + " " + (kinds.size() == 1 ? kinds.get(0) : "element") + "s together";
    }
}
