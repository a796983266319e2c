package org.netrel.reader.internal;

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
import org.netrel.api.network.Aspect;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.kernel.model.Field;
import org.netrel.kernel.model.Modelling;
import org.netrel.kernel.text.Topic;
import org.netrel.kernel.text.Wording;

/** Gives one warning for each attribute that is not used, but looks as if it would change the answer. */
final class UnusedAttributes {
    private static final int MOST_REMEMBERED = 10_000;

    private static final Set<String> TWO_WAY = Set.of("both", "bidirectional", "twoway", "undirected", "duplex");
    /** Parts of the names for which true means one-way. */
    private static final List<String> ONE_WAY = List.of("directed", "oneway", "unidirection");

    private final String kind;
    private final boolean hasProbabilities;
    private final Arguments arguments;
    private final Map<String, Optional<Topic>> topics = new HashMap<>();
    private final Map<String, String> warnings = new TreeMap<>();

    private UnusedAttributes(String kind, boolean hasProbabilities, Arguments arguments) {
        this.arguments = arguments;
        this.kind = kind;
        this.hasProbabilities = hasProbabilities;
    }

    /** @param worded the formats' own warnings for some attributes of links */
    static void warnOf(Network network, Arguments arguments, Map<String, String> worded, Consumer<String> warnings) {
        Map<String, String> ofLinks = check("link", network.links(), arguments);
        worded.forEach((name, warning) -> {
            boolean heeded = name.equals(Field.STATUS.key()) && Statuses.areHeeded(arguments);
            if (!heeded
                    && network.links().stream()
                            .anyMatch(link -> link.attributes().containsKey(name))) {
                ofLinks.put(name, warning);
            }
        });
        if (network.aspects().contains(Aspect.ONE_WAY)) {
            ofLinks.remove(Network.DIRECTED);
        }
        ofLinks.values().forEach(warnings);
        check("node", network.nodes(), arguments).values().forEach(warnings);
        check("unit", network.units().stream().map(SupplyUnit::plant).toList(), arguments)
                .values()
                .forEach(warnings);
    }

    /** The warnings by attribute. */
    static Map<String, String> check(String kind, List<? extends Element> elements, Arguments arguments) {
        boolean byLength = kind.equals("link") && arguments.has(Modelling.FAILURES_PER_KM);
        List<String> rates =
                Field.ALL.stream().filter(Field::isRate).map(Field::key).toList();
        UnusedAttributes unused = new UnusedAttributes(
                kind,
                elements.stream()
                        .anyMatch(element -> element.probability().isPresent()
                                || (!element.attributes().isEmpty()
                                        && rates.stream().anyMatch(element.attributes()::containsKey))),
                arguments);
        // Modelling uses these, or says why it cannot.
        rates.forEach(rate -> unused.topics.put(rate, Optional.empty()));
        if (unused.hasProbabilities || byLength) {
            unused.topics.put(Field.MTTR.key(), Optional.empty());
        }
        for (Element element : elements) {
            element.attributes().forEach(unused::check);
        }
        return unused.warnings;
    }

    private void check(String name, String value) {
        if (topics.size() > MOST_REMEMBERED) {
            return;
        }
        Optional<Topic> topic =
                topics.computeIfAbsent(name, key -> Hazard.isMembership(key) ? Optional.empty() : Topic.of(key));
        if (topic.isPresent() && matters(topic.get(), name, value)) {
            topics.put(name, Optional.empty());
            warnings.put(
                    name,
                    "The " + kind + "s' " + Names.quote(name) + " is not used" + consequence(topic.get(), name, value));
        }
    }

    /** Whether a value says other than what is assumed without it. */
    private boolean matters(Topic topic, String attribute, String value) {
        String name = Topic.letters(attribute);
        if (Cells.isMissing(value.strip())) {
            return false;
        }
        boolean usual = name.equals("undirected") || ONE_WAY.stream().noneMatch(name::contains);
        boolean isUsual = Cells.truth(value).filter(truth -> truth == usual).isPresent();
        return switch (topic) {
            case SERVICE -> statusMatters(name, Statuses.stateOf(attribute, value));
            case MULTIPLICITY -> kind.equals("link") && Numbers.value(value) != 1;
            case DIRECTION ->
                kind.equals("link")
                        && !((isUsual && !name.equals("direction")) || TWO_WAY.contains(Topic.letters(value)));
            case SHARED_RISK, PROBABILITY -> true;
        };
    }

    private boolean statusMatters(String name, Statuses.State state) {
        if (Statuses.areHeeded(arguments) && !kind.equals("hazard")) {
            return state == Statuses.State.UNKNOWN && !arguments.has(Options.OUT_OF_SERVICE);
        }
        return state != Statuses.State.IN && !(state == Statuses.State.CLOSED && name.contains("normallyopen"));
    }

    private String serviceRemedy(String name, String value) {
        if (kind.equals("hazard")) {
            return "Remove those that do not apply.";
        }
        return Statuses.stateOf(name, value) == Statuses.State.UNKNOWN
                ? "To leave such " + kind + "s out, give " + Options.OUT_OF_SERVICE + " " + Wording.forShell(value)
                        + "."
                : "Give " + Options.AS_OPERATED + " to leave out those that are out of service.";
    }

    private String consequence(Topic topic, String name, String value) {
        return switch (topic) {
            case SERVICE ->
                ": a " + kind + " with " + Names.quote(value) + " there counts like any other. "
                        + serviceRemedy(name, value);
            case MULTIPLICITY ->
                ": a link with " + Names.quote(value) + " there counts once. Give " + Options.CIRCUITS
                        + (Circuits.isCount(name) ? "" : " " + Wording.mapOption(Field.CIRCUITS.key(), name))
                        + " to make a link of each circuit.";
            case DIRECTION ->
                (arguments.get(Options.ONE_WAY) ? "." : ": all links are taken as two-way.") + " To honour it, give "
                        + Options.ONE_WAY
                        + (DirectionMarks.isMark(name) ? "" : " " + Wording.mapOption(Field.DIRECTED.key(), name))
                        + ".";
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
