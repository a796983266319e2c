package org.netrel.kernel.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.analysis.Operation;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.network.WhatIf;
import org.netrel.kernel.text.Wording;

/**
 * The stage between reading and computing. A network as it was read has what its file says; here its rates, repair times
 * and lengths become probabilities and costs, and the user's defaults fill the gaps. The links that an optimiser makes
 * up pass through the same rules.
 */
public final class Modelling {
    public static final Parameter<Double> FAILURES_PER_KM =
            amount("failures-per-km", "Failures per kilometre and year, for links that have no probability.");
    public static final Parameter<Double> REPAIR_HOURS =
            amount("repair-hours", "Hours to repair, for elements that have no mttr.");
    public static final Parameter<Double> COST_PER_KM =
            amount("cost-per-km", "Cost of a kilometre, for links that have no cost.");
    public static final List<Parameter<?>> PARAMETERS =
            List.of(FAILURES_PER_KM, REPAIR_HOURS, COST_PER_KM, Lengths.UNIT, Ducts.CORRIDOR.parameter());

    private static final String HAZARD = "hazard";
    private static final double NOTABLE_DIFFERENCE = 0.01;

    /** Says where in its file an element's fault lies. */
    @FunctionalInterface
    public interface Locator {
        Locator NONE = (fault, element) -> fault;

        NetrelException locate(NetrelException fault, Element element);
    }

    private final Arguments arguments;
    private final Locator locator;
    private final Consumer<String> warnings;
    private final Optional<Double> failuresPerKm;
    private final Optional<Double> repairHours;
    private final Optional<Double> costPerKm;
    private final DefaultProbabilities defaults;

    public Modelling(Arguments arguments, Locator locator, Consumer<String> warnings) {
        this.arguments = arguments;
        this.locator = locator;
        this.warnings = warnings;
        failuresPerKm = arguments.find(FAILURES_PER_KM);
        repairHours = arguments.find(REPAIR_HOURS);
        costPerKm = arguments.find(COST_PER_KM);
        defaults = DefaultProbabilities.of(arguments);
    }

    private static Parameter<Double> amount(String name, String description) {
        return Parameter.number(name, description, 0, Double.POSITIVE_INFINITY);
    }

    /**
     * The network with the probabilities and costs that follow from its rates and lengths.
     *
     * @param strict whether probabilities are needed, so that what keeps one from being derived is refused, not warned of
     */
    public Network derive(Network network, boolean strict) {
        return Discs.marked(new Derivation(Lengths.inKilometres(network, arguments), strict).network(), locator);
    }

    /**
     * The user's network with a hazard for each corridor that its links share, if those are asked for.
     *
     * @param operation null for a caller that needs no probabilities
     */
    public Network withDucts(Network read, @Nullable Operation operation) {
        Parameter<?> corridor = Ducts.CORRIDOR.parameter();
        if (operation != null && arguments.has(corridor) && operation.addsElements()) {
            warnings.accept(corridor
                    + " finds ducts among the network's own links; a new link is in those that its 'hazards' name.");
        }
        Network ducted = Ducts.addedTo(read, arguments, warnings);
        if (operation != null
                && operation.needsProbabilities()
                && failuresPerKm.isEmpty()
                && defaults.hazard().isEmpty()
                && ducted.hazards().stream()
                        .skip(read.hazards().size())
                        .anyMatch(duct -> rateOf(duct.cause()) == null)) {
            throw new InputException(
                    "the ducts that " + corridor + " finds have no probability",
                    "Give " + FAILURES_PER_KM + " and " + REPAIR_HOURS + ", or " + DefaultProbabilities.HAZARD_Q + ".");
        }
        return ducted;
    }

    /** Warns of the rules by length that find nothing to do in a network as it was read. */
    public void warnOfIdleRules(Network read) {
        if (failuresPerKm.isPresent()
                && read.hazards().stream().noneMatch(hazard -> isBare(hazard.cause()))
                && read.links().stream().allMatch(link -> !isBare(link) || rateOf(link) != null)) {
            warnings.accept(
                    "Every link has its own probability in the file, so " + FAILURES_PER_KM + " changes none of them.");
        }
        if (costPerKm.isPresent()
                && read.links().stream().allMatch(link -> link.cost().isPresent())) {
            warnings.accept("Every link has its own cost in the file, so " + COST_PER_KM + " changes none of them.");
        }
    }

    /** Warns of the defaults that find nothing to do. */
    public void warnOfIdleDefaults(Network network) {
        if (defaults.link().isPresent()
                && network.linkCount() > 0
                && network.links().stream().noneMatch(Modelling::isBare)) {
            warnings.accept("Every link has its own probability, so --link-p or --link-q changes none of them.");
        }
        if (defaults.node().isPresent() && network.nodes().stream().noneMatch(Modelling::isBare)) {
            warnings.accept("Every node has its own probability, so --node-p or --node-q changes none of them.");
        }
        if (defaults.hazard().isPresent()
                && Hazard.listingAll(network).hazards().stream()
                        .allMatch(hazard -> hazard.isSegment() || !isBare(hazard.cause()))) {
            warnings.accept(
                    "There is no hazard without a probability, so " + DefaultProbabilities.HAZARD_Q
                            + " changes nothing. Elements name their hazards in a column 'hazards'; --map hazards=NAME names another.");
        }
    }

