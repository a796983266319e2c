package org.netrel.kernel.model;

import static org.netrel.kernel.model.Modelling.HAZARD;
import static org.netrel.kernel.model.Modelling.REPAIR_HOURS;
import static org.netrel.kernel.model.Modelling.isBare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Probability;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;

/** One pass over a network of the rules that turn rates and lengths into probabilities and costs. */
final class Derivation {
    private static final double NOTABLE_DIFFERENCE = 0.01;

    private final Modelling.Locator locator;
    private final Consumer<String> warnings;
    private final Optional<Double> failuresPerKm;
    private final Optional<Double> repairHours;
    private final Optional<Double> costPerKm;
    private final DefaultProbabilities defaults;
    private final Network network;
    private final boolean strict;
    private final Lengths lengths;
    private final Ducts ducts;
    private final Set<Link> unmeasured = new LinkedHashSet<>();
    private final Set<String> warned = new HashSet<>();

    Derivation(
            Network network,
            boolean strict,
            Arguments arguments,
            Modelling.Locator locator,
            Consumer<String> warnings) {
        this.locator = locator;
        this.warnings = warnings;
        failuresPerKm = arguments.find(Modelling.FAILURES_PER_KM);
        repairHours = arguments.find(REPAIR_HOURS);
        costPerKm = arguments.find(Modelling.COST_PER_KM);
        defaults = DefaultProbabilities.of(arguments);
        this.network = network;
        this.strict = strict;
        lengths = new Lengths(network, arguments);
        ducts = new Ducts(network);
    }

    /** The field in which an element says how often it fails; null if it does not. */
    static @Nullable Field rateOf(Element element) {
        for (Field field : element.attributes().isEmpty() ? List.<Field>of() : Field.ALL) {
            if (field.isRate() && element.attributes().containsKey(field.key())) {
                return field;
            }
        }
        return null;
    }

    Network network() {
        List<Node> nodes =
                network.nodes().stream().map(node -> derived(node, "node")).toList();
        List<Link> links = new ArrayList<>(network.links());
        boolean leftBare = false;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            Probability probability = probability(link, "link");
            leftBare |= unmeasured.contains(link) && isBare(link);
            OptionalDouble km =
                    costPerKm.isPresent() && link.cost().isEmpty() ? kilometres(link) : OptionalDouble.empty();
            if (probability != null || km.isPresent()) {
                Link.Builder derived =
                        link.toBuilder().probability(link.probability().orElse(probability));
                km.ifPresent(length -> derived.cost(costPerKm.orElseThrow() * length));
                links.set(i, derived.build());
            }
        }
        lengths.check(unmeasured, strict && leftBare && defaults.link().isEmpty(), warnings);
        Network derived = nodes.equals(network.nodes()) ? network : network.withNodes(nodes);
        derived = links.equals(network.links()) ? derived : derived.withLinks(links);
        if (!network.units().isEmpty()) {
            derived = derived.withUnits(network.units().stream()
                    .map(unit -> new SupplyUnit(derived(unit.plant(), "unit")))
                    .toList());
        }
        return network.hazards().isEmpty() ? derived : derived.withHazards(hazards());
    }

    private List<Hazard> hazards() {
        List<Hazard> hazards = network.hazards().stream()
                .map(hazard -> new Hazard(derived(hazard.cause(), HAZARD)))
                .toList();
        Hazard.requireExclusiveSums(
                hazards,
                (fault, hazard) -> locator.locate(
                        fault, network.hazards().get(hazards.indexOf(hazard)).cause()));
        return hazards;
    }

    private Node derived(Node node, String noun) {
        Probability probability = probability(node, noun);
        return probability == null
                ? node
                : node.toBuilder().probability(probability).build();
    }

    /** What an element's rate gives, if it has no probability of its own. */
    private @Nullable Probability probability(Element element, String noun) {
        Field rate = rateOf(element);
        boolean hasLength = element instanceof Link || (noun.equals(HAZARD) && Field.LENGTH.of(element) != null);
        if (rate == null && !(hasLength && isBare(element) && failuresPerKm.isPresent())) {
            return null;
        }
        try {
            Probability timed = timed(element, noun, rate);
            Probability stated = element.probability().orElse(null);
            if (rate != null
                    && stated != null
                    && timed != null
                    && Math.abs(stated.q() - timed.q()) > NOTABLE_DIFFERENCE * timed.q()) {
                warnOnce(
                        "differ",
                        "Some stated probabilities differ from what " + rate.key()
                                + " and mttr give; the stated ones are used." + " To use those, give --map "
                                + rate.key() + "=" + rate.key() + ".");
            }
            return stated == null ? timed : null;
        } catch (InputException e) {
            if (isBare(element) && (strict || rate == null)) {
                throw locator.locate(e, element);
            }
            if (isBare(element)) {
                warnOnce("invalid", "No probability is derived where " + e.getMessage());
            }
            return null;
        }
    }

    /** The shares of time up and down, each with its own precision; null if something that they need is unknown. */
    private @Nullable Probability timed(Element element, String noun, @Nullable Field rate) {
        OptionalDouble own = Field.MTTR.amount(element);
        if (own.isEmpty() && repairHours.isEmpty()) {
            InputException missing = new InputException(
                    Elements.inWords(element, noun) + " has no mttr for its "
                            + (rate == null ? "failures per km" : rate.key()),
                    "Add one, or give " + REPAIR_HOURS + ".");
            // A rate was a free attribute in the first release, so a file that has only that is not refused.
            if (rate == null || rate == Field.MTBF || !isBare(element)) {
                throw missing;
            }
            warnOnce("unrepaired", "No probability is derived where " + missing.getMessage());
            return null;
        }
        double repair = own.orElseGet(repairHours::orElseThrow);
        double stated = rate == null
                ? failuresPerKm.orElseThrow()
                : rate.amount(element).orElseThrow();
        OptionalDouble km = OptionalDouble.of(1);
        if (rate == null || rate == Field.FAILURES_PER_KM) {
            km = element instanceof Link link
                    ? isBare(link) ? kilometres(link) : lengths.kilometres(link)
                    : noun.equals(HAZARD) ? lengths.stated(element) : km;
            if (km.isPresent() && element instanceof Link link) {
                km = OptionalDouble.of(ducts.outside(link, km.getAsDouble(), lengths));
            }
        }
        if (km.isEmpty()) {
            return null;
        }
        double up = rate == Field.MTBF ? stated : Dimension.HOURS_PER_YEAR;
        double down = rate == Field.MTBF ? repair : stated * km.getAsDouble() * repair;
        if (!(up + down > 0) || Double.isInfinite(up + down)) {
            throw new InputException(
                    Elements.inWords(element, noun) + " is up for " + up + " hours and down for " + down
                            + ", which gives no probability",
                    "Give finite times, at least one of them above 0.");
        }
        return Probability.of(up / (up + down), down / (up + down));
    }

    private OptionalDouble kilometres(Link link) {
        try {
            OptionalDouble km = lengths.kilometres(link);
            if (km.isEmpty()) {
                unmeasured.add(link);
            }
            return km;
        } catch (InputException e) {
            throw locator.locate(e, link);
        }
    }

    private void warnOnce(String kind, String warning) {
        if (warned.add(kind)) {
            warnings.accept(warning);
        }
    }
}
