package org.netrel.analysis.audit.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.analysis.audit.internal.Inquiry.Question;
import org.netrel.api.Names;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.analysis.Figure;
import org.netrel.api.analysis.Report;
import org.netrel.api.estimate.Decision;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Interval;
import org.netrel.api.measure.Parts;
import org.netrel.api.measure.Phrasing;
import org.netrel.kernel.report.Words;

/** Words how reliable the network is, for whom, by which elements, and how often it fails. */
final class RiskSections {
    private RiskSections() {}

    static Optional<Section> headline(Subject subject, Inquiry inquiry) {
        return inquiry.answer(Question.RESULT).map(report -> {
            Fields result = Fields.of(report);
            List<Figure> figures = figures(report)
                    .filter(figure -> figure.role() != Figure.Role.DETAIL)
                    .toList();
            return new Section(
                    "headline",
                    "How reliable it is",
                    (result.has("failure") ? ofProbability(subject, result) : ofQuantity(subject, result))
                            + trust(result)
                            + threshold(result),
                    "These are averages over a long time. Any one year may be better or worse.",
                    figures);
        });
    }

    private static String ofProbability(Subject subject, Fields result) {
        Interval failure = result.interval("failure");
        String share = Plainly.kept(result.number("lower"), failure, 1);
        String downtime = Plainly.timeAYear(failure);
        int terminals = subject.terminals().length;
        if (terminals > 1) {
            return (terminals == subject.network().nodeCount()
                            ? "All " + Subject.count(terminals, Words.nodeNoun(subject.network()))
                            : "The " + terminals + " terminals")
                    + " are connected " + share + " of the time, which leaves " + downtime + " when they are not.";
        }
        return subject.function().isYesOrNo()
                ? "The measure is met " + share + " of the time, which leaves " + downtime + " when it is not."
                : "The reliability is " + share + ", which leaves a downtime of " + downtime + ".";
    }

    private static String ofQuantity(Subject subject, Fields result) {
        Interval lost = result.interval("shortfall");
        double whole = result.number("greatest");
        Phrasing phrasing = subject.function().phrasing().orElse(new Phrasing("", "is lost", "Kept"));
        return "On average " + Words.brief(lost) + " of " + (Words.grouped(whole) + " " + phrasing.unit()).strip() + " "
                + phrasing.lost()
                + (whole > 0
                        ? ", which leaves " + Plainly.kept(result.number("lower"), lost, whole) + " "
                                + phrasing.share().toLowerCase(Locale.ROOT)
                        : "")
                + ".";
    }

    private static String trust(Fields result) {
        return switch (Guarantee.valueOf(result.text("guarantee").toUpperCase(Locale.ROOT))) {
            case EXACT -> "";
            case BOUNDS -> " These bounds are certain.";
            case CONFIDENCE ->
                " This was sampled, and holds with " + Words.number(100 * result.number("confidence"))
                        + "% confidence.";
            case HEURISTIC -> " This is an estimate with no guarantee.";
        };
    }

    private static String threshold(Fields result) {
        if (!result.has("decision")) {
            return "";
        }
        String threshold = "the threshold of " + result.text("threshold");
        return switch (Decision.valueOf(result.text("decision").toUpperCase(Locale.ROOT))) {
            case ABOVE -> " It meets " + threshold + ".";
            case BELOW -> " It falls short of " + threshold + ".";
            case UNDECIDED -> " Whether it meets " + threshold + " is undecided.";
        };
    }

    /** The table of consumers, demands, pairs or sensors, worst first, if a report has one. */
    static Optional<DataTable> partsOf(Report report) {
        return report.parts().stream()
                .filter(DataTable.class::isInstance)
                .map(DataTable.class::cast)
                .filter(table -> column(table, "failure") >= 0 && column(table, "hours") >= 0)
                .findFirst();
    }

    private static int column(DataTable table, String name) {
        return table.columns().stream().map(DataTable.Column::name).toList().indexOf(name);
    }

