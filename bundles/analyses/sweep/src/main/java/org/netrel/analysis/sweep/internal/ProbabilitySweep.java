package org.netrel.analysis.sweep.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Part;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Monitor;
import org.netrel.api.estimate.Run;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.Scale;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.ReportFiles;
import org.netrel.kernel.report.Words;
import org.netrel.kernel.run.Runs;
import org.osgi.service.component.annotations.Component;

/** Computes a measure over a range of the elements' probability. */
@Component
public final class ProbabilitySweep extends NamedPlugin implements Analysis {
    private static final Parameter<Probability> FROM =
            Parameter.working("from", "The first probability of working.").withDefault("0.9");
    private static final Parameter<Probability> TO =
            Parameter.working("to", "The last probability of working.").withDefault("0.9999");
    private static final Parameter<Long> POINTS = Parameter.integer("points", "How many probabilities to try.", 2, 1000)
            .withDefault("13");
    private static final Parameter<String> SPACING = Parameter.choice(
            "spacing",
            "Even steps in p, or in nines; by default nines if q changes tenfold or more, within 0.5 to 0.",
            "even",
            "nines");
    private static final Parameter<String> VARY = Parameter.choice(
                    "vary", "Whose probability is swept, replacing their own.", "links", "nodes", "both")
            .withDefault("links");
    private static final Parameter<String> OUTPUT =
            ReportFiles.table("output", "Write the table as .csv, or the plot as .svg.", "svg");
    private static final Parameter<String> PLOT = Parameter.output("plot", "Write the plot as SVG.", "svg");

    /** Points may still be begun this long after the limit, so that one which ran a little over does not cost the last. */
    private static final double OVERTIME_SECONDS = 0.3;

    private record Sample(Probability probability, Estimate estimate) {}

    public ProbabilitySweep() {
        super("sweep", "The measure over a range of p, as a table and a plot.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FROM, TO, POINTS, SPACING, VARY, OUTPUT, PLOT);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sweep backbone.json --plot sweep.svg",
                "sweep field.json --sinks 1 --vary nodes --from 0 --to 1 --points 21");
    }

