package org.netrel.kernel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;
import org.netrel.api.Parameter;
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

    static final String HAZARD = "hazard";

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
    private final Optional<Double> costPerKm;
    private final DefaultProbabilities defaults;

    public Modelling(Arguments arguments, Locator locator, Consumer<String> warnings) {
        this.arguments = arguments;
        this.locator = locator;
        this.warnings = warnings;
        failuresPerKm = arguments.find(FAILURES_PER_KM);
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
        return Discs.marked(
                new Derivation(Lengths.inKilometres(network, arguments), strict, arguments, locator, warnings)
                        .network(),
                locator);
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
                        .anyMatch(duct -> Derivation.rateOf(duct.cause()) == null)) {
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
                && read.links().stream().allMatch(link -> !isBare(link) || Derivation.rateOf(link) != null)) {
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

    static boolean isBare(Element element) {
        return element.probability().isEmpty();
    }
}
