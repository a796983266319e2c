package org.netrel.reader.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** Gives one warning for each attribute that is not used, but looks as if it would change the answer. */
final class UnusedAttributes {
    private static final int MOST_REMEMBERED = 10_000;
    private static final Set<String> IN_SERVICE = Set.of(
            "active",
            "inservice",
            "connected",
            "operational",
            "enabled",
            "online",
            "up",
            "ok",
            "live",
            "existing",
            "built");
    private static final Set<String> TWO_WAY = Set.of("both", "bidirectional", "twoway", "undirected", "duplex");
    /** Parts of the names for which true is the exception. */
    private static final List<String> NEGATIVE = List.of(
            "outof",
            "inactive",
            "disabled",
            "decommission",
            "planned",
            "deleted",
            "retired",
            "offline",
            "normallyopen",
            "directed",
            "oneway",
            "unidirection");

    private final String kind;
    private final boolean hasProbabilities;
    private final Map<String, Optional<Topic>> topics = new HashMap<>();
    private final Map<String, String> warnings = new TreeMap<>();

    private UnusedAttributes(String kind, boolean hasProbabilities) {
        this.kind = kind;
        this.hasProbabilities = hasProbabilities;
    }

    static void warnOf(Network network, Arguments arguments, Consumer<String> warnings) {
        check("link", network.links(), arguments.has(Modelling.FAILURES_PER_KM)).forEach(warnings);
        check("node", network.nodes(), false).forEach(warnings);
    }

    static Collection<String> check(String kind, List<? extends Element> elements, boolean byLength) {
        List<String> rates =
                Field.ALL.stream().filter(Field::isRate).map(Field::key).toList();
        UnusedAttributes unused = new UnusedAttributes(
                kind,
                elements.stream()
                        .anyMatch(element -> element.probability().isPresent()
                                || (!element.attributes().isEmpty()
                                        && rates.stream().anyMatch(element.attributes()::containsKey))));
        // Modelling uses these, or says why it cannot.
        rates.forEach(rate -> unused.topics.put(rate, Optional.empty()));
        if (unused.hasProbabilities || byLength) {
            unused.topics.put(Field.MTTR.key(), Optional.empty());
        }
        for (Element element : elements) {
            element.attributes().forEach(unused::check);
        }
        return unused.warnings.values();
    }

    private void check(String name, String value) {
        if (topics.size() > MOST_REMEMBERED) {
            return;
        }
        Optional<Topic> topic =
                topics.computeIfAbsent(name, key -> Hazard.isMembership(key) ? Optional.empty() : Topic.of(key));
        if (topic.isPresent() && matters(topic.get(), Topic.letters(name), value)) {
            topics.put(name, Optional.empty());
            warnings.put(
                    name,
                    "The " + kind + "s' " + Names.quote(name) + " is not used" + consequence(topic.get(), name, value));
        }
    }

    /** Whether a value says other than what is assumed without it. */
    private boolean matters(Topic topic, String name, String value) {
        if (Cells.isMissing(value.strip())) {
            return false;
        }
        boolean usual = name.equals("undirected") || NEGATIVE.stream().noneMatch(name::contains);
        boolean isUsual = Cells.truth(value).filter(truth -> truth == usual).isPresent();
        return switch (topic) {
            case SERVICE ->
                name.equals("open") || name.equals("isopen") || !(isUsual || IN_SERVICE.contains(Topic.letters(value)));
            case MULTIPLICITY -> kind.equals("link") && Numbers.value(value) != 1;
            case DIRECTION ->
                kind.equals("link")
                        && !((isUsual && !name.equals("direction")) || TWO_WAY.contains(Topic.letters(value)));
            case SHARED_RISK, PROBABILITY -> true;
        };
    }

    private String consequence(Topic topic, String name, String value) {
        return switch (topic) {
            case SERVICE ->
                ": a " + kind + " with " + Names.quote(value)
                        + " there counts like any other. Remove those that are out of service.";
            case MULTIPLICITY ->
                ": a link with " + Names.quote(value) + " there counts once. List each parallel link by itself.";
            case DIRECTION -> ": all links are taken as two-way.";
            case SHARED_RISK ->
                ": " + kind + "s fail independently, so the answer may be too good. If it names their hazards, give "
                        + Wording.mapOption(Field.HAZARDS.key(), name) + " and " + DefaultProbabilities.HAZARD_Q + ".";
            case PROBABILITY -> "." + (hasProbabilities ? "" : advice(name));
        };
    }

    private String advice(String name) {
        String letters = Topic.letters(name);
        if (letters.startsWith("mttr")) {
            return " It needs an mtbf or a failure rate beside it; name that column with " + Options.MAP
                    + " mtbf=NAME or failure-rate=NAME.";
        }
        if (letters.equals("fit")) {
            return " If it is their failure rate, give " + Wording.mapOption(kind + ".failure-rate_fit", name) + ".";
        }
        if (!letters.contains("repair") && (letters.contains("rate") || letters.equals("lambda"))) {
            return " If it is their failures a year, give " + Wording.mapOption(kind + ".failure-rate", name) + ".";
        }
        String meaning = letters.contains("repair")
                ? "mttr"
                : letters.contains("mtbf") || letters.contains("mttf") || letters.contains("between")
                        ? "mtbf"
                        : Stream.of("fail", "unavail", "unreliab", "down", "outage")
                                        .anyMatch(letters::contains)
                                ? "q"
                                : "p";
        String what = switch (meaning) {
            case "mttr" -> "time to repair";
            case "mtbf" -> "time between failures";
            case "q" -> "probability of failing";
            default -> "probability of working";
        };
        return " If it is their " + what + ", give " + Wording.mapOption(kind + "." + meaning, name) + ".";
    }
}