    static Optional<Section> sufferers(Subject subject, Inquiry inquiry) {
        String title = "Who suffers most";
        // The outages' table has a column more, but had less time.
        Optional<Report> source = inquiry.answer(Question.OUTAGES)
                .filter(report -> Fields.of(report).isExact() && partsOf(report).isPresent())
                .or(() -> inquiry.answer(Question.ISOLATION))
                .or(() -> inquiry.answer(Question.RESULT));
        DataTable table = source.flatMap(RiskSections::partsOf).orElse(null);
        if (table == null) {
            return source.filter(report -> Fields.of(report).has("weakest"))
                    .map(report -> new Section(
                            "sufferers",
                            title,
                            (Fields.of(report).isExact() ? "The weakest " : "The likely weakest ")
                                    + subject.function().outputKind() + " is "
                                    + Fields.of(report).text("weakest") + ".",
                            "",
                            figures(report)
                                    .filter(figure -> figure.role() == Figure.Role.DETAIL)
                                    .toList()));
        }
        Optional<String> hub = inquiry.answer(Question.ISOLATION)
                .flatMap(any -> inquiry.isolation())
                .map(isolation -> Words.name(isolation.hub()));
        String noun = hub.isPresent()
                ? Words.nodeNoun(subject.network())
                : subject.function().parts().map(Parts::noun).orElse("");
        DataTable.Builder<List<Cell>> copy = DataTable.of(title, table.rows());
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            DataTable.Column column = table.columns().get(i);
            copy.column(
                            column.type(),
                            column.name(),
                            heading(column, i == 0 && hub.isPresent() ? noun : ""),
                            row -> row.get(index))
                    .in(column.unit());
            if (i == table.rankedBy()) {
                copy.ranking();
            }
        }
        return Optional.of(new Section(
                "sufferers",
                title,
                worst(table, hub.isPresent() ? noun : table.columns().get(0).heading(), noun, hub),
                hub.map(
                                name -> "How long each " + noun + " is down or has no path to " + name
                                        + ", which is taken as the centre because it is among the best connected, and as never failing itself.")
                        .orElse("The " + Names.plural(noun) + " that lose the most on average come first."),
                List.of(subject.table(copy, hub.isPresent() ? "" : "analyse"))));
    }

    /** The hours a year say the same as the chance, and more plainly. */
    private static String heading(DataTable.Column column, String replacement) {
        return column.name().equals("failure")
                ? ""
                : Plainly.capital(replacement.isEmpty() ? column.heading() : replacement);
    }

    private static String worst(DataTable table, String heading, String noun, Optional<String> hub) {
        List<Cell> row = table.rows().get(0);
        Cell chance = row.get(column(table, "failure"));
        Interval failure = new Interval(chance.number(0), chance.number(1), chance.number(2));
        if (failure.upper() == 0) {
            return "No " + noun + " is ever cut off.";
        }
        String who = column(table, "to") >= 0
                ? "The " + noun + " between " + row.get(0).text() + " and "
                        + row.get(1).text()
                : Plainly.capital(heading) + " " + row.get(0).text();
        return who + (failure.width() == 0 ? " suffers" : " seems to suffer") + " most: it is cut off"
                + hub.map(name -> " from " + name).orElse("") + " for "
                + Plainly.timeAYear(failure) + ".";
    }

    static Optional<Section> importance(Subject subject, Inquiry inquiry) {
        return inquiry.answer(Question.IMPORTANCE)
                .map(Fields::of)
                .filter(found -> !found.list("elements").isEmpty())
                .map(found -> {
                    String title = "What matters most";
                    List<Fields> ranked = found.list("elements");
                    Cell share = Plainly.share(ranked.get(0), "criticality");
                    boolean sure = !ranked.get(0).has("intervals");
                    DataTable.Builder<Fields> table = DataTable.of(title, ranked)
                            .column(Cell.Type.ELEMENT, "id", "Element", subject::element)
                            .column(
                                    Cell.Type.NUMBER,
                                    "q",
                                    "Chance down",
                                    element -> Plainly.chance(element.number("q")))
                            .column(
                                    Cell.Type.INTERVAL,
                                    "share",
                                    "Share of the risk",
                                    element -> Plainly.share(element, "criticality"))
                            .in("%")
                            .ranking()
                            .column(
                                    Cell.Type.INTERVAL,
                                    "raw",
                                    "Times worse while down",
                                    element -> element.ranged("raw", 1));
                    return new Section(
                            "importance",
                            title,
                            share.number(0) > 0
                                    ? Plainly.capital(subject.element(ranked.get(0))
                                                    .text())
                                            + (sure ? " matters" : " seems to matter")
                                            + " most: if it never "
                                            + (ranked.get(0).text("kind").equals("hazard") ? "struck" : "failed")
                                            + ", the risk would fall by "
                                            + Plainly.percent(share) + "."
                                    : "No one element was found whose improvement alone would lower the risk.",
                            "An element's share is how much of the risk would go if it never failed. Elements that fail together share"
                                    + " the same risk, so the shares can add up to more than 100%.",
                            List.of(subject.table(table, "importance")));
                });
    }

    static Optional<Section> outages(Inquiry inquiry) {
        return inquiry.answer(Question.OUTAGES).map(report -> {
            Fields found = Fields.of(report);
            // What follows its own figures repeats the result's.
            int own = found.has("perCustomer") || found.has("meanHours") ? 2 : 1;
            List<Figure> figures = figures(report)
                    .limit(own)
                    .map(figure -> figure.as(Figure.Role.KEY))
                    .toList();
            String summary;
            if (found.has("perCustomer")) {
                Fields each = found.object("perCustomer");
                summary = "There are " + Words.brief(each.interval("interruptions")) + " interruptions "
                        + figures.get(0).unit() + ", and they last " + Words.brief(each.interval("hours"))
                        + " hours in all.";
            } else {
                Interval frequency = found.interval("frequency");
                summary = "There are " + Words.brief(frequency) + " outages a year"
                        + (frequency.width() == 0 && !figures.get(0).note().isEmpty()
                                ? " " + figures.get(0).note()
                                : "")
                        + (found.has("meanHours")
                                ? ", and each lasts " + Words.brief(found.interval("meanHours")) + " hours on average."
                                : ".");
            }
            return new Section("outages", "Outages a year", summary + trust(found), found.text("assumption"), figures);
        });
    }

    private static Stream<Figure> figures(Report report) {
        return report.parts().stream().filter(Figure.class::isInstance).map(Figure.class::cast);
    }
}
