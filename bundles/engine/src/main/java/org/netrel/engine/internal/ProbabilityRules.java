package org.netrel.engine.internal;

import java.util.List;
import java.util.function.Consumer;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Element;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;

/** Catches the networks whose probabilities, with the user's defaults, are probably not what was meant. */
final class ProbabilityRules {
    private ProbabilityRules() {}

    static Network fill(Network network, Arguments arguments, Consumer<String> warnings) {
        DefaultProbabilities defaults = DefaultProbabilities.of(arguments);
        List<Link> bare =
                network.links().stream().filter(ProbabilityRules::isBare).toList();
        if (defaults.link().isEmpty() && !bare.isEmpty() && bare.size() < network.linkCount()) {
            throw new InputException(
                    "the link from " + Names.quote(bare.get(0).from()) + " to "
                            + Names.quote(bare.get(0).to())
                            + (bare.size() == 1 ? " has" : " and " + (bare.size() - 1) + " more have")
                            + " no probability, though others do",
                    "Fill in the gaps, or give a default with --link-p or --link-q.");
        }
        if (defaults.link().isPresent() && bare.isEmpty() && network.linkCount() > 0) {
            warnings.accept("Every link has its own probability, so --link-p or --link-q changes none of them.");
        }
        if (defaults.node().isPresent() && network.nodes().stream().noneMatch(ProbabilityRules::isBare)) {
            warnings.accept("Every node has its own probability, so --node-p or --node-q changes none of them.");
        }
        return defaults.applyTo(network);
    }

    /** Refuses a network in which nothing has a probability: the answer would be a meaningless 1. */
    static void requireAny(Network filled, Arguments arguments) {
        if (filled.links().stream().allMatch(ProbabilityRules::isBare)
                && filled.nodes().stream().allMatch(ProbabilityRules::isBare)
                && DefaultProbabilities.of(arguments).link().isEmpty()) {
            throw new InputException(
                    "no link or node has a probability, so nothing can fail",
                    "Give one with --link-p or --link-q (such as --link-p 0.99), or with --node-p or --node-q.");
        }
    }

    private static boolean isBare(Element element) {
        return element.probability().isEmpty();
    }
}
