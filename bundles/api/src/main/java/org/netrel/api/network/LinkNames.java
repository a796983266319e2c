package org.netrel.api.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.Names;

/** Finds the links that a user names: one by its id, or all between two nodes as {@code A--B}. */
public final class LinkNames {
    private static final String BETWEEN = "--";

    private final Network network;
    private final Map<String, Integer> numbers = new HashMap<>();

    public LinkNames(Network network) {
        this.network = network;
        for (int link = 0; link < network.linkCount(); link++) {
            numbers.put(network.link(link).id(), link);
        }
    }

    /**
     * The numbers of the links with a name.
     *
     * @throws InputException if there is none
     */
    public int[] resolve(String name) {
        Integer number = numbers.get(name);
        if (number != null) {
            return new int[] {number};
        }
        InputException fault = null;
        // A node's name may hold the mark too, so each place is tried.
        for (int at = name.indexOf(BETWEEN); at >= 0; at = name.indexOf(BETWEEN, at + 1)) {
            try {
                int[] found = between(name.substring(0, at), name.substring(at + BETWEEN.length()));
                if (found.length > 0) {
                    return found;
                }
                fault = new InputException("no link joins " + Names.quote(name), "Name two nodes that are neighbours.");
            } catch (InputException e) {
                fault = fault == null ? e : fault;
            }
        }
        throw fault != null
                ? fault
                : new InputException(
                        "no link has the id " + Names.quote(name),
                        Names.suggest(
                                        name,
                                        network.links().stream().map(Link::id).toList())
                                + "Give an id, or the two ends as A--B.");
    }

    private int[] between(String one, String other) {
        int from = network.resolve(List.of(one.strip()))[0];
        int to = network.resolve(List.of(other.strip()))[0];
        return IntStream.range(0, network.degree(from))
                .map(k -> network.incidentLink(from, k))
                .filter(link -> network.opposite(link, from) == to)
                .toArray();
    }
}
