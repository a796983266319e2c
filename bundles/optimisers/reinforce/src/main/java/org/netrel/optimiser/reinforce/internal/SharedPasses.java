package org.netrel.optimiser.reinforce.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netrel.api.Probability;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.estimate.Guarantee;
import org.netrel.api.estimate.Run;
import org.netrel.api.estimate.Sensitivities;
import org.netrel.api.estimate.Sensitivity;
import org.netrel.api.measure.CommonCauses;
import org.netrel.api.measure.Problem;
import org.netrel.api.measure.StateFunction;
import org.netrel.api.network.Hazard;
import org.netrel.api.network.Link;
import org.netrel.api.network.Network;
import org.netrel.api.network.Node;
import org.netrel.api.structure.AllSupplied;
import org.netrel.api.structure.Connectivity;
import org.netrel.api.structure.ServedGroups;
import org.netrel.api.structure.ServedSensors;
import org.netrel.api.structure.SuppliedConsumers;
import org.netrel.kernel.design.NewLinks;
import org.netrel.kernel.run.Variants;

/**
 * Scores many new links at once. A link that hardly ever works changes nothing, yet its Birnbaum importance is what it would
 * gain if it did, and one pass back gives that for all of them. Links that share an end widen a frontier by only one node.
 */
final class SharedPasses {
    private static final Probability HARDLY = Probability.of(1e-100, 1);

    /** A smaller gain comes only from the other links that hardly work. */
    private static final double LEAST_GAIN = 1e-90;

    private final Variants variants;
    private final Network network;
    private final Estimate before;
    private final Run run;

    SharedPasses(Variants variants, Network network, Estimate before, Run run) {
        this.variants = variants;
        this.network = network;
        this.before = before;
        this.run = run;
    }

    /** Whether a link that has failed is as good as none under a problem's measure, and derivatives add up. */
    static boolean suit(Problem problem) {
        StateFunction function = plain(problem).function();
        return function.dependsOnlyOnComponents()
                && function.isMonotone()
                && function.combination() == StateFunction.Combination.SUM
                && problem.stated().hazards().stream().noneMatch(Hazard::isSegment);
    }

    private static Problem plain(Problem problem) {
        return CommonCauses.of(problem).map(causes -> causes.marginal(problem)).orElse(problem);
    }

    /** The exact outcome of adding each of some links alone; empty if no estimator has the shortcut. */
    Optional<List<Estimate>> outcomes(List<Link> links) {
        Problem problem = variants.bind(Round.changed(network, links, true));
        int first = problem.network().linkElement(network.linkCount());
        Problem faint = problem.withEach(
                element -> element >= first && element < first + links.size() ? HARDLY : problem.probability(element));
        int place = Arrays.binarySearch(faint.uncertainElements(), first);
        return variants.sensitivities(faint, run)
                .filter(found -> found.estimate().guarantee() == Guarantee.EXACT)
                .map(found -> IntStream.range(0, links.size())
                        .mapToObj(i -> outcome(
                                problem.probability(first + i), found.elements().get(place + i)))
                        .toList());
    }

    private Estimate outcome(Probability link, Sensitivity found) {
        double gain = found.birnbaum().value();
        return gain < LEAST_GAIN
                ? Estimate.exact(
                        before.scale(),
                        before.value().value(),
                        before.shortfall().value())
                : Estimate.exact(
                        before.scale(),
                        before.value().value() + link.p() * gain,
                        link.p() * found.ifWorking().value()
                                + link.q() * before.shortfall().value());
    }

    /**
     * For each node, what a perfect link to it from the <em>root</em> would gain; empty if the measure has no root. A link helps only
     * where one end is joined to the root and the other is not, so it gains at most the sum of its ends' numbers.
     */
    Optional<double[]> gainsFromRoot() {
        Problem problem = variants.bind(network);
        OptionalInt found = root(problem);
        if (found.isEmpty() || !network.nodes().stream().allMatch(Node::isRelay)) {
            return Optional.empty();
        }
        int root = found.getAsInt();
        Set<String> ids = NewLinks.ids(network.links());
        List<Link> spokes = IntStream.range(0, network.nodeCount())
                .filter(node -> node != root)
                .mapToObj(node -> Link.builder(
                                NewLinks.unusedId("spoke" + node, ids),
                                network.node(root).id(),
                                network.node(node).id())
                        .probability(HARDLY)
                        .build())
                .toList();
        Problem spoked = variants.bind(Round.changed(network, spokes, true));
        int place =
                Arrays.binarySearch(spoked.uncertainElements(), spoked.network().linkElement(network.linkCount()));
        // A sink that is down has no links, and then says nothing of the others.
        boolean allThere = IntStream.range(0, spokes.size())
                .allMatch(i -> spoked.probability(spoked.network().linkElement(network.linkCount() + i))
                        .isUncertain());
        return (allThere ? variants.sensitivities(spoked, run) : Optional.<Sensitivities>empty())
                .filter(all -> all.estimate().guarantee() == Guarantee.EXACT)
                .map(all -> IntStream.range(0, network.nodeCount())
                        .mapToDouble(node -> node == root
                                ? 0
                                : all.elements()
                                        .get(place + (node < root ? node : node - 1))
                                        .birnbaum()
                                        .upper())
                        .map(gain -> gain < LEAST_GAIN ? 0 : gain)
                        .toArray());
    }

    /** The best-linked terminal, or the best-linked sink or source that nothing can take down. */
    private OptionalInt root(Problem problem) {
        Problem plain = plain(problem);
        StateFunction function = plain.function();
        IntPredicate sure = node -> node < network.nodeCount()
                && plain.probability(node).q() == 0
                && Hazard.namedBy(network.node(node)).isEmpty();
        return function
                .structure(Connectivity.class)
                .map(Connectivity::terminals)
                .or(() -> function.structure(SuppliedConsumers.class)
                        .map(SuppliedConsumers::sources)
                        .or(() -> function.structure(AllSupplied.class).map(AllSupplied::sources))
                        .or(() -> function.structure(ServedSensors.class).map(ServedSensors::sinks))
                        .or(() -> function.structure(ServedGroups.class).map(ServedGroups::sinks))
                        .map(sources -> Arrays.stream(sources).filter(sure).toArray()))
                .stream()
                .flatMapToInt(Arrays::stream)
                .reduce((a, b) -> network.degree(b) > network.degree(a) ? b : a);
    }
}
