package org.netrel.reader.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Probability;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.kernel.model.Dimension;
import org.netrel.kernel.model.Elements;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.text.Wording;

/** Gives the link that two opposite arcs become its probability, by the rule of {@code --merge-arcs}. */
final class ArcMerging {
    private final String rule;
    private final Modelling modelling;
    private int pairs;
    private int unrated;

    ArcMerging(Arguments arguments) {
        rule = arguments.get(Options.MERGE_ARCS);
        modelling = new Modelling(arguments, Modelling.Locator.NONE, repeatedLater -> {});
    }

    /** Makes two arcs agree in how they fail, if both say. */
    void reconcile(DraftLink arc, DraftLink opposite) {
        pairs++;
        Probability one = probability(arc.content).orElse(null);
        Probability other = probability(opposite.content).orElse(null);
        if (one == null || other == null) {
            unrated++;
            return;
        }
        Link worse = one.q() >= other.q() ? arc.content : opposite.content;
        Map<String, String> times = new HashMap<>(worse.attributes());
        Probability merged = worse.probability().orElse(null);
        if (rule.equals("product") || (rule.equals("mean") && !one.equals(other))) {
            merged = rule.equals("mean")
                    ? Probability.of((one.p() + other.p()) / 2, (one.q() + other.q()) / 2)
                    : Probability.of(one.p() * other.p(), one.q() + one.p() * other.q());
            times = Elements.attributesWithoutRates(worse);
            // The repair time with which the link goes down as often as the rule implies.
            double outages = rule.equals("mean")
                    ? (outages(one, arc) + outages(other, opposite)) / 2
                    : outages(one, arc) * other.p() + outages(other, opposite) * one.p();
            if (outages > 0 && Double.isFinite(outages)) {
                times.put(Field.MTTR.key(), Dimension.LENGTH.text(merged.q() / outages));
            }
        }
        for (DraftLink each : List.of(arc, opposite)) {
            Map<String, String> attributes = new HashMap<>(each.content.attributes());
            for (Field field : Field.ALL) {
                // A length counts where the rate is one per kilometre.
                if (field.givesProbability() || (field == Field.LENGTH && merged == null)) {
                    String time = times.get(field.key());
                    attributes.compute(field.key(), (key, own) -> time);
                }
            }
            each.content = each.content.toBuilder()
                    .probability(merged)
                    .attributes(attributes)
                    .build();
        }
    }

    private static double outages(Probability probability, DraftLink arc) {
        return probability.q() / Numbers.value(arc.content.attributes().getOrDefault(Field.MTTR.key(), ""));
    }

    /** An arc's own probability, or that which its rate or length gives. */
    private Optional<Probability> probability(Link arc) {
        if (arc.probability().isPresent() || arc.attributes().isEmpty()) {
            return arc.probability();
        }
        try {
            Network alone = Network.builder("")
                    .add(Node.of(arc.from()))
                    .add(Node.of(arc.to()))
                    .add(arc)
                    .build();
            return modelling.derive(alone, false).link(0).probability();
        } catch (InputException refusedLater) {
            return Optional.empty();
        }
    }

    void report(Consumer<String> warnings) {
        if (pairs == 0) {
            warnings.accept(
                    "No two arcs are opposite, so " + Options.MERGE_ARCS + " merges none, and each is a two-way link.");
        } else if (unrated > 0) {
            warnings.accept("In " + Wording.count(unrated, "pair")
                    + " of opposite arcs one or both have no probability, so " + Options.MERGE_ARCS + " " + rule
                    + " does not apply: the link gets the other's, or the default.");
        }
    }
}
