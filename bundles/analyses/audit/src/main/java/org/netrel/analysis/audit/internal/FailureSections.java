package org.netrel.analysis.audit.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netrel.analysis.audit.internal.Inquiry.Question;
import org.netrel.api.analysis.Cell;
import org.netrel.api.analysis.DataTable;
import org.netrel.api.measure.Scale;
import org.netrel.api.network.Network;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.report.Words;

/** Words the ways in which the network fails: by one element, by two, and by its likeliest cuts. */
final class FailureSections {
    private FailureSections() {}

    static Optional<Section> singles(Subject subject, Inquiry inquiry) {
        return inquiry.answer(Question.CONTINGENCIES).map(Fields::of).map(found -> {
            String title = "Single points of failure";
            Predicate<Fields> harmsOnlyItself = harmsOnlyItself(subject);
            Map<Boolean, List<Fields>> singles = ofSize(found, 1).stream()
                    .collect(Collectors.partitioningBy(single ->
                            harmsOnlyItself.test(single.list("elements").get(0))));
            List<Fields> listed = singles.getOrDefault(false, List.of());
            int terminals = singles.getOrDefault(true, List.of()).size();
            DataTable.Builder<Fields> table = DataTable.of(title, listed)
                    .column(
                            Cell.Type.ELEMENT,
                            "id",
                            "Element",
                            single -> subject.element(single.list("elements").get(0)));
            return new Section(
                    "singles",
                    title,
                    ofSingles(subject, found, listed, terminals),
                    "Each of these causes a loss when it alone is down.",
                    listed.isEmpty() ? List.of() : List.of(withLosses(subject, table, listed, true)));
        });
    }

    /** A node that must itself be connected fails the measure by definition, which says nothing of the network's design. */
    private static Predicate<Fields> harmsOnlyItself(Subject subject) {
        Network network = subject.network();
        BitSet ends = new BitSet();
        Arrays.stream(subject.terminals()).forEach(ends::set);
        if (!ends.isEmpty()) {
            ends.andNot(BlockTree.of(WhatIf.of(network, subject.arguments()).cutFrom(network))
                    .cutNodes());
        }
        return element -> element.text("kind").equals("node")
                && ends.get(network.indexOf(element.text("id")).orElseThrow());
    }

    private static String ofSingles(Subject subject, Fields found, List<Fields> listed, int terminals) {
        Scale scale = subject.function().scale();
        double intact = found.number("intact");
        if (intact <= scale.least()) {
            return "The network fails even with every element working, so no failure can make it worse.";
        }
        double count = found.number("harmfulSingles") - terminals;
        boolean partial = found.isTrue("partialSingles");
        String noun = Words.nodeNoun(subject.network());
        StringBuilder text = new StringBuilder();
        if (count == 0) {
            text.append(
                    partial
                            ? "No single point of failure was found before the search stopped"
                            : "There is no single point of failure among the "
                                    + Subject.count(found.number("tried"), "element") + " tried");
        } else {
            text.append(count == 1 ? "There is " : "There are ")
                    .append(partial ? "at least " : "")
                    .append(Subject.count(count, "single point"))
                    .append(" of failure");
        }
        text.append(
                terminals == 0
                        ? "."
                        : ", apart from " + Subject.count(terminals, noun) + " whose failure cuts off no other.");
        if (!listed.isEmpty()) {
            text.append(example(subject, listed, count == 1));
        }
        if (scale.greatest() - intact > 1e-9 * scale.span()) {
            text.append(" Even with nothing failed, ")
                    .append(amount(subject, scale.greatest() - intact))
                    .append(" is lost.");
        }
        return text.toString();
    }

    /** The first of some contingencies, which come by loss and then by probability. */
    private static String example(Subject subject, List<Fields> listed, boolean only) {
        Fields first = listed.get(0);
        if (!subject.function().isYesOrNo()) {
            return (only ? " It is " : " The worst is ") + subject.members(first) + ", with a loss of "
                    + amount(subject, first.number("loss")) + ".";
        }
        boolean known = listed.stream().allMatch(each -> each.has("probability"));
        return (only ? " It is " : known ? " The likeliest is " : " One is ") + subject.members(first) + ".";
    }

