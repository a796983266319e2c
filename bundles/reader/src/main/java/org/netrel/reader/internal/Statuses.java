package org.netrel.reader.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.text.Topic;

/** Finds what is out of service, by attributes such as {@code status}, {@code in_service} or {@code normally_open}. */
final class Statuses {
    /** Open and closed are kept apart, since an open switch is out of service and an open valve is in it. */
    enum State {
        IN,
        OUT,
        OPEN,
        CLOSED,
        UNKNOWN
    }

    private static final Set<String> IN_SERVICE = words(
            "active inservice connected operational operating enabled online on up ok live existing built inuse energised energized cv");
    private static final Set<String> OUT_OF_SERVICE = words(
            "outofservice notinservice oos out off offline down inactive disabled disconnected deenergised deenergized decommissioned"
                    + " retired abandoned removed dismantled deleted mothballed planned proposed future underconstruction");
    /** Parts of the names for which true is the exception. */
    private static final List<String> NEGATIVE = List.of(
            "outof", "notin", "inactive", "disabled", "decommission", "planned", "deleted", "retired", "offline");

    private static final List<String> OF_WATER = List.of("pipe", "valve", "pump", "diameter", "roughness");
    private static final List<String> OF_POWER =
            List.of("switch", "breaker", "disconnector", "recloser", "normallyopen", "volt", "kv", "mva");
    private static final Set<String> KINDS = words("type kind class category linktype assettype device element");

    private final Network network;
    private final Arguments arguments;
    private final BiFunction<NetrelException, Element, NetrelException> locator;
    private final boolean asked;
    private final Set<String> listed;
    private final Map<String, Boolean> isStatus = new HashMap<>();
    private final Map<String, Boolean> isUniform = new HashMap<>();

    Statuses(Network network, Arguments arguments, BiFunction<NetrelException, Element, NetrelException> locator) {
        this.network = network;
        this.arguments = arguments;
        this.locator = locator;
        asked = areHeeded(arguments);
        listed = arguments.find(Options.OUT_OF_SERVICE).orElse(List.of()).stream()
                .map(Statuses::plain)
                .collect(Collectors.toSet());
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    private static String plain(String value) {
        return Numbers.looksNumeric(value) ? Double.toString(Numbers.value(value)) : Topic.letters(value);
    }

    static boolean areHeeded(Arguments arguments) {
        return arguments.get(Options.AS_OPERATED) || arguments.has(Options.OUT_OF_SERVICE);
    }

    /** What a value says, under a name that is about service. */
    static State stateOf(String attribute, String value) {
        String name = Topic.letters(attribute);
        Boolean truth = Cells.truth(value).orElse(null);
        if (truth != null && (name.endsWith("open") || name.endsWith("closed"))) {
            return truth == name.endsWith("open") ? State.OPEN : State.CLOSED;
        }
        if (truth != null) {
            return truth == NEGATIVE.stream().noneMatch(name::contains) ? State.IN : State.OUT;
        }
        String word = Topic.letters(value);
        return switch (word) {
            case "open", "opened", "normallyopen" -> State.OPEN;
            case "closed", "normallyclosed" -> State.CLOSED;
            default ->
                IN_SERVICE.contains(word) || Cells.isMissing(value.strip())
                        ? State.IN
                        : OUT_OF_SERVICE.contains(word) ? State.OUT : State.UNKNOWN;
        };
    }

    /** Whether the user wants a node, link or unit left out. */
    boolean isOut(Element element) {
        return asked
                && element.attributes().entrySet().stream()
                        .filter(entry -> isStatus.computeIfAbsent(
                                entry.getKey(), name -> Topic.of(name).equals(Optional.of(Topic.SERVICE))))
                        .sorted(Map.Entry.comparingByKey())
                        .anyMatch(entry -> isOut(element, entry.getKey(), entry.getValue()));
    }

    private boolean isOut(Element element, String name, String value) {
        State state = stateOf(name, value);
        if (state != State.OPEN && state != State.CLOSED) {
            return state == State.OUT || listed.contains(plain(value));
        }
        if (listed.contains("open") || listed.contains("closed") || listed.contains(plain(value))) {
            return listed.contains(state == State.OPEN ? "open" : "closed") || listed.contains(plain(value));
        }
        Optional<State> blocking = blocking(kindOf(element, name))
                .or(() -> blocking(Topic.letters(
                        value + String.join("9", element.attributes().keySet()))));
        if (blocking.isPresent() || (element instanceof Link && isUniform.computeIfAbsent(name, this::isUniform))) {
            return blocking.equals(Optional.of(state));
        }
        throw locator.apply(
                new InputException(
                        name + " " + Names.quote(value) + " may mean in service or out of it",
                        "Give " + Options.OUT_OF_SERVICE + " open for switches, or " + Options.OUT_OF_SERVICE
                                + " closed for pipes and valves."),
                element);
    }

    private static String kindOf(Element element, String name) {
        StringBuilder kind = new StringBuilder(name.replaceFirst("(?i)normally.?open", ""))
                .append(element.group().orElse(""));
        element.attributes().forEach((key, value) -> kind.append(KINDS.contains(Topic.letters(key)) ? value : ""));
        return Topic.letters(kind.toString());
    }

    /** The state that passes nothing, if some words show whether they are about water or about power. */
    private static Optional<State> blocking(String words) {
        boolean water = OF_WATER.stream().anyMatch(words::contains);
        return water || OF_POWER.stream().anyMatch(words::contains)
                ? Optional.of(water ? State.CLOSED : State.OPEN)
                : Optional.empty();
    }

    /** A state that every link has is the working one. */
    private boolean isUniform(String name) {
        return network.links().stream()
                        .map(link -> stateOf(name, link.attributes().getOrDefault(name, "")))
                        .distinct()
                        .count()
                == 1;
    }

    /** The network, which may have gained hazards and units meanwhile, without what is out. */
    Network inService(Network whole, Consumer<String> warnings) {
        if (!asked) {
            return whole;
        }
        Parameter<?> option = listed.isEmpty() ? Options.AS_OPERATED : Options.OUT_OF_SERVICE;
        Network operated =
                Subnetwork.without(this::isOut, unit -> isOut(unit.plant()), whole, option, arguments, warnings);
        if (!listed.isEmpty()
                && operated.elementCount() == whole.elementCount()
                && operated.units().size() == whole.units().size()) {
            warnings.accept("Nothing has a status that " + option + " names. Name the column of statuses with "
                    + Options.MAP + " status=NAME.");
        }
        return operated;
    }
}
