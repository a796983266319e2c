package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.Names;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Figure.Role;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sampling;
import org.netrel.api.measure.Phrasing;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.State;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/** An estimate as JSON fields and as text. */
final class ResultDescription {
    /** Below this, doubles begin to lose digits and then round to 0. */
    private static final double UNDERFLOW = 1e-300;

    private static final int WEAKEST_LISTED = 5;

    private final String measure;
    private final Problem problem;
    private final Estimate estimate;
    private final Run run;
    private final Report.Builder report = Report.builder();

    ResultDescription(String measure, Problem problem, Estimate estimate, Run run) {
        this.measure = measure;
        this.problem = problem;
        this.estimate = estimate;
        this.run = run;
    }

    Report report() {
        report.field("measure", measure);
        estimate.estimator().ifPresent(id -> report.field("estimator", id));
        report.field("guarantee", estimate.guarantee().id());
        answer();
        decision();
        parts();
        method();
        estimate.warnings().forEach(report::warning);
        problem.function().warnings().forEach(report::warning);
        warnOfUnderflow();
        return report.build();
    }

    private void answer() {
        Words.fields(estimate.value()).forEach(report::field);
        Interval shortfall = estimate.shortfall();
        double greatest = estimate.scale().greatest();
        Phrasing phrasing = problem.function().phrasing().orElse(null);
        Figure lost = Words.figure(Words.shortfall(estimate.scale()), shortfall).as(Role.KEY);
        if (estimate.scale().isProbability()) {
            report.field("failure", Words.fields(shortfall))
                    .add(Words.figure(estimate).noting("(" + measure + ")").as(Role.HEADLINE))
                    .add(lost)
                    .add(Words.share("Availability", shortfall, 1).as(Role.KEY))
                    .add(Words.nines(shortfall).as(Role.KEY))
                    .add(Words.downtime(shortfall).as(Role.KEY));
        } else if (phrasing == null) {
            report.add(Words.figure(estimate).noting("(" + measure + ")").as(Role.HEADLINE))
                    .add(lost.noting("from " + Words.number(greatest)));
        } else {
            String note = "of " + Words.grouped(greatest) + " " + phrasing.lost() + lost.note() + " (" + measure + ")";
            report.add(new Figure("On average", lost.value(), phrasing.unit(), note, Role.HEADLINE))
                    .add(Words.share(phrasing.share(), shortfall, greatest).as(Role.KEY))
                    .add(Words.figure(estimate).in(phrasing.unit()).as(Role.KEY));
        }
        if (!estimate.scale().isProbability()) {
            report.field("shortfall", Words.fields(shortfall)).field("greatest", greatest);
        }
        if (phrasing != null && !phrasing.unit().isEmpty()) {
            report.field("unit", phrasing.unit());
        }
        estimate.trend()
                .ifPresent(trend -> report.field("trend", trend)
                        .add(Words.figure("Trend", Interval.point(trend)).noting("(no guarantee)")));
    }

    private void decision() {
        run.arguments().find(Run.THRESHOLD).ifPresent(threshold -> {
            Decision decision = estimate.decide(threshold);
            report.decision(decision).field("threshold", threshold).field("decision", decision.id());
            report.add(Figure.of("Threshold", Cell.of(threshold + ": " + decision.id()))
                    .as(Role.KEY));
            if (decision == Decision.UNDECIDED) {
                report.warning("The interval still holds the threshold " + threshold
                        + ". Allow more with --time-limit or --samples, or try another --estimator.");
            }
        });
    }

    private void parts() {
        List<Estimate> parts = estimate.parts();
        if (parts.isEmpty()) {
            return;
        }
        StateFunction function = problem.function();
        List<String> names = function.outputNames();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Map<String, Object> row = Report.object("id", names.get(i));
            row.putAll(Words.fields(parts.get(i).value()));
            row.put("failure", Words.fields(parts.get(i).shortfall()));
            rows.add(row);
        }
        List<Integer> weakestFirst = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                i -> parts.get(i).value().value())
                        .thenComparingDouble(i -> -parts.get(i).shortfall().value()))
                .limit(WEAKEST_LISTED)
                .toList();
        report.field("weakest", names.get(weakestFirst.get(0))).field(function.outputKind() + "s", rows);
        String kind = function.outputKind().equals("sensor")
                ? problem.network().attributes().getOrDefault(Network.NODE_NOUN, "sensor")
                : function.outputKind();
        String label = (estimate.guarantee() == Guarantee.EXACT ? "Weakest " : "Likely weak ") + Names.plural(kind);
        for (int i : weakestFirst) {
            report.row(
                    label,
                    names.get(i) + ": " + Words.figure(parts.get(i)).text() + "; cut off "
                            + Words.downtime(parts.get(i).shortfall()).text() + " a year");
            label = "";
        }
    }

    private void method() {
        Optional<Sampling> sampling = estimate.sampling();
        sampling.ifPresent(drawn -> report.field("confidence", drawn.confidence())
                .field("samples", drawn.samples())
                .field("seed", drawn.seed()));
        note(
                "Guarantee",
                switch (estimate.guarantee()) {
                    case EXACT -> "exact";
                    case BOUNDS -> "certain bounds";
                    case CONFIDENCE ->
                        sampling.map(drawn -> Words.number(100 * drawn.confidence()) + "% confidence, "
                                        + drawn.samples() + " samples, seed " + drawn.seed())
                                .orElseThrow();
                    case HEURISTIC -> "none: the value is a heuristic";
                });
        estimate.explanation().ifPresent(why -> report.field("explanation", why));
        note(
                "Method",
                estimate.estimator().orElse("unknown")
                        + estimate.explanation().map(why -> ": " + why).orElse(""));
        problem.function().assumption().ifPresent(assumption -> {
            report.field("assumption", assumption);
            note("Model", assumption);
        });
        if (run.isCancelled() && estimate.guarantee() != Guarantee.EXACT) {
            report.warning("Interrupted: this is the best answer so far.");
        }
    }

    private void note(String label, String text) {
        report.add(Figure.of(label, Cell.of(text)).as(Role.METHOD));
    }

    /** An exact 0 may be a true one or a number too small for a double; the extreme states tell which. */
    private void warnOfUnderflow() {
        StateFunction function = problem.function();
        boolean tinyValue = estimate.value().upper() < UNDERFLOW;
        boolean tinyFailure = estimate.shortfall().upper() < UNDERFLOW;
        if (!(tinyValue || tinyFailure)
                || !function.isMonotone()
                || !estimate.scale().isProbability()) {
            return;
        }
        State extreme = problem.bestState();
        if (tinyFailure) {
            Arrays.stream(problem.uncertainElements()).forEach(extreme::fail);
        }
        double[] outputs = new double[function.outputCount()];
        function.newEvaluator().evaluate(extreme, outputs);
        double least = Arrays.stream(outputs).min().orElseThrow();
        if (tinyValue ? least > 0 : least < 1) {
            report.warning("The " + (tinyValue ? "reliability" : "failure probability")
                    + " is not 0, but below 1e-300, where the arithmetic loses its digits.");
        } else if (tinyValue) {
            report.warning("The measure is not met even when everything works"
                    + (function.assumption().isPresent()
                            ? " that can."
                            : "; 'netrel info' shows whether the network is connected."));
        }
    }
}
