package org.netrel.optimiser.topology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.LimitException;
import org.netrel.api.Parameter;
import org.netrel.api.analysis.Task;
import org.netrel.api.estimate.Run;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.kernel.design.Blueprint;
import org.netrel.kernel.design.NewLinks;
import org.netrel.kernel.report.Words;

/** Gathers the links that exist and those that may be built, with their probabilities and costs. */
final class Candidates {
    static final Parameter<Boolean> ALL_PAIRS = Parameter.flag(
            "all-pairs",
            "Make every pair of nodes a candidate, in place of the file's links that are not marked as existing.");

    private static final int MOST_NODES = 2000;
    private static final int MOST_LINKS = 50_000;

    private Candidates() {}

    /** The existing links, which are the fixed ones, and then the candidates. */
    static Blueprint of(Task task, Run clock) {
        Network read = task.network();
        boolean allPairs = task.run().arguments().get(ALL_PAIRS);
        long count = allPairs ? read.nodeCount() * (read.nodeCount() - 1L) / 2 : read.linkCount();
        if (read.nodeCount() > MOST_NODES || count > MOST_LINKS) {
            throw new LimitException(
                    "there are " + read.nodeCount() + " nodes and " + count
                            + " links to choose among, and the limits are " + MOST_NODES + " and " + MOST_LINKS,
                    "Offer fewer links, for example with --range, or improve the network with 'optimise reinforce'.");
        }
        List<Link> links =
                new ArrayList<>(read.links().stream().filter(Link::isExisting).toList());
        int existing = links.size();
        links.addAll(
                allPairs
                        ? NewLinks.between(task, read.withLinks(links), (a, b) -> true, clock)
                        : read.links().stream()
                                .filter(link -> !link.isExisting())
                                .toList());
        if (links.isEmpty() && read.nodeCount() > 1) {
            throw new InputException(
                    "there are no links to choose among",
                    "Give " + ALL_PAIRS + ", or --range for the pairs of nodes that are near each other.");
        }
        Network base = task.withDefaults(read.withLinks(links));
        if (IntStream.range(0, base.elementCount())
                        .allMatch(element -> base.element(element).probability().isEmpty())
                && base.hazards().isEmpty()
                && base.units().isEmpty()) {
            throw new InputException(
                    "no candidate link or node has a probability, so nothing can fail",
                    "Give one with --link-p or --link-q, or by length with --failures-per-km and --repair-hours.");
        }
        return new Blueprint(Blueprint.Genes.LINKS, priced(task, base, existing), existing);
    }

    private static Network priced(Task task, Network base, int existing) {
        List<Link> candidates = base.links().subList(existing, base.linkCount());
        List<Link> bare =
                candidates.stream().filter(link -> link.cost().isEmpty()).toList();
        if (bare.isEmpty()) {
            return base;
        }
        if (bare.size() < candidates.size()) {
            throw new InputException(
                    "the candidate " + Words.ends(base, bare.get(0)) + " has no cost, though others do",
                    "Give each a cost, or mark it as existing.");
        }
        task.warn(
                "No candidate has a cost, so each costs 1 and the budget counts links. Give a cost column or --cost-per-km.");
        return base.withLinks(base.links().stream()
                .map(link ->
                        link.isExisting() ? link : link.toBuilder().cost(1.0).build())
                .toList());
    }
}
