package org.netrel.measure.demand.internal;

import java.util.Arrays;
import java.util.List;
import org.netrel.api.network.Network;
import org.netrel.kernel.report.Words;

/**
 * What a state leaves unserved, and where.
 *
 * @param losers the consumers or demands that go short, in words
 * @param links the links whose capacity holds the amount down
 */
record Shortage(double amount, double total, List<String> losers, int[] links) {
    private static final int NAMED = 5;

    /** The warning for an intact network, if anything is short. */
    List<String> warnings(Network network) {
        if (amount <= 0) {
            return List.of();
        }
        String unit = network.attributes().getOrDefault(Network.DEMAND_UNIT, "");
        List<String> full = Arrays.stream(links)
                .mapToObj(link -> Words.ends(network, network.link(link)))
                .toList();
        return List.of("The network cannot carry its demand even when nothing has failed: "
                + (Words.grouped(amount) + " " + unit).strip() + " of " + Words.grouped(total)
                + " is not served. Short: "
                + some(losers) + ". "
                + (full.isEmpty()
                        ? "No link's capacity is the cause: a path or supply is lacking."
                        : "The links that limit it: " + some(full) + "."));
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