    private static String amount(Subject subject, double amount) {
        return (Words.grouped(amount) + " of "
                        + Words.grouped(subject.function().scale().greatest()) + " " + subject.unit())
                .strip();
    }

    /** Where every failure is total, the likeliest cuts say more than the pairs. */
    static Optional<Section> pairs(Subject subject, Inquiry inquiry) {
        if (subject.function().isYesOrNo() && cuts(subject, inquiry).isPresent()) {
            return Optional.empty();
        }
        return inquiry.answer(Question.CONTINGENCIES)
                .map(Fields::of)
                .filter(found -> found.number("order") > 1
                        && found.number("intact") > subject.function().scale().least())
                .map(found -> {
                    String title = "The worst pairs of failures";
                    List<Fields> pairs = ofSize(found, 2);
                    double count = found.number("harmful") - found.number("harmfulSingles");
                    boolean partial = found.isTrue("partial");
                    String harm = " more harm together than apart.";
                    DataTable.Builder<Fields> table = DataTable.of(title, pairs)
                            .column(
                                    Cell.Type.ELEMENT,
                                    "first",
                                    "Element",
                                    pair -> subject.element(
                                            pair.list("elements").get(0)))
                            .column(
                                    Cell.Type.ELEMENT,
                                    "second",
                                    "Together with",
                                    pair -> subject.element(
                                            pair.list("elements").get(1)));
                    return new Section(
                            "pairs",
                            title,
                            count == 0
                                    ? (partial ? "No two failures were found to do" : "No two failures do") + harm
                                    : (partial ? "At least " : "") + Subject.count(count, "pair") + " of failures "
                                            + (count == 1 ? "does" : "do") + harm
                                            + (pairs.isEmpty() ? "" : example(subject, pairs, count == 1)),
                            "While one of a pair is out for repair or maintenance, the other is a single point of failure.",
                            pairs.isEmpty() ? List.of() : List.of(withLosses(subject, table, pairs, false)));
                });
    }

    private static List<Fields> ofSize(Fields found, int size) {
        return found.list("contingencies").stream()
                .filter(each -> each.list("elements").size() == size)
                .toList();
    }

    private static DataTable withLosses(
            Subject subject, DataTable.Builder<Fields> table, List<Fields> rows, boolean ranked) {
        boolean total = subject.function().isYesOrNo();
        table.column(
                        Cell.Type.NUMBER,
                        "loss",
                        "Loss",
                        row -> total ? Cell.of(1).shownAs("total") : Cell.of(row.number("loss")))
                .in(subject.unit());
        if (ranked) {
            table.ranking();
        }
        if (rows.stream().anyMatch(row -> row.has("probability"))) {
            table.column(
                    Cell.Type.NUMBER, "probability", "Chance down", row -> Plainly.chance(row.number("probability")));
        }
        return subject.table(table, "contingencies");
    }

    static Optional<Section> cuts(Subject subject, Inquiry inquiry) {
        return inquiry.answer(Question.IMPORTANCE)
                .map(report -> Fields.of(report).list("cuts"))
                .filter(cuts -> !cuts.isEmpty())
                .map(cuts -> {
                    String title = "The likeliest ways to fail";
                    Fields first = cuts.get(0);
                    Cell share = Plainly.share(first, "share");
                    DataTable.Builder<Fields> table = DataTable.of(title, cuts)
                            .text("elements", "Down at the same time", subject::members)
                            .column(
                                    Cell.Type.NUMBER,
                                    "probability",
                                    "Chance",
                                    cut -> Plainly.chance(cut.number("probability")))
                            .column(
                                    Cell.Type.INTERVAL,
                                    "share",
                                    "Share of the risk",
                                    cut -> Plainly.share(cut, "share"))
                            .in("%");
                    return new Section(
                            "cuts",
                            title,
                            (subject.function().isYesOrNo()
                                            ? "The likeliest way to fail"
                                            : "The way to fail with the most risk")
                                    + " is through " + subject.members(first)
                                    + (first.list("elements").size() > 1 ? " together" : "")
                                    + (Double.isNaN(share.number(0))
                                            ? "."
                                            : ", with " + Plainly.percent(share) + " of the risk."),
                            "The risk is the chance of a failure times its loss. Ways to fail can overlap, so the shares need not add up.",
                            List.of(subject.table(table, "")));
                });
    }
}
