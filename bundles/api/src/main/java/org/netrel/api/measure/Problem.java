package org.netrel.api.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Network;
import org.netrel.api.network.SupplyUnit;
import org.netrel.api.network.WhatIf;

/** What an estimator solves: a state function, and the independent probability of each element. Immutable. */
public final class Problem {
    /** The measure and arguments that gave a problem's function, from which another process can bind it again. */
    public record Origin(Measure measure, Arguments arguments) {}

    /** What one of a problem's elements stands for. More may be added. */
    public enum Kind {
        NODE,
        LINK,
        HAZARD,
        UNIT,
        /** The link from a unit to its node, which never fails and which users do not see. */
        FEED
    }

    /** What the elements are: those of the stated network, with these units and then these hazards after its nodes. */
    private record Layout(Network stated, List<SupplyUnit> units, List<Hazard> hazards, Network network) {}

    private final Layout layout;
    private final StateFunction function;
    private final Probability[] probabilities;
    private final @Nullable Origin origin;

    private Problem(Layout layout, StateFunction function, Probability[] probabilities, @Nullable Origin origin) {
        this.layout = layout;
        this.function = function.under(probabilities);
        this.probabilities = probabilities;
        this.origin = origin;
    }

    /**
     * Binds a measure, and remembers how, so that work on the problem can be sent to other machines. This is where a
     * network's data becomes independent elements and a function, so call it and not {@link Measure#bind}. The measure
     * never sees the hazards, and the units only if it understands them.
     *
     * @throws org.netrel.api.InputException if the measure does not suit the network or understand one of its aspects
     */
    public static Problem of(Network network, Measure measure, Arguments arguments) {
        List<SupplyUnit> units =
                !network.units().isEmpty() && measure.understands(SupplyUnit.ASPECT) ? network.units() : List.of();
        Network plain = plain(units.isEmpty() ? network : FurtherNodes.withUnits(network));
        plain.requireUnderstoodBy(measure);
        Problem bound = independent(
                new Layout(network, units, List.of(), plain),
                new StateFunction(measure.bind(plain, arguments), measure.id()));
        // A measure may count on its sinks' working, so one that is down stops serving by losing its links.
        for (int node : bound.function.perfectNodes()) {
            for (int k = 0; k < plain.degree(node) && WhatIf.isDown(plain.node(node), arguments); k++) {
                bound.probabilities[plain.linkElement(plain.incidentLink(node, k))] = Probability.ALWAYS_FAILS;
            }
        }
        Problem whole = bound.withStatedHazards();
        return new Problem(whole.layout, whole.function, whole.probabilities, new Origin(measure, arguments));
    }

    /** Takes the probabilities from the network. Elements that have none, and the function's perfect nodes, never fail by themselves. */
    public static Problem of(Network network, StateFunction function) {
        return independent(new Layout(network, List.of(), List.of(), plain(network)), function)
                .withStatedHazards();
    }

    private static Network plain(Network network) {
        return network.hazards().isEmpty() && network.units().isEmpty()
                ? network
                : network.withHazards(List.of()).withUnits(List.of());
    }

    private static Problem independent(Layout layout, StateFunction function) {
        Probability[] probabilities = new Probability[layout.network.elementCount()];
        for (int element = 0; element < probabilities.length; element++) {
            probabilities[element] =
                    layout.network.element(element).probability().orElse(Probability.ALWAYS_WORKS);
        }
        for (int node : function.perfectNodes()) {
            probabilities[node] = Probability.ALWAYS_WORKS;
        }
        return new Problem(layout, function, probabilities, null);
    }

    private Problem withStatedHazards() {
        return stated().hazards().isEmpty() ? this : new HazardBinding(this, stated().hazards()).problem();
    }

    /** A problem with some of this one's hazards, or of the stated ones if it has none. Its probabilities are yet to be set. */
    Problem withCauses(CommonCauses causes, int[] chosen) {
        List<Hazard> all = layout.hazards.isEmpty() ? stated().hazards() : layout.hazards;
        List<Hazard> hazards = Arrays.stream(chosen).mapToObj(all::get).toList();
        return independent(
                new Layout(stated(), layout.units, hazards, FurtherNodes.withHazards(causes.network(), hazards)),
                causes.function());
    }

    /** The same elements and probabilities under another function of them. */
    public Problem withFunction(StateFunction other) {
        return new Problem(layout, other, probabilities, null);
    }

    /** How the function was made; empty if it was given as code, which stays in this process. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /**
     * The topology, whose elements are the problem's. Its first nodes and links are those of the {@link #stated} network, and
     * any units and hazards are further nodes. Read probabilities from the problem, not from here.
     */
    public Network network() {
        return layout.network;
    }

    /** The network that the problem was made from, with its hazards and units as lists. */
    public Network stated() {
        return layout.stated;
    }

    public Kind kind(int element) {
        int nodes = stated().nodeCount();
        if (element < network().nodeCount()) {
            return element < nodes ? Kind.NODE : element < nodes + layout.units.size() ? Kind.UNIT : Kind.HAZARD;
        }
        return element < network().linkElement(stated().linkCount()) ? Kind.LINK : Kind.FEED;
    }

    /** An element as the user stated it; a hazard's cause and a unit's plant are nodes. Its id is unique within its kind. */
    public Element element(int element) {
        int further = element - stated().nodeCount();
        return switch (kind(element)) {
            case NODE -> stated().node(element);
            case UNIT -> layout.units.get(further).plant();
            case HAZARD -> layout.hazards.get(further - layout.units.size()).cause();
            case LINK, FEED -> network().element(element);
        };
    }

    public StateFunction function() {
        return function;
    }

    /** The range of the answer. */
    public Scale scale() {
        return function.scale();
    }

    public Probability probability(int element) {
        return probabilities[element];
    }

    /** The same problem with one element's probability changed. */
    public Problem with(int element, Probability probability) {
        Probability[] changed = probabilities.clone();
        changed[element] = probability;
        return new Problem(layout, function, changed, origin);
    }

    /** The same problem with the probability that a function gives for each element. */
    public Problem withEach(IntFunction<Probability> probabilityOfElement) {
        Probability[] changed = new Probability[probabilities.length];
        Arrays.setAll(changed, probabilityOfElement);
        return new Problem(layout, function, changed, origin);
    }

    /** The elements that can both work and fail, in order. */
    public int[] uncertainElements() {
        return IntStream.range(0, probabilities.length)
                .filter(element -> probabilities[element].isUncertain())
                .toArray();
    }

    /** A new state in which everything works that can. */
    public State bestState() {
        State state = new State(network());
        for (int element = 0; element < probabilities.length; element++) {
            if (probabilities[element].p() == 0) {
                state.fail(element);
            }
        }
        return state;
    }
}