    /** The network with the user's default probabilities. */
    public Network withDefaults(Network network) {
        requireAllOrNone(network);
        warnOfUnusedCauses(network);
        return defaults.applyTo(network);
    }

    private void warnOfUnusedCauses(Network network) {
        List<String> unlisted = new ArrayList<>(Hazard.unlisted(network));
        unlisted.removeAll(arguments.find(WhatIf.DOWN_HAZARDS).orElse(List.of()));
        if (defaults.hazard().isEmpty() && !unlisted.isEmpty()) {
            warnings.accept(
                    "The hazards that elements name in 'hazards' or 'srlg' have no probability and are not used, so the answer may be too good: "
                            + Wording.some(unlisted) + ". Give " + DefaultProbabilities.HAZARD_Q
                            + ", or list them in --hazards FILE.");
        }
        List<Link> bare = network.links().stream().filter(Modelling::isBare).toList();
        if (defaults.link().isEmpty() && !bare.isEmpty() && bare.size() < network.linkCount()) {
            warnings.accept(Wording.count(bare.size(), "link") + ", such as " + Elements.inWords(bare.get(0))
                    + ", cannot fail but by hazards, though others have a probability. --link-q gives them one.");
        }
        if (!network.units().isEmpty()
                && network.units().stream().map(SupplyUnit::plant).allMatch(Modelling::isBare)) {
            warnings.accept(
                    "No unit has a probability, so none ever fails. Give them q, or mtbf and mttr; --map q=NAME names another column.");
        }
    }

    /** Refuses a network in which only some links or units would have a probability, or a hazard none. */
    public void requireAllOrNone(Network network) {
        List<String> struck = arguments.find(WhatIf.DOWN_HAZARDS).orElse(List.of());
        for (Hazard hazard : defaults.hazard().isPresent() ? List.<Hazard>of() : network.hazards()) {
            if (isBare(hazard.cause()) && !hazard.isSegment() && !struck.contains(hazard.id())) {
                throw locator.locate(
                        new InputException(
                                Elements.inWords(hazard.cause(), HAZARD) + " has no probability",
                                "Give it q, or a failure rate and mttr, or give a default with "
                                        + DefaultProbabilities.HAZARD_Q + "."),
                        hazard.cause());
            }
        }
        List<Node> bareUnits = network.units().stream()
                .map(SupplyUnit::plant)
                .filter(Modelling::isBare)
                .toList();
        if (!bareUnits.isEmpty() && bareUnits.size() < network.units().size()) {
            throw locator.locate(
                    new InputException(
                            Elements.inWords(bareUnits.get(0), "unit") + " has no probability, though others do",
                            "Give it one; a q of 0 says that it never fails."),
                    bareUnits.get(0));
        }
        List<Link> bare = network.links().stream().filter(Modelling::isBare).toList();
        if (defaults.link().isEmpty() && !bare.isEmpty() && bare.size() < network.linkCount() && !hasHazards(network)) {
            throw locator.locate(
                    new InputException(
                            Elements.inWords(bare.get(0))
                                    + (bare.size() == 1 ? " has" : " and " + (bare.size() - 1) + " more have")
                                    + " no probability, though others do",
                            "Fill in the gaps, or give a default with --link-p or --link-q."),
                    bare.get(0));
        }
    }

    /** Refuses a network in which nothing has a probability: the answer would be a meaningless 1. */
    public void requireAny(Network filled) {
        if (defaults.link().isEmpty()
                && filled.hazards().stream().map(Hazard::cause).allMatch(Modelling::isBare)
                && filled.units().stream().map(SupplyUnit::plant).allMatch(Modelling::isBare)
                && IntStream.range(0, filled.elementCount())
                        .mapToObj(filled::element)
                        .allMatch(Modelling::isBare)) {
            throw new InputException(
                    "no link or node has a probability, so nothing can fail",
                    "Give one with --link-p or --link-q (such as --link-p 0.99), or with --node-p or --node-q.");
        }
    }

    /** Segments do not count: they fail only through their links. */
    private boolean hasHazards(Network network) {
        return network.hazards().stream().anyMatch(hazard -> !hazard.isSegment())
                || (defaults.hazard().isPresent() && !Hazard.unlisted(network).isEmpty());
    }

    private static boolean isBare(Element element) {
        return element.probability().isEmpty();
    }

    /** The field in which an element says how often it fails; null if it does not. */
    private static @Nullable Field rateOf(Element element) {
        for (Field field : element.attributes().isEmpty() ? List.<Field>of() : Field.ALL) {
            if (field.isRate() && element.attributes().containsKey(field.key())) {
                return field;
            }
        }
        return null;
    }

    /** One pass of the rules over a network. */
    private final class Derivation {
        private final Network network;
        private final boolean strict;
        private final Lengths lengths;
        private final Ducts ducts;
        private final Set<Link> unmeasured = new LinkedHashSet<>();
        private final Set<String> warned = new HashSet<>();

        Derivation(Network network, boolean strict) {
            this.network = network;
            this.strict = strict;
            lengths = new Lengths(network, arguments);
            ducts = new Ducts(network);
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
                            fault,
                            network.hazards().get(hazards.indexOf(hazard)).cause()));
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
}
