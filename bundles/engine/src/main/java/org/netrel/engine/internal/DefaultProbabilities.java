package org.netrel.engine.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.api.Probability;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/** The probabilities that the user gives for elements that have none in the file. */
final class DefaultProbabilities {
    private static final Parameter<Probability> LINK_P =
            Parameter.working("link-p", "Probability that a link works, for links that have none in the file.");
    private static final Parameter<Probability> LINK_Q =
            Parameter.failing("link-q", "The same, as the probability that it fails.");
    private static final Parameter<Probability> NODE_P =
            Parameter.working("node-p", "Probability that a node works, for nodes that have none; by default 1.");
    private static final Parameter<Probability> NODE_Q =
            Parameter.failing("node-q", "The same, as the probability that it fails.");

    static final List<Parameter<?>> PARAMETERS = List.of(LINK_P, LINK_Q, NODE_P, NODE_Q);

    private DefaultProbabilities() {}

    static void check(Arguments arguments) {
        either(arguments, LINK_P, LINK_Q);
        either(arguments, NODE_P, NODE_Q);
    }

    private static @Nullable Probability either(
            Arguments arguments, Parameter<Probability> p, Parameter<Probability> q) {
        if (arguments.has(p) && arguments.has(q)) {
            throw new InputException(p + " and " + q + " were both given", "Give one of them.");
        }
        return arguments.find(arguments.has(p) ? p : q).orElse(null);
    }

    static Network apply(Network network, Arguments arguments, Consumer<String> warnings) {
        Probability forLinks = either(arguments, LINK_P, LINK_Q);
        Probability forNodes = either(arguments, NODE_P, NODE_Q);
        Network filled = network;
        List<Link> bareLinks =
                network.links().stream().filter(DefaultProbabilities::isBare).toList();
        if (forLinks != null && !bareLinks.isEmpty()) {
            filled = filled.withLinks(network.links().stream()
                    .map(link -> isBare(link)
                            ? link.toBuilder().probability(forLinks).build()
                            : link)
                    .toList());
        } else if (forLinks != null && network.linkCount() > 0) {
            warnings.accept("Every link has its own probability in the file, so "
                    + (arguments.has(LINK_P) ? LINK_P : LINK_Q) + " changes none of them.");
        } else if (!bareLinks.isEmpty() && bareLinks.size() < network.linkCount()) {
            Link first = bareLinks.get(0);
            throw new InputException(
                    "the link from " + Names.quote(first.from()) + " to " + Names.quote(first.to())
                            + (bareLinks.size() == 1 ? " has" : " and " + (bareLinks.size() - 1) + " more have")
                            + " no probability, though others do",
                    "Fill in the gaps, or give a default with --link-p or --link-q.");
        }
        if (forNodes != null) {
            filled = filled.withNodes(network.nodes().stream()
                    .map(node -> isBare(node)
                            ? node.toBuilder().probability(forNodes).build()
                            : node)
                    .toList());
        }
        return filled;
    }

    /** Refuses a network in which nothing has a probability: the answer would be a meaningless 1. */
    static void requireAny(Network filled, Arguments arguments) {
        if (filled.links().stream().allMatch(DefaultProbabilities::isBare)
                && filled.nodes().stream().allMatch(DefaultProbabilities::isBare)
                && either(arguments, LINK_P, LINK_Q) == null) {
            throw new InputException(
                    "no link or node has a probability, so nothing can fail",
                    "Give one with --link-p or --link-q (such as --link-p 0.99), or with --node-p or --node-q.");
        }
    }

    private static boolean isBare(Element element) {
        return element.probability().isEmpty();
    }
}
