package org.netrel.analysis.audit.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.NamedPlugin;
import org.netrel.api.Parameter;
import org.netrel.api.Plugins;
import org.netrel.api.analysis.Analysis;
import org.netrel.api.analysis.MeasureChooser;
import org.netrel.api.analysis.Report;
import org.netrel.api.analysis.Task;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.Aspect;
import org.netrel.api.network.Network;
import org.osgi.service.component.annotations.Component;

/** Asks the usual questions of a network through the other analyses, and leads with their answers in plain words. */
@Component(service = Analysis.class)
public final class Audit extends NamedPlugin implements Analysis, MeasureChooser {
    static final Parameter<Long> TOP = Parameter.integer(
                    "top", "How many rows of each table to show in text.", 1, Integer.MAX_VALUE)
            .withDefault("5");
    private static final Parameter<Long> CUTS = Parameter.integer(
                    "cuts", "How many of the likeliest ways to fail to find.", 0, 10_000)
            .withDefault("5");
    private static final Parameter<Long> ORDER = Parameter.integer(
                    "order", "1 to try single failures, 2 for pairs too.", 1, 2)
            .withDefault("2");
    static final Parameter<Boolean> WITH_NODES =
            Parameter.flag("with-nodes", "Try the failure of every node, not only of those that have a probability.");

    private static final int LINE_WIDTH = 116;

    public Audit() {
        super("audit", "Start here: how reliable a network is, who suffers, where it is weak and what matters.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOP, CUTS, ORDER, WITH_NODES);
    }

    @Override
    public boolean needsProbabilities() {
        return false;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "audit backbone.json --report audit.html",
                "audit town.inp --failures-per-km 0.2 --repair-hours 8",
                "audit case118.m --link-q 0.001 --json");
    }

    @Override
    public boolean understands(Aspect aspect) {
        return aspect.isBoundIntoProblems();
    }

    @Override
    public Optional<Measure> chooseMeasure(Network network, Arguments arguments, Plugins plugins) {
        return MeasureChoice.byData(network, arguments, plugins);
    }

    @Override
    public Report perform(Task task) {
        Subject subject = new Subject(task);
        Gaps gaps = new Gaps(subject);
        Inquiry inquiry = new Inquiry(subject, gaps);
        List<Section> sections = Stream.of(
                        RiskSections.headline(subject, inquiry),
                        RiskSections.sufferers(subject, inquiry),
                        FailureSections.singles(subject, inquiry),
                        FailureSections.cuts(subject, inquiry),
                        FailureSections.pairs(subject, inquiry),
                        RiskSections.importance(subject, inquiry),
                        RiskSections.outages(inquiry))
                .flatMap(Optional::stream)
                .toList();
        String reason = MeasureChoice.reason(subject);
        List<String> assumptions = Assumptions.of(subject, inquiry);

        Report.Builder report = Report.builder()
                .field("measure", task.measure().id())
                .field("reason", reason)
                .field("sections", sections.stream().map(Section::fields).toList())
                .field("missing", gaps.missing().stream().map(Gaps.Gap::fields).toList())
                .field("unused", gaps.unused().stream().map(Gaps.Gap::fields).toList())
                .field("assumptions", assumptions);
        inquiry.addTo(report);

        paragraph(report, "", reason);
        report.line("");
        sections.forEach(section -> paragraph(report, "- ", section.summary()));
        list(
                report,
                "To learn more",
                gaps.missing().stream().map(Gaps.Gap::text).toList());
        list(report, "Not used", gaps.unused().stream().map(Gaps.Gap::text).toList());
        for (Section section : sections) {
            if (!section.parts().isEmpty()) {
                report.line("").line(section.title());
                section.parts().forEach(report::add);
            }
        }
        list(report, "Assumed", assumptions);
        return report.line("").build();
    }

    private static void list(Report.Builder report, String title, List<String> items) {
        if (!items.isEmpty()) {
            report.line("").line(title);
            items.forEach(item -> paragraph(report, "- ", item));
        }
    }

    private static void paragraph(Report.Builder report, String bullet, String text) {
        StringBuilder line = new StringBuilder(bullet);
        for (String word : text.split(" ", -1)) {
            if (line.length() > bullet.length() && line.length() + word.length() > LINE_WIDTH) {
                report.line(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(bullet.length()));
            }
            line.append(word).append(' ');
        }
        report.line(line.toString().stripTrailing());
    }
}