    @Override
    public boolean needsProbabilities() {
        return false;
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Report perform(Task task) {
        Run run = task.run();
        List<Probability> probabilities = probabilities(run.arguments());
        List<Sample> samples = new ArrayList<>();
        List<Map<String, Object>> fields = new ArrayList<>();
        Report.Builder report = Report.builder();
        double deadline = run.secondsElapsed() + run.secondsLeft() + OVERTIME_SECONDS;
        for (Probability probability : probabilities) {
            if (!samples.isEmpty() && (run.isCancelled() || run.secondsElapsed() > deadline)) {
                report.field("partial", true)
                        .warning((run.isCancelled() ? "Interrupted" : "The time ran out") + " after " + samples.size()
                                + " of " + probabilities.size() + " points.");
                break;
            }
            Problem problem = problemAt(task, probability);
            Arguments share = Runs.within(run.arguments(), run.secondsLeft() / (probabilities.size() - samples.size()));
            Estimate estimate = task.estimate(
                    problem, run.child(share, progressOfPoint(samples.size(), probabilities.size(), run)));
            samples.add(new Sample(probability, estimate));
            Map<String, Object> point = Report.object("p", probability.p(), "q", probability.q());
            point.putAll(task.describe(problem, estimate.withParts(List.of())).fields());
            fields.add(point);
            estimate.warnings().forEach(report::warning);
            run.progress("sweeping p", (double) samples.size() / probabilities.size());
        }
        String title = task.network().name() + ": " + task.measure().id();
        return report.field("measure", task.measure().id())
                .field("points", fields)
                .add(table(samples))
                .add(plot(title, run.arguments(), samples))
                .line("")
                .build();
    }

    private static Monitor progressOfPoint(int done, int points, Run run) {
        return Runs.showing((activity, fraction) -> run.progress(
                "point " + (done + 1) + " of " + points + ": " + activity, (done + Math.min(1, fraction)) / points));
    }

    private static boolean byNines(Arguments arguments) {
        double low = Math.min(arguments.get(FROM).q(), arguments.get(TO).q());
        double high = Math.max(arguments.get(FROM).q(), arguments.get(TO).q());
        boolean nines = arguments.find(SPACING).map("nines"::equals).orElse(low > 0 && high <= 0.5 && high >= 10 * low);
        if (nines && low == 0) {
            throw new InputException(
                    "steps in nines never reach a probability of 1", "End below 1, or use --spacing even.");
        }
        return nines;
    }

    static List<Probability> probabilities(Arguments arguments) {
        Probability from = arguments.get(FROM);
        Probability to = arguments.get(TO);
        int last = arguments.get(POINTS).intValue() - 1;
        boolean nines = byNines(arguments);
        List<Probability> all = new ArrayList<>(List.of(from));
        for (int i = 1; i < last; i++) {
            double along = (double) i / last;
            double q = nines ? from.q() * Math.pow(to.q() / from.q(), along) : from.q() + along * (to.q() - from.q());
            double p = nines ? 1 - q : from.p() + along * (to.p() - from.p());
            // Rounded, so that a point can be typed in again.
            String smaller = Words.rounded(Math.min(p, q), 6, RoundingMode.HALF_EVEN);
            all.add(p < q ? Probability.parseWorking(smaller) : Probability.parseFailing(smaller));
        }
        all.add(to);
        return all;
    }

    private static Problem problemAt(Task task, Probability probability) {
        Arguments arguments = task.run().arguments();
        String vary = arguments.get(VARY);
        DefaultProbabilities defaults = DefaultProbabilities.of(arguments);
        if ((!vary.equals("nodes") && defaults.link().isPresent())
                || (!vary.equals("links") && defaults.node().isPresent())) {
            throw new InputException(
                    "a probability was given for the elements that are swept",
                    "Drop it, or change --vary " + vary + ".");
        }
        Network network = task.network();
        if (!vary.equals("nodes")) {
            network = network.withLinks(network.links().stream()
                    .map(link -> link.toBuilder().probability(probability).build())
                    .toList());
        }
        if (!vary.equals("links")) {
            network = network.withNodes(network.nodes().stream()
                    .map(node -> node.toBuilder().probability(probability).build())
                    .toList());
        }
        network = task.withDefaults(network);
        return Problem.of(network, task.measure(), arguments);
    }

    private static DataTable table(List<Sample> samples) {
        Scale scale = samples.get(0).estimate.scale();
        return DataTable.of("", samples)
                .column(
                        Cell.Type.NUMBER,
                        "p",
                        "p",
                        sample -> Cell.of(sample.probability.p()).shownAs(text(sample.probability)))
                .number("q", "", sample -> sample.probability.q())
                .interval("value", "", sample -> sample.estimate.value())
                .number(
                        "",
                        Words.value(scale),
                        sample -> sample.estimate.value().value())
                .digits(10)
                .interval("failure", Words.shortfall(scale), sample -> sample.estimate.shortfall())
                .text(
                        "guarantee",
                        "Guarantee",
                        sample -> sample.estimate.guarantee().id())
                .build(OUTPUT.name());
    }

    /** Too many nines would be rounded to a probability of 1. */
    private static String text(Probability probability) {
        return probability.q() > 0 && probability.q() < 1e-9
                ? "1 - " + Words.rounded(probability.q(), 6, RoundingMode.HALF_EVEN)
                : Words.rounded(probability.p(), 15, RoundingMode.HALF_EVEN);
    }

    /** Steps in nines show failure against failure; even ones, the value against p. */
    private static Part plot(String title, Arguments arguments, List<Sample> samples) {
        boolean nines = byNines(arguments);
        Scale scale = samples.get(0).estimate.scale();
        String whose = arguments.get(VARY).equals("both") ? "links and nodes" : arguments.get(VARY);
        DataTable.Builder<Sample> points = DataTable.of(title, samples);
        if (nines) {
            points.number("q", "Failure probability of " + whose + ", q", sample -> sample.probability.q())
                    .interval("failure", Words.shortfall(scale), sample -> sample.estimate.shortfall());
        } else {
            points.number("p", "Probability that " + whose + " work, p", sample -> sample.probability.p())
                    .interval("value", Words.value(scale), sample -> sample.estimate.value());
        }
        return new Part.Series(points.build(OUTPUT.name(), PLOT.name()));
    }
}
