package org.netrel.analysis.importance.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Evaluator;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Element;
import org.netrel.api.network.Network;
import org.netrel.kernel.cuts.MinimalCuts;
import org.netrel.kernel.report.Words;

/** The most probable minimal cuts, each with its share of the risk. */
final class CutList {
    private static final List<String> COUNTS = List.of("two", "three", "four", "five", "six");

    private final Problem problem;
    private final Interval shortfall;
    private final MinimalCuts.Result found;

    CutList(Problem problem, Interval shortfall, int count, Run run) {
        this.problem = problem;
        this.shortfall = shortfall;
        found = MinimalCuts.mostProbable(problem, count, run::isStopped);
    }

    void addTo(Report.Builder report) {
        Network network = problem.network();
        List<Map<String, Object>> fields = new ArrayList<>();
        if (!found.cuts().isEmpty()) {
            report.line("").line("Most probable cuts (they can overlap, so the shares need not add up)");
        }
        for (MinimalCuts.Cut cut : found.cuts()) {
            Ratio share = Ratio.of(1, Interval.point(cut.probability() * harm(cut)), shortfall)
                    .within(0, 1);
            List<Element> members =
                    Arrays.stream(cut.elements()).mapToObj(network::element).toList();
            Map<String, Object> own = Report.object(
                    "elements",
                            members.stream()
                                    .map(member -> Report.object("id", member.id(), "kind", Words.kind(member)))
                                    .toList(),
                    "probability", cut.probability());
            Ratio.put(own, List.of("share"), List.of(share), shortfall.width() > 0);
            fields.add(own);
            String names = Arrays.stream(cut.elements())
                    .mapToObj(element -> Words.name(network, element))
                    .collect(Collectors.joining("; "));
            report.line("  " + subject(members) + ": " + (share.isPoint() ? "" : "about ")
                    + Words.rounded(100 * share.value(), 2, RoundingMode.HALF_EVEN) + "% of the risk (" + names + ")");
        }
        if (found.cutShort()) {
            report.warning("The search for cuts ran out of time after " + fields.size() + ".");
        }
        report.field("cuts", fields);
    }

    /** The shortfall that the cut adds by itself: 1 for a plain probability. */
    private double harm(MinimalCuts.Cut cut) {
        StateFunction function = problem.function();
        if (function.combination() == StateFunction.Combination.MINIMUM) {
            return 1;
        }
        Evaluator evaluator = function.newEvaluator();
        State state = problem.bestState();
        double[] before = new double[function.outputCount()];
        double[] after = new double[before.length];
        evaluator.evaluate(state, before);
        Arrays.stream(cut.elements()).forEach(state::fail);
        evaluator.evaluate(state, after);
        return IntStream.range(0, before.length)
                .mapToDouble(i -> before[i] - after[i])
                .sum();
    }

    private static String subject(List<Element> members) {
        List<String> kinds = members.stream().map(Words::kind).distinct().toList();
        if (members.size() == 1) {
            return "This " + kinds.get(0) + " alone";
        }
        String count =
                members.size() - 2 < COUNTS.size() ? COUNTS.get(members.size() - 2) : Integer.toString(members.size());
        return "These " + count + " " + (kinds.size() == 1 ? kinds.get(0) : "element") + "s together";
    }
}
