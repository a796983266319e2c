package org.netrel.api.network;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;

/** The probabilities that a user gives for the links and nodes that have none of their own. */
public final class DefaultProbabilities {
    public static final Parameter<Probability> LINK_P =
            Parameter.working("link-p", "Probability that a link works, for links that have none of their own.");
    public static final Parameter<Probability> LINK_Q =
            Parameter.failing("link-q", "The same, as the probability that it fails.");
    public static final Parameter<Probability> NODE_P = Parameter.working(
            "node-p", "Probability that a node works, for nodes that have none; by default they never fail.");
    public static final Parameter<Probability> NODE_Q =
            Parameter.failing("node-q", "The same, as the probability that it fails.");
    public static final Parameter<Probability> HAZARD_Q = Parameter.failing(
            "hazard-q",
            "Probability that a hazard has struck, for those that have none, such as the ones that links name.");
    public static final List<Parameter<?>> PARAMETERS = List.of(LINK_P, LINK_Q, NODE_P, NODE_Q, HAZARD_Q);

    private final Optional<Probability> link;
    private final Optional<Probability> node;
    private final Optional<Probability> hazard;

    private DefaultProbabilities(Arguments arguments) {
        link = either(arguments, LINK_P, LINK_Q);
        node = either(arguments, NODE_P, NODE_Q);
        hazard = arguments.find(HAZARD_Q);
    }

    /**
     * Reads the defaults.
     *
     * @throws InputException if one is given both as p and as q
     */
    public static DefaultProbabilities of(Arguments arguments) {
        return new DefaultProbabilities(arguments);
    }

    private static Optional<Probability> either(
            Arguments arguments, Parameter<Probability> p, Parameter<Probability> q) {
        if (arguments.has(p) && arguments.has(q)) {
            throw new InputException(p + " and " + q + " were both given", "Give one of them.");
        }
        return arguments.find(arguments.has(p) ? p : q);
    }

    public Optional<Probability> link() {
        return link;
    }

    public Optional<Probability> node() {
        return node;
    }

    public Optional<Probability> hazard() {
        return hazard;
    }

    /** The network with the default for hazards, if there is one, given to all that it lists or its elements name. */
    Network applyToHazards(Network network) {
        if (hazard.isEmpty()) {
            return network;
        }
        return network.withHazards(Hazard.listingAll(network).hazards().stream()
                .map(each -> each.probability().isPresent() || each.isSegment() ? each : each.with(hazard.get()))
                .toList());
    }

    /** The network with the defaults given to its elements that have no probability. */
    public Network applyTo(Network network) {
        Network filled = applyToHazards(network);
        if (link.isPresent()) {
            filled = filled.withLinks(network.links().stream()
                    .map(each -> each.probability().isPresent()
                            ? each
                            : each.toBuilder().probability(link.get()).build())
                    .toList());
        }
        if (node.isPresent()) {
            filled = filled.withNodes(network.nodes().stream()
                    .map(each -> each.probability().isPresent()
                            ? each
                            : each.toBuilder().probability(node.get()).build())
                    .toList());
        }
        return filled;
    }
}
