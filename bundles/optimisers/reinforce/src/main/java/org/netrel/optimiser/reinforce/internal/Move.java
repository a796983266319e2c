package org.netrel.optimiser.reinforce.internal;

import java.util.List;
import org.netrel.api.estimate.Estimate;
import org.netrel.api.network.Link;

/**
 * Some links added or removed together, and what comes of it.
 *
 * @param gain the rise in the measure's value, negative for a loss
 * @param sureGain the same at the worse end of the estimate's interval, by which moves are ranked
 */
record Move(List<Link> links, Estimate estimate, double gain, double sureGain) {
    /** NaN if a link has no cost. */
    static double costOf(List<Link> links) {
        return links.stream()
                .mapToDouble(link -> link.cost().orElse(Double.NaN))
                .sum();
    }

    double cost() {
        return costOf(links);
    }

    double gainPerCost() {
        return gain == 0 ? 0 : gain / cost();
    }

    double merit(boolean perCost) {
        return perCost && sureGain != 0 ? sureGain / cost() : sureGain;
    }

    static List<List<String>> pairs(List<Link> links) {
        return links.stream().map(link -> List.of(link.from(), link.to())).toList();
    }
}
